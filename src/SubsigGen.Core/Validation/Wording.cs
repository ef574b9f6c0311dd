using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Validation;

/// <summary>A name, a set, a state or a value in words.</summary>
internal static class Wording
{
    private const int LongestFractionBits = 60;
    private const int AllDigits = 17;

    /// <summary>A name as it is if it is plain, and otherwise quoted and escaped, so that no two names read alike.</summary>
    public static string Name(string name)
    {
        if (name.Length > 0 && name.All(c => c is (>= '0' and <= '9') or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or '.' or '-'))
        {
            return name;
        }

        return $"'{Prose.OneLine(name.Replace("\\", "\\\\").Replace("'", "\\'"))}'";
    }

    public static string Set(IEnumerable<string> names) => $"{{{string.Join(", ", names.Select(Name))}}}";

    /// <summary>Names whichever are fewer, the working or the failed components.</summary>
    public static string State(string[] names, bool[] working) => Fewer(names, working, "component", "working", "failed");

    /// <summary>Names whichever are fewer, the inputs that are true or those that are false.</summary>
    public static string Inputs(string[] names, bool[] values) => Fewer(names, values, "input", "true", "false");

    /// <summary>"11/30 (0.366667)", or the decimal alone when the fraction is too long to read.</summary>
    public static string Value(Rational value)
    {
        if (value.Denominator.IsOne)
        {
            return Fractions.Text(value);
        }

        if (Integers.BitLength(value.Denominator) >= LongestFractionBits)
        {
            return $"about {Decimals.Text(value, AllDigits)}";
        }

        return $"{Fractions.Text(value)} ({Decimals.Text(value)})";
    }

    private static string Fewer(string[] names, bool[] values, string noun, string ifTrue, string ifFalse)
    {
        bool listsTrue = values.Count(value => value) <= values.Count(value => !value);
        string[] listed = [.. names.Where((_, index) => values[index] == listsTrue)];
        if (listed.Length == 0)
        {
            return $"with every {noun} {(listsTrue ? ifFalse : ifTrue)}";
        }

        return $"with only {Prose.Names(listed, int.MaxValue)} {(listsTrue ? ifTrue : ifFalse)}";
    }
}
