using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>What is known of an expression: its value at the end of the mission, and how that depends on time.</summary>
/// <param name="Number">In hours and per hour. In a mission that has no end, it is the value at the start.</param>
internal sealed record ExpressionValue(Rational Number)
{
    /// <summary>An error is carried as a value, since it does not count in the branch of a choice that is not taken.</summary>
    public Finding? Error { get; init; }

    /// <summary>Whether the error would be there at any time.</summary>
    public bool ErrorHoldsAlways { get; init; }

    public bool DependsOnTime { get; init; }

    public bool IsMissionTime { get; init; }

    /// <summary>The expression as a function of time, if it is one of the standard's laws.</summary>
    public FailureLaw? Law { get; init; }

    /// <summary>The unit that the number has been converted from, if any.</summary>
    public ConvertedUnit? ConvertedFrom { get; init; }

    /// <summary>The number, or the error in its place.</summary>
    public Rational Checked()
    {
        if (Error is not null)
        {
            throw new ModelException(Error.Place, Error.Message);
        }

        return Number;
    }

    public bool IsSameLawAs(ExpressionValue other) => Number == other.Number && DependsOnTime == other.DependsOnTime && Law == other.Law;
}
