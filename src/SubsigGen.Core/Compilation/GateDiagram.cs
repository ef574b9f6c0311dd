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
        return gate switch
        {
            { Network: { } network } => NetworkDiagram.Build(network, work),
            { Diagram: { } diagram } => diagram.Labelled(inputs),
            { Kind: GateKind.Vote } => VoteDiagram.Build(
                gate.Quota,
                gate.Weights.Items,
                Arrays.SortedBy(inputs, i => -gate.Weights[i]),
                work
            ),
            _ => VoteDiagram.Build(gate.Kind == GateKind.And ? inputs.Length : 1, Arrays.Filled(inputs.Length, 1L), inputs, work),
        };
    }
}
