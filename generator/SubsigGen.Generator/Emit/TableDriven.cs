using System.Globalization;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis.Evaluation;

namespace SubsigGen.Generator.Emit;

/// <summary>The body of a large evaluator: one loop over a constant table of steps.</summary>
internal sealed class TableDriven(SourceFile file, ArgumentChecks checks, EvaluatorMethod method, Evaluator evaluator)
{
    private const int CellsPerStep = 1 + Step.Operands;
    private const int BitsPerDigit = 4;

    // One less than a long has, so that no literal is negative.
    private const int DigitsPerWord = 15;

    private const string Layout = "Cells 0 and 1 are constants; cells 2 + 2i and 3 + 2i are for component i working and failed.";

    private readonly CodeWriter code = file.Main;
    private readonly Workspace workspace = evaluator.Workspace;

    /// <summary>The hexadecimal digits of the number of a cell.</summary>
    private int Digits { get; } = (Integers.BitLength(evaluator.Workspace.Length - 1) + BitsPerDigit - 1) / BitsPerDigit;

    // The compiler's time goes with the number of literals, so as many cells as fit share one.
    private int CellsPerWord => DigitsPerWord / Digits;

    private int Words => (CellsPerStep + CellsPerWord - 1) / CellsPerWord;

    public void Write()
    {
        checks.Lengths(method);
        checks.Workspace(method, Prose.Digits(workspace.Length));
        string result = $"workspace[{Prose.Digits(workspace.Cells[evaluator.Results[0]])}]";
        if (method.CountsFailures)
        {
            code.Line("// With min for + and + for *, the steps of Unreliability count the failures that it takes to fail the system.");
            var start = new Start(Zero: "double.PositiveInfinity", One: "0", Works: "0", Failed: "working[i] ? 1 : 0");
            Run(EvaluatorMethod.Unreliability, start, $"global::System.Math.Min({Cell(1)} + {Cell(2)}, {Cell(3)} + {Cell(4)})");
            code.Line($"return (int){result} - 1;");
            return;
        }

        string given = checks.Probability(method.Input, "i");
        string complement = $"1 - {method.Input}[i]";
        Start probabilities = method.TakesFailures ? new Start("0", "1", complement, given) : new Start("0", "1", given, complement);
        Run(method, probabilities, $"{Cell(1)} * {Cell(2)} + {Cell(3)} * {Cell(4)}");
        if (!method.FillsResult)
        {
            code.Line($"return global::System.Math.Min(1.0, {result});");
            return;
        }

        IEnumerable<string> cells = evaluator.Results.Select(value => Prose.Digits(workspace.Cells[value]));
        code.Line(
            $"{file.Input("int")} cells = {Table("BirnbaumCells", "The cell in which the result for each component ends.", "int", cells)};"
        );
        code.Open("for (int i = 0; i < ComponentCount; i++)");
        code.Line("result[i] = global::System.Math.Min(1.0, workspace[cells[i]]);");
        code.Close();
    }

    /// <param name="owner">The method after which the table of steps is named.</param>
    /// <param name="start">The first cells.</param>
    /// <param name="step">The expression for the result of step i.</param>
    private void Run(EvaluatorMethod owner, Start start, string step)
    {
        string steps = Table(
            $"{owner.Name}Steps",
            $"A step r = a * b + c * d is the cells r, a, b, c and d, of {Prose.Digits(Digits)} hexadecimal digits each. {Layout}",
            "long",
            Enumerable.Range(0, evaluator.Steps.Length * Words).Select(i => Pack(i / Words, i % Words))
        );
        code.Lines(
            $$"""
            workspace[0] = {{start.Zero}};
            workspace[1] = {{start.One}};
            for (int i = 0; i < ComponentCount; i++)
            {
                workspace[2 + 2 * i] = {{start.Works}};
                workspace[3 + 2 * i] = {{start.Failed}};
            }

            {{file.Input("long")}} steps = {{steps}};
            for (int i = 0; i < steps.Length; i += {{Prose.Digits(Words)}})
            {
                {{Cell(0)}} = {{step}};
            }
            """
        );
    }

    private string Pack(int step, int word)
    {
        long packed = 0;
        int start = word * CellsPerWord;
        for (int position = start; position < End(word); position++)
        {
            int value = position == 0 ? evaluator.FirstStep + step : evaluator.Steps[step][position - 1];
            packed = (packed << (BitsPerDigit * Digits)) + workspace.Cells[value];
        }

        return "0x" + packed.ToString("X", CultureInfo.InvariantCulture).PadLeft(Digits * (End(word) - start), '0');
    }

    /// <summary>One more than the last position in a word.</summary>
    private int End(int word) => Math.Min(CellsPerStep, (word + 1) * CellsPerWord);

    /// <summary>The expression for one of the five cells of step i.</summary>
    private string Cell(int position)
    {
        int word = position / CellsPerWord;
        int shift = BitsPerDigit * Digits * (End(word) - 1 - position);
        string packed = word == 0 ? "steps[i]" : $"steps[i + {Prose.Digits(word)}]";
        string shifted = shift == 0 ? packed : $"{packed} >> {Prose.Digits(shift)}";
        return $"workspace[(int)({shifted} & 0x{new string('F', Digits)})]";
    }

    private string Table(string name, string comment, string type, IEnumerable<string> elements) =>
        file.Use(
            name,
            support =>
            {
                support.Line($"// {comment}");
                support.Elements(
                    file.HasSpans
                        ? $"internal static {file.Input(type)} {name} => new {type}[]"
                        : $"internal static readonly {type}[] {name} =",
                    elements,
                    SourceFile.ElementsPerLine,
                    ";"
                );
            }
        );

    /// <summary>The expressions for the two constants, and for the two cells of component i.</summary>
    private sealed record Start(string Zero, string One, string Works, string Failed);
}
