using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Casts and implicit conversions. Nothing is ever boxed, so the type of a value is always the one that the code shows.</summary>
internal sealed class Conversions(Interpreter interpreter)
{
    // No product of two integers of 64 bits is larger.
    private static readonly BigInteger LargestUnwrapped = BigInteger.One << 128;

    public Value Evaluate(IConversionOperation conversion)
    {
        if (!Symbols.IsSpan(conversion.OperatorMethod?.ContainingType))
        {
            Operators.RequireBuiltIn(conversion, conversion.OperatorMethod);
        }

        if (conversion.IsTryCast)
        {
            throw DependsOnType();
        }

        // A literal without a type of its own, such as default, gets its value from the type that it is converted to.
        if (conversion.Operand is IDefaultValueOperation && conversion.GetConversion().IsDefaultLiteral)
        {
            return interpreter.Objects.DefaultOf(conversion.Type);
        }

        Value value = interpreter.Evaluate(conversion.Operand);
        return Convert(value, conversion.Operand.Type ?? conversion.Type, conversion.Type);
    }

    public Value Convert(Value value, ITypeSymbol? from, ITypeSymbol? to)
    {
        if (value is NoValue)
        {
            return value;
        }

        if (from is null || to is null)
        {
            throw DependsOnType();
        }

        if (value is NullReference or OneOf && Symbols.IsSpan(to))
        {
            // A null array becomes an empty span.
            value = interpreter.Merger.Choose(interpreter.Comparisons.IsNull(value), interpreter.Collections.NewArray([]), value);
        }

        if (Symbols.Same(from, to))
        {
            return value;
        }

        if (Symbols.IsNullableValue(from) || Symbols.IsNullableValue(to))
        {
            return ConvertNullable(value, from, to);
        }

        if (IsNumber(from) && IsNumber(to))
        {
            return ConvertNumber(value, from, to);
        }

        if (
            value is Items items
            && from is INamedTypeSymbol { IsTupleType: true } source
            && to is INamedTypeSymbol { IsTupleType: true } target
        )
        {
            return new Items(
                items.Values.Select((item, i) => Convert(item, source.TupleElements[i].Type, target.TupleElements[i].Type)).ToArray()
            );
        }

        return KeepsValue(from, to) ? value : throw DependsOnType();
    }

    /// <summary>Stores an exact result in its type. An overflow throws in checked code, and wraps around elsewhere.</summary>
    public Sum Fit(Sum exact, IntegerType type)
    {
        if (type.SurelyHolds(exact))
        {
            return exact;
        }

        if (!BuildSettings.IsChecked(interpreter.Budget.Current, interpreter.Declarations.Compilation))
        {
            return interpreter.Bits.Wrap(exact, type);
        }

        return ThrowUnlessFits(exact, type);
    }

    /// <summary>
    /// The reading goes on after a throw, so a loop could square a number that has overflowed until it fills the memory. A huge
    /// result is therefore wrapped around, which changes it only in the states that throw.
    /// </summary>
    public Sum ThrowUnlessFits(Sum exact, IntegerType type)
    {
        if (type.SurelyHolds(exact))
        {
            return exact;
        }

        interpreter.Flow.ThrowIf(interpreter.Integers.IsOutside(exact, type.Least, type.Most));
        return exact.Magnitude > LargestUnwrapped ? interpreter.Bits.Wrap(exact, type) : exact;
    }

    private static bool IsNumber(ITypeSymbol type) => IntegerType.Of(type) is not null || Constants.IsReal(type);

    private Value ConvertNullable(Value value, ITypeSymbol from, ITypeSymbol to)
    {
        if (!from.IsValueType || !to.IsValueType)
        {
            throw DependsOnType();
        }

        Value ConvertUnderlying(Value present) => Convert(present, Symbols.Underlying(from), Symbols.Underlying(to));
        return Symbols.IsNullableValue(to)
            ? interpreter.Nullables.Lift(value, ConvertUnderlying)
            : ConvertUnderlying(interpreter.Nullables.ThrowIfNull(value));
    }

    private Value ConvertNumber(Value value, ITypeSymbol from, ITypeSymbol to)
    {
        if (IntegerType.Of(to) is not { } target)
        {
            return ConvertToReal(value, from.SpecialType, to.SpecialType);
        }

        if (IntegerType.Of(from) is { } source)
        {
            Sum integer = interpreter.IntegerOf(value);
            return target.Includes(source) ? integer : Fit(integer, target);
        }

        // What an unchecked cast gives out of range differs between runtimes.
        Sum truncated = interpreter.Reals.Truncate(value);
        if (!target.SurelyHolds(truncated))
        {
            throw interpreter.Budget.Refuse($"whose value may not fit {to.Name}. Cast to a wider type that has a sign.");
        }

        return truncated;
    }

    private Value ConvertToReal(Value value, SpecialType from, SpecialType to)
    {
        if (from == SpecialType.System_Single && to == SpecialType.System_Double)
        {
            return value;
        }

        // These conversions round to a number of decimal digits, even where both types could hold the value.
        if (value is not Sum && (from == SpecialType.System_Decimal || to == SpecialType.System_Decimal))
        {
            throw interpreter.Budget.Refuse("which may round between decimal and binary. Keep to one of the two.");
        }

        return interpreter.Reals.Convert(value, to);
    }

    private bool KeepsValue(ITypeSymbol from, ITypeSymbol to)
    {
        Conversion conversion = interpreter.Declarations.Compilation.ClassifyConversion(from, to);
        if (conversion.IsIdentity)
        {
            return true;
        }

        ITypeSymbol? element = Symbols.ElementType(from);
        if (element is not null && Symbols.ElementType(to) is { } wanted)
        {
            // A set, a dictionary or an immutable array does not change as a list does.
            if (Symbols.CanGrow(to) && !Symbols.CanGrow(from) && from is not IArrayTypeSymbol)
            {
                return false;
            }

            // Storing into an array of a base type can throw, so the elements must keep their type.
            return conversion.IsImplicit && interpreter.Declarations.Compilation.ClassifyConversion(element, wanted).IsIdentity;
        }

        // As objects, two equal strings may or may not be the same one.
        return conversion is { IsImplicit: true, IsReference: true }
            && from.SpecialType != SpecialType.System_String
            && to.TypeKind != TypeKind.Dynamic;
    }

    private Refusal DependsOnType() =>
        interpreter.Budget.Refuse(
            "whose conversion to another type is not read. Keep the value in its own type, without boxing or casting it."
        );
}
