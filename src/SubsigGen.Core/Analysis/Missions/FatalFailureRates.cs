using System.Runtime.CompilerServices;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>
/// For each k, the rate at which the k-th failure within a set of components fails the system, for unequal components.
/// The diagram is read from the top, one component at a time, along all its paths at once. A path is at one node until it
/// meets the member that is failing now. From there on it is at two nodes, for just before and just after that failure,
/// and it counts if the first ends in working and the second in failed. Each such position holds a polynomial, whose
/// exponent counts the other members that have failed. Nothing is subtracted, so every entry keeps its relative accuracy.
/// </summary>
internal sealed class FatalFailureRates
{
    private const int Nowhere = -1;

    private readonly List<Layer> layers = [];
    private readonly WorkBudget work;
    private readonly int fewestFailed;
    private readonly int finalTerms;
    private readonly double cost;
    private double[] current;
    private double[] next;

    public FatalFailureRates(ModuleTree tree, int[] members, WorkBudget work)
    {
        this.work = work;

        // Every evaluation goes through each node at least once, so a system that is too large is refused at once.
        work.Charge(CostModel.FatalRatePosition * Quadrature.PointsPerPanel * tree.NodeCount);
        var flat = new FlatDiagram(tree, work);
        (Diagram diagram, int[] relevant) = flat.Export(flat.Add(tree));
        int[] nodeLevels = diagram.NodeLevels();
        bool[] isMember = Arrays.Indicator(tree.ComponentCount, members);

        // Members that never matter are read last, since their failures count all the same.
        int[] order = [.. relevant, .. members.Except(relevant)];
        var positions = new Positions(diagram.Size);
        positions.Reach(diagram.Root, diagram.Root, 0, 0);
        int longest = positions.Allocate();
        double held = 0;
        for (int level = 0; level < order.Length; level++)
        {
            int Child(int node, int[] branch) => node >= Diagram.FirstNode && nodeLevels[node] == level ? branch[node] : node;
            var below = new Positions(diagram.Size);
            var moves = new List<Move>();
            void Add(Position from, int before, int after, Branch branch)
            {
                // A path cannot count if it ends before it has met the failure, or if that failure makes no difference.
                bool hasMetFailure = from.Before != from.After || branch == Branch.Failing;
                bool cannotCount = hasMetFailure ? before == after : before < Diagram.FirstNode;
                if (cannotCount)
                {
                    return;
                }

                int shift = branch == Branch.Down && isMember[order[level]] ? 1 : 0;
                moves.Add(new Move(from, below.Reach(before, after, from.Least + shift, from.Most + shift), branch, shift));
            }

            foreach (Position from in positions.All)
            {
                Add(from, Child(from.Before, diagram.High), Child(from.After, diagram.High), Branch.Up);
                Add(from, Child(from.Before, diagram.Low), Child(from.After, diagram.Low), Branch.Down);
                if (from.Before == from.After && isMember[order[level]])
                {
                    Add(from, Child(from.Before, diagram.High), Child(from.After, diagram.Low), Branch.Failing);
                }
            }

            int terms = below.Allocate();
            layers.Add(new Layer(order[level], terms, [.. moves.Select(move => move.Compile())]));
            double layerCost = moves.Sum(move => CostModel.FatalRatePosition + CostModel.FatalRateTerm * move.From.Terms);
            cost += layerCost;
            held += moves.Count;
            longest = Math.Max(longest, terms);
            work.Hold(held + longest);
            work.Charge(CostModel.NewNodePair * moves.Count + CostModel.FatalRateEvaluations * layerCost);
            positions = below;
        }

        // All that can be left is the position at which the system worked before and has failed after.
        Position? fatal = positions.All.SingleOrDefault();
        fewestFailed = fatal?.Least ?? Nowhere;
        finalTerms = fatal?.Terms ?? 0;
        current = new double[longest];
        next = new double[longest];
    }

    private enum Branch
    {
        Up,
        Down,
        Failing,
    }

    /// <summary>Entry k − 1 receives the rate for the k-th failure.</summary>
    [MethodImpl(Hot.Loop)]
    public void Evaluate(CauseState[] states, double[] rates)
    {
        work.Charge(cost);
        current[0] = 1;
        foreach (Layer layer in layers)
        {
            double[] source = current;
            double[] target = next;
            Array.Clear(target, 0, layer.Terms);
            CauseState state = states[layer.Component];
            double[] factors = [state.Up, state.Down, state.Failing];
            foreach (Step step in layer.Steps)
            {
                double factor = factors[(int)step.Branch];
                for (int term = 0; term < step.Terms; term++)
                {
                    target[step.To + term] += factor * source[step.From + term];
                }
            }

            current = target;
            next = source;
        }

        Array.Clear(rates, 0, rates.Length);
        if (fewestFailed != Nowhere)
        {
            Array.Copy(current, 0, rates, fewestFailed, finalTerms);
        }
    }

    /// <summary>The nodes before and after the failure, which are equal until it is met, and the exponents that can occur there.</summary>
    private sealed class Position(int before, int after, int least, int most)
    {
        public int Before => before;

        public int After => after;

        public int Least { get; set; } = least;

        public int Most { get; set; } = most;

        /// <summary>Where its polynomial starts in the array of its layer.</summary>
        public int Offset { get; set; }

        public int Terms => Most - Least + 1;
    }

    /// <summary>The positions of one layer.</summary>
    private sealed class Positions(int nodeCount)
    {
        private readonly Dictionary<long, Position> byNodes = [];

        public List<Position> All { get; } = [];

        public Position Reach(int before, int after, int least, int most)
        {
            long key = (long)before * nodeCount + after;
            if (!byNodes.TryGetValue(key, out Position? position))
            {
                position = new Position(before, after, least, most);
                byNodes.Add(key, position);
                All.Add(position);
            }

            position.Least = Math.Min(position.Least, least);
            position.Most = Math.Max(position.Most, most);
            return position;
        }

        /// <summary>Lays the polynomials end to end, and gives their total length.</summary>
        public int Allocate()
        {
            int length = 0;
            foreach (Position position in All)
            {
                position.Offset = length;
                length = checked(length + position.Terms);
            }

            return length;
        }
    }

    private sealed record Move(Position From, Position To, Branch Branch, int Shift)
    {
        public Step Compile() => new(From.Offset, To.Offset + From.Least + Shift - To.Least, From.Terms, Branch);
    }

    /// <summary>Adds a multiple of one polynomial to a part of another.</summary>
    private readonly record struct Step(int From, int To, int Terms, Branch Branch);

    private sealed record Layer(int Component, int Terms, Step[] Steps);
}
