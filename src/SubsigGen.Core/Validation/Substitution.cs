using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

internal static class Substitution
{
    /// <summary>Copies a formula into a builder, with the given gate in the place of each component, and gives its root there.</summary>
    public static int Insert(Formula formula, int[] gateOfComponent, FormulaBuilder builder)
    {
        var copies = new int[formula.Gates.Count];
        for (int index = 0; index < copies.Length; index++)
        {
            Gate gate = formula.Gates[index];
            copies[index] =
                gate.Kind == GateKind.Component
                    ? gateOfComponent[gate.Component]
                    : builder.Like(gate, Array.ConvertAll(gate.Inputs.Items, input => copies[input]));
        }

        return copies[formula.Root];
    }
}
