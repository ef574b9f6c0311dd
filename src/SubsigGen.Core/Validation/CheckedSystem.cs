using SubsigGen.Core.Analysis;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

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
    NameKind Kind
)
{
    public ComponentGroup[] Subsets => Array.FindAll(Groups, group => group.Role != SetRole.Type);

    public ComponentGroup[] Types => Array.FindAll(Groups, group => group.Role == SetRole.Type);

    /// <summary>Null unless the definition has types.</summary>
    public SurvivalSignature? SurvivalSignature(WorkBudget work) =>
        Types is [_, ..] types ? System.SurvivalSignature(Array.ConvertAll(types, type => type.Members), work) : null;

    /// <summary>Null unless a model file gives one for every component.</summary>
    public double[]? FailureProbabilities() =>
        Definition.ComponentData.Count(data => data.FailureProbability is not null) == System.Count
        && Definition.CommonCauseGroups.Count == 0
            ? ByComponent(data => data?.FailureProbability ?? double.NaN)
            : null;

    /// <summary>The label of each component; empty where there is none.</summary>
    public string[] Labels() => ByComponent(data => data?.Label ?? "");

    private T[] ByComponent<T>(Func<ComponentData?, T> read)
    {
        Dictionary<string, ComponentData> byName = Definition.ComponentData.ToDictionary(data => data.Name.Text);
        return Array.ConvertAll(System.Names, name => read(byName.TryGetValue(name, out ComponentData? data) ? data : null));
    }
}
