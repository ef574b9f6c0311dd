namespace SubsigGen.Core.Compilation;

/// <summary>What a formula is compiled for.</summary>
internal enum CompilationGoal
{
    /// <summary>Validation and tables. Only the top module may hold negation, and a smaller diagram is worth a longer search.</summary>
    Tables,

    /// <summary>One probability. Any module may hold negation, and the first diagram that is complete will do.</summary>
    Probability,
}
