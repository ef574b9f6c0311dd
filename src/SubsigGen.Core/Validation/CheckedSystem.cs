using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>One description of a system, with its formula.</summary>
/// <param name="Description">What the user wrote.</param>
/// <param name="Written">The formula over the variables of the <see cref="ComponentTable"/>: the components, and then the blocks.</param>
/// <param name="Formula">The same over the components alone.</param>
internal sealed record CheckedDescription(Description Description, Formula Written, Formula Formula);

/// <summary>A definition that has passed every check.</summary>
/// <param name="System">The system that it defines.</param>
/// <param name="Definition">The definition, with what its model files say in their place.</param>
/// <param name="Descriptions">All the ways in which it is described.</param>
/// <param name="Table">The names of its components and blocks.</param>
/// <param name="Terminals">The terminals of its networks and block diagrams.</param>
/// <param name="FailureModel">Its components and their laws.</param>
internal sealed record CheckedSystem(
    CompiledSystem System,
    SystemDefinition Definition,
    CheckedDescription[] Descriptions,
    ComponentTable Table,
    List<string> Terminals,
    FailureModel FailureModel
)
{
    /// <summary>Its subsets, modules and types.</summary>
    public ComponentGroup[] Groups { get; init; } = [];

    /// <summary>The mission, if the definition asks for one.</summary>
    public MissionAnalysis? Mission { get; init; }

    /// <summary>Each requirement in words, in an order that does not depend on that of the attributes.</summary>
    public string[] MetRequirements { get; init; } = [];

    public SystemComponent[] Components => FailureModel.Components;

    public ComponentGroup[] Subsets => Array.FindAll(Groups, group => group.Role != SetRole.Type);

    public ComponentGroup[] Types => Array.FindAll(Groups, group => group.Role == SetRole.Type);

    /// <summary>Null unless a model file gives one for every component, and they are independent.</summary>
    public double[]? FailureProbabilities()
    {
        if (Definition.CommonCauseGroups.Count > 0 || Array.Exists(Components, component => component.FileProbability is null))
        {
            return null;
        }

        return Array.ConvertAll(Components, component => component.FileProbability!.Value);
    }
}
