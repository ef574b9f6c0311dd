using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// The timetable of a search that takes one arc at each step. A vertex holds a slot in the frontier from its first arc to its last.
/// </summary>
internal sealed class Frontier
{
    private const int Never = -1;

    private readonly int[] firstStep;
    private readonly int[] lastStep;

    public Frontier(Arc[] arcs, int[] terminals, int vertexCount)
    {
        Arcs = arcs;
        Source = terminals[0];
        IsTerminal = Arrays.Indicator(vertexCount, terminals);
        Slot = new int[vertexCount];
        WidthAfter = new int[arcs.Length];
        firstStep = Arrays.Filled(vertexCount, Never);
        lastStep = new int[vertexCount];
        for (int step = 0; step < arcs.Length; step++)
        {
            lastStep[arcs[step].From] = step;
            lastStep[arcs[step].To] = step;
        }

        var freeSlots = new Stack<int>();
        for (int step = 0; step < arcs.Length; step++)
        {
            foreach (int end in Array.FindAll(Ends(step), end => firstStep[end] == Never))
            {
                firstStep[end] = step;
                Slot[end] = freeSlots.Count > 0 ? freeSlots.Pop() : Width++;
            }

            foreach (int end in Leaving(step))
            {
                freeSlots.Push(Slot[end]);
            }

            WidthAfter[step] = Width - freeSlots.Count;
        }

        AllTerminalsSeenAt = terminals.Max(terminal => firstStep[terminal]);
    }

    public Arc[] Arcs { get; }

    public int Source { get; }

    public bool[] IsTerminal { get; }

    /// <summary>The slot of each vertex.</summary>
    public int[] Slot { get; }

    /// <summary>The number of slots.</summary>
    public int Width { get; }

    /// <summary>The number of slots that are taken after each step.</summary>
    public int[] WidthAfter { get; }

    public int SourceSeenAt => firstStep[Source];

    public int AllTerminalsSeenAt { get; }

    /// <summary>The distinct ends of the arc of a step.</summary>
    public int[] Ends(int step) => Arcs[step].From == Arcs[step].To ? [Arcs[step].From] : [Arcs[step].From, Arcs[step].To];

    public bool Enters(int vertex, int step) => firstStep[vertex] == step;

    public int[] EnteringTerminals(int step) => Array.FindAll(Ends(step), end => IsTerminal[end] && Enters(end, step));

    public int[] Leaving(int step) => Array.FindAll(Ends(step), end => lastStep[end] == step);

    public int[] LeavingSlots(int step) => Array.ConvertAll(Leaving(step), vertex => Slot[vertex]);
}
