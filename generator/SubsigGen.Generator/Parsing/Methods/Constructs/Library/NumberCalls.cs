using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>Math, Convert, BitOperations, HasFlag, and the like methods of the number types.</summary>
internal sealed class NumberCalls(Interpreter interpreter)
{
    public Value? Invoke(LibraryCall call)
    {
        INamedTypeSymbol owner = call.Method.ContainingType;
        if (call.Owner == "System.Convert")
        {
            return Convert(call);
        }

        bool isNumeric =
            call.Owner is "System.Math" or "System.MathF" or "System.Numerics.BitOperations"
            || IntegerType.Of(owner) is not null
            || Constants.IsReal(owner);
        if (!isNumeric || !call.Method.IsStatic || call.Method.Parameters is not [{ Type: var type }, ..])
        {
            return null;
        }

        return (call.Method.Name, call.Arguments) switch
        {
            ("Min", [var a, var b]) => Least(a, b),
            ("Max", [var a, var b]) => Greatest(a, b),
            ("Clamp", [var value, var least, var most]) => Clamp(value, least, most),
            (_, [Sum value]) when IntegerType.Of(type) is { } integer => OfInteger(call.Method.Name, value, integer),
            ("Abs", [Fraction value]) => Greatest(value, interpreter.Reals.Negate(value)),
            (_, [Fraction value]) when type.SpecialType == SpecialType.System_Decimal => OfDecimal(call.Method.Name, value),
            (_, [var value]) when type.SpecialType is SpecialType.System_Double or SpecialType.System_Single => OfReal(
                call.Method.Name,
                value
            ),
            _ => null,
        };
    }

    public Value HasFlag(IInvocationOperation call)
    {
        // A flag of another enum throws. The receiver is boxed first by some runtimes, and read last by others.
        if (
            call is not { Instance: { } instance, Arguments: [{ Value: IConversionOperation { Operand: var argument } }] }
            || !Symbols.Same(instance.Type, argument.Type)
            || IntegerType.Of(instance.Type) is not { } type
        )
        {
            throw Refusal.Of(call, "whose flag is not of the same enum. Pass a member of that enum.");
        }

        Sum value = interpreter.IntegerOf(interpreter.Evaluate(instance));
        Sum flags = interpreter.IntegerOf(
            interpreter.Storage.WithoutEffects(
                () => interpreter.Evaluate(argument),
                "whose argument changes something. Give the flag to a local first."
            )
        );
        FormulaBuilder builder = interpreter.Builder;
        IEnumerable<int> isSet = interpreter
            .Bits.BitsOf(flags, type.Width)
            .Zip(interpreter.Bits.BitsOf(value, type.Width), (wanted, bit) => builder.Or(builder.Not(wanted), bit));
        return new Truth(builder.And([.. isSet]));
    }

    private Value? Convert(LibraryCall call)
    {
        ITypeSymbol type = call.Method.ReturnType;
        if (!call.Method.Name.StartsWith("To", StringComparison.Ordinal) || type.SpecialType == SpecialType.System_Char)
        {
            return null;
        }

        // The overloads for object and for char throw where the others do not, but nothing boxed gets here.
        Sum? number = call.Arguments switch
        {
            [Truth flag] => Sum.Count(flag.Gate),
            [Sum integer] when call.Method.Parameters[0].Type.SpecialType != SpecialType.System_Char => integer,
            _ => null,
        };
        return number switch
        {
            null => null,
            _ when type.SpecialType == SpecialType.System_Boolean => new Truth(
                interpreter.Builder.Not(interpreter.Integers.Equal(number, Sum.Zero))
            ),
            _ when IntegerType.Of(type) is { } target => interpreter.Conversions.ThrowUnlessFits(number, target),
            _ when Constants.IsReal(type) => interpreter.Reals.Convert(number, type.SpecialType),
            _ => null,
        };
    }

    private Value Least(Value a, Value b) => interpreter.Merger.Choose(interpreter.Comparisons.Exceeds(a, b), b, a);

    private Value Greatest(Value a, Value b) => interpreter.Merger.Choose(interpreter.Comparisons.Exceeds(b, a), b, a);

    private Value Clamp(Value value, Value least, Value most)
    {
        interpreter.Flow.ThrowIf(interpreter.Comparisons.Exceeds(least, most));
        return Least(Greatest(value, least), most);
    }

    private Value? OfInteger(string name, Sum value, IntegerType type)
    {
        IntegerArithmetic integers = interpreter.Integers;
        int[] Bits() => interpreter.Bits.BitsOf(value, type.Width);
        return name switch
        {
            "Abs" => interpreter.Conversions.ThrowUnlessFits(integers.Abs(value), type),
            "Sign" => Sum.Count(integers.Exceeds(value, Sum.Zero)) - Sum.Count(integers.Exceeds(Sum.Zero, value)),
            "PopCount" => Sum.Count(Bits()),
            "IsPow2" => new Truth(interpreter.Builder.And(integers.Exceeds(value, Sum.Zero), integers.Equal(Sum.Count(Bits()), Sum.One))),
            "TrailingZeroCount" => ZerosBeforeFirstOne(Bits()),
            "LeadingZeroCount" => ZerosBeforeFirstOne(Enumerable.Reverse(Bits())),
            "IsOddInteger" => new Truth(Bits()[0]),
            "IsEvenInteger" => new Truth(interpreter.Builder.Not(Bits()[0])),
            _ => null,
        };
    }

    private Sum ZerosBeforeFirstOne(IEnumerable<int> bits)
    {
        var zeros = new List<int>();
        int isAllZero = FormulaBuilder.True;
        foreach (int bit in bits)
        {
            isAllZero = interpreter.Builder.And(isAllZero, interpreter.Builder.Not(bit));
            zeros.Add(isAllZero);
        }

        return Sum.Count(zeros);
    }

    private Fraction? OfDecimal(string name, Fraction value)
    {
        if (name is not ("Floor" or "Ceiling" or "Truncate"))
        {
            return null;
        }

        Sum whole = interpreter.Reals.Truncate(value);
        Sum remainder = value.Numerator - whole * value.Denominator;
        if (name == "Floor")
        {
            whole -= Sum.Count(interpreter.Integers.Exceeds(Sum.Zero, remainder));
        }
        else if (name == "Ceiling")
        {
            whole += Sum.Count(interpreter.Integers.Exceeds(remainder, Sum.Zero));
        }

        return new Fraction(whole, 1);
    }

    private Value? OfReal(string name, Value value) =>
        name switch
        {
            "Floor" => interpreter.Reals.Map(value, Math.Floor),
            "Ceiling" => interpreter.Reals.Map(value, Math.Ceiling),
            "Truncate" => interpreter.Reals.Map(value, Math.Truncate),
            _ => null,
        };
}
