using SubsigGen.Core;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>
/// The LINQ operators that give a sequence. They are as lazy here as at run time: nothing is computed before it is enumerated,
/// and everything is computed anew each time, from the variables as they are then.
/// </summary>
internal sealed class LinqQueries(Interpreter interpreter)
{
    private readonly FormulaBuilder builder = interpreter.Builder;

    public Value? Invoke(LibraryCall call)
    {
        Value[] arguments = call.Arguments;
        IEnumerable<Element>? elements = (call.Method.Name, call.Overload) switch
        {
            ("Where", "lambda") => Where(arguments[0], arguments[1]),
            ("Where", "lambda of two") => Filter(arguments[0], (element, position) => Test(arguments[1], element, position)),
            ("Select", "lambda") => Select(arguments[0], arguments[1]),
            ("Select", "lambda of two") => Numbered(arguments[0]).Select(entry => Map(arguments[1], entry.Element, entry.Position)),
            ("SelectMany", "lambda") => Select(arguments[0], arguments[1]).SelectMany(Flatten),
            ("SelectMany", "lambda, lambda of two") => ElementsOf(arguments[0])
                .SelectMany(outer => Join(outer, arguments[1], arguments[2])),
            ("Take", "int") => Filter(arguments[0], (_, position) => interpreter.Comparisons.Exceeds(arguments[1], position)),
            ("Skip", "int") => Filter(arguments[0], (_, position) => builder.Not(interpreter.Comparisons.Exceeds(arguments[1], position))),
            ("TakeWhile", "lambda") => SplitAtFirstMiss(arguments[0], arguments[1], keepsStart: true),
            ("SkipWhile", "lambda") => SplitAtFirstMiss(arguments[0], arguments[1], keepsStart: false),
            ("Concat", "sequence") => ElementsOf(arguments[0]).Concat(ElementsOf(arguments[1])),
            ("Append", "value") => ElementsOf(arguments[0]).Append(Element.Always(arguments[1])),
            ("Prepend", "value") => ElementsOf(arguments[0]).Prepend(Element.Always(arguments[1])),
            ("Zip", "sequence") => Pairs(arguments[0], arguments[1]),
            ("Zip", "sequence, lambda of two") => Pairs(arguments[0], arguments[1]).Select(pair => Combine(arguments[2], pair)),
            ("Chunk", "int") => Chunks(arguments[0], interpreter.Collections.ConstantLength(arguments[1])),
            ("Index", "") => Numbered(arguments[0])
                .Select(entry => entry.Element with { Value = Items.Pair(entry.Position, entry.Element.Value) }),
            ("AsEnumerable", "") => ElementsOf(arguments[0]),
            ("Reverse", "") => ElementsOf(arguments[0]).Reverse(),
            ("Distinct", "") => interpreter.Library.Keyed.WithoutRepeats(ElementsOf(arguments[0])),
            ("Order" or "OrderDescending", "") => Ordered(arguments[0], null, call.Method.Name == "OrderDescending"),
            ("OrderBy" or "OrderByDescending", "lambda") => Ordered(arguments[0], arguments[1], call.Method.Name == "OrderByDescending"),
            _ => null,
        };
        if (elements is null)
        {
            return null;
        }

        // Sequences and lambdas are checked at once, even if the query is never enumerated. An element that is added may be null.
        foreach (Value argument in call.Overload == "value" ? arguments.Take(1) : arguments)
        {
            interpreter.Flow.ThrowIf(interpreter.Comparisons.IsNull(argument));
        }

        return new Query(elements);
    }

    public IEnumerable<Element> Where(Value source, Value predicate) =>
        ElementsOf(source)
            .Select(element => element with { Condition = builder.And(element.Condition, Test(predicate, element)) })
            .Where(element => element.Condition != FormulaBuilder.False);

    public IEnumerable<Element> Select(Value source, Value selector) => ElementsOf(source).Select(element => Map(selector, element));

    /// <summary>Which calls of a lambda LINQ skips or repeats differs between its versions, so the lambda must change nothing.</summary>
    public Value Apply(Value function, int condition, params Value[] arguments)
    {
        const string HasEffects = "whose lambda changes a variable, though LINQ leaves open how often it is called. Write a foreach loop.";
        if (condition == FormulaBuilder.False)
        {
            return Value.None;
        }

        return interpreter.Flow.When(
            condition,
            () => interpreter.Storage.WithoutEffects(() => interpreter.Invocations.InvokeDelegate(function, arguments), HasEffects)
        );
    }

    public int Test(Value predicate, Element element, params Value[] more) => interpreter.GateOf(Map(predicate, element, more).Value);

