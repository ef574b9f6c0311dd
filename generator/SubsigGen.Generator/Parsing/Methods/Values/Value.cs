using System.Numerics;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>The value of an expression in every state of the components at once. Values never change; cells do.</summary>
internal abstract record Value
{
    /// <summary>
    /// What a statement gives, and an expression that can only throw. The validator proves that no state reaches a throw, so
    /// whatever is computed from this does not matter.
    /// </summary>
    public static Value None { get; } = new NoValue();

    public static Value Null { get; } = new NullReference();

    /// <summary>Whether the value refers to no cell and to no input, so that it means the same wherever it is used.</summary>
    public virtual bool IsPlain => true;
}

internal sealed record NoValue : Value;

internal sealed record NullReference : Value;

internal sealed record Truth(int Gate) : Value
{
    public static Truth True { get; } = new(FormulaBuilder.True);

    public static Truth False { get; } = new(FormulaBuilder.False);
}

/// <summary>A float, a double or a decimal that is exactly this fraction.</summary>
internal sealed record Fraction(Sum Numerator, BigInteger Denominator) : Value;

/// <summary>A number that has been rounded. It is the first entry where the index is 0, the second where it is 1, and so on.</summary>
internal sealed record RoundedReal(Sum Index, EquatableArray<Bounds> Entries) : Value;

/// <summary>A double has one value. A float may have any between these, because C# lets a runtime keep it with more digits.</summary>
internal readonly record struct Bounds(double Least, double Most)
{
    public static Bounds Of(params double[] values) => new(values.Min(), values.Max());

    public Bounds AsFloat() => Of(Least, Most, (float)Least, (float)Most);
}

/// <summary>A string. The content of one that is put together at run time is not known.</summary>
internal sealed record Text(string? Content) : Value;

/// <summary>A string that is an input, such as a tag. It can go into a message, but may be anything, even null.</summary>
internal sealed record InputText : Value;

/// <summary>A tuple, or the content of an array.</summary>
internal sealed record Items(EquatableArray<Value> Values) : Value
{
    public override bool IsPlain => Values.All(value => value.IsPlain);

    public static Items Pair(Value first, Value second) => new(new[] { first, second });

    public Items With(int index, Value value)
    {
        Value[] copy = [.. Values.Items];
        copy[index] = value;
        return new Items(copy);
    }
}

/// <summary>A struct, or the content of an object.</summary>
/// <param name="Assigned">The fields and auto-properties that the code has assigned.</param>
/// <param name="Input">Gives the other members of an input. Without it, they have their default values.</param>
internal sealed record Fields(EquatableArray<Field> Assigned, Func<ISymbol, Value>? Input = null) : Value
{
    public override bool IsPlain => Input is null && Assigned.All(entry => entry.Value.IsPlain);

    public Value this[ISymbol member] =>
        Assigned.FirstOrDefault(entry => entry.Is(member))?.Value ?? Input?.Invoke(member) ?? Constants.DefaultOf(member);

    public Fields With(ISymbol member, Value value) =>
        this with
        {
            Assigned = Assigned.Where(entry => !entry.Is(member)).Append(new Field(member, value)).ToArray(),
        };
}

internal sealed record Field(ISymbol Member, Value Value)
{
    public bool Is(ISymbol member) => SymbolEqualityComparer.Default.Equals(Member.OriginalDefinition, member.OriginalDefinition);
}

/// <summary>A value, and the condition under which it is there.</summary>
internal sealed record Element(int Condition, Value Value)
{
    public static Element Always(Value value) => new(FormulaBuilder.True, value);
}

/// <summary>The content of a list, whose length may depend on the components.</summary>
internal sealed record ListContent(EquatableArray<Element> Elements) : Value
{
    public override bool IsPlain => Elements.All(element => element.Value.IsPlain);
}

/// <summary>Values that cannot be merged into one, such as two objects. Exactly one of the conditions holds.</summary>
internal sealed record OneOf(EquatableArray<Element> Options) : Value
{
    public override bool IsPlain => Options.All(option => option.Value.IsPlain);
}

internal abstract record Reference : Value
{
    public sealed override bool IsPlain => false;
}

/// <summary>An instance of a class, whose cell holds <see cref="Fields"/>.</summary>
/// <param name="Cell">Its storage.</param>
/// <param name="Type">Its class. An input may also be of a class that derives from this one.</param>
internal sealed record ObjectReference(Cell Cell, ITypeSymbol Type) : Reference;

/// <summary>An array, or a span over a part of one. The cell holds <see cref="Items"/>.</summary>
internal sealed record ArrayView(Cell Cell, int Start, int Length) : Reference;

/// <summary>A list, or an array whose length depends on the components. The cell holds <see cref="ListContent"/>.</summary>
internal sealed record ListReference(Cell Cell) : Reference;

/// <summary>A LINQ query. As at run time, its elements are computed one by one, whenever it is enumerated.</summary>
internal sealed record Query(IEnumerable<Element> Elements) : Reference;

/// <summary>A delegate. One that holds no state uses nothing but its arguments and static members.</summary>
internal sealed record Function(Func<Value[], Value> Invoke, bool MayHoldState) : Reference;

/// <summary>A ref or out argument.</summary>
internal sealed record VariableReference(Variable Variable) : Reference;
