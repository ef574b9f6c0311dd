using SubsigGen.Core;
using SubsigGen.Core.Analysis.Evaluation;

namespace SubsigGen.Generator.Emit;

/// <summary>The body of a small evaluator: one statement for each step. p3 and q3 are the third component's chances to work and to have failed.</summary>
internal sealed class StraightLine(CodeWriter code, ArgumentChecks checks, string[] components, Question question, Evaluator evaluator)
{
    private readonly string[] names = new string[evaluator.FirstStep + evaluator.Steps.Length];
    private int statements;

    public void Write()
    {
        checks.Lengths(question);
        if (question == Question.RemainingFaultTolerance)
        {
            CountFailures();
        }
        else
        {
            AddChances();
        }
    }

    private void AddChances()
    {
        (names[Evaluator.Zero], names[Evaluator.One]) = ("0", "1");
        (string given, string other) = question == Question.Unreliability ? ("q", "p") : ("p", "q");
        int[] lastReader = evaluator.LastReaders();
        for (int c = 0; c < components.Length; c++)
        {
            string number = Prose.Digits(c + 1);
            (names[Evaluator.Works(c)], names[Evaluator.Failed(c)]) = ("p" + number, "q" + number);
            string complement =
                lastReader[other == "p" ? Evaluator.Works(c) : Evaluator.Failed(c)] >= 0 ? $", {other}{number} = 1 - {given}{number}" : "";
            code.Line($"double {given}{number} = {checks.Chance(given, Prose.Digits(c))}{complement};{Remark(c)}");
        }

        string Product(int a, int b) =>
            a == Evaluator.One ? names[b]
            : b == Evaluator.One ? names[a]
            : $"{names[a]} * {names[b]}";
        Steps(step =>
            Declare("double", step.C == Evaluator.Zero ? Product(step.A, step.B) : $"{Product(step.A, step.B)} + {Product(step.C, step.D)}")
        );

        // Rounding can take a sum of chances just past 1.
        string Clamped(int value) => value < evaluator.FirstStep ? names[value] : $"{names[value]} > 1 ? 1 : {names[value]}";
        for (int i = 0; i < evaluator.Results.Length; i++)
        {
            code.Line($"{(question == Question.Birnbaum ? $"result[{Prose.Digits(i)}] =" : "return")} {Clamped(evaluator.Results[i])};");
        }
    }

    /// <summary>It takes nothing to leave a component as it is, so every chance of working becomes the constant 0.</summary>
    private void CountFailures()
    {
        const string Free = "0";
        names[Evaluator.One] = Free;
        code.Line("// Each value is the number of further failures that it takes to fail a component, or a part of the system.");
        for (int c = 0; c < components.Length; c++)
        {
            (names[Evaluator.Works(c)], names[Evaluator.Failed(c)]) = (Free, "f" + Prose.Digits(c + 1));
            code.Line($"int {names[Evaluator.Failed(c)]} = working[{Prose.Digits(c)}] ? 1 : 0;{Remark(c)}");
        }

        string Total(int a, int b) =>
            names[a] == Free ? names[b]
            : names[b] == Free ? names[a]
            : $"{names[a]} + {names[b]}";
        Steps(step =>
        {
            string first = Total(step.A, step.B),
                second = step.C == Evaluator.Zero ? first : Total(step.C, step.D);
            return first == Free || second == Free
                ? Free
                : Declare("int", first == second ? first : $"global::System.Math.Min({first}, {second})");
        });
        code.Line($"return {names[evaluator.Results[0]]} - 1;");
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
