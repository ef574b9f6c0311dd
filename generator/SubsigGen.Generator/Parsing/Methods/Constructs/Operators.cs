using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>The operators of C# itself, with their overflows and exceptions.</summary>
internal sealed class Operators(Interpreter interpreter)
{
    private readonly FormulaBuilder builder = interpreter.Builder;

    public static void RequireBuiltIn(IOperation use, IMethodSymbol? method)
    {
        if (method is not (null or { ContainingType.SpecialType: SpecialType.System_Decimal or SpecialType.System_String }))
        {
            throw Refusal.Of(
                use,
                $"which calls an operator of '{method.ContainingType.Name}'. Work on the members themselves, or call a named method."
            );
        }
    }

    public Value Unary(IUnaryOperation unary)
    {
        RequireBuiltIn(unary, unary.OperatorMethod);
        Value operand = interpreter.Evaluate(unary.Operand);
        return unary.IsLifted ? interpreter.Nullables.Lift(operand, present => Unary(unary, present)) : Unary(unary, operand);
    }

    private Value Unary(IUnaryOperation unary, Value operand)
    {
        IntegerType? type = IntegerType.Of(Symbols.Underlying(unary.Type));
        return (unary.OperatorKind, operand) switch
        {
            (UnaryOperatorKind.Plus, _) or (_, NoValue) => operand,
            (UnaryOperatorKind.Not, Truth truth) => new Truth(builder.Not(truth.Gate)),
            (UnaryOperatorKind.Minus, Sum number) when type is not null => interpreter.Conversions.Fit(-number, type),
            (UnaryOperatorKind.Minus, Fraction or RoundedReal) => interpreter.Reals.Negate(operand),
            (UnaryOperatorKind.BitwiseNegation, Sum number) when type is not null => Sum.Of(type.Least + type.Most) - number,
            (UnaryOperatorKind.Hat, _) => throw Refusal.Of(unary, "which is an index outside an indexer. Write it between the brackets."),
            _ => throw UnknownOperands(),
        };
    }

    /// <summary>a + b + c + … leans left, and is walked in a loop so that its length is no depth.</summary>
    public Value Binary(IBinaryOperation last)
    {
        var links = new Stack<IBinaryOperation>([last]);
        while (links.Peek().LeftOperand is IBinaryOperation { ConstantValue.HasValue: false } earlier)
        {
            links.Push(earlier);
        }

        foreach (IBinaryOperation link in links.Where(link => !IsPlainNullTest(link)))
        {
            RequireBuiltIn(link, link.OperatorMethod);
        }

        Value value = Operand(links.Peek(), links.Peek().LeftOperand);
        foreach (IBinaryOperation link in links)
        {
            interpreter.Budget.Current = link.Syntax;
            value = Continue(value, link);
        }

        return value;
    }

    public Value CompareTuples(ITupleBinaryOperation comparison)
    {
        // Elements that are not plain may have operators of their own, which no operation shows.
        Value left = interpreter.Evaluate(comparison.LeftOperand);
        Value right = interpreter.Evaluate(comparison.RightOperand);
        if (!left.IsPlain || !right.IsPlain || !HaveSameRealTypes(comparison.LeftOperand.Type, comparison.RightOperand.Type))
        {
            throw Refusal.Of(comparison, "whose elements need operators or conversions of their own. Compare them one by one.");
        }

        return Apply(comparison.OperatorKind, left, right, comparison.Type);
    }

    /// <summary>The type is that of the result, which for arithmetic is also that of the operands.</summary>
    public Value Apply(BinaryOperatorKind kind, Value left, Value right, ITypeSymbol? type)
    {
        if (left is NoValue || right is NoValue)
        {
            return Value.None;
        }

        if (Comparisons.IsComparison(kind))
        {
            return new Truth(interpreter.Comparisons.Compare(kind, left, right));
        }

        if (Constants.IsReal(type))
        {
            return interpreter.Reals.Apply(kind, left, right, type!.SpecialType);
        }

        return (left, right) switch
        {
            _ when type?.SpecialType == SpecialType.System_String => new Text(null),
            (Truth a, Truth b) => new Truth(Logic(kind, a.Gate, b.Gate)),
            (Sum a, Sum b) when IntegerType.Of(type) is { } integer => Arithmetic(kind, a, b, integer),
            _ => throw UnknownOperands(),
        };
    }

