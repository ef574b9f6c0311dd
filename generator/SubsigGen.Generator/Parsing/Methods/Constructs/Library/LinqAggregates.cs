using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>The LINQ operators that give one value for a sequence.</summary>
internal sealed class LinqAggregates(Interpreter interpreter)
{
    private readonly FormulaBuilder builder = interpreter.Builder;
    private readonly LinqQueries queries = new(interpreter);

    public Value? Invoke(string name, LibraryCall call)
    {
        Value[] arguments = call.Arguments;
        ITypeSymbol type = call.Method.ReturnType;

        // The overloads for nullable numbers pass over null, and give null for an empty sequence.
        if (arguments.Length == 0 || (Symbols.IsNullableValue(type) && name is "Sum" or "Average" or "Min" or "Max"))
        {
            return null;
        }

        IEnumerable<Element> all = interpreter.Collections.ElementsOf(arguments[0]);
        IEnumerable<Element> Passing() => call.Overload == "lambda" ? queries.Where(arguments[0], arguments[1]) : all;
        Element[] Selected() => Gather(call.Overload == "lambda" ? queries.Select(arguments[0], arguments[1]) : all);
        int Equal(Element element) => interpreter.Comparisons.Equal(element.Value, arguments[1]);
        return (name, call.Overload) switch
        {
            ("Count" or "LongCount", "" or "lambda") => Count(Passing()),
            ("Count", "value") => Count(Keep(all, Equal)),
            ("Any", "" or "lambda") => new Truth(Any(Passing())),
            ("All", "lambda") => All(all, element => queries.Test(arguments[1], element)),
            ("Contains", "value") => new Truth(Any(Keep(all, Equal))),
            ("ContainsAnyExcept", "value") => new Truth(builder.Not(All(all, Equal).Gate)),
            ("IndexOf", "value") => IndexOf(all, Equal),
            ("FindIndex", "lambda") => IndexOf(all, element => queries.Test(arguments[1], element)),
            ("SequenceEqual", "sequence") => SequenceEqual(arguments[0], arguments[1]),
            ("Sum", "" or "lambda") => Total(Selected(), type),
            ("Average", "" or "lambda") when type.SpecialType == SpecialType.System_Double => Average(Selected(), type),
            ("Min" or "Max", "" or "lambda") when type.IsValueType => Extreme(Selected(), isGreatest: name == "Max"),
            ("First", "" or "lambda") => First(Gather(Passing())),
            ("Last", "" or "lambda") => First(Gather(Passing().Reverse())),
            ("FirstOrDefault", "" or "lambda") => interpreter.Merger.First(Passing(), interpreter.Objects.DefaultOf(type)),
            ("LastOrDefault", "" or "lambda") => interpreter.Merger.First(Passing().Reverse(), interpreter.Objects.DefaultOf(type)),
            ("ElementAt", "int") => ElementAt(arguments[0], interpreter.IntegerOf(arguments[1])),
            ("Aggregate", "value, lambda of two") => Fold(all, arguments[1], arguments[2]),
            ("Aggregate", "lambda of two") => Reduce(Gather(all), (condition, a, b) => queries.Apply(arguments[1], condition, a, b)),
            _ => null,
        };
    }

    private Element[] Gather(IEnumerable<Element> elements) => interpreter.Collections.ContentOf(elements).Elements.Items;

    private IEnumerable<Element> Keep(IEnumerable<Element> elements, Func<Element, int> test) =>
        elements.Select(element => element with { Condition = builder.And(element.Condition, test(element)) });

    private static Sum Count(IEnumerable<Element> elements) => Sum.Count(elements.Select(element => element.Condition));

    private int Any(IEnumerable<Element> elements) => builder.Or([.. elements.Select(element => element.Condition)]);

    private Truth All(IEnumerable<Element> elements, Func<Element, int> test) =>
        new(builder.And([.. elements.Select(element => builder.Or(builder.Not(element.Condition), test(element)))]));

    private Value IndexOf(IEnumerable<Element> elements, Func<Element, int> test) =>
        interpreter.Merger.First(
            interpreter
                .Indexing.Numbered(elements)
                .Select(entry => new Element(builder.And(entry.Element.Condition, test(entry.Element)), entry.Position)),
            -Sum.One
        );

