using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>The formula from which a module was compiled. Some questions are answered more cheaply from it than from the diagram.</summary>
/// <param name="Body">The formula, whose components are the variables of the module.</param>
/// <param name="VariableCount">The number of those variables. The diagram need not depend on them all.</param>
/// <param name="VariableAt">The variable at each level of the diagram.</param>
/// <param name="IsDual">Whether the module is the dual of the formula.</param>
internal sealed record ModuleSource(Formula Body, int VariableCount, int[] VariableAt, bool IsDual)
{
    /// <summary>
    /// The network that is the whole formula, with the levels as its inputs; or null unless each input has a level of its own.
    /// </summary>
    public Network? AsNetwork()
    {
        Gate top = Body.Gates[Body.Root];
        if (top.Network is null || !Body.IsOneGate || top.Inputs.Count != VariableAt.Length)
        {
            return null;
        }

        int[] levelOf = LevelOfEachVariable();
        int LevelOf(int input) => input == Network.Perfect ? Network.Perfect : levelOf[Body.Gates[top.Inputs[input]].Component];
        return new Network(
            Array.ConvertAll(top.Network.VertexInputs.Items, LevelOf),
            Array.ConvertAll(top.Network.Arcs.Items, arc => arc with { Input = LevelOf(arc.Input) }),
            top.Network.Terminals
        );
    }

    /// <summary>The entry of a variable that has no level means nothing.</summary>
    public int[] LevelOfEachVariable()
    {
        var levels = new int[VariableCount];
        for (int level = 0; level < VariableAt.Length; level++)
        {
            levels[VariableAt[level]] = level;
        }

        return levels;
    }
}
