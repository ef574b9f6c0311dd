using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>The timetable of a sweep: a vertex holds a slot in the frontier from its first link to its last.</summary>
internal sealed class Frontier
{
    public Frontier(Arc[] arcs, int[] terminals, int vertexCount)
    {
        (Arcs, Source, IsTerminal) = (arcs, terminals[0], Arrays.Indicator(vertexCount, terminals));
        (First, Last, Slot, WidthAfter) = (
            Arrays.Filled(vertexCount, -1),
            new int[vertexCount],
            new int[vertexCount],
            new int[arcs.Length]
        );
        for (int step = 0; step < arcs.Length; step++)
        {
            Last[arcs[step].From] = Last[arcs[step].To] = step;
        }

        var free = new Stack<int>();
        for (int step = 0; step < arcs.Length; step++)
        {
            foreach (int end in Array.FindAll(Ends(step), end => First[end] < 0))
            {
                (First[end], Slot[end]) = (step, free.Count > 0 ? free.Pop() : Width++);
                AllTerminalsSeenAt = IsTerminal[end] ? step : AllTerminalsSeenAt;
            }

            Array.ForEach(Leaving(step), end => free.Push(Slot[end]));
            WidthAfter[step] = Width - free.Count;
        }
    }

    public Arc[] Arcs { get; }

    public int Source { get; }

    public bool[] IsTerminal { get; }

    public int[] Slot { get; }

    /// <summary>The number of slots.</summary>
    public int Width { get; }

    public int[] WidthAfter { get; }

    public int AllTerminalsSeenAt { get; }

    public int[] First { get; }

    private int[] Last { get; }

    public int[] Ends(int step) => [Arcs[step].From, Arcs[step].To];

    public int[] EnteringTerminals(int step) => Array.FindAll(Ends(step), end => IsTerminal[end] && First[end] == step);

    public int[] Leaving(int step) => Array.FindAll(Ends(step), end => Last[end] == step);
}
