namespace SubsigGen.Core;

/// <summary>Which results to compute. The components and the fault tolerance are always among them.</summary>
[Flags]
public enum ResultParts
{
    /// <summary>Only the checks.</summary>
    None = 0,

    /// <summary>The Samaniego signature.</summary>
    Signature = 1,

    /// <summary>The Barlow-Proschan indexes.</summary>
    BarlowProschan = 2,

    /// <summary>The subsignature of each named subset, and the factors of each module.</summary>
    Subsignatures = 4,

    /// <summary>The number of minimal cut sets, and the first of them.</summary>
    CutSets = 8,

    /// <summary>The failure probability. Asked for alone, it is also given for a fault tree that has no tables.</summary>
    Probability = 16,

    /// <summary>The figures of the mission, if every component has a law.</summary>
    Mission = 32,

    /// <summary>
    /// The fingerprint, the labels, the tail signature, the mean lifetime and the survival signature. With this part, cut
    /// sets that are past the work budget are left out with a note, and cost the others nothing.
    /// </summary>
    Details = 64,

    /// <summary>All of the above.</summary>
    All = 127,

    /// <summary>The certificate that subsig-verify needs. It is not among <see cref="All"/>.</summary>
    Certificate = 128,
}
