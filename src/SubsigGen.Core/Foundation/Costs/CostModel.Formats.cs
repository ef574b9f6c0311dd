namespace SubsigGen.Core;

// The costs of reading model files.
internal static partial class CostModel { }
