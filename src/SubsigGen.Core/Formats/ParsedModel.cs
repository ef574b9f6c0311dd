using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats;

/// <summary>Model files that have been read once, and can give the system of each of their top gates.</summary>
internal sealed class ParsedModel(ModelFiles files)
{
    /// <summary>The top gates, if there are several and none was chosen. Otherwise empty, and the model is one system.</summary>
    public IReadOnlyList<string> TopGates { get; } = [];

    /// <summary>The definition, with what the files say in their place. It must not be used if an error has been reported.</summary>
    /// <param name="definition">The definition that names the files. Its terminals may be rewritten to the names of nodes.</param>
    /// <param name="top">One of <see cref="TopGates"/>; or null, which is an error if there are any.</param>
    /// <param name="findings">Receives what is found about this system.</param>
    /// <param name="work">The budget of this system.</param>
    public SystemDefinition Expand(SystemDefinition definition, string? top, Findings findings, WorkBudget work)
    {
        var data = new List<ComponentData>();
        List<Description> read = ModelReader.Read(files with { Top = top ?? files.Top }, data, findings, work);
        return definition with
        {
            Descriptions = definition.Descriptions.SelectMany(description => description is ModelFiles ? read : [description]).ToArray(),
            ComponentData = data.ToArray(),
            FingerprintCoverage = data.Count > 0 ? FingerprintCoverage.Probabilities : FingerprintCoverage.Laws,
        };
    }
}
