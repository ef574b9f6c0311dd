namespace SubsigGen.Core.Formats;

/// <summary>The words that a file has about a component or a gate.</summary>
internal static class Labels
{
    private const int Longest = 200;

    /// <summary>On one line, and cut short if they are many.</summary>
    public static string Of(string text) =>
        Prose.Shortened(string.Join(" ", text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)).Trim(), Longest);
}
