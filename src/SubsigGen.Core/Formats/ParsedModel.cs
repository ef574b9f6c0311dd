using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats;

/// <summary>Model files that have been read once, and can give the system of each of their top gates, on any thread.</summary>
internal sealed class ParsedModel
{
    private readonly ModelFiles files;
    private readonly List<IModelContent> contents;

    public ParsedModel(ModelFiles files, List<IModelContent> contents)
    {
        this.files = files;
        this.contents = contents;
        string[] tops = [.. contents.SelectMany(content => content.TopGates).Distinct()];
        bool mustChoose = files.Top is null && contents.Exists(content => content.TopGates.Count > 1);
        TopGates = mustChoose ? tops : [];
    }

    /// <summary>The top gates, if there are several and none was chosen. Otherwise empty, and the model is one system.</summary>
    public IReadOnlyList<string> TopGates { get; }

    /// <summary>The definition, with what the files say in their place. It must not be used if an error has been reported.</summary>
    /// <param name="definition">The definition that names the files. Its terminals may be rewritten to the names of nodes.</param>
    /// <param name="top">One of <see cref="TopGates"/>; or null, which is an error if there are any.</param>
    /// <param name="findings">Receives what is found about this system.</param>
    /// <param name="work">The budget of this system.</param>
    public SystemDefinition Expand(SystemDefinition definition, string? top, Findings findings, WorkBudget work)
    {
        var system = new SystemDraft(definition, new ReadingContext(files with { Top = top ?? files.Top }, findings, work));
        try
        {
            foreach (IModelContent content in contents)
            {
                content.AddTo(system);
            }

            return system.Finish();
        }
        catch (ModelException error)
        {
            findings.Add(error.Finding);
            return definition;
        }
    }
}