    /// <summary>
    /// Whether a comparison with null runs no code of the project. A lifted operator is not called for null. The operator that the
    /// compiler writes for a record passes null to Equals, so the compiler must have written that too.
    /// </summary>
    private static bool IsPlainNullTest(IBinaryOperation test)
    {
        bool isEquality = test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals;
        if (!isEquality || !(IsNullConstant(test.LeftOperand) || IsNullConstant(test.RightOperand)))
        {
            return false;
        }

        if (test.OperatorMethod is not { IsImplicitlyDeclared: true, ContainingType: { IsRecord: true, IsReferenceType: true } record })
        {
            return test.IsLifted;
        }

        for (INamedTypeSymbol? type = record; type is { IsRecord: true }; type = type.BaseType)
        {
            if (type.GetMembers(nameof(Equals)).Any(method => !method.IsImplicitlyDeclared))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsNullConstant(IOperation operand)
    {
        if (operand is IConversionOperation { OperatorMethod: null } conversion)
        {
            operand = conversion.Operand;
        }

        return operand.ConstantValue is { HasValue: true, Value: null };
    }

    private static bool HaveSameRealTypes(ITypeSymbol? left, ITypeSymbol? right)
    {
        if (left is INamedTypeSymbol { IsTupleType: true } first && right is INamedTypeSymbol { IsTupleType: true } second)
        {
            return first.TupleElements.Zip(second.TupleElements, (a, b) => HaveSameRealTypes(a.Type, b.Type)).All(same => same);
        }

        return !(Constants.IsReal(left) || Constants.IsReal(right)) || Symbols.Same(left, right);
    }

    private Value Operand(IBinaryOperation link, IOperation operand) =>
        link.Type?.SpecialType == SpecialType.System_String
            ? interpreter.Expressions.EvaluateAsText(operand)
            : interpreter.Evaluate(operand);

    private Value Continue(Value left, IBinaryOperation link)
    {
        Value Right() => Operand(link, link.RightOperand);
        return link.OperatorKind switch
        {
            _ when link.IsLifted => interpreter.Nullables.Apply(link.OperatorKind, left, Right(), link.Type),
            BinaryOperatorKind.ConditionalAnd => interpreter.Flow.If(interpreter.GateOf(left), Right, () => Truth.False),
            BinaryOperatorKind.ConditionalOr => interpreter.Flow.If(interpreter.GateOf(left), () => Truth.True, Right),
            _ => Apply(link.OperatorKind, left, Right(), link.Type),
        };
    }

    private int Logic(BinaryOperatorKind kind, int left, int right) =>
        kind switch
        {
            BinaryOperatorKind.And => builder.And(left, right),
            BinaryOperatorKind.Or => builder.Or(left, right),
            BinaryOperatorKind.ExclusiveOr => builder.Xor(left, right),
            _ => throw UnknownOperands(),
        };

    /// <summary>A type narrower than int comes here from an enum or a compound assignment, which compute in int and convert back.</summary>
    private Sum Arithmetic(BinaryOperatorKind kind, Sum left, Sum right, IntegerType type)
    {
        interpreter.Budget.Charge(left.Terms.Count + right.Terms.Count);
        BitArithmetic bits = interpreter.Bits;
        Sum exact = kind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => interpreter.Integers.Multiply(left, right),
            BinaryOperatorKind.Divide => Divide(left, right, type.Promoted),
            BinaryOperatorKind.Remainder => left - interpreter.Integers.Multiply(Divide(left, right, type.Promoted), right),
            BinaryOperatorKind.LeftShift => bits.Shift(left, right, type.Promoted, ShiftKind.Left),
            BinaryOperatorKind.RightShift => bits.Shift(left, right, type.Promoted, ShiftKind.Right),
            BinaryOperatorKind.UnsignedRightShift => bits.Shift(left, right, type.Promoted, ShiftKind.UnsignedRight),
            _ => bits.Combine(left, right, type, (a, b) => Logic(kind, a, b)),
        };
        return interpreter.Conversions.Fit(exact, type);
    }

    /// <summary>Dividing the least integer by -1 throws even in unchecked code, and so does taking that remainder.</summary>
    private Sum Divide(Sum dividend, Sum divisor, IntegerType type)
    {
        IntegerArithmetic integers = interpreter.Integers;
        interpreter.Flow.ThrowIf(integers.Equal(divisor, Sum.Zero));
        if (type.IsSigned)
        {
            interpreter.Flow.ThrowIf(builder.And(integers.Equal(dividend, Sum.Of(type.Least)), integers.Equal(divisor, -Sum.One)));
        }

        return integers.Divide(dividend, divisor);
    }

    private Refusal UnknownOperands() =>
        interpreter.Budget.Refuse("whose operands are of a type that is not read. Use bool, an enum, or a number type of fixed width.");
}
