using System.Security.Cryptography;
using System.Text;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>A system, a set, a state or a value in words. The text does not depend on the order of attributes or rows.</summary>
internal static class Restatement
{
    private const int LongestFraction = 60;

    public static string Set(IEnumerable<string> names) => $"{{{string.Join(", ", names.Select(Name))}}}";

    /// <summary>Names whichever are fewer, the working or the failed components.</summary>
    public static string State(string[] names, bool[] working)
    {
        bool listWorking = working.Count(works => works) <= working.Count(works => !works);
        string[] listed = [.. names.Where((_, component) => working[component] == listWorking)];
        return listed.Length == 0
            ? $"with every component {(listWorking ? "failed" : "working")}"
            : $"with only {Prose.Names(listed, int.MaxValue)} {(listWorking ? "working" : "failed")}";
    }

    /// <summary>"11/30 (0.366667)", or the decimal alone when the fraction is too long to read.</summary>
    public static string Value(Rational value) =>
        value.Denominator.IsOne ? Fractions.Text(value)
        : Integers.BitLength(value.Denominator) < LongestFraction ? $"{Fractions.Text(value)} ({Decimals.Text(value, 6)})"
        : $"about {Decimals.Text(value, 17)}";

    /// <summary>A sentence for each description, and its sets, links or gates.</summary>
    public static IEnumerable<(string Heading, IEnumerable<string> Lines)> Sections(CheckedSystem system) =>
        system.Definition.Descriptions.Select(
            (description, i) =>
                description switch
                {
                    SetFamily family => (
                        family.AreCuts
                            ? "It fails when all components of one of these minimal cut sets have failed:"
                            : "It works when all components of one of these minimal path sets work:",
                        Sets(family, system.Formulas[i]).Select(set => Set(system.System.NamesOf(set)))
                    ),
                    KOutOfN rule => ($"It works while at least {Prose.Digits(rule.K)} of its {Prose.Digits(rule.N)} components work.", []),
                    Wiring wiring => (
                        $"It works while {Name(system.Terminals[0])} reaches {Prose.List(system.Terminals.Skip(1).Select(Name), int.MaxValue)} through these {(wiring.NodesFail ? "connections between blocks" : "links")}:",
                        WiringCheck.Sorted(wiring).Select(Line)
                    ),
                    _ => (
                        $"It works when the last of these conditions holds, as read from {description.Title}. A name means that the component works:",
                        Gates(system.Formulas[i], system.System.Names)
                    ),
                }
        );

    /// <summary>SHA-256 of the components, every line of the restatement, and the probabilities.</summary>
    public static string Fingerprint(CheckedSystem system)
    {
        IEnumerable<string> sections = Sections(system)
            .Zip(
                system.Definition.Descriptions,
                (section, description) => string.Join("\n", section.Lines.Prepend(description is Logic ? "" : section.Heading))
            );
        string text = string.Join(
            "\n\n",
            [
                Set(system.System.Names),
                .. sections.OrderBy(section => section, StringComparer.Ordinal),
                .. (system.FailureProbabilities() ?? []).Select(Decimals.RoundTrip),
            ]
        );
        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash(Encoding.UTF8.GetBytes(text))).Replace("-", "").ToLowerInvariant();
    }

    /// <summary>A name as it is if it is plain, and otherwise quoted and escaped, so that no two names read alike.</summary>
    private static string Name(string name) =>
        name.Length > 0 && name.All(c => c is (>= '0' and <= '9') or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or '.' or '-')
            ? name
            : $"'{Prose.OneLine(name.Replace("\\", "\\\\").Replace("'", "\\'"))}'";

    private static string Line(Wire wire) =>
        $"{(wire.Component is { } link ? Name(link.Text) + ": " : "")}{Name(wire.From.Text)} {(wire.Directed ? "to" : "with")} {Name(wire.To.Text)}";

    /// <summary>The minimal sets, read back from the two levels of their formula.</summary>
    private static List<int[]> Sets(SetFamily family, Formula formula)
    {
        int[] Below(int gate, GateKind kind) => formula.Gates[gate].Kind == kind ? formula.Gates[gate].Inputs.Items : [gate];
        (GateKind outer, GateKind inner) = family.AreCuts ? (GateKind.And, GateKind.Or) : (GateKind.Or, GateKind.And);
        List<int[]> sets =
        [
            .. Below(formula.Root, outer).Select(set => Array.ConvertAll(Below(set, inner), member => formula.Gates[member].Component)),
        ];
        sets.Sort(SetFamilyCheck.Compare);
        return sets;
    }

    private static IEnumerable<string> Gates(Formula formula, string[] names)
    {
        formula = NormalForm.Coalesce(formula);
        var labels = new string[formula.Gates.Count];
        for (int i = 0, listed = 0; i < labels.Length; i++)
        {
            Gate gate = formula.Gates[i];
            string[] inputs = Array.ConvertAll(gate.Inputs.Items, input => labels[input]);
            string text = gate.Kind switch
            {
                GateKind.Component => Name(names[gate.Component]),
                GateKind.Not => $"not {inputs[0]}",
                GateKind.And => $"all of {string.Join(", ", inputs)}",
                GateKind.Or => $"any of {string.Join(", ", inputs)}",
                GateKind.Choice => $"if {inputs[0]} then {inputs[1]} else {inputs[2]}",
                _ =>
                    $"at least {Prose.Digits(gate.Quota)} of {string.Join(", ", inputs.Select((input, k) => gate.Quorum > 0 ? input : $"{Prose.Digits(gate.Weights[k])} x {input}"))}",
            };
            bool inline = gate.Kind is GateKind.Component or GateKind.Not && i != formula.Root;
            labels[i] = inline ? text : $"({Prose.Digits(++listed)})";
            if (!inline)
            {
                yield return $"{labels[i]} {text}";
            }
        }
    }
}
