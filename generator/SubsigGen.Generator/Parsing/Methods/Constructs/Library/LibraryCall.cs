using Microsoft.CodeAnalysis;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>A call of a method of .NET itself. The receiver, if there is one, is the first argument.</summary>
internal sealed record LibraryCall(IMethodSymbol Method, Value[] Arguments)
{
    public string Owner { get; } = Symbols.LibraryName(Method.ContainingType)!;

    /// <summary>
    /// Tells overloads apart by what follows the first argument, such as "int, int" or "lambda". Any type that the reader does
    /// not know is "other", so that an overload with a comparer never passes for one without.
    /// </summary>
    public string Overload =>
        string.Join(
            ", ",
            Method.OriginalDefinition.Parameters.Where(parameter => !IsLeftOut(parameter)).Skip(Method.IsStatic ? 1 : 0).Select(KindOf)
        );

    private bool IsLeftOut(IParameterSymbol parameter) =>
        parameter.IsOptional && Arguments[parameter.Ordinal + (Method.IsStatic ? 0 : 1)] is NullReference;

    private static string KindOf(IParameterSymbol parameter) =>
        parameter.Type switch
        {
            { TypeKind: TypeKind.TypeParameter } => "value",
            { SpecialType: SpecialType.System_Int32 } => "int",
            INamedTypeSymbol { DelegateInvokeMethod.Parameters.Length: 1 } => "lambda",
            INamedTypeSymbol { DelegateInvokeMethod.Parameters.Length: 2 } => "lambda of two",
            var type when Symbols.ElementType(type) is not null => "sequence",
            _ => "other",
        };
}
