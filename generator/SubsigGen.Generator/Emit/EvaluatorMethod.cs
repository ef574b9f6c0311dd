namespace SubsigGen.Generator.Emit;

/// <summary>One of the generated methods that take a value for each component.</summary>
/// <param name="Name">Its name.</param>
/// <param name="ReturnType">What it returns.</param>
/// <param name="Input">The name of its first parameter.</param>
/// <param name="Summary">Its doc comment.</param>
internal sealed record EvaluatorMethod(string Name, string ReturnType, string Input, string Summary)
{
    public static EvaluatorMethod Reliability { get; } =
        new("Reliability", "double", "p", "The probability that the system works, from the probability that each component works.");

    public static EvaluatorMethod Unreliability { get; } =
        new(
            "Unreliability",
            "double",
            "q",
            "The probability that the system has failed, from the probability that each component has failed."
        );

    public static EvaluatorMethod Birnbaum { get; } =
        new(
            "Birnbaum",
            "void",
            "p",
            "Fills the result with Birnbaum's importance of each component: the partial derivative of the reliability."
        );

    /// <summary>The steps of Unreliability with min for + and + for ·, which count the cheapest way to fail.</summary>
    public static EvaluatorMethod RemainingFaultTolerance { get; } =
        new("RemainingFaultTolerance", "int", "working", "How many more failures the system is sure to survive; -1 if it has failed.");

    /// <summary>Whether it takes states and counts failures, where the others take probabilities.</summary>
    public bool CountsFailures => this == RemainingFaultTolerance;

    /// <summary>Whether it fills a result with a value for each component, where the others return one value.</summary>
    public bool FillsResult => this == Birnbaum;

    /// <summary>Whether its input is the probability of failure, and not that of working.</summary>
    public bool TakesFailures => this == Unreliability;

    /// <summary>The names of its parameters, without the workspace.</summary>
    public string[] Arguments => FillsResult ? [Input, "result"] : [Input];
}
