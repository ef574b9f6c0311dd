using System.Globalization;
using SubsigGen.Benchmarks;

// Arguments: the suites to run (all by default), and then any of --data FOLDER, --subsig COMMAND, --scram COMMAND,
// --kterminal COMMAND and --rounds NUMBER.
if (args is [EvaluatorSuite.FoldingProbe])
{
    return (int)EvaluatorSuite.ReadConstantEntry();
}

string Option(string name) => args.SkipWhile(argument => argument != name).ElementAtOrDefault(1);
string data = Option("--data") ?? Environment.GetEnvironmentVariable("SUBSIGGEN_DATA");
int? rounds = Option("--rounds") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : null;
using var bench = new Bench(Option("--subsig"), rounds);
Dictionary<string, Action> suites = new()
{
    ["networks"] = () => ToolSuite.Networks(bench, Option("--kterminal")),
    ["trees"] = () => ToolSuite.Trees(bench, data, Option("--scram")),
    ["real"] = () => ToolSuite.RealModels(bench, data),
    ["large"] = () => ToolSuite.Large(bench, data),
    ["growth"] = () => ToolSuite.Growth(bench),
    ["formula"] = LibrarySuite.Formula,
    ["missions"] = () => LibrarySuite.Missions(bench, data),
    ["build"] = () => CompilerSuite.Builds(bench),
    ["edit"] = CompilerSuite.Edits,
    ["budget"] = () => CompilerSuite.Budget(data),
    ["evaluators"] = () => EvaluatorSuite.Run(bench),
};
string[] chosen = [.. args.TakeWhile(argument => !argument.StartsWith("--", StringComparison.Ordinal))];
if (chosen.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"The suites are: {string.Join(", ", suites.Keys)}.");
    return 2;
}

foreach (string suite in chosen.Length == 0 ? [.. suites.Keys] : chosen)
{
    Console.WriteLine($"\n## {suite}");
    suites[suite]();
}

return 0;
