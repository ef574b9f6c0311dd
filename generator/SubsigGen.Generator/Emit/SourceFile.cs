using SubsigGen.Core;
using SubsigGen.Core.Results.Certificates;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>A generated file in the making: the user's members, and behind them the private class that supports them.</summary>
internal sealed class SourceFile(TargetType target, WorkBudget work)
{
    public const int ElementsPerLine = 8;
    public const string List = "global::System.Collections.Generic.IReadOnlyList";

    private readonly HashSet<string> supplied = [];
    private readonly List<StatedBound> bounds = [];

    public CodeWriter Main { get; } = new(work, target.Headers.Count);

    public CodeWriter Support { get; } = new(work, target.Headers.Count, depth: target.Headers.Count + 1);

    public bool HasSpans => target.HasSpans;

    /// <summary>The type of a table of numbers.</summary>
    public string Table => HasSpans ? "global::System.ReadOnlySpan<double>" : $"{List}<double>";

    public string Cells => HasSpans ? "global::System.Span<double>" : "double[]";

    /// <summary>The error bounds that the doc comments have stated so far.</summary>
    public IReadOnlyList<StatedBound> Bounds => bounds;

    /// <summary>The sentence that states the error of an evaluator. One more rounding covers the products of the others.</summary>
    public string StateBound(string evaluator, int roundings, int underflows)
    {
        var bound = new StatedBound(evaluator, roundings + 1, underflows);
        bounds.Add(bound);
        return $"The error is at most {Prose.Digits(bound.Roundings)} * 2^-53 of the result, "
            + $"plus {Prose.Digits(bound.Underflows)} * double.Epsilon.";
    }

    public string Input(string element) => HasSpans ? $"global::System.ReadOnlySpan<{element}>" : element + "[]";

    /// <summary>The way to a member of the support class, which is written when it is first asked for.</summary>
    public string Use(string name, Action<CodeWriter> write)
    {
        if (supplied.Add(name))
        {
            Support.Member();
            write(Support);
        }

        return $"{MemberNames.Support}.{name}";
    }

    public string Use(string name, string code) => Use(name, writer => writer.Lines(code));

    /// <summary>
    /// The way to a list of names. It is in the support class, so that it is ready even when the user's static initializers run first.
    /// </summary>
    public string Texts(string name, IEnumerable<string> texts) =>
        Use(
            name,
            code =>
                code.Elements(
                    $"internal static readonly {List}<string> {name} = global::System.Array.AsReadOnly(new string[]",
                    texts.Select(Identifiers.Literal),
                    ElementsPerLine,
                    ");"
                )
        );

    /// <summary>A name for a support member that no other has.</summary>
    public string Fresh(string stem) => supplied.Contains(stem) ? $"{stem}_{Prose.Digits(supplied.Count)}" : stem;

    /// <summary>A lone statement that throws, kept out of line so that the code around it stays small and fast.</summary>
    public string OutOfRange() =>
        Use(
            "OutOfRange",
            """
            internal static global::System.Exception OutOfRange(string parameter, object value, string rule) =>
                new global::System.ArgumentOutOfRangeException(parameter, value, rule);
            """
        );
}