    /// <summary>A stable sort. The rank of an element is the number of those that come before it.</summary>
    public IEnumerable<Element> Ordered(Value source, Value? key, bool isDescending)
    {
        Element[] elements = interpreter.Collections.ContentOf(ElementsOf(source)).Elements.Items;
        Value[] keys = Array.ConvertAll(elements, element => key is null ? element.Value : Map(key, element).Value);
        interpreter.Budget.Charge((long)ReadingBudget.StepsPerConstruct * keys.Length * keys.Length);
        Sum[] ranks = Arrays.Of(elements.Length, RankOf);
        Sum count = Sum.Count(elements.Select(element => element.Condition));
        for (int place = 0; place < elements.Length; place++)
        {
            Sum rank = Sum.Of(place);
            IEnumerable<Element> candidates = elements.Select(
                (element, i) => element with { Condition = builder.And(element.Condition, interpreter.Integers.Equal(ranks[i], rank)) }
            );
            yield return new Element(interpreter.Integers.Exceeds(count, rank), interpreter.Merger.First(candidates, Value.None));
        }

        Sum RankOf(int own) => Sum.Count(elements.Select((element, other) => builder.And(element.Condition, Precedes(other, own))));

        // Of two elements with equal keys, the earlier one comes first.
        int Precedes(int first, int second) =>
            first < second ? builder.Not(IsStrictlyBefore(second, first)) : IsStrictlyBefore(first, second);

        int IsStrictlyBefore(int first, int second) =>
            isDescending
                ? interpreter.Comparisons.Exceeds(keys[first], keys[second])
                : interpreter.Comparisons.Exceeds(keys[second], keys[first]);
    }

    public IEnumerable<Element> Pairs(Value first, Value second) =>
        ElementsOf(first).Select(Certain).Zip(ElementsOf(second).Select(Certain), (left, right) => Element.Always(Items.Pair(left, right)));

    private Value Certain(Element element) =>
        element.Condition == FormulaBuilder.True
            ? element.Value
            : throw interpreter.Budget.Refuse("which needs a sequence of known length. Filter after this step, not before it.");

    private Element Combine(Value function, Element pair) =>
        pair with
        {
            Value = Apply(function, pair.Condition, ((Items)pair.Value).Values.Items),
        };

    private IEnumerable<Element> ElementsOf(Value source) => interpreter.Collections.ElementsOf(source);

    private IEnumerable<(Element Element, Sum Position)> Numbered(Value source) => interpreter.Indexing.Numbered(ElementsOf(source));

    private Element Map(Value function, Element element, params Value[] more) =>
        element with
        {
            Value = Apply(function, element.Condition, [element.Value, .. more]),
        };

    private IEnumerable<Element> Flatten(Element outer) => interpreter.Merger.Under(outer.Condition, ElementsOf(outer.Value));

    /// <summary>What a second 'from' clause gives for one element of the first.</summary>
    private IEnumerable<Element> Join(Element outer, Value selector, Value combine) =>
        Flatten(Map(selector, outer)).Select(inner => inner with { Value = Apply(combine, inner.Condition, outer.Value, inner.Value) });

    private IEnumerable<Element> Filter(Value source, Func<Element, Sum, int> keeps) =>
        Numbered(source)
            .Select(entry => entry.Element with { Condition = builder.And(entry.Element.Condition, keeps(entry.Element, entry.Position)) });

    private IEnumerable<Element> SplitAtFirstMiss(Value source, Value predicate, bool keepsStart)
    {
        int isInStart = FormulaBuilder.True;
        foreach (Element element in ElementsOf(source))
        {
            int passes = Test(predicate, element with { Condition = builder.And(element.Condition, isInStart) });
            isInStart = builder.And(isInStart, builder.Or(builder.Not(element.Condition), passes));
            yield return element with
            {
                Condition = builder.And(element.Condition, keepsStart ? isInStart : builder.Not(isInStart)),
            };
        }
    }

    private IEnumerable<Element> Chunks(Value source, int size)
    {
        interpreter.Flow.ThrowIf(size == 0 ? FormulaBuilder.True : FormulaBuilder.False);
        return Enumerate();

        IEnumerable<Element> Enumerate()
        {
            var chunk = new List<Value>();
            foreach (Element element in ElementsOf(source))
            {
                chunk.Add(Certain(element));
                if (chunk.Count == size)
                {
                    yield return Element.Always(interpreter.Collections.NewArray([.. chunk]));
                    chunk.Clear();
                }
            }

            if (chunk.Count > 0)
            {
                yield return Element.Always(interpreter.Collections.NewArray([.. chunk]));
            }
        }
    }
}
