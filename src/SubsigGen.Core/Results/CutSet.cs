using SubsigGen.Core.Validation;

namespace SubsigGen.Core;

/// <summary>A minimal cut set.</summary>
public sealed class CutSet
{
    internal CutSet(string[] causes, Rational? probability)
    {
        CauseNames = Array.AsReadOnly(causes);
        Probability = probability;
    }

    /// <summary>The components or common causes that together fail the system.</summary>
    public IReadOnlyList<string> CauseNames { get; }

    /// <summary>The product of their probabilities, in a list of the likeliest. It may be below the smallest double.</summary>
    public Rational? Probability { get; }

    /// <summary>The set in braces.</summary>
    public override string ToString() => Wording.Set(CauseNames);
}
