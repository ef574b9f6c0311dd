using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>The statements and expressions that choose: if, ?: and switch.</summary>
internal sealed class Selections(Interpreter interpreter)
{
    /// <summary>A chain of else-ifs, or of ?:, is one selection however long it is.</summary>
    public Value Conditional(IConditionalOperation first, Func<IOperation, Value> run)
    {
        var arms = new List<Arm>();
        IOperation? rest = first;
        while (rest is IConditionalOperation link)
        {
            if (link.IsRef)
            {
                throw Unsupported.Construct(link);
            }

            arms.Add(new Arm(() => interpreter.Condition(link.Condition), () => run(link.WhenTrue)));
            rest = link.WhenFalse;
        }

        arms.Add(Arm.Otherwise(() => rest is null ? Value.None : run(rest)));
        return interpreter.Flow.Select(arms);
    }

    public void Switch(ISwitchOperation choice)
    {
        Value subject = interpreter.Patterns.Subject(choice.Value);
        IEnumerable<Arm> arms = choice
            .Cases.SelectMany(section => section.Clauses, (section, clause) => (Section: section, Clause: clause))
            .OrderBy(label => label.Clause is IDefaultCaseClauseOperation)
            .Select(label => new Arm(
                () => interpreter.Patterns.Matches(label.Clause, subject),
                () => interpreter.Statements.Execute(WithoutLastBreak(label.Section.Body, choice.ExitLabel))
            ));
        interpreter.Flow.Select([.. arms, Arm.Otherwise(() => Value.None)]);
        interpreter.Flow.Arrive(choice.ExitLabel);
    }

    public Value Switch(ISwitchExpressionOperation choice)
    {
        Patterns patterns = interpreter.Patterns;
        Value subject = patterns.Subject(choice.Value);
        IEnumerable<Arm> arms = choice.Arms.Select(arm => new Arm(
            () => patterns.Guarded(patterns.Matches(arm.Pattern, subject), arm.Guard, subject),
            () => interpreter.Evaluate(arm.Value)
        ));
        return interpreter.Flow.Select([.. arms, Arm.Otherwise(() => interpreter.Flow.ThrowIf(FormulaBuilder.True))]);
    }

    /// <summary>The break that ends a section goes where the section would go anyway, so it needs no jump.</summary>
    private static List<IOperation> WithoutLastBreak(IEnumerable<IOperation> section, ILabelSymbol exit)
    {
        List<IOperation> statements = [.. section];
        while (statements.LastOrDefault() is IBlockOperation block)
        {
            statements.RemoveAt(statements.Count - 1);
            statements.AddRange(block.Operations);
        }

        if (statements.LastOrDefault() is IBranchOperation { BranchKind: BranchKind.Break } last && Symbols.Same(last.Target, exit))
        {
            statements.RemoveAt(statements.Count - 1);
        }

        return statements;
    }
}
