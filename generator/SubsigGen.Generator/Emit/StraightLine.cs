using SubsigGen.Core;
using SubsigGen.Core.Analysis.Evaluation;

namespace SubsigGen.Generator.Emit;

/// <summary>
/// The body of a small evaluator, with one statement for each step. In it, p3 is the probability that the third component works,
/// and q3 the probability that it has failed.
/// </summary>
internal sealed class StraightLine(CodeWriter code, ArgumentChecks checks, string[] components, EvaluatorMethod method, Evaluator evaluator)
{
    private const string NoFailures = "0";

    private readonly string[] names = new string[evaluator.FirstStep + evaluator.Steps.Length];
    private int statements;

    public void Write()
    {
        checks.Lengths(method);
        if (method.CountsFailures)
        {
            CountFailures();
        }
        else
        {
            AddProbabilities();
        }
    }

    private void AddProbabilities()
    {
        names[Evaluator.Zero] = "0";
        names[Evaluator.One] = "1";
        int[] lastReaders = evaluator.LastReaders();
        for (int component = 0; component < components.Length; component++)
        {
            DeclareInput(component, lastReaders);
        }

        Steps(step => Declare("double", SumOfProducts(step)));
        for (int i = 0; i < evaluator.Results.Length; i++)
        {
            // Rounding can take a sum of probabilities just past 1.
            string value = names[evaluator.Results[i]];
            string clamped = evaluator.Results[i] < evaluator.FirstStep ? value : $"{value} > 1 ? 1 : {value}";
            code.Line(method.FillsResult ? $"result[{Prose.Digits(i)}] = {clamped};" : $"return {clamped};");
        }
    }

    /// <summary>The probability that is given, and its complement if any step reads that.</summary>
    private void DeclareInput(int component, int[] lastReaders)
    {
        int works = Evaluator.Works(component);
        int failed = Evaluator.Failed(component);
        names[works] = "p" + Prose.Digits(component + 1);
        names[failed] = "q" + Prose.Digits(component + 1);
        int given = method.TakesFailures ? failed : works;
        int other = method.TakesFailures ? works : failed;
        string complement = lastReaders[other] >= 0 ? $", {names[other]} = 1 - {names[given]}" : "";
        code.Line($"double {names[given]} = {checks.Probability(method.Input, Prose.Digits(component))}{complement};{Remark(component)}");
    }

    private string SumOfProducts(Step step)
    {
        string first = Combine(step.A, step.B, "*");
        return step.C == Evaluator.Zero ? first : $"{first} + {Combine(step.C, step.D, "*")}";
    }

    /// <summary>It takes nothing to leave a component as it is, so every probability of working becomes the constant 0.</summary>
    private void CountFailures()
    {
        names[Evaluator.One] = NoFailures;
        code.Line("// Each value is the number of further failures that it takes to fail a component, or a part of the system.");
        for (int component = 0; component < components.Length; component++)
        {
            string name = "f" + Prose.Digits(component + 1);
            names[Evaluator.Works(component)] = NoFailures;
            names[Evaluator.Failed(component)] = name;
            code.Line($"int {name} = working[{Prose.Digits(component)}] ? 1 : 0;{Remark(component)}");
        }

        Steps(LesserSum);
        code.Line($"return {names[evaluator.Results[0]]} - 1;");
    }

    private string LesserSum(Step step)
    {
        string first = Combine(step.A, step.B, "+");
        string second = step.C == Evaluator.Zero ? first : Combine(step.C, step.D, "+");
        if (first == NoFailures || second == NoFailures)
        {
            return NoFailures;
        }

        return Declare("int", first == second ? first : $"global::System.Math.Min({first}, {second})");
    }

    /// <summary>Two values with an operator between them, or one alone if the other is neutral.</summary>
    private string Combine(int left, int right, string operation)
    {
        string neutral = names[Evaluator.One];
        if (names[left] == neutral)
        {
            return names[right];
        }

        return names[right] == neutral ? names[left] : $"{names[left]} {operation} {names[right]}";
    }

    private void Steps(Func<Step, string> write)
    {
        for (int i = 0; i < evaluator.Steps.Length; i++)
        {
            names[evaluator.FirstStep + i] = write(evaluator.Steps[i]);
        }
    }

    private string Declare(string type, string expression)
    {
        string name = "v" + Prose.Digits(++statements);
        code.Line($"{type} {name} = {expression};");
        return name;
    }

    private string Remark(int component) =>
        components[component] == Prose.Digits(component + 1) ? "" : $" // {Prose.Quote(components[component])}";
}
