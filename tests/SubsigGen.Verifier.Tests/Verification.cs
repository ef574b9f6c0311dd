using System.Text;
using System.Text.Json.Nodes;

namespace SubsigGen.Verifier.Tests;

/// <summary>One run of the verifier.</summary>
internal sealed record Verification(int ExitCode, string Output)
{
    public static Dictionary<string, string> WithCertificates => new() { ["SubsigGenCertificates"] = "true" };

    /// <summary>The evaluators take most of the time, so a test of something else leaves them out.</summary>
    public static Dictionary<string, string> WithoutEvaluators => new(WithCertificates) { ["SubsigGenEvaluatorLimit"] = "0" };

    public static Verification Run(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        int exitCode = Program.Run(arguments, output);
        return new Verification(exitCode, output.ToString());
    }

    public static Verification Of(byte[] file, params string[] options)
    {
        using var folder = new Scratch();
        return Run([folder.Write("file", file), .. options]);
    }

    public static Verification Of(JsonNode json) => Of(Encoding.UTF8.GetBytes(json.ToJsonString()));

    public static Verification OfSource(string source) => Of(new Build(source) { Properties = WithoutEvaluators }.Emit());

    /// <summary>What the tool writes for one file.</summary>
    public static JsonNode Analyze(string name, string text, params string[] options)
    {
        using var folder = new Scratch();
        string tool = Path.Combine(AppContext.BaseDirectory, "SubsigGen.Cli.dll");
        Command
            .Run(folder.Path, "dotnet", [tool, "analyze", folder.Write(name, text), "--certificate", "out.json", .. options])
            .Succeeded();
        return JsonNode.Parse(File.ReadAllText(folder["out.json"]));
    }

    public string Verified()
    {
        Assert.True(ExitCode == 0, Output);
        return Output;
    }

    public void Refuted(string what = "")
    {
        Assert.True(ExitCode == 1 && Output.Contains($"  REFUTED: {what}", StringComparison.Ordinal), $"Expected {what} in\n{Output}");
    }
}
