using SubsigGen.Cli.Commands;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Cli.Inputs;

/// <summary>From the files on the command line to the systems in them.</summary>
internal static class SystemLoader
{
    /// <summary>Model files make up one system. With .cs files, they are instead what [ModelFile] can name.</summary>
    public static List<LoadedSystem> Load(string[] paths, InputSettings settings, CancellationToken cancellation)
    {
        if (Array.Find(paths, path => path.Length == 0 || (path.StartsWith('-') && !File.Exists(path))) is { } stray)
        {
            throw new UsageException($"{Prose.Quote(stray)} is neither an option of this command nor a file. See 'subsig --help'.");
        }

        paths = [.. paths.DistinctBy(Path.GetFullPath)];
        if (Array.Exists(paths, IsSource))
        {
            return settings is { Top: null, Terminals: null, MissionTime: null }
                ? SourceLoader.Load(Array.FindAll(paths, IsSource), Array.FindAll(paths, path => !IsSource(path)), settings, cancellation)
                : throw new UsageException(
                    "--top, --terminals and --mission-time are for model files. In C#, the attributes say these things."
                );
        }

        if (settings.Type is not null)
        {
            throw new UsageException("--type is for .cs files. Choose the top gate of a fault tree with --top.");
        }

        var options = new ModelOptions
        {
            Top = settings.Top,
            Terminals = settings.Terminals,
            MissionTime = settings.MissionTime ?? ModelFiles.DefaultMissionTime,
        };
        SystemDefinition definition = ReliabilitySystem.Define(
            Array.ConvertAll(paths, path => TextDecoder.Load(path, settings.Encoding)),
            options
        );
        string name = Path.GetFileName(paths[0]) + (settings.Top is null ? "" : $"#{settings.Top}");
        return [new LoadedSystem(name, paths, definition with { NamedSets = settings.Subsets }, _ => Prose.OneLine(paths[0]))];
    }

    /// <summary>An operand of compare: FILE, FILE#NAME or FILE#x,y. The name of a gate has no comma.</summary>
    public static LoadedSystem LoadOne(string operand, string[] shared, InputSettings settings, CancellationToken cancellation)
    {
        int mark = File.Exists(operand) ? -1 : operand.LastIndexOf('#');
        (string path, string? name) = mark < 0 ? (operand, null) : (operand[..mark], operand[(mark + 1)..]);
        List<LoadedSystem> found = Load(
            [path, .. shared],
            IsSource(path) ? settings with { Type = name }
                : name?.Contains(',') == true ? settings with { Terminals = Options.Names(name) }
                : settings with { Top = name ?? settings.Top },
            cancellation
        );
        return found.Count == 1
            ? found[0]
            : throw new UsageException(
                $"{Prose.Quote(path)} has several systems: {Prose.Names(found.Select(subject => subject.Name))}. Choose one, as in {Prose.OneLine(path)}#{found[0].Name}."
            );
    }

    private static bool IsSource(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);
}
