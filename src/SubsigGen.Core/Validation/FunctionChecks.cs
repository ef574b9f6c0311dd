using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>
/// The checks that judge the function, whatever its syntax: total, semicoherent, coherent, and the same in every description.
/// </summary>
internal sealed class FunctionChecks(ComponentTable table, List<string> terminals, Findings findings, WorkBudget work)
{
    public const string HowToGetProbability = "It has no tables, but 'subsig analyze --only probability' gives its probability.";

    // A larger formula with negation is sampled first: its diagram may be out of reach when a witness is not.
    private const int LargestUnsampled = 200;

    private readonly string[] names = table.Names;

    /// <summary>The smallest of the descriptions' diagrams; null after an error.</summary>
    public ModuleTree? Compile(CheckedDescription[] descriptions)
    {
        ModuleTree?[] trees = Array.ConvertAll(descriptions, description => Compile(description.Description, description.Formula));
        for (int i = 1; i < trees.Length && !findings.HasErrors; i++)
        {
            RequireAgreement(descriptions[0].Description, trees[0]!, descriptions[i].Description, trees[i]!);
        }

        if (findings.HasErrors)
        {
            return null;
        }

        ModuleTree smallest = trees.OrderBy(tree => tree!.NodeCount).First()!;
        ReportIrrelevant(smallest, descriptions[0].Description.Place);
        ReportSinglePointsOfFailure(smallest, descriptions[0].Description.Place);
        return smallest;
    }

    /// <summary>Null if the formula is found to be at fault before it is compiled.</summary>
    private ModuleTree? Compile(Description description, Formula formula)
    {
        if (description is StructureFunction function && CanThrow(function))
        {
            return null;
        }

        HarmfulRepair? repair = null;
        if (formula.MayDecrease && formula.Gates.Count > LargestUnsampled)
        {
            repair = HarmfulRepair.Sample(formula, names.Length, work);
        }

        ModuleTree? tree = null;
        if (repair is null)
        {
            tree = ModuleCompiler.Compile(formula, names.Length, work);
            repair = formula.MayDecrease ? HarmfulRepair.Shortest(tree, work) : null;
        }

        // A witness is confirmed on the formula itself, without the diagram in which it was found.
        Func<bool[], bool> works = formula.MayDecrease ? new Simulation(formula, work).Works : state => tree!.Works(c => state[c]);
        if (repair is not null)
        {
            ReportHarmfulRepair(description, repair, works);
        }

        RequireBothExtremes(description, works);
        return tree;
    }

    private void RequireBothExtremes(Description description, Func<bool[], bool> works)
    {
        bool[] allFailed = Arrays.Filled(names.Length, false);
        if (works(allFailed))
        {
            string message = $"According to {description.Title}, the system works even with every component failed.";
            findings.Add(Rule.AlwaysWorks, description.Place, message + Hint(description, allFailed, systemWorks: true));
        }

        bool[] allWorking = Arrays.Filled(names.Length, true);
        if (!works(allWorking))
        {
            string message = $"According to {description.Title}, the system fails even with every component working";
            if (description is Wiring)
            {
                string targets = (terminals.Count > 2 ? "all of " : "") + Prose.Names(terminals.Skip(1));
                message += $": nothing leads from {Prose.Quote(terminals[0])} to {targets}";
            }

            findings.Add(Rule.NeverWorks, description.Place, $"{message}.{Hint(description, allWorking, systemWorks: false)}");
        }
    }

    private string Hint(Description description, bool[] state, bool systemWorks) =>
        description switch
        {
            StructureFunction when Polarity.Of(description, table) is not null => InCode(description, state, systemWorks),
            StructureFunction =>
                " True must mean working, for the parameters and the result alike, unless [TrueMeansFailed] says otherwise.",
            KOutOfN => " The first number is how many must work, and the second how many there are.",
            FaultTree => $" {HowToGetProbability}",
            _ => "",
        };

    /// <summary>A further sentence for code in which true means failed; otherwise nothing.</summary>
    private string InCode(Description description, bool[] state, bool systemWorks) =>
        Polarity.Of(description, table) is { } polarity ? $" In the code: {polarity.Call(state, systemWorks)}." : "";

