using System.Globalization;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis.Evaluation;

namespace SubsigGen.Generator.Emit;

/// <summary>The body of a large evaluator: one loop over a constant table of steps.</summary>
internal sealed class TableDriven(SourceFile file, ArgumentChecks checks, Question question, Evaluator evaluator)
{
    private const int CellsPerStep = 1 + Step.Operands;
    private const string Layout = "Cells 0 and 1 are constants; cells 2 + 2i and 3 + 2i are for component i working and failed.";

    private readonly CodeWriter code = file.Main;
    private readonly Workspace workspace = evaluator.Workspace;

    private int Digits => field > 0 ? field : field = (Integers.BitLength(workspace.Length - 1) + 3) / 4;

    // The compiler's time goes with the number of literals, so as many cells as fit share one.
    private int CellsPerWord => 15 / Digits;

    private int Words => (CellsPerStep + CellsPerWord - 1) / CellsPerWord;

    public void Write()
    {
        checks.Lengths(question);
        checks.Workspace(question, Prose.Digits(workspace.Length));
        string steps = Table(
            $"{(question == Question.RemainingFaultTolerance ? Question.Unreliability : question)}Steps",
            $"A step r = a * b + c * d is the cells r, a, b, c and d, of {Prose.Digits(Digits)} hexadecimal digits each. {Layout}",
            "long",
            Enumerable.Range(0, evaluator.Steps.Length * Words).Select(i => Pack(i / Words, i % Words))
        );
        string result = $"workspace[{Prose.Digits(workspace.Cells[evaluator.Results[0]])}]";
        if (question == Question.RemainingFaultTolerance)
        {
            code.Line("// With min for + and + for *, the steps of Unreliability count the failures that it takes to fail the system.");
            Run(
                steps,
                ("double.PositiveInfinity", "0"),
                ("0", "working[i] ? 1 : 0"),
                (a, b, c, d) => $"global::System.Math.Min({a} + {b}, {c} + {d})"
            );
            code.Line($"return (int){result} - 1;");
            return;
        }

        string input = EvaluatorEmitter.InputName(question),
            given = checks.Chance(input, "i"),
            complement = $"1 - {input}[i]";
        Run(steps, ("0", "1"), input == "p" ? (given, complement) : (complement, given), (a, b, c, d) => $"{a} * {b} + {c} * {d}");
        if (question == Question.Birnbaum)
        {
            code.Line(
                $"{file.Input("int")} cells = {Table("BirnbaumCells", "The cell in which the result for each component ends.", "int", evaluator.Results.Select(value => Prose.Digits(workspace.Cells[value])))};"
            );
            code.Block(
                "for (int i = 0; i < ComponentCount; i++)",
                () => code.Line("result[i] = global::System.Math.Min(1.0, workspace[cells[i]]);")
            );
        }
        else
        {
            code.Line($"return global::System.Math.Min(1.0, {result});");
        }
    }

    private void Run(
        string steps,
        (string Zero, string One) constants,
        (string Works, string Failed) component,
        Func<string, string, string, string, string> step
    ) =>
        code.Lines(
            $$"""
            workspace[0] = {{constants.Zero}};
            workspace[1] = {{constants.One}};
            for (int i = 0; i < ComponentCount; i++)
            {
                workspace[2 + 2 * i] = {{component.Works}};
                workspace[3 + 2 * i] = {{component.Failed}};
            }

            {{file.Input("long")}} steps = {{steps}};
            for (int i = 0; i < steps.Length; i += {{Prose.Digits(Words)}})
            {
                {{Cell(0)}} = {{step(Cell(1), Cell(2), Cell(3), Cell(4))}};
            }

            """
        );

    private string Pack(int step, int word)
    {
        (long packed, int start) = (0, word * CellsPerWord);
        for (int position = start; position < End(word); position++)
        {
            int value = position == 0 ? evaluator.FirstStep + step : evaluator.Steps[step][position - 1];
            packed = (packed << (4 * Digits)) + workspace.Cells[value];
        }

        return "0x" + packed.ToString("X", CultureInfo.InvariantCulture).PadLeft(Digits * (End(word) - start), '0');
    }

    /// <summary>One more than the last position in a word.</summary>
    private int End(int word) => Math.Min(CellsPerStep, (word + 1) * CellsPerWord);

    /// <summary>The expression for one of the five cells of step i.</summary>
    private string Cell(int position)
    {
        int word = position / CellsPerWord,
            shift = 4 * Digits * (End(word) - 1 - position);
        return $"workspace[(int)(steps[i{(word == 0 ? "" : " + " + Prose.Digits(word))}]{(shift == 0 ? "" : " >> " + Prose.Digits(shift))} & 0x{new string('F', Digits)})]";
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
                    8,
                    ";"
                );
            }
        );
}
