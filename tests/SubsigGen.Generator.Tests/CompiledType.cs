using System.Reflection;

namespace SubsigGen.Generator.Tests;

/// <summary>Calls the generated members of a loaded type.</summary>
internal sealed class CompiledType(Type type)
{
    public delegate ReadOnlySpan<double> TableGetter();

    public delegate ReadOnlySpan<double> TableOfMask(int mask);

    public delegate T OfSpan<TItem, T>(ReadOnlySpan<TItem> input);

    public delegate T OfSpanWith<TItem, T>(ReadOnlySpan<TItem> input, Span<double> workspace);

    public delegate void Filler(ReadOnlySpan<double> input, Span<double> result);

    public delegate void FillerWith(ReadOnlySpan<double> input, Span<double> result, Span<double> workspace);

    public Type Type => type;

    public string[] Names => [.. Get<IReadOnlyList<string>>("ComponentNames")];

    public T Get<T>(string path) =>
        (T)(Member(path) is PropertyInfo property ? property.GetValue(null) : ((FieldInfo)Member(path)).GetValue(null));

    public string Exact(string path) => string.Join(" ", Get<IReadOnlyList<string>>("Exact." + path));

    public TableGetter Getter(string path) => ((PropertyInfo)Member(path)).GetMethod.CreateDelegate<TableGetter>();

    public double[] Table(string path) => Getter(path)().ToArray();

    /// <summary>Null if there is no such overload.</summary>
    public T Method<T>(string path)
        where T : Delegate =>
        Owner(path)
            .GetMethod(path.Split('.')[^1], [.. typeof(T).GetMethod("Invoke").GetParameters().Select(parameter => parameter.ParameterType)])
            ?.CreateDelegate<T>();

    /// <summary>Both forms of a table. The double must be nearer to the fraction than its neighbours are.</summary>
    public void Has(string path, IEnumerable<string> fractions)
    {
        Assert.Equal(string.Join(" ", fractions), Exact(path));
        AreNearest(fractions, Table(path));
    }

    public void Has(string path, string fractions) => Has(path, fractions.Split(' '));

    public static void AreNearest(IEnumerable<string> fractions, double[] doubles)
    {
        Assert.Equal(fractions.Count(), doubles.Length);
        foreach ((Rational exact, double value) in fractions.Select(text => Rational.Parse(text)).Zip(doubles))
        {
            Assert.True(
                2 * exact >= Exactly(value) + Exactly(Math.BitDecrement(value))
                    && 2 * exact <= Exactly(value) + Exactly(Math.BitIncrement(value)),
                $"{value} for {exact}"
            );
        }
    }

    private Type Owner(string path) => path.Split('.')[..^1].Aggregate(type, (outer, name) => outer.GetNestedType(name));

    private MemberInfo Member(string path) =>
        Owner(path).GetMember(path.Split('.')[^1], BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static).Single();
}
