using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>Draws a system in the form in which it was given: as a graph, as a fault tree, or else as blocks.</summary>
internal static class Drawing
{
    /// <summary>Null if the system is too large, or has no such form.</summary>
    public static Markup? Of(SystemResults results, LargestCauses largest, string anchor)
    {
        if (results.Graph is { } graph)
        {
            return GraphDrawing.Of(graph, largest);
        }

        if (results.FaultTree is { } top)
        {
            return FaultTreeDrawing.Of(top, largest, anchor);
        }

        return results.BlockDiagram is { } diagram ? BlockDrawing.Of(diagram, largest) : null;
    }
}
