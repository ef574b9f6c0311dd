using SubsigGen.Core;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Evaluation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

internal enum Question
{
    Reliability,
    Unreliability,
    Birnbaum,

    /// <summary>The steps of Unreliability with min for + and + for ·, which count the cheapest way to fail.</summary>
    RemainingFaultTolerance,
}

/// <summary>The evaluators that take one value for each component: which a system gets, their overloads and their docs.</summary>
internal sealed class EvaluatorEmitter(SourceFile file, CompiledSystem system, Findings findings)
{
    private const int LongestStraightLine = 120;

    // 128 KiB.
    private const int MostStackCells = 16_384;

    private readonly CodeWriter code = file.Main;
    private readonly ArgumentChecks checks = new(file);

    public static string InputName(Question question) =>
        question switch
        {
            Question.Unreliability => "q",
            Question.RemainingFaultTolerance => "working",
            _ => "p",
        };

    public void Write(int mostSteps, WorkBudget work)
    {
        if (mostSteps == 0)
        {
            return;
        }

        (Evaluator? up, Evaluator? down, Evaluator? slopes) = EvaluatorBuilder.Build(system.Tree, mostSteps, work);
        Evaluator?[] evaluators = [up, down, slopes, down];
        int[] cells = Array.ConvertAll(
            evaluators,
            evaluator => evaluator is null || evaluator.Steps.Length + system.Count <= LongestStraightLine ? 0 : evaluator.Workspace.Length
        );
        code.Member("The number of doubles that the workspace of an evaluator must hold. Each concurrent call needs its own workspace.");
        code.Line($"public const int WorkspaceLength = {Prose.Digits(cells.Max())};");
        foreach (int i in Arrays.Where(evaluators.Length, i => evaluators[i] is not null))
        {
            Method((Question)i, evaluators[i]!, cells[i]);
        }

        Tell(
            Arrays.Where(evaluators.Length, i => evaluators[i] is null),
            $"would need more than {Prose.Number(mostSteps)} steps, so the overloads with a value for each component were left out. "
                + $"Set the MSBuild property {BuildOptions.EvaluatorLimitProperty} higher to get them, or to 0 if you need none"
        );
        Tell(
            Arrays.Where(cells.Length, i => !FitsStack(cells[i])),
            "would need more than 128 KiB of stack, so only the overloads with a workspace exist"
        );
    }

    private static string Summary(Question question) =>
        question switch
        {
            Question.Reliability => "The chance that the system works, from the chance that each component works.",
            Question.Unreliability => "The chance that the system has failed, from the chance that each component has failed.",
            Question.Birnbaum =>
                "Fills the result with Birnbaum's importance of each component: the partial derivative of the reliability.",
            _ => "How many more failures the system is sure to survive; -1 if it has failed.",
        };

    private bool FitsStack(int cells) => cells <= MostStackCells || !file.HasSpans;

    private void Tell(int[] questions, string what)
    {
        if (questions.Length > 0)
        {
            IEnumerable<string> methods = questions
                .Select(i => ((Question)i).ToString())
                .Concat(questions.Contains((int)Question.RemainingFaultTolerance) ? ["IsOperational"] : []);
            findings.Add(
                Rule.EvaluatorOmitted,
                SourceReference.WholeSystem,
                $"The system has all its tables, but {Prose.List(methods)} {what}."
            );
        }
    }

    /// <summary>Both overloads exist at every size that fits the stack, so that calls survive a change of the system.</summary>
    private void Method(Question question, Evaluator evaluator, int cells)
    {
        bool counts = question == Question.RemainingFaultTolerance,
            fills = question == Question.Birnbaum;
        string input = InputName(question),
            arguments = fills ? $"{input}, result" : input;
        string header =
            $"public static {(counts ? "int" : fills ? "void" : "double")} {question}({file.Input(counts ? "bool" : "double")} {input}{(fills ? $", {file.Cells} result" : "")}";
        string[] summary = counts
            ? [Summary(question)]
            : [Summary(question), CommonProbabilityEmitter.ErrorBound(evaluator.Roundings(), evaluator.Steps.Length)];
        string withWorkspace = $"{header}, {file.Cells} workspace)";
        if (cells == 0)
        {
            code.Member(summary);
            code.Block($"{header})", () => new StraightLine(code, checks, system.Names, question, evaluator).Write());
            code.Member($"{Summary(question)} The workspace is not needed at this size.");
            code.Line($"{withWorkspace} => {question}({arguments});");
        }
        else
        {
            if (FitsStack(cells))
            {
                code.Member([
                    .. summary,
                    file.HasSpans ? $"It takes {Prose.Number(8L * cells)} bytes of stack." : "This overload allocates its workspace.",
                ]);
                code.Block(
                    $"{header})",
                    () =>
                        code.Lines(
                            $"""
                            {file.Cells} workspace = {(file.HasSpans ? "stackalloc" : "new")} double[{Prose.Digits(cells)}];
                            {(fills ? "" : "return ")}{question}({arguments}, workspace);
                            """
                        )
                );
            }

            code.Member([.. summary, "It works in the caller's WorkspaceLength doubles."]);
            code.Block(withWorkspace, () => new TableDriven(file, checks, question, evaluator).Write());
        }

        if (counts)
        {
            IsOperational(FitsStack(cells));
        }
    }

    private void IsOperational(bool withoutWorkspace)
    {
        string header = $"public static bool IsOperational({file.Input("bool")} working";
        if (withoutWorkspace)
        {
            code.Member("Whether the system works, given which components work.");
            code.Line($"{header}) => RemainingFaultTolerance(working) >= 0;");
        }

        code.Member("Whether the system works, with the caller's workspace.");
        code.Line($"{header}, {file.Cells} workspace) => RemainingFaultTolerance(working, workspace) >= 0;");
    }
}
