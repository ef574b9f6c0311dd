using System.Numerics;
using Microsoft.CodeAnalysis;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>The methods of arrays, spans and lists. Many are a LINQ operator under another name.</summary>
internal sealed class CollectionCalls(Interpreter interpreter)
{
    private const string ArrayClass = "System.Array";
    private const string SpanExtensions = "System.MemoryExtensions";

    private readonly LinqQueries queries = new(interpreter);
    private readonly LinqAggregates aggregates = new(interpreter);

    private Collections Collections => interpreter.Collections;

    public Value? Invoke(LibraryCall call)
    {
        if (Create(call) is { } created)
        {
            return created;
        }

        if (call.Owner is Symbols.Enumerable or "System.Linq.ImmutableArrayExtensions")
        {
            return queries.Invoke(call) ?? aggregates.Invoke(call.Method.Name, call) ?? Copy(call);
        }

        bool isOfCollection =
            call.Owner is ArrayClass or SpanExtensions or Symbols.ImmutableArray
            || Symbols.ElementType(call.Method.ContainingType) is not null;
        if (!isOfCollection || call.Arguments is [] or [Text, ..])
        {
            return null;
        }

        return call.Method.Name switch
        {
            "TrueForAll" => aggregates.Invoke("All", call),
            "Exists" => aggregates.Invoke("Any", call),
            "Find" => aggregates.Invoke("FirstOrDefault", call),
            "Count" or "Contains" or "IndexOf" or "FindIndex" or "SequenceEqual" or "ContainsAnyExcept" => aggregates.Invoke(
                call.Method.Name,
                call
            ),
            _ => Copy(call) ?? View(call) ?? Change(call),
        };
    }

    private Value? Create(LibraryCall call) =>
        (call.Owner, call.Method.Name, call.Arguments) switch
        {
            (Symbols.Enumerable or ArrayClass, "Empty", []) => Collections.NewArray([]),
            ("System.Enum", "GetValues", []) when call.Method.TypeArguments is [{ TypeKind: TypeKind.Enum } type] => MembersOf(type),
            (Symbols.Enumerable, "Range", [Sum start, var count]) => Generate(count, i => InRange(start + Sum.Of(i))),
            (Symbols.Enumerable, "Repeat", [var value, var count]) => Generate(count, _ => value),
            (Symbols.ImmutableArray, "Create", _) when call.Method.OriginalDefinition.Parameters.All(IsElement) => Collections.NewArray(
                call.Arguments
            ),
            (Symbols.ImmutableArray, "Create", [ArrayView values]) => Collections.Collect(
                Collections.ElementsOf(values),
                call.Method.ReturnType
            ),
            _ => null,
        };

    /// <summary>They are sorted as unsigned numbers, so the negative ones come last.</summary>
    private ArrayView MembersOf(ITypeSymbol type)
    {
        IEnumerable<Sum> members = type.GetMembers()
            .OfType<IFieldSymbol>()
            .Select(member => Constants.Of(member.ConstantValue))
            .OfType<Sum>();
        return Collections.NewArray([.. members.OrderBy(member => member.Least < 0).ThenBy(member => member.Least)]);
    }

    private static bool IsElement(IParameterSymbol parameter) => parameter.Type.TypeKind == TypeKind.TypeParameter;

    private Sum InRange(Sum number) => interpreter.Conversions.ThrowUnlessFits(number, IntegerType.Int32);

    private ArrayView Generate(Value count, Func<int, Value> element) =>
        Collections.NewArray([.. Enumerable.Range(0, Collections.ConstantLength(count)).Select(element)]);

    private Value? Copy(LibraryCall call)
    {
        IEnumerable<Element>? elements = (call.Method.Name, call.Overload) switch
        {
            ("ToArray" or "ToList" or "ToHashSet" or "ToImmutableArray", "") => Collections.ElementsOf(call.Arguments[0]),
            ("FindAll", "lambda") => queries.Where(call.Arguments[0], call.Arguments[1]),
            ("ConvertAll", "lambda") => queries.Select(call.Arguments[0], call.Arguments[1]),
            _ => null,
        };
        return elements is null ? null : Collections.Collect(elements, call.Method.ReturnType);
    }

