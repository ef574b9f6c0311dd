namespace SubsigGen.Core;

// The costs of decision diagrams, counting and exact arithmetic.
internal static partial class CostModel { }
