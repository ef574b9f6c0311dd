namespace SubsigGen.Core.Definitions;

/// <summary>Model files, which become other descriptions when they are read.</summary>
/// <param name="Files">The files that make up the model.</param>
/// <param name="Includable">Further files that those may include.</param>
/// <param name="Top">The top gate, if there are several.</param>
/// <param name="MissionTime">In hours. It may be infinite, and the model then has laws but no probabilities.</param>
/// <param name="Place">Where the files were named.</param>
internal sealed record ModelFiles(
    EquatableArray<ModelText> Files,
    EquatableArray<ModelText> Includable,
    string? Top,
    double MissionTime,
    SourceReference Place
) : Description("the model", Place)
{
    public const double DefaultMissionTime = 8760;

    /// <summary>What fails in a graph; null for the default of its format.</summary>
    public FailingParts? Failing { get; init; }
}

/// <summary>The decoded content of a model file, and what was noticed in decoding it.</summary>
internal sealed record ModelText(string Path, string Text, Finding? Remark = null);
