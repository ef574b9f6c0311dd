using System.Text.Json.Nodes;
using SubsigGen.Cli.Commands;
using SubsigGen.Cli.Host;

namespace SubsigGen.Cli.Tests;

/// <summary>Runs the tool on files in a folder of their own.</summary>
public abstract class Tool : IDisposable
{
    protected const string BridgeLinks = "component,from,to\n1,s,a\n2,s,b\n3,a,b\n4,a,t\n5,b,t\n";

    protected static readonly string Native = Environment.GetEnvironmentVariable("SUBSIGGEN_TOOL") is { Length: > 0 } path ? path : null;

    protected static readonly string Assembly = typeof(CommandLine).Assembly.Location;

    /// <summary>The words that start the tool as a process.</summary>
    protected static readonly string[] Program = Native is null ? ["dotnet", Assembly] : [Native];

    protected static readonly string Shutdown = Folders.Repository("samples/Shutdown/ShutdownFunction.cs");
    protected static readonly string Cooling = Folders.Repository("samples/Cooling/cooling.xml");

    private protected Scratch Folder { get; } = new();

    protected string Bridge => Folder.Write("bridge.csv", BridgeLinks);

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static JsonNode Json(params string[] arguments) => JsonNode.Parse(Run([.. arguments, "--format", "json"]).Succeeded());

    protected static string Report(params string[] arguments) => Run(["report", .. arguments, "-o", "-"]).Succeeded();

    /// <summary>Runs the native tool if there is one to test, and otherwise the portable one.</summary>
    private protected static Command Run(params string[] arguments) =>
        Native is null ? RunPortable(arguments) : Command.Run(Environment.CurrentDirectory, Native, arguments);

    private protected static Command RunPortable(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        ExitCode code = CommandLine.Run(arguments, new Terminal(output, error, ShowsProgress: false, default));
        return new Command((int)code, output.ToString(), error.ToString());
    }

    /// <summary>Runs a script in the test's folder, in which "subsig" is the tool as a process of its own.</summary>
    private protected Command Shell(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The test needs a POSIX shell.");
        string function = $"subsig() {{ {string.Join(" ", Program.Select(word => $"'{word}'"))} \"$@\"; }}";
        return Command.Run(Folder.Path, "sh", ["-c", $"{function}\n{script}"], seconds: 120);
    }

    protected string Grid(int size)
    {
        string Name(int row, int column) =>
            row + column == 2 ? "s"
            : row + column == 2 * size ? "t"
            : $"{row}_{column}";
        IEnumerable<string> links =
            from a in Enumerable.Range(1, size)
            from b in Enumerable.Range(1, size - 1)
            select $"h{a}_{b},{Name(a, b)},{Name(a, b + 1)}\nv{b}_{a},{Name(b, a)},{Name(b + 1, a)}\n";
        return Folder.Write($"grid{size}.csv", "component,from,to\n" + string.Concat(links));
    }
}
