using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Generator.Parsing.Methods;

/// <summary>One call of one method: its statements and its flow of control. Both sides of every branch are run, and then merged.</summary>
internal sealed partial class SymbolicFrame(StructureFunctionReader reader, IMethodSymbol method, Value[] arguments)
{
    private readonly FormulaBuilder builder = reader.Builder;
    private readonly List<Throw> throws = [];

    // The conditions of the branches around the construct that is being run.
    private readonly List<int> conditions = [];
    private State state = new(new Dictionary<ISymbol, Value>(SymbolEqualityComparer.Default), FormulaBuilder.False, null);

    // After a throw a local may have no value, and the code still compile.
    private bool metThrow;

    public CallResult Run(IBlockOperation body)
    {
        Execute(body);
        return new CallResult(state.Result, throws);
    }

    private static int Always() => FormulaBuilder.True;

    /// <summary>The statements of a switch section, without the break that ends it.</summary>
    private static IEnumerable<IOperation> WithoutBreak(IReadOnlyList<IOperation> body) =>
        body.Count == 0
            ? []
            : body[body.Count - 1] switch
            {
                IBranchOperation { BranchKind: BranchKind.Break } => body.Take(body.Count - 1),
                IBlockOperation block => body.Take(body.Count - 1).Concat(WithoutBreak(block.Operations)),
                _ => body,
            };

    private Value? Execute(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements.TakeWhile(_ => state.Returned != FormulaBuilder.True))
        {
            Execute(statement);
        }

        return null;
    }

    private Value? Execute(IOperation statement) =>
        reader.Nested(
            statement,
            () =>
                statement switch
                {
                    IBlockOperation block => Execute(block.Operations),
                    IEmptyOperation or ILocalFunctionOperation => null,
                    IExpressionStatementOperation { Operation: var expression } => Evaluate(expression),
                    IVariableDeclarationGroupOperation group => Execute(
                        group.Declarations.SelectMany(declaration => declaration.Declarators)
                    ),
                    IVariableDeclaratorOperation { Symbol.IsRef: false } local => local.Initializer is null
                        ? null
                        : Assign(local.Symbol, Evaluate(local.Initializer.Value)),
                    IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } value } => Return(Evaluate(value)),
                    IConditionalOperation conditional => Conditional(conditional, Execute),
                    ISwitchOperation choice => Switch(choice),
                    IThrowOperation => Throw(FormulaBuilder.True, statement.Syntax),
                    _ => throw Refusal.Of(statement),
                }
        );

    private Value? Return(Value? value)
    {
        state = new State(state.Variables, FormulaBuilder.True, reader.Values.Choose(state.Returned, state.Result, value));
        return null;
    }

    /// <summary>A throw is no fault where no state leads to it, which only the diagram can tell. So it is noted, and has no value.</summary>
    private Value? Throw(int condition, SyntaxNode syntax)
    {
        metThrow = true;
        int reached = builder.And([condition, builder.Not(state.Returned), .. conditions]);
        throws.AddRange(reached == FormulaBuilder.False ? [] : [new Throw(reached, syntax)]);
        return null;
    }

    /// <summary>A chain of else-ifs, or of ?:, is one selection however long it is.</summary>
    private Value? Conditional(IConditionalOperation first, Func<IOperation, Value?> run)
    {
        var arms = new List<Arm>();
        IOperation? rest = first;
        for (; rest is IConditionalOperation link; rest = link.WhenFalse)
        {
            arms.Add(link.IsRef ? throw Refusal.Of(link) : new Arm(() => Condition(link.Condition), () => run(link.WhenTrue)));
        }

        return Select(first, [.. arms, new Arm(Always, () => rest is null ? null : run(rest))]);
    }

    private Value? Switch(ISwitchOperation choice)
    {
        Value? subject = Evaluate(choice.Value);
        IEnumerable<Arm> arms = choice
            .Cases.SelectMany(section => section.Clauses, (section, clause) => (section, clause))
            .OrderBy(entry => entry.clause is IDefaultCaseClauseOperation)
            .Select(entry => new Arm(() => Matches(entry.clause, subject), () => Execute(WithoutBreak(entry.section.Body))));
        return Select(choice, [.. arms, new Arm(Always, () => null)]);
    }

    /// <summary>Takes the first arm whose condition holds. The last condition always does.</summary>
    private Value? Select(IOperation operation, Arm[] arms)
    {
        var taken = new Stack<(int Condition, State State, Value? Value)>();
        int outer = conditions.Count;
        foreach (Arm arm in arms.TakeWhile(_ => taken.Count == 0 || taken.Peek().Condition != FormulaBuilder.True))
        {
            if (arm.Condition() is not FormulaBuilder.False and int condition)
            {
                State untaken = state with { Variables = new Dictionary<ISymbol, Value>(state.Variables, SymbolEqualityComparer.Default) };
                conditions.Add(condition);
                Value? value = arm.Body();
                taken.Push((condition, state, value));
                (conditions[conditions.Count - 1], state) = (builder.Not(condition), untaken);
            }
        }

        conditions.RemoveRange(outer, conditions.Count - outer);
        (_, state, Value? result) = taken.Pop();
        foreach ((int condition, State branch, Value? value) in taken)
        {
            foreach (ISymbol variable in branch.Variables.Keys.Union(state.Variables.Keys, SymbolEqualityComparer.Default).ToList())
            {
                (Value? then, Value? otherwise) = (Lookup(branch, variable), Lookup(state, variable));
                reader.Count(operation, ReferenceEquals(then, otherwise) ? 1 : SymbolicValues.Size(then) + SymbolicValues.Size(otherwise));
                state.Variables[variable] = reader.Values.Choose(condition, then, otherwise)!;
            }

            state = new State(
                state.Variables,
                builder.Choice(condition, branch.Returned, state.Returned),
                reader.Values.Choose(condition, branch.Result, state.Result)
            );
            result = operation.Type is null ? null : reader.Values.Choose(condition, value, result);
        }

        return result;
    }

    private Value? Lookup(State from, ISymbol variable) =>
        from.Variables.TryGetValue(variable, out Value? value) ? value
        : variable is IParameterSymbol parameter ? arguments[parameter.Ordinal]
        : null;

    private Value? Assign(ISymbol variable, Value? value) => value is null ? null : state.Variables[variable] = value;

    private sealed record Arm(Func<int> Condition, Func<Value?> Body);

    /// <param name="Variables">The locals, and the parameters that have been assigned.</param>
    /// <param name="Returned">The condition under which the method has returned already.</param>
    /// <param name="Result">What it returned then.</param>
    private sealed record State(Dictionary<ISymbol, Value> Variables, int Returned, Value? Result);
}
