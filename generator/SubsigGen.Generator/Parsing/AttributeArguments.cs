using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Parsing;

/// <summary>Turns the constant arguments of attributes into mentions of components and points.</summary>
internal sealed class AttributeArguments(SourceMap sourceMap)
{
    private readonly Dictionary<object, List<string>> enumNames = [];
    private readonly List<List<string>> enumOrder = [];
    private readonly Dictionary<string, IFieldSymbol> points = [];

    public EnumMember[] EnumMembers => [.. enumOrder.Select(names => new EnumMember(names[0], names.Skip(1).ToArray()))];

    /// <summary>The arguments of the constructor in order, with the elements of each array in its place.</summary>
    public static ImmutableArray<TypedConstant> Flatten(AttributeData attribute) => Flatten(attribute.ConstructorArguments);

    public static object? Value(TypedConstant argument) => argument.Kind == TypedConstantKind.Array ? null : argument.Value;

    public static object? Named(AttributeData attribute, string name) =>
        attribute.NamedArguments.Where(argument => argument.Key == name).Select(argument => Value(argument.Value)).FirstOrDefault();

    /// <summary>A junction or a terminal. Any enum will do, but a point is known by its name, so two must not share one.</summary>
    public NameReference Point(TypedConstant argument, SourceReference place)
    {
        if (argument.Kind != TypedConstantKind.Enum)
        {
            return argument.Kind == TypedConstantKind.Type
                ? new NameReference(NameKind.Invalid, "a type", place)
                : NameReference.Of(Value(argument), place);
        }

        if (Members(argument.Type!).FirstOrDefault(field => Equals(field.ConstantValue, argument.Value)) is not { } member)
        {
            return new NameReference(NameKind.Invalid, $"a value that {argument.Type!.Name} does not name", place);
        }

        IFieldSymbol first = points.TryGetValue(member.Name, out IFieldSymbol? earlier) ? earlier : points[member.Name] = member;
        return SymbolEqualityComparer.Default.Equals(first, member)
            ? new NameReference(NameKind.EnumMember, member.Name, place)
            : new NameReference(
                NameKind.Invalid,
                $"a second one named {member.Name}, beside {first.ContainingType.Name}.{member.Name}",
                place
            );
    }

    /// <summary>The first enum that is met becomes the list of components, less the members that are terminals.</summary>
    public NameReference Component(TypedConstant argument, SourceReference place, ICollection<string> terminals)
    {
        if (argument.Kind != TypedConstantKind.Enum)
        {
            return Point(argument, place);
        }

        if (sourceMap.Enum is null)
        {
            sourceMap.Enum = (INamedTypeSymbol)argument.Type!;
            foreach (IGrouping<object, string> names in Members(sourceMap.Enum).GroupBy(field => field.ConstantValue!, field => field.Name))
            {
                enumNames.Add(names.Key, [.. names]);
                enumOrder.AddRange(terminals.Contains(names.First()) ? [] : [enumNames[names.Key]]);
            }
        }

        return !SymbolEqualityComparer.Default.Equals(sourceMap.Enum, argument.Type)
                ? new NameReference(
                    NameKind.Invalid,
                    $"a member of {argument.Type!.Name}, where the others are members of {sourceMap.Enum.Name}",
                    place
                )
            : enumNames.TryGetValue(argument.Value!, out List<string>? known) ? new NameReference(NameKind.EnumMember, known[0], place)
            : Point(argument, place);
    }

    /// <summary>This runs for every attribute after every edit, so the usual case copies nothing.</summary>
    private static ImmutableArray<TypedConstant> Flatten(ImmutableArray<TypedConstant> arguments)
    {
        static bool IsArray(TypedConstant argument) => argument is { Kind: TypedConstantKind.Array, IsNull: false };
        while (arguments.Any(IsArray))
        {
            arguments =
                arguments.Length == 1
                    ? arguments[0].Values
                    : arguments
                        .SelectMany(argument => IsArray(argument) ? argument.Values : ImmutableArray.Create(argument))
                        .ToImmutableArray();
        }

        return arguments;
    }

    private static IEnumerable<IFieldSymbol> Members(ITypeSymbol enumeration) =>
        enumeration.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);
}
