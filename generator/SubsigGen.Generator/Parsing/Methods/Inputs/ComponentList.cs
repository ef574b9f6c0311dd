using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Inputs;

/// <summary>One component of a structure function.</summary>
/// <param name="Input">Where the code gets it from.</param>
/// <param name="Number">What the gates called it while the code was read.</param>
/// <param name="Name">Its name in the tables.</param>
internal sealed record Component(Input Input, int Number, string Name)
{
    /// <summary>Elements that [Components] numbers are numbered components.</summary>
    public NameKind Kind => Input.Path.FirstOrDefault(step => step.Name == Name)?.ElementKind ?? NameKind.Name;
}

/// <summary>Orders and names the components, so that neither depends on the order in which the code reads them.</summary>
internal static class ComponentList
{
    // Members are ordered by the depth of their class and then by their place in it, and no class has this many.
    private const int MembersPerClass = 1 << 20;

    public static Component[] Of(IReadOnlyList<Input> inputs)
    {
        ILookup<Input?, Input> byElement = inputs.ToLookup(ElementAround);
        Component[] components =
        [
            .. inputs
                .Select((input, number) => new Component(input, number, ShortestName(input, byElement)))
                .OrderBy(component => component.Input.Path[0].Kind)
                .ThenBy(component => component.Input, Comparer<Input>.Create(CompareByDeclaration)),
        ];

        // Where names clash, all the parts of the parameters concerned take the name of their parameter.
        HashSet<Input> qualified = [.. Clashing(components).Select(component => component.Input.Path[0])];
        components = Array.ConvertAll(
            components,
            component => qualified.Contains(component.Input.Path[0]) ? component with { Name = component.Input.FullName } : component
        );
        if (Clashing(components).FirstOrDefault() is { } clash)
        {
            throw Refusal.At(
                clash.Input.Declared,
                $"Two components are both called {Prose.Quote(clash.Input.ShortName)}. Rename one of them."
            );
        }

        return components;
    }

    /// <summary>Orders a member among those of its object.</summary>
    public static int PositionOf(ISymbol member)
    {
        int depth = 0;
        for (INamedTypeSymbol? ancestor = member.ContainingType.BaseType; ancestor is not null; ancestor = ancestor.BaseType)
        {
            depth++;
        }

        // The parameters of a primary constructor are written before all the members.
        int place = member is IParameterSymbol parameter
            ? parameter.Ordinal - ((IMethodSymbol)parameter.ContainingSymbol).Parameters.Length
            : member.OriginalDefinition.ContainingType.GetMembers().IndexOf(member.OriginalDefinition, 0, SymbolEqualityComparer.Default);
        return depth * MembersPerClass + place;
    }

    private static Input? ElementAround(Input input) => input.Path.FirstOrDefault(step => step.ElementKind is not null);

    /// <summary>An element of which one bool is read is that component.</summary>
    private static string ShortestName(Input input, ILookup<Input?, Input> byElement) =>
        ElementAround(input) is { } element && byElement[element].Count() == 1 ? element.Name : input.ShortName;

    private static IEnumerable<Component> Clashing(Component[] components) =>
        components.GroupBy(component => component.Name, StringComparer.Ordinal).Where(same => same.Count() > 1).SelectMany(same => same);

    private static int CompareByDeclaration(Input first, Input second) =>
        first.Path.Zip(second.Path, (a, b) => a.Position.CompareTo(b.Position)).FirstOrDefault(order => order != 0);
}
