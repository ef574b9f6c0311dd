namespace SubsigGen.Core;

// The costs of validation, the tables, missions and generated code.
internal static partial class CostModel { }
