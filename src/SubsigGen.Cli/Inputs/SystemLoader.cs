using SubsigGen.Cli.Host;
using SubsigGen.Cli.Inputs.CSharp;
using SubsigGen.Core;

namespace SubsigGen.Cli.Inputs;

/// <summary>From the files on the command line to the systems in them.</summary>
internal sealed class SystemLoader(AnalysisOptions options, CancellationToken cancellation)
{
    /// <summary>A list is one row of a table, so a name with a comma can be quoted.</summary>
    public static IReadOnlyList<string> Names(string list)
    {
        try
        {
            return ModelOptions.SplitNames(list);
        }
        catch (FormatException error)
        {
            throw new UsageException($"In the list {ResultText.Quote(list)}: {error.Message}");
        }
    }

    /// <summary>Model files make up one model. With .cs files, they are instead what [ModelFile] can name.</summary>
    public List<SystemModel> Load(string[] paths, InputSettings settings)
    {
        if (Array.Find(paths, path => path.Length == 0 || (path.StartsWith('-') && !File.Exists(path))) is { } stray)
        {
            throw new UsageException($"{ResultText.Quote(stray)} is neither an option of this command nor a file. See 'subsig --help'.");
        }

        paths = [.. paths.DistinctBy(Path.GetFullPath)];
        IEnumerable<SystemModel> models = Array.Exists(paths, IsSource) ? LoadSources(paths, settings) : LoadModel(paths, settings);
        foreach (Subset subset in settings.NamedSubsets)
        {
            models = models.Select(model => model.WithSubset(subset.Name, subset.Members));
        }

        return [.. models];
    }

    /// <summary>An operand of compare: FILE, FILE#NAME or FILE#x,y. The name of a gate has no comma.</summary>
    public SystemModel LoadOne(string operand, string[] shared, InputSettings settings)
    {
        string path = operand;
        int mark = File.Exists(operand) ? -1 : operand.LastIndexOf('#');
        if (mark >= 0)
        {
            path = operand[..mark];
            settings = Choosing(operand[(mark + 1)..], path, settings);
        }

        List<SystemModel> found = Load([path, .. shared], settings);
        if (found.Count > 1)
        {
            throw new UsageException(
                $"{ResultText.Quote(path)} has several systems: {ResultText.List(found.Select(model => ResultText.Quote(model.Name)))}. "
                    + $"Choose one, as in {ResultText.OneLine($"{path}#{found[0].Name}")}."
            );
        }

        return found[0];
    }

    private static bool IsSource(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private static InputSettings Choosing(string choice, string path, InputSettings settings)
    {
        if (IsSource(path))
        {
            return settings with { Type = choice };
        }

        return choice.Contains(',') ? settings with { Terminals = Names(choice) } : settings with { Top = choice };
    }

    private List<SystemModel> LoadSources(string[] paths, InputSettings settings)
    {
        if (settings is not { Top: null, Terminals: null, MissionTime: null, Failing: null })
        {
            throw new UsageException(
                "--top, --terminals, --failing and --mission-time are for model files. In C#, the attributes say these things."
            );
        }

        var loader = new SourceLoader(
            Array.FindAll(paths, IsSource),
            Array.FindAll(paths, path => !IsSource(path)),
            settings,
            cancellation
        );
        return loader.Load();
    }

    private IReadOnlyList<SystemModel> LoadModel(string[] paths, InputSettings settings)
    {
        if (settings.Type is not null)
        {
            throw new UsageException("--type is for .cs files. Choose the top gate of a fault tree with --top.");
        }

        var model = new ModelOptions
        {
            Top = settings.Top,
            Terminals = settings.Terminals,
            Failing = settings.Failing,
            Encoding = settings.Encoding,
        };
        model.MissionTime = settings.MissionTime ?? model.MissionTime;
        return SystemModel.FromFiles(paths, model, options, cancellation);
    }
}
