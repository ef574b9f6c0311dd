using System.Numerics;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Creates and enumerates arrays, spans and lists.</summary>
internal sealed class Collections(Interpreter interpreter)
{
    private const string HasVaryingLength = "which changes an array whose length depends on the components. Use a List.";

    public ArrayView NewArray(Value[] values, string? whyReadOnly = null)
    {
        interpreter.Budget.RequireRoomFor(values.Length);
        interpreter.Budget.Charge(values.Length);
        return new ArrayView(interpreter.Storage.NewCell(new Items(values), whyReadOnly), 0, values.Length);
    }

    public ListReference NewList(IEnumerable<Element> elements, string? whyReadOnly = null) =>
        new(interpreter.Storage.NewCell(ContentOf(elements), whyReadOnly));

    public ListContent ContentOf(IEnumerable<Element> elements)
    {
        Element[] all = [.. elements.Take(ReadingBudget.MostElements + 1)];
        interpreter.Budget.RequireRoomFor(all.Length);
        interpreter.Budget.Charge(all.Length);
        return new ListContent(all);
    }

    /// <summary>A new collection of the given type.</summary>
    public Value Collect(IEnumerable<Element> elements, ITypeSymbol type)
    {
        if (Symbols.LibraryName(type) == Symbols.HashSet)
        {
            return NewList(interpreter.Library.Keyed.WithoutRepeats(elements));
        }

        if (Symbols.CanGrow(type) || Symbols.IsDictionary(type))
        {
            return NewList(elements);
        }

        EquatableArray<Element> all = ContentOf(elements).Elements;
        if (all.All(element => element.Condition == FormulaBuilder.True))
        {
            return NewArray([.. all.Select(element => element.Value)]);
        }

        return NewList(all, HasVaryingLength);
    }

    /// <summary>A new List, HashSet or Dictionary. Null for any other constructor, such as one that takes a comparer.</summary>
    public Value? Construct(IMethodSymbol constructor, Value[] arguments)
    {
        INamedTypeSymbol type = constructor.ContainingType;
        if (Symbols.LibraryName(type) is not (Symbols.List or Symbols.HashSet or Symbols.Dictionary))
        {
            return null;
        }

        switch (arguments)
        {
            case []:
                return NewList([]);
            case [Sum capacity]:
                interpreter.Flow.ThrowIf(interpreter.Integers.Exceeds(Sum.Zero, capacity));
                return NewList([]);
            case [var source] when !Symbols.IsDictionary(type) && Symbols.ElementType(constructor.Parameters[0].Type) is not null:
                return Collect(ElementsOf(source), type);
            default:
                return null;
        }
    }

    public Value Create(IArrayCreationOperation creation)
    {
        if (creation is not { DimensionSizes: [var size], Type: IArrayTypeSymbol { ElementType: var type } })
        {
            throw Refusal.Of(creation, "which has several dimensions. Use an array of arrays.");
        }

        return creation.Initializer is null
            ? Filled(size, type)
            : NewArray([.. creation.Initializer.ElementValues.Select(interpreter.Evaluate)]);
    }

    public int ConstantLength(Value length)
    {
        BigInteger constant =
            interpreter.IntegerOf(length).Constant
            ?? throw interpreter.Budget.Refuse(
                "whose length or position depends on the components. Use a constant, and skip elements with an if."
            );
        interpreter.Flow.ThrowIf(constant < 0 ? FormulaBuilder.True : FormulaBuilder.False);
        interpreter.Budget.RequireRoomFor(constant);
        return (int)BigInteger.Max(constant, BigInteger.Zero);
    }

    public Value ElementAt(ArrayView array, int index) => ((Items)interpreter.Storage.Read(array.Cell)).Values[array.Start + index];

    /// <summary>Each element is read when it is asked for, so that a loop sees what its earlier rounds have changed.</summary>
    public IEnumerable<Element> ElementsOf(Value collection)
    {
        foreach (Element element in Enumerate(collection))
        {
            interpreter.Budget.Charge(ReadingBudget.StepsPerConstruct);
            if (element.Condition != FormulaBuilder.False)
            {
                yield return element;
            }
        }
    }

    public Sum CountOf(Value collection) =>
        collection switch
        {
            ArrayView array => Sum.Of(array.Length),
            ListReference list => CountOf(((ListContent)interpreter.Storage.Read(list.Cell)).Elements),
            OneOf => interpreter.IntegerOf(interpreter.Dereference(collection, CountOf)),
            _ => Sum.Count(ElementsOf(collection).Select(element => element.Condition)),
        };

    public Value ReadProperty(Value collection, IPropertySymbol property) =>
        property.Name switch
        {
            "Length" or "LongLength" or "Count" => CountOf(collection),
            "Keys" => new Query(interpreter.Library.Keyed.Keys(collection)),
            "Values" => new Query(interpreter.Library.Keyed.Values(collection)),
            "IsEmpty" or "IsDefaultOrEmpty" => new Truth(interpreter.Integers.AtLeast(Sum.Zero, CountOf(collection))),
            _ => throw interpreter.Budget.Refuse("which is not read. Of the properties of a collection, use Length, Count and IsEmpty."),
        };

    private Sum CountOf(EquatableArray<Element> elements)
    {
        interpreter.Budget.Charge(elements.Count);
        return Sum.Count(elements.Select(element => element.Condition));
    }

    private IEnumerable<Element> Enumerate(Value collection)
    {
        // Queries can be built on each other without end, and even empty ones take time to enumerate.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        interpreter.Budget.Charge(ReadingBudget.StepsPerConstruct);
        switch (collection)
        {
            case ArrayView array:
                return Enumerable.Range(0, array.Length).Select(index => Element.Always(ElementAt(array, index)));
            case ListReference list:
                return EnumerateList(list.Cell);
            case Query query:
                return query.Elements;
            case OneOf several:
                interpreter.Flow.ThrowIf(interpreter.Comparisons.IsNull(several));
                return several
                    .Options.Where(option => option.Value is not NullReference)
                    .SelectMany(option => interpreter.Merger.Under(option.Condition, ElementsOf(option.Value)));
            case NullReference or NoValue:
                interpreter.Flow.ThrowIf(interpreter.Comparisons.IsNull(collection));
                return [];
            default:
                throw interpreter.Budget.Refuse("whose enumerator is not read. Use an array, a span, a list or a LINQ query.");
        }
    }

    private IEnumerable<Element> EnumerateList(Cell list)
    {
        int writes = list.Writes;
        foreach (Element element in ((ListContent)interpreter.Storage.Read(list)).Elements)
        {
            yield return element;
            if (list.Writes != writes)
            {
                throw interpreter.Budget.Refuse("which changes a list while it is enumerated. Enumerate a copy from ToArray().");
            }
        }
    }

    /// <summary>An array of default values.</summary>
    public ArrayView Filled(IOperation size, ITypeSymbol type) =>
        NewArray(Arrays.Filled(ConstantLength(interpreter.Evaluate(size)), interpreter.Objects.DefaultOf(type)));
}
