using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Parsing;

/// <summary>Turns the constant arguments of attributes into references to components and points.</summary>
internal sealed class AttributeArguments(SourceMap sourceMap)
{
    private readonly Dictionary<object, string> nameOfValue = [];
    private readonly List<EnumMember> enumMembers = [];
    private readonly Dictionary<string, IFieldSymbol> points = [];

    public EnumMember[] EnumMembers => [.. enumMembers];

    /// <summary>The arguments of the constructor in order, with the elements of each array in its place.</summary>
    public static ImmutableArray<TypedConstant> Flatten(AttributeData attribute) => Flatten(attribute.ConstructorArguments);

    public static object? Value(TypedConstant argument) => argument.Kind == TypedConstantKind.Array ? null : argument.Value;

    public static object? Named(AttributeData attribute, string name) =>
        attribute.NamedArguments.Where(argument => argument.Key == name).Select(argument => Value(argument.Value)).FirstOrDefault();

    /// <summary>A junction or a terminal. Any enum will do, but a point is known by its name, so two must not share one.</summary>
    public NameReference Point(TypedConstant argument, SourceReference place)
    {
        if (argument.Kind == TypedConstantKind.Type)
        {
            return Invalid("a type", place);
        }

        if (argument.Kind != TypedConstantKind.Enum)
        {
            return NameReference.Of(Value(argument), place);
        }

        if (Members(argument.Type!).FirstOrDefault(field => Equals(field.ConstantValue, argument.Value)) is not { } member)
        {
            return Invalid($"a value that {argument.Type!.Name} does not name", place);
        }

        if (points.TryGetValue(member.Name, out IFieldSymbol? earlier) && !SymbolEqualityComparer.Default.Equals(earlier, member))
        {
            return Invalid($"a second one named {member.Name}, beside {earlier.ContainingType.Name}.{member.Name}", place);
        }

        points[member.Name] = member;
        return new NameReference(NameKind.EnumMember, member.Name, place);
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
            ListMembers(sourceMap.Enum, terminals);
        }

        if (!SymbolEqualityComparer.Default.Equals(sourceMap.Enum, argument.Type))
        {
            return Invalid($"a member of {argument.Type!.Name}, where the others are members of {sourceMap.Enum.Name}", place);
        }

        return nameOfValue.TryGetValue(argument.Value!, out string? name)
            ? new NameReference(NameKind.EnumMember, name, place)
            : Point(argument, place);
    }

    private static NameReference Invalid(string what, SourceReference place) => new(NameKind.Invalid, what, place);

    private static bool IsArray(TypedConstant argument) => argument is { Kind: TypedConstantKind.Array, IsNull: false };

    /// <summary>This runs for every attribute after every edit, so the usual case of one array copies nothing.</summary>
    private static ImmutableArray<TypedConstant> Flatten(ImmutableArray<TypedConstant> arguments)
    {
        if (!arguments.Any(IsArray))
        {
            return arguments;
        }

        if (arguments.Length == 1)
        {
            return Flatten(arguments[0].Values);
        }

        return arguments.SelectMany(argument => Flatten(ImmutableArray.Create(argument))).ToImmutableArray();
    }

    private static IEnumerable<IFieldSymbol> Members(ITypeSymbol enumeration) =>
        enumeration.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);

    /// <summary>Members with one value are one component, which has the name of the first.</summary>
    private void ListMembers(INamedTypeSymbol enumeration, ICollection<string> terminals)
    {
        foreach (IGrouping<object, string> names in Members(enumeration).GroupBy(field => field.ConstantValue!, field => field.Name))
        {
            string name = names.First();
            nameOfValue.Add(names.Key, name);
            if (!terminals.Contains(name))
            {
                enumMembers.Add(new EnumMember(name, names.Skip(1).ToArray()));
            }
        }
    }
}
