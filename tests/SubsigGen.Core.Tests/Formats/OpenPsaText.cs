using System.Text.RegularExpressions;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>Writes pieces of Open-PSA models.</summary>
internal static partial class OpenPsaText
{
    public static string Events(string names) => string.Concat(names.Split(' ').Select(name => $"<basic-event name='{name}'/>"));

    public static string Define(string name, string expression) =>
        $"<define-basic-event name='{name}'>{Expression(expression)}</define-basic-event>";

    public static string Parameter(string name, string unit, string expression) =>
        $"<define-parameter name='{name}' unit='{unit}'>{Expression(expression)}</define-parameter>";

    public static string Private(string name, string content) =>
        $"<define-component name='{name}' role='private'>{content}</define-component>";

    /// <summary>Writes f(1 $p t) as XML, with the parameter p and the mission time t. XML stays as it is.</summary>
    public static string Expression(string expression)
    {
        var open = new Stack<string>();
        string Write(Match token)
        {
            if (token.Value.EndsWith('('))
            {
                open.Push(token.Value[..^1]);
                return $"<{open.Peek()}>";
            }

            return token.Value switch
            {
                ")" => $"</{open.Pop()}>",
                "t" => "<system-mission-time/>",
                ['$', .. string name] => $"<parameter name='{name}'/>",
                string number => $"<float value='{number}'/>",
            };
        }

        return expression.StartsWith('<') ? expression : Token().Replace(expression, Write);
    }

    [GeneratedRegex(@"[^ ()]+\(?|\)")]
    private static partial Regex Token();
}
