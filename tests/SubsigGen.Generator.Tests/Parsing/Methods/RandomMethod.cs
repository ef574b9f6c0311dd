namespace SubsigGen.Generator.Tests.Parsing.Methods;

/// <summary>Writes a class with a random structure function F in the C# that release 1.0.0 read, and the helpers that it calls.</summary>
internal sealed class RandomMethod(Random random, int n, bool negates)
{
    private readonly List<string> helpers = [];
    private List<string> bools = [];
    private List<string> ints = [];
    private int names;

    public string Class(string name, bool marked)
    {
        string body = Body([.. Enumerable.Range(0, n).Select(j => $"x{j}")], [], returnsBool: true, 2);
        return $"public static partial class {name} {{ const int Two = 2; {(marked ? "[StructureFunction]" : "")} "
            + $"public static bool F({string.Join(", ", Enumerable.Range(0, n).Select(j => $"bool x{j}"))}) "
            + $"{body} {string.Concat(helpers)} }}";
    }

    private string Pick(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Any(List<string> items) => items[random.Next(items.Count)];

    private string Body(List<string> boolParameters, List<string> intParameters, bool returnsBool, int depth)
    {
        (List<string> outerBools, List<string> outerInts) = (bools, ints);
        (bools, ints) = (boolParameters, intParameters);
        string Result() => $"return {(returnsBool ? Bool(depth) : Int(depth))};";
        string body = $"{{ {Statements(depth, Result)} {Result()} }}";
        (bools, ints) = (outerBools, outerInts);
        return body;
    }

    private string Statements(int depth, Func<string> result) =>
        string.Concat(Enumerable.Range(0, random.Next(depth + 2)).Select(_ => Statement(depth, result) + "\n"));

    private string Block(int depth, Func<string> result)
    {
        (int boolCount, int intCount) = (bools.Count, ints.Count);
        string text = Statements(depth - 1, result) + (random.Next(3) == 0 ? result() : "");
        (bools, ints) = (bools[..boolCount], ints[..intCount]);
        return $"{{ {text} }}";
    }

    private string Declare(List<string> scope, string type, string value)
    {
        scope.Add($"v{names++}");
        return $"{type} {scope[^1]} = {value};";
    }

    private string Statement(int depth, Func<string> result) =>
        Pick(
            () => Bool(depth) is var value ? Declare(bools, Any(["bool", "var"]), value) : null,
            () => Int(depth) is var value ? Declare(ints, "int", value) : null,
            () => $"{Any(bools)} {Any(negates ? ["=", "&=", "|=", "^="] : ["&=", "|="])} {Bool(depth)};",
            () =>
                ints.Count == 0
                    ? ";"
                    : $"if ({Bool(0)}) {Any(ints)}{(negates ? Any(["--", " -= 2", " *= 2", " = 1"]) : Any(["++", " += Two"]))};",
            () =>
                depth == 0 ? ";"
                : negates ? $"if ({Bool(1)}) {Block(depth, result)} else if ({Bool(0)}) {Block(depth, result)} else {Block(depth, result)}"
                : $"if (!{Bool(1)}) {{ {Any(bools)} = false; }}",
            () =>
                depth == 0 || !negates
                    ? ";"
                    : $"switch ({Int(1)} + ({Any(bools)} ? 1 : 0)) {{ case 0: case 3: {Block(depth, result)} break; "
                        + $"default: {Block(depth, result)} break; case > 3 when {Any(bools)}: {result()} }}"
        );

    private string Bool(int depth) =>
        depth == 0
            ? (random.Next(25) == 0 ? Any(["true", "false"]) : Any(bools))
            : "("
                + Pick(
                    () => $"{Bool(depth - 1)} {Any(["&&", "||", "&", "|"])} {Bool(depth - 1)}",
                    () =>
                        negates
                            ? $"{Bool(depth - 1)} {Any(["^", "==", "!="])} !{Bool(depth - 1)}"
                            : $"!(!{Bool(depth - 1)} {Any(["&&", "|"])} !{Bool(depth - 1)})",
                    () =>
                        negates ? $"{Bool(depth - 1)} ? {Bool(depth - 1)} : {Bool(depth - 1)}"
                        : Any(bools) is var a ? $"{a} || (!{a} && {Bool(depth - 1)})"
                        : null,
                    () =>
                        negates
                            ? $"{Int(depth - 1)} {Any(["<", "<=", ">", ">=", "==", "!="])} {Int(depth - 1)}"
                            : $"{Int(depth)} {Any([">", ">="])} {random.Next(1, 4)}",
                    () =>
                        negates
                            ? $"{Int(depth - 1)} + ({Any(bools)} ? 2 : 0) is (> 1 and not 3) or 0"
                            : $"({Any(bools)}, {Any(bools)}) is (true, _) or (_, true)",
                    () =>
                        $"({Bool(depth - 1)}, {Any(bools)}) switch {{ (true, true) => {(negates ? Bool(depth - 1) : "true")}, "
                        + $"(false, var w{names}) when w{names++} => {Bool(0)}, (_, false) => false, (false, true) => false }}",
                    () =>
                        negates
                            ? $"({Any(bools)}, {Bool(0)}) {Any(["==", "!="])} ({Bool(0)}, true)"
                            : $"{Bool(depth - 1)} && ({Any(bools)} |= {Bool(0)})",
                    () => ints.Count > 0 ? $"{Bool(0)} && {Any([$"{Any(ints)}++", $"++{Any(ints)}"])} > 1" : Bool(depth - 1),
                    () => Call(returnsBool: true, depth)
                )
                + ")";

    private string Int(int depth) =>
        depth == 0
            ? (ints.Count > 0 && random.Next(2) == 0 ? Any(ints) : $"({Any(bools)} ? {random.Next(1, 4)} : 0)")
            : "("
                + Pick(
                    () => $"{Int(depth - 1)} + {Int(depth - 1)} + System.Convert.ToInt32({Any(bools)})",
                    () => $"{Any(["Two", "3", Int(0)])} * {Int(depth - 1)}",
                    () => negates ? $"-{Int(depth - 1)} - (int)(long){Int(depth - 1)}" : $"+{Int(depth - 1)} + 1",
                    () => $"{Bool(depth - 1)} ? {Int(depth - 1)} : {(negates ? Int(depth - 1) : "0")}",
                    () => Call(returnsBool: false, depth)
                )
                + ")";

    private string Call(bool returnsBool, int depth)
    {
        string name = $"H{names++}";
        string body = Body(["a", "b"], ["k"], returnsBool, depth - 1);
        helpers.Add($"static {(returnsBool ? "bool" : "int")} {name}(bool a, bool b, int k = 1) {body}\n");
        return Pick(
            () => $"{name}({Bool(depth - 1)}, {Bool(0)})",
            () => $"{name}(k: {Int(0)}, b: {Bool(depth - 1)}, a: {Bool(depth - 1)})"
        );
    }
}
