using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>
/// Nullable values, and the operators ?. and ??. A nullable value has no form of its own: it is null, or a value of the underlying
/// type, or a <see cref="OneOf"/> of them.
/// </summary>
internal sealed class Nullables(Interpreter interpreter)
{
    // The values before each ?. whose right side is being evaluated.
    private readonly Stack<Value> receivers = [];

    /// <summary>What stands before the innermost ?., now that it is known not to be null.</summary>
    public Value Receiver => receivers.Peek();

    /// <summary>The value in the states in which it is not null. In the others, the result means nothing.</summary>
    public Value WithoutNull(Value value) =>
        value switch
        {
            NullReference => Value.None,
            OneOf several => interpreter.Merger.First(several.Options.Where(option => option.Value is not NullReference), Value.None),
            _ => value,
        };

    /// <summary>What a cast to the underlying type gives, and the property Value.</summary>
    public Value ThrowIfNull(Value value)
    {
        interpreter.Flow.ThrowIf(IsNull(value));
        return WithoutNull(value);
    }

    /// <summary>Null where the operand is null, and what is computed from it elsewhere.</summary>
    public Value Lift(Value operand, Func<Value, Value> compute) =>
        interpreter.Flow.If(IsNull(operand), () => Value.Null, () => compute(WithoutNull(operand)));

    /// <summary>A lifted operator. The type is that of the result.</summary>
    public Value Apply(BinaryOperatorKind kind, Value left, Value right, ITypeSymbol? type)
    {
        if (kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals)
        {
            return interpreter.Operators.Apply(kind, left, right, type);
        }

        ITypeSymbol? underlying = Symbols.Underlying(type);
        return interpreter.Flow.If(
            interpreter.Builder.Or(IsNull(left), IsNull(right)),
            () => ResultWithNull(kind, left, right, underlying),
            () => interpreter.Operators.Apply(kind, WithoutNull(left), WithoutNull(right), underlying)
        );
    }

    public Value Access(IConditionalAccessOperation access) =>
        Lift(
            EvaluateReceiver(access),
            receiver =>
            {
                receivers.Push(receiver);
                Value value = interpreter.Evaluate(access.WhenNotNull);
                receivers.Pop();
                return value;
            }
        );

    public Value Coalesce(ICoalesceOperation coalesce)
    {
        Operators.RequireBuiltIn(coalesce, coalesce.ValueConversion.MethodSymbol);
        Value first = interpreter.Evaluate(coalesce.Value);
        return interpreter.Flow.If(
            IsNull(first),
            () => interpreter.Evaluate(coalesce.WhenNull),
            () => interpreter.Conversions.Convert(WithoutNull(first), Symbols.Underlying(coalesce.Value.Type), coalesce.Type)
        );
    }

    /// <summary>The two properties of Nullable are HasValue and Value.</summary>
    public Value ReadProperty(Value value, ISymbol property) =>
        property.Name == nameof(Nullable<>.HasValue) ? new Truth(interpreter.Builder.Not(IsNull(value))) : ThrowIfNull(value);

    /// <summary>The value, or the fallback where it is null.</summary>
    public Value OrElse(Value value, Value fallback) => interpreter.Merger.Choose(IsNull(value), fallback, WithoutNull(value));

    private int IsNull(Value value) => interpreter.Comparisons.IsNull(value);

    /// <summary>A comparison with null is false. False decides a conjunction even beside null, and true decides a disjunction.</summary>
    private Value ResultWithNull(BinaryOperatorKind kind, Value left, Value right, ITypeSymbol? type)
    {
        if (Comparisons.IsComparison(kind))
        {
            return Truth.False;
        }

        if (type?.SpecialType != SpecialType.System_Boolean || kind == BinaryOperatorKind.ExclusiveOr)
        {
            return Value.Null;
        }

        Truth decisive = kind == BinaryOperatorKind.And ? Truth.False : Truth.True;
        int isDecided = interpreter.Builder.Or(
            interpreter.Comparisons.Equal(left, decisive),
            interpreter.Comparisons.Equal(right, decisive)
        );
        return interpreter.Merger.Choose(isDecided, decisive, Value.Null);
    }

    /// <summary>The compiler may leave out the call of a conditional method together with what stands before the ?. operator.</summary>
    private Value EvaluateReceiver(IConditionalAccessOperation access)
    {
        if (access.Type is not (null or { SpecialType: SpecialType.System_Void }))
        {
            return interpreter.Evaluate(access.Operation);
        }

        return interpreter.Storage.WithoutEffects(
            () => interpreter.Evaluate(access.Operation),
            "which changes something before the ?. operator. Give that part to a local first."
        );
    }
}
