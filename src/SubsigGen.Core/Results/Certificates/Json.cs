using System.Globalization;
using System.Text;
using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Results.Certificates;

/// <summary>JSON text in printable ASCII. System.Text.Json cannot be loaded inside the compiler.</summary>
internal static class Json
{
    public const string True = "true";

    /// <summary>A member without a value is left out.</summary>
    public static string Object(params (string Key, string? Value)[] members) => $"{{{string.Join(", ", Members(members))}}}";

    /// <summary>The same with a line for each member.</summary>
    public static string Document(params (string Key, string? Value)[] members) => $"{{\n{string.Join(",\n", Members(members))}\n}}";

    public static string Array(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    /// <summary>An array with a line for each item.</summary>
    public static string Rows(IEnumerable<string> items) => $"[{string.Join(",", items.Select(item => "\n  " + item))}]";

    public static string Integers(IEnumerable<int> values) => Array(values.Select(value => Prose.Digits(value)));

    public static string? Integer(long? value) => value is long number ? Prose.Digits(number) : null;

    public static string Number(double value) => Decimals.RoundTrip(value);

    /// <summary>Half a surrogate pair is no valid JSON text, so it becomes the replacement character, as it does in UTF-8.</summary>
    public static string Text(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)))
        {
            if (c is < ' ' or > '~' or '"' or '\\')
            {
                quoted.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                quoted.Append(c);
            }
        }

        return quoted.Append('"').ToString();
    }

    private static IEnumerable<string> Members((string Key, string? Value)[] members) =>
        members.Where(member => member.Value is not null).Select(member => $"\"{member.Key}\": {member.Value}");
}