    private Truth SequenceEqual(Value first, Value second)
    {
        int hasSameLength = interpreter.Integers.Equal(interpreter.Collections.CountOf(first), interpreter.Collections.CountOf(second));
        IEnumerable<Items> pairs = queries.Pairs(first, second).Select(pair => (Items)pair.Value);
        return new Truth(
            builder.And([hasSameLength, .. pairs.Select(pair => interpreter.Comparisons.Equal(pair.Values[0], pair.Values[1]))])
        );
    }

    private Value Total(Element[] elements, ITypeSymbol type)
    {
        Value zero = interpreter.Objects.DefaultOf(type);
        Value[] summands = Array.ConvertAll(elements, element => interpreter.Merger.Choose(element.Condition, element.Value, zero));
        if (IntegerType.Of(type) is { } integer)
        {
            return IntegerTotal(summands, integer);
        }

        return summands.Aggregate(zero, (total, summand) => interpreter.Operators.Apply(BinaryOperatorKind.Add, total, summand, type));
    }

    /// <summary>Sum throws on an overflow, and adds in an order that depends on the processor. So no order may overflow.</summary>
    private Sum IntegerTotal(Value[] summands, IntegerType type)
    {
        Sum[] numbers = Array.ConvertAll(summands, interpreter.IntegerOf);
        BigInteger least = numbers.Aggregate(BigInteger.Zero, (total, number) => total + BigInteger.Min(number.Least, 0));
        BigInteger most = numbers.Aggregate(BigInteger.Zero, (total, number) => total + BigInteger.Max(number.Most, 0));
        if (least < type.Least || most > type.Most)
        {
            throw interpreter.Budget.Refuse("whose sum might overflow. Sum values of type long, or add them in a loop.");
        }

        return Sum.Of(numbers.SelectMany(number => number.Terms));
    }

    /// <summary>Integers are summed exactly, and the sum is divided as a double.</summary>
    private Value Average(Element[] elements, ITypeSymbol type)
    {
        ThrowIfEmpty(elements);
        Element[] reals = Array.ConvertAll(
            elements,
            element => element.Value is Sum ? element with { Value = interpreter.Reals.Convert(element.Value, type.SpecialType) } : element
        );
        return interpreter.Operators.Apply(BinaryOperatorKind.Divide, Total(reals, type), new Fraction(Count(elements), 1), type);
    }

    private Value Extreme(Element[] elements, bool isGreatest) =>
        Reduce(
            elements,
            (_, best, next) =>
                interpreter.Merger.Choose(
                    isGreatest ? interpreter.Comparisons.Exceeds(next, best) : interpreter.Comparisons.Exceeds(best, next),
                    next,
                    best
                )
        );

    private Value First(Element[] elements)
    {
        ThrowIfEmpty(elements);
        return interpreter.Merger.First(elements, Value.None);
    }

    private Value ElementAt(Value source, Sum index)
    {
        interpreter.Flow.ThrowIf(interpreter.Indexing.IsOutOfRange(index, interpreter.Collections.CountOf(source)));
        return interpreter.Indexing.Read(source, index);
    }

    private Value Fold(IEnumerable<Element> elements, Value seed, Value function) =>
        elements.Aggregate(
            seed,
            (total, element) =>
                interpreter.Merger.Choose(element.Condition, queries.Apply(function, element.Condition, total, element.Value), total)
        );

    /// <summary>Folds from the first element that is there. The function is also given the condition under which it is called.</summary>
    private Value Reduce(Element[] elements, Func<int, Value, Value, Value> combine)
    {
        ThrowIfEmpty(elements);
        Value total = Value.None;
        int hasStarted = FormulaBuilder.False;
        foreach (Element element in elements)
        {
            Value combined = combine(builder.And(hasStarted, element.Condition), total, element.Value);
            total = interpreter.Merger.Choose(element.Condition, interpreter.Merger.Choose(hasStarted, combined, element.Value), total);
            hasStarted = builder.Or(hasStarted, element.Condition);
        }

        return total;
    }

    private void ThrowIfEmpty(Element[] elements) => interpreter.Flow.ThrowIf(builder.Not(Any(elements)));
}
