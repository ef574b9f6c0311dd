internal sealed class LimitException(string message) : Exception(message);

/// <summary>Prints each verdict, and remembers the worst.</summary>
internal sealed class Report(TextWriter output)
{
    public bool IsRefuted { get; private set; }
    public bool IsPastLimit { get; private set; }

    public static void Require([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool condition, string otherwise)
    {
        if (!condition)
            throw new InvalidDataException(otherwise);
    }

    /// <summary>Names come from the file, and must not be able to forge a line.</summary>
    public void Line(string text) => output.WriteLine(Regex.Replace(text, @"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]", c => $"\\u{(int)c.Value[0]:x4}"));

    public void Check(string what, Func<bool> holds, string otherwise = "it does not follow from the definition")
    {
        if (Guard(what, () => Require(holds(), otherwise)))
            Line($"  verified: {what}");
    }

    /// <summary>Whatever goes wrong, in a damaged file or in the code under test, is a refusal and never a success.</summary>
    public bool Guard(string what, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception failure) when (failure is LimitException or OutOfMemoryException)
        {
            IsPastLimit = true;
            Line($"  PAST A LIMIT: {what}: {failure.Message}");
        }
        catch (Exception failure)
        {
            IsRefuted = true;
            Line($"  REFUTED: {what}: {(failure is InvalidDataException ? "" : "damaged, or cannot be run: ")}{failure.Message}");
        }

        return false;
    }
}
