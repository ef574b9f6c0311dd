using System.Text.RegularExpressions;

namespace SubsigGen.Testing;

/// <summary>A fenced block of the manual.</summary>
/// <param name="Language">The first word after the fence.</param>
/// <param name="Title">The name of the file that the block is, if it has <c>title="…"</c>.</param>
/// <param name="Heading">The heading above it.</param>
/// <param name="Text">Its content.</param>
/// <param name="Output">The <c>text</c> block right after it, which shows what it prints.</param>
internal sealed record Block(string Language, string Title, string Heading, string Text, string Output);

internal static partial class Manual
{
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Folders.Repository("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Prepend("README.md");

    public static Block[] Blocks(string page)
    {
        string text = File.ReadAllText(Folders.Repository(page));
        return
        [
            .. Fence()
                .Matches(text)
                .Select(match => new Block(
                    match.Groups["language"].Value,
                    match.Groups["title"].Success ? match.Groups["title"].Value : null,
                    text[..match.Index].Split('\n').LastOrDefault(line => line.StartsWith("## ", StringComparison.Ordinal))?[3..],
                    match.Groups["text"].Value,
                    match.Groups["output"].Success ? match.Groups["output"].Value : null
                )),
        ];
    }

    /// <summary>In shown output, a line of three dots stands for any lines.</summary>
    public static void AssertShows(string shown, string actual) =>
        Assert.True(
            Regex.IsMatch(actual, $"^{Regex.Escape(shown).Replace(@"\.\.\.\n", @"(.*\n)*")}$"),
            $"The manual shows\n{shown}\nbut the output is\n{actual}"
        );

    [GeneratedRegex(
        """^```(?<language>\w*)(?: title="(?<title>[^"]+)")?\n(?<text>.*?)^```\n(?:\n```text\n(?<output>.*?)^```\n)?""",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Fence();
}
