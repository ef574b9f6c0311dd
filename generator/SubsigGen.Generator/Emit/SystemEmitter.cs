using SubsigGen.Core;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>Writes the file of one system, in C# 7.3, for a reader who must be able to audit it.</summary>
internal static class SystemEmitter
{
    private const int NamedComponents = 12;

    public static string Emit(GeneratorInput input, SystemResults results, Findings findings, WorkBudget work)
    {
        CheckedSystem system = results.Source!;
        var file = new SourceFile(input.Target, work);
        CodeWriter code = file.Main;
        HeaderEmitter.Write(code, input.Target, results);
        foreach (string header in input.Target.Headers)
        {
            code.Open(header);
        }

        Components(file, system.Components);
        var numbers = new NumberTables(file, work);
        new FigureEmitter(file, system, numbers).Write(results.Figures);
        code.Member("The exact tables as fractions in lowest terms.");
        code.Open($"public static class {MemberNames.Exact}");
        new FigureEmitter(file, system, new ExactTables(file, work)).Write(results.Figures);
        StateCounts(code, system.System, work);
        code.Close();

        new CommonProbabilityEmitter(file, system.System, numbers, work).Write();
        new EvaluatorEmitter(file, system.System, findings).Write(input.Options.EvaluatorLimit, work);
        CertificateEmitter.Write(file, input, system, work);
        code.Member();
        code.Block($"private static class {MemberNames.Support}", () => code.Append(file.Support));
        for (int open = input.Target.Headers.Count; open > 0; open--)
        {
            code.Close();
        }

        return code.ToString();
    }

    private static void Components(SourceFile file, SystemComponent[] components)
    {
        CodeWriter code = file.Main;
        string[] names = Array.ConvertAll(components, component => component.Name);
        code.Member($"The number of components: {Prose.Digits(names.Length)}.");
        code.Line($"public const int ComponentCount = {Prose.Digits(names.Length)};");
        code.Member($"The components in the order of every table: {Identifiers.Xml(Prose.Names(names, NamedComponents))}.");
        code.Line($"public static {SourceFile.List}<string> ComponentNames => {file.Texts("Names", names)};");
        IndexOf(code, components);
    }

    private static void IndexOf(CodeWriter code, SystemComponent[] components)
    {
        IndexMember[] members =
        [
            .. components.SelectMany(
                (component, index) => component.Aliases.Prepend(component.Name).Select(name => new IndexMember(name, index))
            ),
        ];
        string[] identifiers = Identifiers.ForComponents(Array.ConvertAll(members, member => member.Name));
        code.Member("The index of each component in the tables, and in the arguments of the evaluators.");
        code.Open("public static class IndexOf");
        for (int i = 0; i < members.Length; i++)
        {
            string label = components[members[i].Index].Label;
            string remark = label.Length == 0 ? "" : $" Its failure: {Identifiers.Xml(label)}";
            code.Line($"/// <summary>Component {Identifiers.Xml(Prose.Quote(members[i].Name))}.{remark}</summary>");
            code.Line(
                $"public {Identifiers.Hiding(identifiers[i])}const int {Identifiers.Member(identifiers[i])} = {Prose.Digits(members[i].Index)};"
            );
        }

        code.Close();
    }

    private static void StateCounts(CodeWriter code, CompiledSystem system, WorkBudget work)
    {
        code.Member("How many working states have 0, 1, ... working components. Requirements in other assemblies read it.");
        code.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        code.Line($"public const string {MemberNames.StateCounts} = \"{RequirementChecks.StateCountsText(system.Counts(work))}\";");
    }

    /// <summary>A name or an alias of a component, which becomes a constant of IndexOf.</summary>
    private sealed record IndexMember(string Name, int Index);
}
