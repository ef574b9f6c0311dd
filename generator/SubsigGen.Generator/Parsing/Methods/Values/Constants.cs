using System.Numerics;
using Microsoft.CodeAnalysis;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>The constants of C# as values.</summary>
internal static class Constants
{
    // The layout of a double in IEEE 754.
    private const int FractionBits = 52;
    private const int ExponentMask = 0x7FF;
    private const int ExponentBias = 1023;

    /// <summary>Null for an infinity or a NaN.</summary>
    public static Value? Of(object? constant) =>
        constant switch
        {
            null => Value.Null,
            bool truth => truth ? Truth.True : Truth.False,
            string text => new Text(text),
            char character => Sum.Of((int)character),
            sbyte or byte or short or ushort or int or uint or long or ulong => Sum.Of(new BigInteger(Convert.ToDecimal(constant, null))),
            float number => OfDouble(number),
            double number => OfDouble(number),
            decimal number => OfDecimal(number),
            _ => null,
        };

    public static Fraction? OfDouble(double number)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            return null;
        }

        long bits = BitConverter.DoubleToInt64Bits(number);
        int exponent = (int)(bits >> FractionBits) & ExponentMask;
        BigInteger significand = bits & ((1L << FractionBits) - 1);
        if (exponent > 0)
        {
            significand += 1L << FractionBits;
        }

        Sum numerator = Sum.Of(Math.Sign(number) * significand << Math.Max(exponent, 1));
        return Reduced(numerator, BigInteger.One << (ExponentBias + FractionBits));
    }

    /// <summary>The fraction in its lowest terms, with a positive denominator.</summary>
    public static Fraction Reduced(Sum numerator, BigInteger denominator)
    {
        BigInteger factor = BigInteger.GreatestCommonDivisor(numerator.CommonFactor(), denominator) * denominator.Sign;
        return new Fraction(numerator.Without(factor), denominator / factor);
    }

    public static bool IsReal(ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Decimal;

    /// <summary>Whether the type is bool, a number, an enum or string, or a nullable one of these.</summary>
    public static bool IsPrimitive(ITypeSymbol? type)
    {
        type = Symbols.Underlying(type);
        return type?.SpecialType is SpecialType.System_Boolean or SpecialType.System_String
            || IntegerType.Of(type) is not null
            || IsReal(type);
    }

    /// <summary>Null if the reader has no values of this type.</summary>
    public static Value? DefaultOf(ITypeSymbol? type)
    {
        if (IntegerType.Of(type) is not null)
        {
            return Sum.Zero;
        }

        if (IsReal(type))
        {
            return new Fraction(Sum.Zero, BigInteger.One);
        }

        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            Value?[] items = [.. tuple.TupleElements.Select(element => DefaultOf(element.Type))];
            return items.Contains(null) ? null : new Items(items!);
        }

        return type switch
        {
            { SpecialType: SpecialType.System_Boolean } => Truth.False,
            { IsReferenceType: true } => Value.Null,
            _ when Symbols.IsNullableValue(type) => Value.Null,
            { TypeKind: TypeKind.Struct } when Symbols.LibraryName(type) is null => new Fields([]),
            _ => null,
        };
    }

    public static Value DefaultOf(ISymbol member) =>
        DefaultOf(Symbols.TypeOf(member))
        ?? throw new UnsupportedValueException($"which needs the default value of '{member.Name}'. Assign that member first.");

    private static Fraction OfDecimal(decimal number)
    {
        BigInteger denominator = BigInteger.One;
        BigInteger numerator = new(decimal.Truncate(number));
        for (decimal rest = number % 1; rest != 0; rest %= 1)
        {
            rest *= 10;
            denominator *= 10;
            numerator = numerator * 10 + new BigInteger(decimal.Truncate(rest));
        }

        return Reduced(Sum.Of(numerator), denominator);
    }
}

/// <summary>A refusal from code that does not know its place. The reader blames the construct that was being read.</summary>
internal sealed class UnsupportedValueException(string explanation) : Exception(explanation);
