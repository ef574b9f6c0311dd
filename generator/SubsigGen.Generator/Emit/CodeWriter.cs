using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Generator.Emit;

/// <summary>Indented lines that end in a line feed on every system.</summary>
internal sealed class CodeWriter(WorkBudget work, int depth = 0)
{
    private readonly StringBuilder text = new();
    private bool atBlockStart = true;

    public void Line(string line = "")
    {
        work.Charge(100 + 10.0 * line.Length);
        text.Append(' ', line.Length == 0 ? 0 : 4 * depth).Append(line).Append('\n');
        atBlockStart = false;
    }

    /// <summary>Several lines, as a raw string literal holds them.</summary>
    public void Lines(string lines) => Array.ForEach(lines.Replace("\r", "").Split('\n'), Line);

    /// <summary>Starts a member: a blank line unless it is the first, and its summary, which is XML already.</summary>
    public void Member(params string[] summary)
    {
        if (!atBlockStart)
        {
            Line();
        }

        for (int i = 0; i < summary.Length; i++)
        {
            Line($"/// {(i == 0 ? "<summary>" : "")}{summary[i]}{(i == summary.Length - 1 ? "</summary>" : "")}");
        }
    }

    public void Open(string header)
    {
        Line(header);
        Line("{");
        (depth, atBlockStart) = (depth + 1, true);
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
    public void Elements(string header, IEnumerable<string> elements, int perLine, string after) =>
        Block(
            header,
            () =>
            {
                int count = 0;
                foreach (string element in elements)
                {
                    work.Charge(30 + 10.0 * element.Length);
                    text.Append(' ', count % perLine == 0 ? 4 * depth : 1).Append(element).Append(++count % perLine == 0 ? ",\n" : ",");
                }

                text.Append(count % perLine == 0 ? "" : "\n");
            },
            after
        );

    public void Append(CodeWriter other) => text.Append(other.text);

    public override string ToString() => text.ToString();
}
