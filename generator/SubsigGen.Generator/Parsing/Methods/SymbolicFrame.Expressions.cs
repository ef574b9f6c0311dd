using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Generator.Parsing.Methods;

// Expressions and patterns. An expression is null where it can only throw.
internal sealed partial class SymbolicFrame
{
    private static readonly Truth True = new(FormulaBuilder.True);
    private static readonly Truth False = new(FormulaBuilder.False);

    /// <summary>Every value is checked against its type, which refuses floating point, nullable values and overflow alike.</summary>
    private Value? Typed(IOperation operation, Value? value)
    {
        reader.Count(operation, SymbolicValues.Size(value) / 10);
        bool isInteger = value is Sum && operation.Type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
        return value is null || SymbolicValues.Fits(value, operation.Type)
            ? value
            : throw Refusal.Of(operation, isInteger ? $"which might overflow {operation.Type!.ToDisplayString()}" : null);
    }

    private int Condition(IOperation operation) => (Evaluate(operation) as Truth)?.Gate ?? FormulaBuilder.False;

    private Value? Evaluate(IOperation operation) =>
        reader.Nested(
            operation,
            () =>
                Typed(
                    operation,
                    operation switch
                    {
                        { ConstantValue: { HasValue: true, Value: var constant } } => SymbolicValues.Constant(constant)
                            ?? throw Refusal.Of(operation),
                        ILocalReferenceOperation or IParameterReferenceOperation => Lookup(state, Variable(operation))
                            ?? (metThrow ? null : throw new HalfTypedException()),
                        IConversionOperation { OperatorMethod: null, IsTryCast: false } conversion => Evaluate(conversion.Operand),
                        IUnaryOperation { OperatorMethod: null } unary => unary.OperatorKind switch
                        {
                            UnaryOperatorKind.Not => Apply(unary, BinaryOperatorKind.ExclusiveOr, True, Evaluate(unary.Operand)),
                            UnaryOperatorKind.Minus => Apply(unary, BinaryOperatorKind.Subtract, Sum.Constant(0), Evaluate(unary.Operand)),
                            UnaryOperatorKind.Plus => Evaluate(unary.Operand),
                            _ => throw Refusal.Of(unary),
                        },
                        IBinaryOperation binary => Chain(binary),
                        ITupleBinaryOperation tuples => Apply(
                            tuples,
                            tuples.OperatorKind,
                            Evaluate(tuples.LeftOperand),
                            Evaluate(tuples.RightOperand)
                        ),
                        ITupleOperation tuple => tuple.Elements.Select(Evaluate).ToArray() is var items
                        && items.All(item => item is not null)
                            ? new TupleValue(items!)
                            : null,
                        IConditionalOperation conditional => Conditional(conditional, Evaluate),
                        ISimpleAssignmentOperation { IsRef: false, Target: IDiscardOperation } discard => Evaluate(discard.Value),
                        ISimpleAssignmentOperation { IsRef: false } assignment => Assign(
                            Variable(assignment.Target),
                            Evaluate(assignment.Value)
                        ),
                        ICompoundAssignmentOperation { OperatorMethod: null } update => Assign(
                            Variable(update.Target),
                            Apply(update, update.OperatorKind, Evaluate(update.Target), Evaluate(update.Value))
                        ),
                        IIncrementOrDecrementOperation { OperatorMethod: null } step => Step(step),
                        IIsPatternOperation test => new Truth(Matches(test.Pattern, Evaluate(test.Value))),
                        ISwitchExpressionOperation choice => Switch(choice),
                        IInvocationOperation call => Call(call),
                        IThrowOperation => Throw(FormulaBuilder.True, operation.Syntax),
                        _ => throw Refusal.Of(operation),
                    }
                )
        );

