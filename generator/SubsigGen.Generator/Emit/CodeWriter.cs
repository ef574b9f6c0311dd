using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Generator.Emit;

/// <summary>Indented lines that end in a line feed on every system.</summary>
/// <param name="work">The budget.</param>
/// <param name="memberDepth">The depth of the members of the user's type.</param>
/// <param name="depth">The depth to start at.</param>
internal sealed class CodeWriter(WorkBudget work, int memberDepth, int depth = 0)
{
    private const int SpacesPerLevel = 4;

    private static readonly string GeneratedCode = $"[global::System.CodeDom.Compiler.GeneratedCode(\"SubsigGen\", \"{Product.Version}\")]";

    private readonly StringBuilder text = new();
    private bool atBlockStart = true;

    public void Line(string line = "")
    {
        work.Charge(CostModel.GeneratedText(line.Length));
        if (line.Length > 0)
        {
            text.Append(' ', SpacesPerLevel * depth).Append(line);
        }

        text.Append('\n');
        atBlockStart = false;
    }

    /// <summary>Several lines, as a raw string literal holds them.</summary>
    public void Lines(string lines)
    {
        foreach (string line in lines.Replace("\r", "").Split('\n'))
        {
            Line(line);
        }
    }

    /// <summary>Starts a member with the lines of its summary, which are XML already.</summary>
    public void Member(params string[] summary) => Member(summary, parameters: []);

    /// <summary>Each member of the user's type is marked as generated, since a mark on the type would cover the user's part too.</summary>
    public void Member(string[] summary, IEnumerable<string> parameters)
    {
        if (!atBlockStart)
        {
            Line();
        }

        for (int i = 0; i < summary.Length; i++)
        {
            string open = i == 0 ? "<summary>" : "";
            string close = i == summary.Length - 1 ? "</summary>" : "";
            Line($"/// {open}{summary[i]}{close}");
        }

        foreach (string parameter in parameters)
        {
            Line($"/// {parameter}");
        }

        if (depth == memberDepth)
        {
            Line(GeneratedCode);
        }
    }

    public void Open(string header)
    {
        Line(header);
        Line("{");
        depth++;
        atBlockStart = true;
    }

    public void Close(string after = "")
    {
        depth--;
        Line("}" + after);
    }

    public void Block(string header, Action body, string after = "")
    {
        Open(header);
        body();
        Close(after);
    }

    /// <summary>The elements of an array, so many to a line.</summary>
    public void Elements(string header, IEnumerable<string> elements, int perLine, string after)
    {
        Open(header);
        int onLine = 0;
        foreach (string element in elements)
        {
            work.Charge(CostModel.GeneratedText(element.Length));
            text.Append(' ', onLine == 0 ? SpacesPerLevel * depth : 1).Append(element).Append(',');
            onLine = (onLine + 1) % perLine;
            if (onLine == 0)
            {
                text.Append('\n');
            }
        }

        if (onLine > 0)
        {
            text.Append('\n');
        }

        Close(after);
    }

    public void Append(CodeWriter other) => text.Append(other.text);

    public override string ToString() => text.ToString();
}
