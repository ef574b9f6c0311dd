using System.Text.Json.Nodes;
using SubsigGen.Cli.Commands;
using SubsigGen.Cli.Host;

namespace SubsigGen.Cli.Tests;

/// <summary>Runs the tool on files in a folder of their own.</summary>
public abstract class Tool : IDisposable
{
    protected const string BridgeLinks = "component,from,to\n1,s,a\n2,s,b\n3,a,b\n4,a,t\n5,b,t\n";

    protected static readonly string Assembly = typeof(CommandLine).Assembly.Location;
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

    private protected static Command Run(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        return new Command(
            (int)CommandLine.Run(arguments, new Terminal(output, error, ShowsProgress: false, default)),
            output.ToString(),
            error.ToString()
        );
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
