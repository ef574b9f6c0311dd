using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>The constants that [Assume] gives to inputs.</summary>
internal sealed class Assumptions(Declarations declarations, ReadingBudget budget)
{
    private readonly List<Assumption> made = [];

    public Assumption[] Made => [.. made.Distinct()];

    /// <summary>Null if the input has no such attribute.</summary>
    public Value? Of(ISymbol input, string name)
    {
        if (Marks.Find(input, Marks.Assume, declarations) is not { ConstructorArguments: [var constant] } attribute)
        {
            return null;
        }

        ITypeSymbol type = Symbols.TypeOf(input);
        if (constant.Kind == TypedConstantKind.Error || type.TypeKind == TypeKind.Error)
        {
            throw new HalfTypedException();
        }

        if (Convert(constant, type) is not { } value)
        {
            throw new Refusal(
                Rule.NotAnalysable,
                attribute.ApplicationSyntaxReference!.GetSyntax(budget.Cancellation).GetLocation(),
                $"[Assume] must give '{input.Name}' a constant of its own type, {type.ToDisplayString()}. "
                    + "It can fix a bool, a number, an enum or a string."
            );
        }

        made.Add(new Assumption(name, TextOf(constant, attribute)));
        return value;
    }

    private static Value? Convert(TypedConstant constant, ITypeSymbol type)
    {
        if (constant.Kind is TypedConstantKind.Array or TypedConstantKind.Type)
        {
            return null;
        }

        Value? value = Constants.Of(constant.Value);
        if (value is NullReference)
        {
            return type.IsReferenceType || Symbols.IsNullableValue(type) ? value : null;
        }

        type = Symbols.Underlying(type);
        if (Symbols.Same(constant.Type, type))
        {
            return value;
        }

        if (value is not Sum integer || constant.Kind == TypedConstantKind.Enum || type.TypeKind == TypeKind.Enum)
        {
            return null;
        }

        if (Constants.IsReal(type))
        {
            var real = new Fraction(integer, 1);
            return RealArithmetic.Holds(type.SpecialType, real) ? real : null;
        }

        return IntegerType.Of(type)?.SurelyHolds(integer) == true ? integer : null;
    }

    /// <summary>Runtimes print a double differently, so it is quoted from the attribute.</summary>
    private string TextOf(TypedConstant constant, AttributeData attribute)
    {
        var written = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(budget.Cancellation);
        return constant.Value is float or double ? written.ArgumentList!.Arguments[0].Expression.ToString() : constant.ToCSharpString();
    }
}
