using SubsigGen.Benchmarks;

// Arguments: the suites to run (all by default), and --data FOLDER, --scram COMMAND, --kterminal COMMAND.
if (args is [EvaluatorSuite.FoldingProbe])
{
    return (int)EvaluatorSuite.ReadConstantEntry();
}

string Option(string name) => Array.IndexOf(args, name) is >= 0 and int at ? args[at + 1] : null;
string data = Option("--data") ?? Environment.GetEnvironmentVariable("SUBSIGGEN_DATA");
using var bench = new Bench();
Dictionary<string, Action> suites = new()
{
    ["networks"] = () => ToolSuite.Networks(bench, Option("--kterminal")),
    ["trees"] = () => ToolSuite.Trees(bench, data, Option("--scram")),
    ["large"] = () => ToolSuite.Large(bench, data),
    ["growth"] = () => ToolSuite.Growth(bench),
    ["formula"] = LibrarySuite.Formula,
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
