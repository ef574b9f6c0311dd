using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>Translates from "true means working" back to the terms of code for which true means failed somewhere.</summary>
internal sealed class Polarity(StructureFunction function, ComponentTable table)
{
    private readonly bool[] meansFailed = Arrays.Indicator(
        table.Names.Length,
        function.InputsThatMeanFailed.Select(name => table.Find(name)!.Value)
    );

    public static Polarity? Of(Description description, ComponentTable table) =>
        description is StructureFunction function && (function.ResultMeansFailed || function.InputsThatMeanFailed.Count > 0)
            ? new Polarity(function, table)
            : null;

    /// <summary>What the code is given in a state of the components, and what it returns.</summary>
    public string Call(bool[] working, bool systemWorks) =>
        $"{Inputs(working)}, it returns {Literal(systemWorks != function.ResultMeansFailed)}";

    public string Inputs(bool[] working) => Wording.Inputs(table.Names, Arrays.Of(working.Length, c => working[c] != meansFailed[c]));

    /// <summary>What the repair of a component does to the code, when it makes the system fail.</summary>
    public string HarmfulChange(int component) =>
        $"making {Prose.Quote(table.Names[component])} {Literal(!meansFailed[component])} makes it return {Literal(function.ResultMeansFailed)}";

    /// <summary>The formula of what the code returns, over what it is given.</summary>
    public Formula AsWritten(Formula structure)
    {
        var builder = new FormulaBuilder();
        int[] working = Arrays.Of(meansFailed.Length, c => meansFailed[c] ? builder.Not(builder.Component(c)) : builder.Component(c));
        int works = Substitution.Insert(structure, working, builder);
        return NormalForm.PushNegations(builder.Build(function.ResultMeansFailed ? builder.Not(works) : works));
    }

    public IEnumerable<string> Statements()
    {
        yield return function.ResultMeansFailed
            ? "A true result means that the system has failed."
            : "A true result means that the system works.";
        foreach (bool failed in new[] { true, false })
        {
            string[] inputs = [.. table.Names.Where((_, component) => meansFailed[component] == failed)];
            if (inputs.Length > 0)
            {
                yield return $"True means {(failed ? "failed" : "working")} for {Wording.Set(inputs)}.";
            }
        }
    }

    private static string Literal(bool value) => value ? "true" : "false";
}
