using SubsigGen.Core.Definitions;
using SubsigGen.Core.Paper;
using SubsigGen.Core.Structures;

namespace SubsigGen.Core.Checks;

/// <summary>A definition that has passed every check.</summary>
/// <param name="System">The system that it defines.</param>
/// <param name="Definition">The definition, with what its model files say in their place.</param>
/// <param name="Formulas">The formula of each description, over the components of the system.</param>
/// <param name="Terminals">The terminals of its networks and block diagrams.</param>
/// <param name="Groups">Its subsets, modules and types.</param>
/// <param name="Kind">How its components are written.</param>
internal sealed record CheckedSystem(
    CompiledSystem System,
    SystemDefinition Definition,
    Formula[] Formulas,
    List<string> Terminals,
    ComponentGroup[] Groups,
    MentionKind Kind
)
{
    public ComponentGroup[] Subsets => Array.FindAll(Groups, group => group.Role != SetRole.Type);

    public ComponentGroup[] Types => Array.FindAll(Groups, group => group.Role == SetRole.Type);

    /// <summary>Null unless the definition has types.</summary>
    public SurvivalSignature? SurvivalSignature(Work work) =>
        Types is [_, ..] types ? System.SurvivalSignature(Array.ConvertAll(types, type => type.Members), work) : null;

    /// <summary>Null unless a model file gives one for every component.</summary>
    public double[]? FailureProbabilities() =>
        Definition.Descriptions.OfType<Logic>().FirstOrDefault(logic => logic.Probabilities.Count == System.Count) is { } tree
            ? ByComponent(tree, tree.Probabilities, double.NaN)
            : null;

    /// <summary>The label of each component's failure in a fault tree; empty where there is none.</summary>
    public string[] Labels() =>
        Definition.Descriptions.OfType<Logic>().FirstOrDefault(logic => logic.Labels.Count > 0) is { } tree
            ? ByComponent(tree, tree.Labels, "")
            : Arrays.Filled(System.Count, "");

    private T[] ByComponent<T>(Logic tree, EquatableArray<T> byInput, T missing)
    {
        var inputOf = new Dictionary<string, int>();
        for (int i = 0; i < tree.Inputs.Count; i++)
        {
            inputOf.Add(tree.Inputs[i].Text, i);
        }

        return Array.ConvertAll(System.Names, name => inputOf.TryGetValue(name, out int input) ? byInput[input] : missing);
    }
}
