using System.Diagnostics;
using SubsigGen.Core;

namespace SubsigGen.Cli.Commands;

/// <summary>One line on a terminal that shows long work going on, and is gone when it ends.</summary>
internal sealed class ProgressLine : IDisposable
{
    private readonly Lock gate = new();
    private readonly TextWriter terminal;
    private readonly Timer timer;
    private int width;
    private bool ended;

    public ProgressLine(TextWriter terminal, string name, WorkBudget work, int budget)
    {
        var clock = Stopwatch.StartNew();
        this.terminal = terminal;
        timer = new Timer(
            _ =>
                Show(
                    $"{Prose.OneLine(name.Length > 24 ? name[^24..] : name)}: {clock.Elapsed.TotalSeconds:F0} s, {work.Charged / (budget * 1e4):F0}% of the budget; Ctrl+C stops",
                    last: false
                ),
            null,
            dueTime: 700,
            period: 250
        );
    }

    public void Dispose()
    {
        timer.Dispose();
        Show("", last: true);
    }

    private void Show(string text, bool last)
    {
        lock (gate)
        {
            if (!ended && text.Length + width > 0)
            {
                terminal.Write($"\r{text.PadRight(width)}{(last ? "\r" : "")}");
            }

            (width, ended) = (text.Length, ended || last);
        }
    }
}
