using SubsigGen.Core;
using SubsigGen.Core.Evaluation;

namespace SubsigGen.Generator.Emitting;

/// <summary>The body of a large evaluator: one loop over a constant table of steps.</summary>
internal sealed class TableDriven(SourceFile file, ArgumentChecks checks, Question question, Evaluator evaluator)
{
    private const string Layout = "Cells 0 and 1 are constants; cells 2 + 2i and 3 + 2i are for component i working and failed.";

    private readonly CodeWriter code = file.Main;
    private readonly (int[] Cells, int Length) workspace = evaluator.Allocate();

    public void Write()
    {
        checks.Lengths(question);
        checks.Workspace(question, Prose.Digits(workspace.Length));
        string steps = Table(
            $"{(question == Question.RemainingFaultTolerance ? Question.Unreliability : question)}Steps",
            $"Each step is five cells: r, a, b, c and d, for r = a * b + c * d. {Layout}",
            evaluator.Steps.SelectMany((step, i) => step.Operands.Prepend(evaluator.FirstStep + i)));
        string result = $"workspace[{Prose.Digits(workspace.Cells[evaluator.Results[0]])}]";
        if (question == Question.RemainingFaultTolerance)
        {
            code.Line("// With min for + and + for *, the steps of Unreliability count the failures that it takes to fail the system.");
            Run(steps, ("double.PositiveInfinity", "0"), ("0", "working[i] ? 1 : 0"), (a, b, c, d) => $"global::System.Math.Min({a} + {b}, {c} + {d})");
            code.Line($"return (int){result} - 1;");
            return;
        }

        string input = EvaluatorEmitter.InputName(question), given = checks.Chance(input, "i"), complement = $"1 - {input}[i]";
        Run(steps, ("0", "1"), input == "p" ? (given, complement) : (complement, given), (a, b, c, d) => $"{a} * {b} + {c} * {d}");
        if (question == Question.Birnbaum)
        {
            code.Line($"{file.Input("int")} cells = {Table("BirnbaumCells", "The cell in which the result for each component ends.", evaluator.Results)};");
            code.Block("for (int i = 0; i < ComponentCount; i++)", () => code.Line("result[i] = global::System.Math.Min(1.0, workspace[cells[i]]);"));
        }
        else
        {
            code.Line($"return global::System.Math.Min(1.0, {result});");
        }
    }

    private void Run(string steps, (string Zero, string One) constants, (string Works, string Failed) component, Func<string, string, string, string, string> step) => code.Lines($$"""
        workspace[0] = {{constants.Zero}};
        workspace[1] = {{constants.One}};
        for (int i = 0; i < ComponentCount; i++)
        {
            workspace[2 + 2 * i] = {{component.Works}};
            workspace[3 + 2 * i] = {{component.Failed}};
        }

        {{file.Input("int")}} steps = {{steps}};
        for (int i = 0; i < steps.Length; i += 5)
        {
            workspace[steps[i]] = {{step("workspace[steps[i + 1]]", "workspace[steps[i + 2]]", "workspace[steps[i + 3]]", "workspace[steps[i + 4]]")}};
        }

        """);

    private string Table(string name, string comment, IEnumerable<int> values) => file.Use(name, support =>
    {
        support.Line($"// {comment}");
        string header = file.HasSpans ? $"internal static {file.Input("int")} {name} => new int[]" : $"internal static readonly int[] {name} = new int[]";
        support.Elements(header, values.Select(value => Prose.Digits(workspace.Cells[value])), 25, ";");
    });
}
