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

    /// <summary>Null unless a model file gives one for every component.</summary>
    public double[]? FailureProbabilities()
    {
        if (Definition.Descriptions.OfType<Logic>().FirstOrDefault(logic => logic.Probabilities.Count == System.Count) is not { } tree)
        {
            return null;
        }

        var byName = new Dictionary<string, double>();
        for (int i = 0; i < tree.Inputs.Count; i++)
        {
            byName.Add(tree.Inputs[i].Text, tree.Probabilities[i]);
        }

        return Array.ConvertAll(System.Names, name => byName[name]);
    }
}
