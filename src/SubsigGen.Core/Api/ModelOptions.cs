using System.Text;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core;

/// <summary>What model files leave open.</summary>
public sealed class ModelOptions
{
    /// <summary>The top gate of a fault tree. It is needed only when there are several.</summary>
    public string? Top { get; set; }

    /// <summary>The terminals of a network or a block diagram; "s" and "t" if null.</summary>
    public IReadOnlyList<string>? Terminals { get; set; }

    /// <summary>The value of system-mission-time, in hours. The default is 8,760.</summary>
    public double MissionTime { get; set; } = ModelFiles.DefaultMissionTime;

    /// <summary>The code page of files that mark none and are not UTF-8. Without it they are read as Windows-1252, with a warning.</summary>
    public Encoding? Encoding { get; set; }
}