    private Value? View(LibraryCall call)
    {
        if (
            call.Method.Name is not ("Slice" or "AsSpan")
            || call.Overload is not ("" or "int" or "int, int")
            || !Symbols.IsSpan(call.Method.ReturnType)
        )
        {
            return null;
        }

        Value source = call.Arguments[0];
        Sum start = call.Arguments.Length > 1 ? interpreter.IntegerOf(call.Arguments[1]) : Sum.Zero;
        Value length = call.Arguments.Length > 2 ? call.Arguments[2] : Collections.CountOf(source) - start;
        return interpreter.Indexing.Slice(source, start, length, call.Method.ReturnType);
    }

    /// <summary>The methods of an ImmutableArray that have these names return a new array, and are not read.</summary>
    private Value? Change(LibraryCall call)
    {
        Value[] arguments = call.Arguments;
        bool isList = call.Owner is Symbols.List or "System.Collections.Generic.ICollection";
        Func<Value, Value>? change = (call.Method.Name, call.Overload) switch
        {
            _ when !call.Method.ReturnsVoid => null,
            ("Add", "value") when isList => list => Refill(list, Collections.ElementsOf(list).Append(Element.Always(arguments[1]))),
            ("AddRange", "sequence") when isList => list =>
                Refill(list, Collections.ElementsOf(list).Concat(Collections.ElementsOf(arguments[1]))),
            ("Clear", "") when isList => list => Refill(list, []),
            ("Clear", "") when call.Owner == Symbols.Span => span =>
                Fill(span, interpreter.Objects.DefaultOf(Symbols.ElementType(call.Method.ContainingType))),
            ("Fill", "value") => array => Fill(array, arguments[1]),
            ("Sort", "") => collection => Sort(collection),
            ("ForEach", "lambda") => collection => ForEach(collection, arguments[1]),
            _ => null,
        };
        return change is null ? null : interpreter.Dereference(arguments[0], change);
    }

    private Value Refill(Value collection, IEnumerable<Element> elements)
    {
        if (collection is not ListReference list)
        {
            throw interpreter.Budget.Refuse(
                "which changes the length of something other than a List that the code has created. Create one."
            );
        }

        interpreter.Storage.Write(list.Cell, Collections.ContentOf(elements));
        return Value.None;
    }

    /// <summary>Unlike LINQ, ForEach calls its lambda exactly once for each element, so the lambda may change variables.</summary>
    private Value ForEach(Value collection, Value action)
    {
        interpreter.Flow.ThrowIf(interpreter.Comparisons.IsNull(action));
        foreach (Element element in Collections.ElementsOf(collection))
        {
            interpreter.Flow.When(element.Condition, () => interpreter.Invocations.InvokeDelegate(action, element.Value));
        }

        return Value.None;
    }

    private Value Fill(Value collection, Value value) => Overwrite(collection, Collections.ElementsOf(collection).Select(_ => value));

    /// <summary>
    /// Only bools and numbers are ordered, and equal ones cannot be told apart, so it does not matter that Sort is not stable.
    /// </summary>
    private Value Sort(Value collection) =>
        Overwrite(collection, queries.Ordered(collection, key: null, isDescending: false).Select(element => element.Value));

    private Value Overwrite(Value collection, IEnumerable<Value> values)
    {
        BigInteger position = 0;
        if (Collections.ElementsOf(collection).Any(element => element.Condition != FormulaBuilder.True))
        {
            throw interpreter.Budget.Refuse("which rewrites a collection whose length depends on the components. Use a LINQ query.");
        }

        foreach (Value value in values.ToList())
        {
            interpreter.Indexing.Write(collection, Sum.Of(position++), value);
        }

        return Value.None;
    }
}