    private ISymbol Variable(IOperation reference)
    {
        ISymbol? variable =
            (ISymbol?)(reference as ILocalReferenceOperation)?.Local ?? (reference as IParameterReferenceOperation)?.Parameter;
        return variable is not null && SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, method)
            ? variable
            : throw Refusal.Of(reference, "which is no local or parameter of the method that uses it");
    }

    private Value? Apply(IOperation operation, BinaryOperatorKind kind, Value? left, Value? right)
    {
        (long a, long b) = (SymbolicValues.Size(left), SymbolicValues.Size(right));
        reader.Count(operation, kind == BinaryOperatorKind.Multiply ? a * b : (a + b) / 4);
        return left is null || right is null ? null : reader.Values.Apply(kind, left, right) ?? throw Refusal.Of(operation);
    }

    /// <summary>a + b + c + … leans left, and is walked in a loop so that its length is no depth.</summary>
    private Value? Chain(IBinaryOperation last)
    {
        var links = new Stack<IBinaryOperation>([last]);
        while (links.Peek().LeftOperand is IBinaryOperation { ConstantValue.HasValue: false } earlier)
        {
            links.Push(earlier);
        }

        Value? value = Evaluate(links.Peek().LeftOperand);
        foreach (IBinaryOperation link in links)
        {
            int left = (value as Truth)?.Gate ?? FormulaBuilder.False;
            value = Typed(
                link,
                link.OperatorKind switch
                {
                    _ when link.OperatorMethod is not null => throw Refusal.Of(link),
                    BinaryOperatorKind.ConditionalAnd => Select(
                        link,
                        [new(() => left, () => Evaluate(link.RightOperand)), new(Always, () => False)]
                    ),
                    BinaryOperatorKind.ConditionalOr => Select(
                        link,
                        [new(() => left, () => True), new(Always, () => Evaluate(link.RightOperand))]
                    ),
                    _ => Apply(link, link.OperatorKind, value, Evaluate(link.RightOperand)),
                }
            );
        }

        return value;
    }

    private Value? Step(IIncrementOrDecrementOperation step)
    {
        Value? before = Evaluate(step.Target);
        Value? after = Assign(
            Variable(step.Target),
            Typed(step, Apply(step, BinaryOperatorKind.Add, before, Sum.Constant(step.Kind == OperationKind.Increment ? 1 : -1)))
        );
        return step.IsPostfix ? before : after;
    }

    private Value? Call(IInvocationOperation call)
    {
        // Arguments are listed in the order in which they are evaluated, which for named ones is not that of the parameters.
        IMethodSymbol target = call.TargetMethod;
        var values = new Value?[target.Parameters.Length];
        foreach (IArgumentOperation argument in call.Instance is null ? call.Arguments : throw Refusal.Of(call))
        {
            values[argument.Parameter!.Ordinal] = Evaluate(argument.Value);
        }

        if (
            target is { Name: "ToInt32", DeclaringSyntaxReferences.IsEmpty: true }
            && target.ContainingType.ToDisplayString() == "System.Convert"
            && values is [Truth flag]
        )
        {
            return Sum.Of([(flag.Gate, 1)]);
        }

        if (target.ReturnsVoid || values.Contains(null))
        {
            return target.ReturnsVoid ? throw Refusal.Of(call) : null;
        }

        CallResult result = reader.Call(target.OriginalDefinition, values!, call.Syntax.GetLocation());
        reader.Count(call, 10 * result.Throws.Count);
        metThrow |= result.Value is null;
        result.Throws.ForEach(exit => Throw(exit.Condition, exit.Syntax));
        return result.Value;
    }

    private Value? Switch(ISwitchExpressionOperation choice)
    {
        Value? subject = Evaluate(choice.Value);
        IEnumerable<Arm> arms = choice.Arms.Select(arm => new Arm(
            () => Guarded(Matches(arm.Pattern, subject), arm.Guard),
            () => Evaluate(arm.Value)
        ));
        return Select(choice, [.. arms, new Arm(Always, () => Throw(FormulaBuilder.True, choice.Syntax))]);
    }

    private int Guarded(int matches, IOperation? guard) =>
        guard is null
            ? matches
            : (Select(guard, [new(() => matches, () => Evaluate(guard)), new(Always, () => False)]) as Truth)?.Gate ?? FormulaBuilder.False;

    /// <summary>The condition under which a pattern, or a label of a switch statement, matches.</summary>
    private int Matches(IOperation pattern, Value? subject) =>
        reader.Nested(
            pattern,
            () =>
            {
                int Compare(BinaryOperatorKind kind, IOperation constant) =>
                    (Apply(pattern, kind, subject, Evaluate(constant)) as Truth)?.Gate ?? FormulaBuilder.False;
                switch (pattern)
                {
                    case IDiscardPatternOperation or IDefaultCaseClauseOperation:
                    case var _ when subject is null:
                        return FormulaBuilder.True;
                    case IDeclarationPatternOperation { MatchesNull: true, DeclaredSymbol: var variable }:
                        _ = variable is null ? null : Assign(variable, subject);
                        return FormulaBuilder.True;
                    default:
                        return pattern switch
                        {
                            IPatternCaseClauseOperation label => Guarded(Matches(label.Pattern, subject), label.Guard),
                            ISingleValueCaseClauseOperation label => Compare(BinaryOperatorKind.Equals, label.Value),
                            IConstantPatternOperation constant => Compare(BinaryOperatorKind.Equals, constant.Value),
                            IRelationalPatternOperation relation => Compare(relation.OperatorKind, relation.Value),
                            INegatedPatternOperation negation => builder.Not(Matches(negation.Pattern, subject)),
                            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => builder.And(
                                Matches(both.LeftPattern, subject),
                                Matches(both.RightPattern, subject)
                            ),
                            IBinaryPatternOperation either => builder.Or(
                                Matches(either.LeftPattern, subject),
                                Matches(either.RightPattern, subject)
                            ),
                            IRecursivePatternOperation
                            {
                                DeclaredSymbol: null,
                                DeconstructSymbol: null,
                                PropertySubpatterns.IsEmpty: true,
                                DeconstructionSubpatterns: var parts
                            } when subject is TupleValue tuple && tuple.Items.Count == parts.Length => builder.And([
                                .. parts.Zip(tuple.Items, Matches),
                            ]),
                            _ => throw Refusal.Of(pattern),
                        };
                }
            }
        );
}
