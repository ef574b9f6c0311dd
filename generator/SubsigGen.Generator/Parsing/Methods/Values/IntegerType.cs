using System.Numerics;
using Microsoft.CodeAnalysis;

namespace SubsigGen.Generator.Parsing.Methods.Values;

internal sealed record IntegerType(int Width, bool IsSigned)
{
    public static IntegerType Int32 { get; } = new(32, IsSigned: true);

    public BigInteger Least => IsSigned ? -(BigInteger.One << (Width - 1)) : BigInteger.Zero;

    public BigInteger Most => Least + (BigInteger.One << Width) - 1;

    /// <summary>The type in which C# computes with this one.</summary>
    public IntegerType Promoted => Width < Int32.Width ? Int32 : this;

    /// <summary>Null for any other type, and for nint and nuint, whose width depends on the machine.</summary>
    public static IntegerType? Of(ITypeSymbol? type) =>
        ((type as INamedTypeSymbol)?.EnumUnderlyingType ?? type)?.SpecialType switch
        {
            SpecialType.System_SByte => new(8, IsSigned: true),
            SpecialType.System_Byte => new(8, IsSigned: false),
            SpecialType.System_Int16 => new(16, IsSigned: true),
            SpecialType.System_UInt16 or SpecialType.System_Char => new(16, IsSigned: false),
            SpecialType.System_Int32 => Int32,
            SpecialType.System_UInt32 => new(32, IsSigned: false),
            SpecialType.System_Int64 => new(64, IsSigned: true),
            SpecialType.System_UInt64 => new(64, IsSigned: false),
            _ => null,
        };

    public bool SurelyHolds(Sum value) => value.Least >= Least && value.Most <= Most;

    public bool Includes(IntegerType other) => other.Least >= Least && other.Most <= Most;
}
