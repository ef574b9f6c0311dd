using System.Numerics;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Creates and enumerates arrays, spans and lists.</summary>
internal sealed class Collections(Interpreter interpreter)
{
    // Roslyn 4.8, which we build on, has no type for these operations, so they are known by the name that later versions give them.
    private const string CollectionExpressionKind = "CollectionExpression";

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
        if (Symbols.CanGrow(type) || Symbols.IsKeyed(type))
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

    /// <summary>A collection expression, a params collection or a stackalloc. Null for any other operation.</summary>
    public Value? CreateBySyntax(IOperation creation)
    {
        if (creation is IInvalidOperation)
        {
            return null;
        }

        if (creation.Syntax is CollectionExpressionSyntax || creation.Kind.ToString() == CollectionExpressionKind)
        {
            return FromElements(creation);
        }

        return creation.Syntax switch
        {
            StackAllocArrayCreationExpressionSyntax written => OnStack(creation, written.Initializer),
            ImplicitStackAllocArrayCreationExpressionSyntax written => OnStack(creation, written.Initializer),
            _ => null,
        };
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
            "Keys" => new Query(interpreter.Library.Keyed.Parts(collection, 0)),
            "Values" => new Query(interpreter.Library.Keyed.Parts(collection, 1)),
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
        // Queries can be built on each other without end.
        RuntimeHelpers.EnsureSufficientExecutionStack();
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

    private ArrayView Filled(IOperation size, ITypeSymbol type) =>
        NewArray(Arrays.Filled(ConstantLength(interpreter.Evaluate(size)), interpreter.Objects.DefaultOf(type)));

    private Value FromElements(IOperation creation)
    {
        ITypeSymbol type =
            Symbols.ElementType(creation.Type)
            ?? throw Refusal.Of(creation, "which builds a collection that is not read. Use an array, a span or a List.");
        if (Symbols.IsKeyed(creation.Type) && creation.ChildOperations.Any())
        {
            throw Refusal.Of(creation, "which fills a set in a way that is not read. Use new with elements in braces, or an array.");
        }

        if (creation is { IsImplicit: false, Syntax: CollectionExpressionSyntax written } && !IsOneForOne(written, creation))
        {
            throw Refusal.Of(creation, "which has parts other than elements. Write only elements and spreads.");
        }

        // The compiler may evaluate all the parts before it enumerates the first spread, so their order must not matter.
        if (creation.ChildOperations.Any(child => child.Syntax is SpreadElementSyntax))
        {
            const string HasEffects = "whose parts change something, which a spread may or may not see. Do that in a statement before.";
            return interpreter.Storage.WithoutEffects(() => Collect(Gather(creation, type), creation.Type!), HasEffects);
        }

        return Collect(Gather(creation, type), creation.Type!);
    }

    private List<Element> Gather(IOperation creation, ITypeSymbol type)
    {
        var elements = new List<Element>();
        foreach (IOperation child in creation.ChildOperations)
        {
            if (child.Syntax is not SpreadElementSyntax)
            {
                elements.Add(Element.Always(interpreter.Evaluate(child)));
                continue;
            }

            IOperation source = child.ChildOperations.First();
            ITypeSymbol from =
                Symbols.ElementType(source.Type) ?? throw Refusal.Of(source, "whose enumerator is not read. Spread an array or a span.");
            elements.AddRange(
                ContentOf(ElementsOf(interpreter.Evaluate(source)))
                    .Elements.Select(element => element with { Value = interpreter.Conversions.Convert(element.Value, from, type) })
            );
            interpreter.Budget.RequireRoomFor(elements.Count);
        }

        return elements;
    }

    private static bool IsOneForOne(CollectionExpressionSyntax written, IOperation creation) =>
        written.Elements.All(element => element is ExpressionElementSyntax or SpreadElementSyntax)
        && written.Elements.Count == creation.ChildOperations.Count;

    /// <summary>The children of the operation are the length, and then the elements.</summary>
    private ArrayView OnStack(IOperation creation, InitializerExpressionSyntax? initializer)
    {
        if (!Symbols.IsSpan(creation.Type) || creation.ChildOperations.Count != 1 + (initializer?.Expressions.Count ?? 0))
        {
            throw Refusal.Of(creation, "which gives a pointer. Assign it to a Span, or use a collection expression.");
        }

        if (initializer is not null)
        {
            return NewArray([.. creation.ChildOperations.Skip(1).Select(interpreter.Evaluate)]);
        }

        ISymbol? method = interpreter.Declarations.ModelOf(creation.Syntax).GetEnclosingSymbol(creation.Syntax.SpanStart);
        if (BuildSettings.SkipsLocalsInit(method))
        {
            throw Refusal.Of(creation, "whose content is undefined under [SkipLocalsInit]. Give it an initializer, or use an array.");
        }

        return Filled(creation.ChildOperations.First(), Symbols.ElementType(creation.Type)!);
    }
}
