using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Elements and slices of collections. An index may depend on the components, and one that is out of range throws.</summary>
internal sealed class Indexing(Interpreter interpreter)
{
    public Variable VariableOf(IOperation source, IOperation argument)
    {
        if (Symbols.ElementType(source.Type) is null)
        {
            throw interpreter.Budget.Refuse("whose indexer is not read. Index an array, a span or a list, or call a method.");
        }

        if (!source.Type!.IsValueType)
        {
            return Select(interpreter.Evaluate(source), source.Type, argument);
        }

        interpreter.Budget.Enter(source.Syntax);
        Variable span = interpreter.Assignments.VariableOf(source);
        Value collection = span.Read();
        interpreter.Budget.Leave();

        // A span is indexed by reference, so an index that assigns it would change what is indexed.
        int writes = span.Writes;
        Variable element = Select(collection, source.Type, argument);
        if (span.Writes != writes)
        {
            throw interpreter.Budget.Refuse("whose index changes what is indexed. Give the index to a local first.");
        }

        return element;
    }

    private Variable Select(Value collection, ITypeSymbol type, IOperation argument)
    {
        if (argument is IRangeOperation range)
        {
            Sum start = range.LeftOperand is null ? Sum.Zero : Position(range.LeftOperand, collection);
            Sum end = range.RightOperand is null ? interpreter.Collections.CountOf(collection) : Position(range.RightOperand, collection);
            return interpreter.Assignments.Temporary(Slice(collection, start, end - start, type));
        }

        Sum index = Position(argument, collection);
        interpreter.Flow.ThrowIf(IsOutOfRange(index, interpreter.Collections.CountOf(collection)));
        return VariableAt(collection, index);
    }

    /// <summary>The element at an index that is known to be in range.</summary>
    public Variable VariableAt(Value collection, Sum index) =>
        new(
            () => interpreter.Dereference(collection, one => Read(one, index)),
            value => interpreter.Dereference(collection, one => Write(one, index, value)),
            Storage.CellsOf(collection)
        );

    public int IsOutOfRange(Sum index, Sum count) =>
        interpreter.Builder.Or(interpreter.Integers.Exceeds(Sum.Zero, index), interpreter.Integers.AtLeast(index, count));

    /// <summary>The slice of a span is a view of the same elements, but that of any other collection is a copy.</summary>
    public Value Slice(Value collection, Value start, Value length, ITypeSymbol? type) =>
        interpreter.Dereference(collection, one => SliceOf(one, start, length, type));

    private Value SliceOf(Value collection, Value start, Value length, ITypeSymbol? type)
    {
        if (collection is not ArrayView array)
        {
            throw interpreter.Budget.Refuse("which slices something other than an array or a span of known length. Use Skip and Take.");
        }

        int first = interpreter.Collections.ConstantLength(start);
        int count = interpreter.Collections.ConstantLength(length);
        if (first + count > array.Length)
        {
            return interpreter.Flow.ThrowIf(FormulaBuilder.True);
        }

        var view = new ArrayView(array.Cell, array.Start + first, count);
        return Symbols.IsSpan(type) ? view : interpreter.Collections.Collect(interpreter.Collections.ElementsOf(view), type!);
    }

    /// <summary>Each element with its position, which is the number of elements that are there before it.</summary>
    public IEnumerable<(Element Element, Sum Position)> Numbered(IEnumerable<Element> elements)
    {
        Sum position = Sum.Zero;
        foreach (Element element in elements)
        {
            interpreter.Budget.Charge(position.Terms.Count);
            yield return (element, position);
            position += Sum.Count(element.Condition);
        }
    }

    /// <summary>The result means nothing where the index is out of range.</summary>
    public Value Read(Value collection, Sum index)
    {
        if (collection is ArrayView array && index.Constant is BigInteger constant)
        {
            return constant >= 0 && constant < array.Length ? interpreter.Collections.ElementAt(array, (int)constant) : Value.None;
        }

        IEnumerable<Element> candidates = Numbered(interpreter.Collections.ElementsOf(collection))
            .Select(entry => entry.Element with { Condition = IsAt(entry.Element, entry.Position, index) });
        return interpreter.Merger.First(candidates, Value.None);
    }

    public Value Write(Value collection, Sum index, Value value)
    {
        if (collection is ArrayView array)
        {
            Value[] content = [.. ((Items)interpreter.Storage.Read(array.Cell)).Values];
            interpreter.Budget.Charge(content.Length);
            for (BigInteger i = BigInteger.Max(index.Least, 0); i <= BigInteger.Min(index.Most, array.Length - 1); i++)
            {
                int slot = array.Start + (int)i;
                content[slot] = interpreter.Merger.Choose(interpreter.Integers.Equal(index, Sum.Of(i)), value, content[slot]);
            }

            interpreter.Storage.Write(array.Cell, new Items(content));
            return Value.None;
        }

        IEnumerable<Element> elements = Numbered(interpreter.Collections.ElementsOf(collection))
            .Select(entry =>
                entry.Element with
                {
                    Value = interpreter.Merger.Choose(IsAt(entry.Element, entry.Position, index), value, entry.Element.Value),
                }
            );
        interpreter.Storage.Write(((ListReference)collection).Cell, interpreter.Collections.ContentOf(elements));
        return Value.None;
    }

    private int IsAt(Element element, Sum position, Sum index) =>
        interpreter.Builder.And(element.Condition, interpreter.Integers.Equal(position, index));

    private Sum Position(IOperation argument, Value collection)
    {
        if (argument is IConversionOperation conversion && Symbols.LibraryName(conversion.OperatorMethod?.ContainingType) == "System.Index")
        {
            argument = conversion.Operand;
        }

        if (argument is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd)
        {
            Sum distance = interpreter.IntegerOf(interpreter.Evaluate(fromEnd.Operand));
            return interpreter.Collections.CountOf(collection) - distance;
        }

        return interpreter.IntegerOf(interpreter.Evaluate(argument));
    }
}
