using SubsigGen.Core.Api;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core;

// The ways to build a system. Each writes a definition, and hands it to the validator that the compiler uses.
public sealed partial class ReliabilitySystem
{
    /// <summary>The system that works when all components of some set work. Components are numbers from 1, or names.</summary>
    public static ReliabilitySystem FromPathSets<T>(
        IEnumerable<IEnumerable<T>> sets,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where T : notnull => Build(SystemDefinition.Of(Family(areCuts: false, sets)), options, cancellationToken);

    /// <summary>The system that fails when all components of some set have failed. Components are numbers from 1, or names.</summary>
    public static ReliabilitySystem FromCutSets<T>(
        IEnumerable<IEnumerable<T>> sets,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where T : notnull => Build(SystemDefinition.Of(Family(areCuts: true, sets)), options, cancellationToken);

    /// <summary>The system of components 1 to n that works while at least k of them work.</summary>
    public static ReliabilitySystem KOutOfN(int k, int n, AnalysisOptions? options = null, CancellationToken cancellationToken = default) =>
        Build(SystemDefinition.Of(new KOutOfN(k, n, SourceReference.WholeSystem)), options, cancellationToken);

    /// <summary>The system that works when the structure holds. Its components are in natural order of their names.</summary>
    public static ReliabilitySystem FromStructure(
        Structure structure,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Build(SystemDefinition.Of(structure.ToLogic()), options, cancellationToken);

    /// <summary>The system of components 1 to n, at most 20, with these 2^n values of φ. Bit i of an index is component i + 1.</summary>
    public static ReliabilitySystem FromTruthTable(
        IEnumerable<bool> values,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        int[] gates = [.. values.Select(works => works ? FormulaBuilder.True : FormulaBuilder.False)];
        int n = Multilinear.ComponentCount(gates.Length);
        var builder = new FormulaBuilder();
        for (int component = 0; component < n; component++)
        {
            int[] halves = gates;
            int variable = builder.Component(component);
            gates = Arrays.Of(halves.Length / 2, i => builder.Choice(variable, halves[2 * i + 1], halves[2 * i]));
        }

        var logic = new Logic(
            "the truth table",
            Arrays.Of(n, i => NameReference.Of(i + 1, SourceReference.WholeSystem)),
            builder.Build(gates[0]),
            SourceReference.WholeSystem
        );
        return Build(SystemDefinition.Of(logic), options, cancellationToken);
    }

    /// <summary>The network that works while the first terminal reaches all the others.</summary>
    public static ReliabilitySystem FromLinks(
        IEnumerable<Link> links,
        IEnumerable<string> terminals,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Wire[] wires =
        [
            .. links.Select(link => new Wire(
                CallerNames.Of(link.Component),
                CallerNames.Of(link.From),
                CallerNames.Of(link.To),
                link.Directed
            )),
        ];
        return Build(Define(new Wiring(FailingParts.Links, wires, SourceReference.WholeSystem), terminals), options, cancellationToken);
    }

    /// <summary>The block diagram that works while the first terminal reaches all the others. Every other name is a component.</summary>
    public static ReliabilitySystem FromConnections(
        IEnumerable<Connection> connections,
        IEnumerable<string> terminals,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Wire[] wires = [.. connections.Select(wire => new Wire(null, CallerNames.Of(wire.From), CallerNames.Of(wire.To), wire.Directed))];
        return Build(Define(new Wiring(FailingParts.Nodes, wires, SourceReference.WholeSystem), terminals), options, cancellationToken);
    }

    /// <summary>The system in these model files. No other file is read. For several top gates, see <see cref="SystemModel"/>.</summary>
    public static ReliabilitySystem FromFiles(
        IEnumerable<string> paths,
        ModelOptions? model = null,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        model ??= new ModelOptions();
        return Build(model.Define(model.Load(paths)), options, cancellationToken);
    }

    /// <summary>The system in the text of one model file.</summary>
    public static ReliabilitySystem FromText(
        string text,
        ModelOptions? model = null,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Build(Define([TextDecoder.FromText("text", text)], model), options, cancellationToken);

    internal static SystemDefinition Define(ModelText[] files, ModelOptions? model) => (model ?? new ModelOptions()).Define(files);

    private static SystemDefinition Define(Wiring wiring, IEnumerable<string> terminals) =>
        SystemDefinition.Of(wiring) with
        {
            Terminals = CallerNames.List(terminals),
        };

    private static ReliabilitySystem Build(SystemDefinition definition, AnalysisOptions? options, CancellationToken cancellation)
    {
        options = options?.Copy() ?? AnalysisOptions.Default;
        var findings = new Findings();
        CheckedSystem system =
            Validator.Validate(definition, findings, options.StartWork(cancellation)) ?? throw new InvalidSystemException(findings.All);
        return new ReliabilitySystem(system, findings.All, options);
    }

    private static SetFamily Family<T>(bool areCuts, IEnumerable<IEnumerable<T>> sets) =>
        new(areCuts, sets.Select(CallerNames.List).ToArray(), SourceReference.WholeSystem);
}
