using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>The checks that judge the function, whatever its syntax: total, semicoherent, coherent, and the same in every description.</summary>
internal sealed class FunctionChecks(ComponentTable table, List<string> terminals, Findings findings, WorkBudget work)
{
    // A larger formula with negation is sampled first: its diagram may be out of reach when a witness is not.
    private const int LargestUnsampled = 200;

    private readonly string[] names = table.Names;

    /// <summary>Null if the formula is found not to be monotone before it is compiled.</summary>
    public ModuleTree? Compile(Description description, Formula formula)
    {
        if (Throws(description))
        {
            return null;
        }

        HarmfulRepair? repair =
            formula.MayDecrease && formula.Gates.Count > LargestUnsampled ? HarmfulRepair.Sample(formula, names.Length, work) : null;
        ModuleTree? tree = repair is null ? ModuleCompiler.Compile(formula, names.Length, work) : null;
        repair ??= formula.MayDecrease ? HarmfulRepair.Shortest(tree!, work) : null;
        bool Works(bool[] state) =>
            formula.MayDecrease ? new Simulation(formula, work).Works(state) : tree!.Works(component => state[component]);
        if (repair is not null)
        {
            Report(description, repair, Works);
        }

        if (Works(Arrays.Filled(names.Length, false)))
        {
            findings.Add(
                Rule.AlwaysWorks,
                description.Place,
                $"According to {description.Title}, the system works even with every component failed.{Hint(description)}"
            );
        }

        if (!Works(Arrays.Filled(names.Length, true)))
        {
            string cause =
                description is Wiring
                    ? $": nothing leads from {Prose.Quote(terminals[0])} to {(terminals.Count > 2 ? "all of " : "")}{Prose.Names(terminals.Skip(1))}"
                    : "";
            findings.Add(
                Rule.NeverWorks,
                description.Place,
                $"According to {description.Title}, the system fails even with every component working{cause}.{Hint(description)}"
            );
        }

        return tree;
    }

    public void RequireAgreement(Description first, ModuleTree firstTree, Description second, ModuleTree secondTree)
    {
        var flat = new FlatDiagram(firstTree.NodeCount >= secondTree.NodeCount ? firstTree : secondTree, work);
        int difference = flat.Store.Xor(flat.Add(firstTree), flat.Add(secondTree));
        if (difference != Diagram.Fails)
        {
            bool[] state = flat.ShortestState(difference);
            (Description works, Description fails) = firstTree.Works(component => state[component]) ? (first, second) : (second, first);
            string message =
                $"The definitions disagree: {Restatement.State(names, state)}, the system works according to {works.Title}, but fails according to {fails.Title}.";
            findings.Add(new Finding(Rule.Disagreement, second.Place, message) { Witness = Working(state) });
        }
    }

    public void ReportIrrelevantAndVital(ModuleTree tree, SourceReference place)
    {
        const string Consequence = "so the system is not coherent. That still counts in n, and so changes the signature.";

        // A model file can have hundreds, so it gets one finding for them all, as do components that nothing names.
        int[] irrelevant = tree.Irrelevant(),
            together = Array.FindAll(irrelevant, component => table.FirstMentions[component] is null or FilePosition);
        foreach (int component in irrelevant.Except(together))
        {
            findings.Add(
                Rule.Irrelevant,
                table.FirstMentions[component]!,
                $"The state of {Prose.Quote(names[component])} never matters, {Consequence}"
            );
        }

        if (together.Length > 0)
        {
            findings.Add(
                Rule.Irrelevant,
                table.FirstMentions[together[0]] ?? place,
                $"Nothing depends on {Prose.Names(together.Select(component => names[component]))}, {Consequence}"
            );
        }

        if (SmallestSets.SinglePointsOfFailure(tree) is [int first, ..] vital)
        {
            string subject =
                $"{Prose.Names(vital.Select(component => names[component]))} {(vital.Length == 1 ? "is a single point" : "are single points")}";
            findings.Add(Rule.SinglePointOfFailure, table.FirstMentions[first] ?? place, $"{subject} of failure.");
        }
    }

    private static string Hint(Description description) =>
        description switch
        {
            StructureFunction => " True must mean working, for the parameters and the result alike.",
            KOutOfN => " The first number is how many must work, and the second how many there are.",
            _ => "",
        };

    private void Report(Description description, HarmfulRepair repair, Func<bool[], bool> works)
    {
        SelfCheck.Require(
            works(repair.State) && !works(Arrays.Of(names.Length, c => repair.State[c] || c == repair.Component)),
            "a witness shows what it claims"
        );
        string repaired = names[repair.Component];
        SourceReference place = description.Components(terminals).First(mention => mention.Text == repaired).Place;
        string message =
            $"The system is not monotone: according to {description.Title}, {Restatement.State(names, repair.State)}, repairing {Prose.Quote(repaired)} makes the system fail.";
        findings.Add(new Finding(Rule.NotMonotone, place, message) { Witness = Working(repair.State), Repaired = repaired });
    }

    private bool Throws(Description description)
    {
        foreach (ThrowPoint exit in (description as StructureFunction)?.Throws ?? default)
        {
            ModuleTree condition = ModuleCompiler.Compile(
                exit.Condition.Renumber([.. ((Logic)description).Inputs.Select(input => table[input])]),
                names.Length,
                work
            );
            if (condition.Top.Diagram.Root != Diagram.Fails)
            {
                var flat = new FlatDiagram(condition, work);
                bool[] state = flat.ShortestState(flat.Add(condition));
                string message =
                    $"A structure function must return a value in every state, but {Restatement.State(names, state)}, {description.Title} throws here.";
                findings.Add(new Finding(Rule.NotAnalysable, exit.Place, message) { Witness = Working(state) });
                return true;
            }
        }

        return false;
    }

    private string[] Working(bool[] state) => [.. names.Where((_, component) => state[component])];
}
