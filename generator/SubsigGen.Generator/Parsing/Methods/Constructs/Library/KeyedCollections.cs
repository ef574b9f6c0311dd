using Microsoft.CodeAnalysis;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>
/// Dictionary and HashSet. Each is a list in which no key is there twice, and an entry of a dictionary is a pair. Nothing that
/// removes is read, so they are enumerated in the order in which they were filled.
/// </summary>
internal sealed class KeyedCollections(Interpreter interpreter)
{
    private readonly FormulaBuilder builder = interpreter.Builder;

    public Value? Invoke(LibraryCall call)
    {
        if (call is { Owner: "System.Collections.Generic.CollectionExtensions", Method.Name: "GetValueOrDefault" })
        {
            Value fallback = call.Arguments is [_, _, var given] ? given : interpreter.Objects.DefaultOf(call.Method.ReturnType);
            return interpreter.Dereference(call.Arguments[0], table => Find(table, call.Arguments[1], fallback));
        }

        bool isSet = call.Owner == Symbols.HashSet;
        if (call.Method.IsStatic || !(isSet || Symbols.IsDictionary(call.Method.ContainingType)))
        {
            return null;
        }

        Func<Value, Value>? run = (call.Method.Name, call.Arguments) switch
        {
            ("Add", [_, var item]) when isSet => set => AddUnless(Contains(ElementsOf(set), item), set, item),
            ("Add", [_, var key, var value]) => table => Add(table, key, value),
            ("TryAdd", [_, var key, var value]) => table => AddUnless(HasKey(table, key), table, Items.Pair(key, value)),
            ("ContainsKey", [_, var key]) => table => new Truth(HasKey(table, key)),
            ("ContainsValue", [_, var value]) => table => new Truth(Contains(Values(table), value)),
            ("TryGetValue", [_, var key, VariableReference found]) when !isSet => table =>
                TryGet(table, key, found.Variable, call.Method.Parameters[1].Type),
            _ => null,
        };
        return run is null ? null : interpreter.Dereference(call.Arguments[0], run);
    }

    /// <summary>The indexer of a dictionary.</summary>
    public Variable EntryOf(Value table, Value key) =>
        new(
            () => interpreter.Dereference(table, one => Get(one, key)),
            value => interpreter.Dereference(table, one => Set(one, key, value))
        );

    public IEnumerable<Element> Keys(Value table) => ElementsOf(table).Select(entry => entry with { Value = KeyOf(entry.Value) });

    public IEnumerable<Element> Values(Value table) => ElementsOf(table).Select(entry => entry with { Value = ValueOf(entry.Value) });

    public static Value KeyOf(Value entry) => ((Items)entry).Values[0];

    public static Value ValueOf(Value entry) => ((Items)entry).Values[1];

    /// <summary>Each element is there only where no earlier one equals it.</summary>
    public IEnumerable<Element> WithoutRepeats(IEnumerable<Element> elements)
    {
        var earlier = new List<Element>();
        foreach (Element element in elements)
        {
            interpreter.Budget.Charge((long)ReadingBudget.StepsPerConstruct * earlier.Count);
            int isNew = builder.And(element.Condition, builder.Not(Contains(earlier, element.Value)));
            earlier.Add(element);
            if (isNew != FormulaBuilder.False)
            {
                yield return new Element(isNew, element.Value);
            }
        }
    }

    private IEnumerable<Element> ElementsOf(Value collection) => interpreter.Collections.ElementsOf(collection);

    private int Matches(Element element, Value wanted) =>
        builder.And(element.Condition, interpreter.Comparisons.Equal(element.Value, wanted));

    private int Contains(IEnumerable<Element> elements, Value wanted) =>
        builder.Or([.. elements.Select(element => Matches(element, wanted))]);

    private int HasKey(Value table, Value key)
    {
        interpreter.Flow.ThrowIf(interpreter.Comparisons.IsNull(key));
        return Contains(Keys(table), key);
    }

    private Value Find(Value table, Value key, Value fallback)
    {
        interpreter.Flow.ThrowIf(interpreter.Comparisons.IsNull(key));
        IEnumerable<Element> candidates = Keys(table).Zip(Values(table), (own, value) => value with { Condition = Matches(own, key) });
        return interpreter.Merger.First(candidates, fallback);
    }

    private Value Get(Value table, Value key)
    {
        interpreter.Flow.ThrowIf(builder.Not(HasKey(table, key)));
        return Find(table, key, Value.None);
    }

    private Truth TryGet(Value table, Value key, Variable found, ITypeSymbol type)
    {
        var isFound = new Truth(HasKey(table, key));
        found.Write(Find(table, key, interpreter.Objects.DefaultOf(type)));
        return isFound;
    }

    private Value Add(Value table, Value key, Value value)
    {
        interpreter.Flow.ThrowIf(HasKey(table, key));
        AddUnless(FormulaBuilder.False, table, Items.Pair(key, value));
        return Value.None;
    }

    private Value Set(Value table, Value key, Value value)
    {
        int isThere = HasKey(table, key);
        Refill(table, Keys(table).Zip(Values(table), Updated));
        AddUnless(isThere, table, Items.Pair(key, value));
        return Value.None;

        Element Updated(Element own, Element old) =>
            own with
            {
                Value = Items.Pair(own.Value, interpreter.Merger.Choose(Matches(own, key), value, old.Value)),
            };
    }

    private Truth AddUnless(int isThere, Value collection, Value item)
    {
        var added = new Truth(builder.Not(isThere));
        Refill(collection, ElementsOf(collection).Concat(interpreter.Merger.Under(added.Gate, [Element.Always(item)])));
        return added;
    }

    private void Refill(Value collection, IEnumerable<Element> elements) =>
        interpreter.Storage.Write(((ListReference)collection).Cell, interpreter.Collections.ContentOf(elements));
}
