using System.Diagnostics;
using SubsigGen.Core;

namespace SubsigGen.Cli.Host;

/// <summary>One line on a terminal that shows long work going on, and is gone when it ends.</summary>
internal sealed class ProgressLine : IDisposable
{
    private const int LongestName = 24;
    private const int DelayMilliseconds = 700;
    private const int PeriodMilliseconds = 250;

    private readonly Lock gate = new();
    private readonly TextWriter terminal;
    private readonly Timer timer;
    private int width;
    private bool ended;

    public ProgressLine(TextWriter terminal, string name, AnalysisProgress progress)
    {
        this.terminal = terminal;
        string subject = ResultText.OneLine(name.Length > LongestName ? name[^LongestName..] : name);
        var clock = Stopwatch.StartNew();
        void Tick(object? state) =>
            Show($"{subject}: {clock.Elapsed.TotalSeconds:F0} s, {100 * progress.BudgetUsed:F0}% of the budget; Ctrl+C stops");
        timer = new Timer(Tick, null, DelayMilliseconds, PeriodMilliseconds);
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            if (width > 0 && !ended)
            {
                terminal.Write($"\r{new string(' ', width)}\r");
            }

            ended = true;
        }
    }

    private void Show(string text)
    {
        lock (gate)
        {
            if (!ended)
            {
                terminal.Write($"\r{text.PadRight(width)}");
                width = text.Length;
            }
        }
    }
}
