using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Inputs;

/// <summary>
/// The slips that only names can show. A function that is written for failure throughout is monotone too, and so is one with a
/// bypass, so no check of the function can tell.
/// </summary>
internal sealed class NameAdvice(SourceMap sourceMap, List<Finding> findings)
{
    /// <summary>The cure that a message names when only the result means failure. The code fix looks for it.</summary>
    public const string MarkOfResult = "[return: TrueMeansFailed]";

    /// <summary>Advises on the name of the structure function itself.</summary>
    /// <param name="function">A structure function whose result is not marked.</param>
    /// <param name="inputsAreRight">Whether the result is true when the inputs, as they are marked, say that everything has failed.</param>
    /// <returns>Whether the advice covers the inputs as well.</returns>
    public bool CheckResult(ISymbol function, bool inputsAreRight)
    {
        if (!NameMeanings.SpeaksOfFailure(function.Name))
        {
            return false;
        }

        string cure = inputsAreRight ? MarkOfResult : "[TrueMeansFailed]";
        Warn(function, function.Name, "for the inputs and the result alike", cure);
        return !inputsAreRight;
    }

    public void CheckPolarity(Component[] components)
    {
        var warned = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (Input input in components.Select(component => component.Input).Where(input => !input.MeansFailed))
        {
            // A member that is named for working may well lie in a parameter that is not, so only elements and flags look further out.
            Input? named = input.IsPart
                ? input.Path.LastOrDefault(step => Symbols.Same(step.Declared, input.Declared) && SpeaksOfFailure(step))
                : input;
            if (
                named is not null
                && SpeaksOfFailure(named)
                && named.Declared.Locations is [{ IsInSource: true }, ..]
                && warned.Add(named.Declared)
            )
            {
                Warn(named.Declared, named.Name, "for every input", "[TrueMeansFailed]");
            }
        }
    }

    public void CheckModes(Component[] components, Func<Input, SourceReference> placeOf)
    {
        foreach (Component component in components.Where(component => !component.Input.IsPart))
        {
            bool hasDefault = component.Input.Declared is IParameterSymbol { HasExplicitDefaultValue: true };
            if (hasDefault || NameMeanings.SpeaksOfMode(component.Input.Name))
            {
                findings.Add(
                    new Finding(
                        Rule.CountsAsComponent,
                        placeOf(component.Input),
                        $"{Prose.Quote(component.Name)} {(hasDefault ? "has a default value" : "is named like a mode")}, but counts as a "
                            + "component that can fail. If it is a setting, fix its value with [Assume(false)] or [Assume(true)]."
                    )
                );
            }
        }
    }

    private static bool SpeaksOfFailure(Input input) => NameMeanings.SpeaksOfFailure(input.Name);

    private void Warn(ISymbol declared, string name, string extent, string cure) =>
        findings.Add(
            new Finding(
                Rule.SpeaksOfFailure,
                sourceMap.Add(declared.Locations[0]),
                $"{Prose.Quote(name)} speaks of failure, but true means working here, {extent}. Written for failure, this would give "
                    + $"the tables of another system. If true means failed, add {cure}."
            )
        );
}
