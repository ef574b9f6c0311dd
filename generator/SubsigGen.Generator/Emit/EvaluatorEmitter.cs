using SubsigGen.Core;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Evaluation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>The evaluators that take one value for each component: which a system gets, their overloads and their docs.</summary>
internal sealed class EvaluatorEmitter(SourceFile file, CompiledSystem system, Findings findings)
{
    private const int LongestStraightLine = 120;
    private const int MostStackKibibytes = 128;

    private readonly CodeWriter code = file.Main;
    private readonly ArgumentChecks checks = new(file);

    public void Write(int mostSteps, WorkBudget work)
    {
        if (mostSteps == 0)
        {
            return;
        }

        (Evaluator? reliability, Evaluator? unreliability, Evaluator? birnbaum) = EvaluatorBuilder.Build(system.Tree, mostSteps, work);
        Plan[] plans =
        [
            PlanFor(EvaluatorMethod.Reliability, reliability),
            PlanFor(EvaluatorMethod.Unreliability, unreliability),
            PlanFor(EvaluatorMethod.Birnbaum, birnbaum),
            PlanFor(EvaluatorMethod.RemainingFaultTolerance, unreliability),
        ];
        code.Member("The number of doubles that the workspace of an evaluator must hold. Each concurrent call needs its own workspace.");
        code.Line($"public const int WorkspaceLength = {Prose.Digits(plans.Max(plan => plan.Cells))};");
        foreach (Plan plan in plans.Where(plan => plan.Evaluator is not null))
        {
            Overloads(plan);
        }

        Warn(
            Array.FindAll(plans, plan => plan.Evaluator is null),
            $"would need more than {Prose.Number(mostSteps)} steps, so the overloads with a value for each component were left out. "
                + $"Set the MSBuild property {BuildOptions.EvaluatorLimitProperty} higher to get them, or to 0 if you need none"
        );
        Warn(
            Array.FindAll(plans, plan => !FitsStack(plan)),
            $"would need more than {Prose.Digits(MostStackKibibytes)} KiB of stack, so only the overloads with a workspace exist"
        );
    }

    private string[] Summary(Plan plan)
    {
        if (plan.Method.CountsFailures)
        {
            return [plan.Method.Summary];
        }

        return [plan.Method.Summary, file.StateBound(plan.Method.Name, plan.Evaluator!.Roundings(), plan.Evaluator.Steps.Length)];
    }

    private Plan PlanFor(EvaluatorMethod method, Evaluator? evaluator)
    {
        bool needsWorkspace = evaluator is not null && evaluator.Steps.Length + system.Count > LongestStraightLine;
        return new Plan(method, evaluator, needsWorkspace ? evaluator!.Workspace.Length : 0);
    }

    /// <summary>Without spans, the workspace is allocated and never on the stack.</summary>
    private bool FitsStack(Plan plan) => plan.Bytes <= MostStackKibibytes * 1024 || !file.HasSpans;

    private void Warn(Plan[] plans, string what)
    {
        if (plans.Length == 0)
        {
            return;
        }

        List<string> methods = [.. plans.Select(plan => plan.Method.Name)];
        if (Array.Exists(plans, plan => plan.Method.CountsFailures))
        {
            methods.Add("IsOperational");
        }

        findings.Add(
            Rule.EvaluatorOmitted,
            SourceReference.WholeSystem,
            $"The system has all its tables, but {Prose.List(methods)} {what}."
        );
    }

    /// <summary>Both overloads exist at every size that fits the stack, so that calls survive a change of the system.</summary>
    private void Overloads(Plan plan)
    {
        if (plan.Cells == 0)
        {
            StraightLineOverloads(plan);
        }
        else
        {
            TableDrivenOverloads(plan);
        }

        if (plan.Method.CountsFailures)
        {
            IsOperational(plan);
        }
    }

    private void StraightLineOverloads(Plan plan)
    {
        EvaluatorMethod method = plan.Method;
        code.Member(Summary(plan));
        code.Block(Header(method, withWorkspace: false), new StraightLine(code, checks, system.Names, method, plan.Evaluator!).Write);
        code.Member($"{method.Summary} The workspace is not needed at this size.");
        code.Line($"{Header(method, withWorkspace: true)} => {method.Name}({string.Join(", ", method.Arguments)});");
    }

    private void TableDrivenOverloads(Plan plan)
    {
        EvaluatorMethod method = plan.Method;
        string[] summary = Summary(plan);
        if (FitsStack(plan))
        {
            string memory = file.HasSpans
                ? $"It takes {Prose.Number(plan.Bytes)} bytes of stack."
                : "This overload allocates its workspace.";
            string call = $"{method.Name}({string.Join(", ", method.Arguments)}, workspace);";
            code.Member([.. summary, memory]);
            code.Open(Header(method, withWorkspace: false));
            code.Line($"{file.Cells} workspace = {(file.HasSpans ? "stackalloc" : "new")} double[{Prose.Digits(plan.Cells)}];");
            code.Line(method.FillsResult ? call : $"return {call}");
            code.Close();
        }

        code.Member([.. summary, "It works in the caller's WorkspaceLength doubles."]);
        code.Block(Header(method, withWorkspace: true), new TableDriven(file, checks, method, plan.Evaluator!).Write);
    }

    private string Header(EvaluatorMethod method, bool withWorkspace)
    {
        List<string> parameters = [$"{file.Input(method.CountsFailures ? "bool" : "double")} {method.Input}"];
        if (method.FillsResult)
        {
            parameters.Add($"{file.Cells} result");
        }

        if (withWorkspace)
        {
            parameters.Add($"{file.Cells} workspace");
        }

        return $"public static {method.ReturnType} {method.Name}({string.Join(", ", parameters)})";
    }

    private void IsOperational(Plan plan)
    {
        string header = $"public static bool IsOperational({file.Input("bool")} working";
        if (FitsStack(plan))
        {
            code.Member("Whether the system works, given which components work.");
            code.Line($"{header}) => RemainingFaultTolerance(working) >= 0;");
        }

        code.Member("Whether the system works, with the caller's workspace.");
        code.Line($"{header}, {file.Cells} workspace) => RemainingFaultTolerance(working, workspace) >= 0;");
    }

    /// <summary>How one method is written: not at all without an evaluator, and as straight-line code without cells.</summary>
    private sealed record Plan(EvaluatorMethod Method, Evaluator? Evaluator, int Cells)
    {
        public long Bytes => (long)sizeof(double) * Cells;
    }
}