    private void RequireAgreement(Description first, ModuleTree firstTree, Description second, ModuleTree secondTree)
    {
        var flat = new FlatDiagram(firstTree.NodeCount >= secondTree.NodeCount ? firstTree : secondTree, work);
        int difference = flat.Store.Xor(flat.Add(firstTree), flat.Add(secondTree));
        if (difference == Diagram.Fails)
        {
            return;
        }

        bool[] state = flat.ShortestState(difference);
        bool firstWorks = firstTree.Works(component => state[component]);
        Description working = firstWorks ? first : second;
        Description failing = firstWorks ? second : first;
        string message =
            $"The definitions disagree: {Wording.State(names, state)}, the system works according to {working.Title}, "
            + $"but fails according to {failing.Title}.{InCode(second, state, !firstWorks)}";
        findings.Add(new Finding(Rule.Disagreement, second.Place, message) { Witness = Working(state) });
    }

    private void ReportIrrelevant(ModuleTree tree, SourceReference place)
    {
        const string Consequence = "so the system is not coherent. That still counts in n, and so changes the signature.";

        // A model file can have hundreds, so it gets one finding for them all, as do components that nothing names.
        var together = new List<int>();
        foreach (int component in tree.Irrelevant())
        {
            if (table.FirstReferences[component] is null or FilePosition)
            {
                together.Add(component);
                continue;
            }

            findings.Add(
                Rule.Irrelevant,
                table.FirstReferences[component]!,
                $"The state of {Prose.Quote(names[component])} never matters, {Consequence}"
            );
        }

        if (together.Count > 0)
        {
            string message = $"Nothing depends on {Prose.Names(together.Select(component => names[component]))}, {Consequence}";
            findings.Add(Rule.Irrelevant, table.FirstReferences[together[0]] ?? place, message);
        }
    }

    private void ReportSinglePointsOfFailure(ModuleTree tree, SourceReference place)
    {
        int[] vital = SmallestSets.SinglePointsOfFailure(tree);
        if (vital.Length > 0)
        {
            string predicate = vital.Length == 1 ? "is a single point of failure" : "are single points of failure";
            string message = $"{Prose.Names(vital.Select(component => names[component]))} {predicate}.";
            findings.Add(Rule.SinglePointOfFailure, table.FirstReferences[vital[0]] ?? place, message);
        }
    }

    private void ReportHarmfulRepair(Description description, HarmfulRepair repair, Func<bool[], bool> works)
    {
        bool[] afterRepair = [.. repair.State];
        afterRepair[repair.Component] = true;
        SelfCheck.Require(works(repair.State) && !works(afterRepair), "a witness shows what it claims");

        string repaired = names[repair.Component];
        string message =
            $"The system is not monotone: according to {description.Title}, {Wording.State(names, repair.State)}, "
            + $"repairing {Prose.Quote(repaired)} makes the system fail.";
        if (Polarity.Of(description, table) is { } polarity)
        {
            message += $" In the code: {polarity.Call(repair.State, systemWorks: true)}, and {polarity.HarmfulChange(repair.Component)}.";
        }
        else if (description is FaultTree)
        {
            message += $" {HowToGetProbability}";
        }

        SourceReference place = description.Components(terminals).First(input => table[input] == repair.Component).Place;
        findings.Add(new Finding(Rule.NotMonotone, place, message) { Witness = Working(repair.State), Repaired = repaired });
    }

    private bool CanThrow(StructureFunction function)
    {
        int[] components = [.. function.Inputs.Select(input => table[input])];
        foreach (ThrowPoint point in function.Throws)
        {
            ModuleTree condition = ModuleCompiler.Compile(point.Condition.Renumber(components), names.Length, work);
            if (condition.Top.Diagram.Root == Diagram.Fails)
            {
                continue;
            }

            var flat = new FlatDiagram(condition, work);
            bool[] state = flat.ShortestState(flat.Add(condition));
            string when = Polarity.Of(function, table)?.Inputs(state) ?? Wording.State(names, state);
            string message = $"A structure function must return a value in every state, but {when}, {function.Title} throws here.";
            findings.Add(new Finding(Rule.NotAnalysable, point.Place, message) { Witness = Working(state) });
            return true;
        }

        return false;
    }

    private string[] Working(bool[] state) => [.. names.Where((_, component) => state[component])];
}
