using SubsigGen.Core.Compilation.Networks;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>The diagram of a single monotone gate, in the order that suits it. The labels number its inputs.</summary>
internal static class GateDiagram
{
    public static LabelledDiagram Of(Gate gate, WorkBudget work)
    {
        int[] inputs = Arrays.Range(gate.Inputs.Count);
        long[] ones = Arrays.Filled(inputs.Length, 1L);
        return gate.Kind switch
        {
            GateKind.And => VoteDiagram.Build(inputs.Length, ones, inputs, work),
            GateKind.Or => VoteDiagram.Build(1, ones, inputs, work),
            GateKind.Vote => VoteDiagram.Build(gate.Quota, gate.Weights.Items, HeaviestFirst(gate), work),
            GateKind.Network => NetworkDiagram.Build(gate.Network!, work),
            GateKind.Decision => gate.Diagram!.Labelled(inputs),
            _ => throw new ArgumentException($"A gate of the kind {gate.Kind} has no diagram of its own.", nameof(gate)),
        };
    }

    private static int[] HeaviestFirst(Gate vote) => Arrays.SortedBy(Arrays.Range(vote.Inputs.Count), voter => -vote.Weights[voter]);
}
