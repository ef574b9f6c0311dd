using System.Collections.ObjectModel;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Api;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core;

/// <summary>
/// A semicoherent system: build one with a static method, then ask it questions. Results are exact and in lowest terms,
/// and entry k of the paper is at index k − 1. A component is given by its name or, if it is numbered, by its number.
/// A system is immutable and may be shared between threads.
/// </summary>
/// <remarks>
/// A bad definition throws <see cref="InvalidSystemException"/>; anything past the work budget throws <see cref="LimitExceededException"/>.
/// </remarks>
public sealed partial class ReliabilitySystem
{
    private CheckedSystem? source;

    /// <summary>A system that was derived from another, and has no definition of its own.</summary>
    internal ReliabilitySystem(CompiledSystem compiled, AnalysisOptions options)
    {
        Compiled = compiled;
        Options = options;
    }

    internal ReliabilitySystem(CheckedSystem source, IReadOnlyList<Finding> findings, AnalysisOptions options)
        : this(source.System, options)
    {
        this.source = source;
        Findings = findings;
        FailureProbabilities = source.FailureProbabilities();
    }

    /// <summary>The number of components, n.</summary>
    public int ComponentCount => Compiled.Count;

    /// <summary>The components in the order of every table. Numbered ones are named "1", "2", ….</summary>
    public IReadOnlyList<string> ComponentNames => ReadOnly(Compiled.Names);

    /// <summary>The warnings and notes about the definition.</summary>
    public IReadOnlyList<Finding> Findings { get; } = [];

    /// <summary>
    /// The probability that each component has failed, if a model file gives them all and no common cause; otherwise null.
    /// </summary>
    public IReadOnlyList<double>? FailureProbabilities { get; }

    /// <summary>The size of the smallest cut set, less one.</summary>
    public int FaultTolerance => Compiled.FaultTolerance;

    internal CompiledSystem Compiled { get; }

    internal AnalysisOptions Options { get; }

    /// <summary>The index of a component in every table.</summary>
    /// <exception cref="ArgumentException">There is no such component.</exception>
    public int IndexOf<T>(T component)
        where T : notnull
    {
        string name = CallerNames.Of(component).Text;
        int index = Array.IndexOf(Compiled.Names, name);
        if (index < 0)
        {
            throw new ArgumentException(
                $"There is no component {Prose.Quote(name)}.{ResultText.Suggestion(name, Compiled.Names)}",
                nameof(component)
            );
        }

        return index;
    }

    /// <summary>The Samaniego signature: the probability that the k-th failure is the one that fails the system.</summary>
    public IReadOnlyList<Rational> Signature(CancellationToken cancellationToken = default) =>
        ReadOnly(Compiled.Signature(Options.StartWork(cancellationToken)));

    /// <summary>For each component, the probability that its failure is the one that fails the system.</summary>
    public IReadOnlyList<Rational> BarlowProschan(CancellationToken cancellationToken = default) =>
        ReadOnly(Compiled.BarlowProschan(Options.StartWork(cancellationToken)));

    /// <summary>The M-signature: the probability that the k-th failure within the subset is the one that fails the system.</summary>
    public IReadOnlyList<Rational> Subsignature<T>(IEnumerable<T> subset, CancellationToken cancellationToken = default)
        where T : notnull => ReadOnly(Compiled.Subsignature(IndexesOf(subset), Options.StartWork(cancellationToken)));

    /// <summary>The survival signature for types that partition the components, in the order given.</summary>
    public SurvivalSignature SurvivalSignature<T>(IEnumerable<IEnumerable<T>> types, CancellationToken cancellationToken = default)
        where T : notnull
    {
        List<ComponentGroup> groups =
        [
            .. types.Select(
                (type, i) => new ComponentGroup(SetRole.Type, Prose.Digits(i + 1), IndexesOf(type), SourceReference.WholeSystem)
            ),
        ];
        if (groups.Count == 0)
        {
            throw new ArgumentException("There must be at least one type.", nameof(types));
        }

        var findings = new Findings();
        NamedSetChecks.RequirePartition(groups, Compiled.Names, findings);
        if (findings.HasErrors)
        {
            throw new ArgumentException(findings.All[0].Message, nameof(types));
        }

        return Compiled.SurvivalSignature([.. groups.Select(group => group.Members)], Options.StartWork(cancellationToken));
    }

    /// <summary>For each component, the share of the states of the others in which it decides: Birnbaum's structural importance.</summary>
    public IReadOnlyList<Rational> StructuralBirnbaum(CancellationToken cancellationToken = default) =>
        Probabilities.StructuralImportance(Compiled.Tree, Options.StartWork(cancellationToken));

    /// <summary>h(x): the reliability when every component has reliability x.</summary>
    public Polynomial ReliabilityPolynomial(CancellationToken cancellationToken = default) =>
        Compiled.ReliabilityPolynomial(Options.StartWork(cancellationToken));

    /// <summary>h(x, z), with x for the members of the subset and z for the others. Its derivative in x is the paper's g(x, z).</summary>
    public Polynomial BivariatePolynomial<T>(IEnumerable<T> subset, CancellationToken cancellationToken = default)
        where T : notnull => Compiled.BivariatePolynomial(IndexesOf(subset), Options.StartWork(cancellationToken));

    /// <summary>h(x1, …, xn), where xi is the component at index i − 1, for at most 20 components.</summary>
    public Polynomial MultilinearPolynomial(CancellationToken cancellationToken = default) =>
        Multilinear.ToPolynomial(Multilinear.CoefficientsFromValues(TruthTable(cancellationToken).Select(works => works ? 1L : 0)));

    /// <summary>All 2^n values of φ, for at most 20 components. Bit i of an index is the component at index i.</summary>
    public IReadOnlyList<bool> TruthTable(CancellationToken cancellationToken = default)
    {
        Multilinear.RequireSize(ComponentCount);
        return Arrays.Of(1 << ComponentCount, ExplicitFormulas.StructureFunction(this, cancellationToken));
    }

    /// <summary>φ: whether the system works when exactly these components do.</summary>
    public bool Works<T>(IEnumerable<T> working)
        where T : notnull
    {
        bool[] state = Arrays.Indicator(ComponentCount, working.Select(IndexOf));
        return Compiled.Tree.Works(component => state[component]);
    }

    /// <summary>h, exactly, from the probability that each independent component works.</summary>
    public Rational Reliability(IEnumerable<Rational> reliabilities, CancellationToken cancellationToken = default) =>
        Probabilities.Reliability(
            Compiled.Tree,
            OneEach(reliabilities, (p, name) => Probabilities.Checked(p, Prose.Quote(name))),
            Options.StartWork(cancellationToken)
        );

    /// <summary>
    /// 1 − h in doubles, from the probability that each independent component has failed. Nothing cancels, however small the result.
    /// </summary>
    public double Unreliability(IEnumerable<double> failureProbabilities)
    {
        double Checked(double q, string name)
        {
            if (q is not (>= 0 and <= 1))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(failureProbabilities),
                    q,
                    $"The probability of {Prose.Quote(name)} is not between 0 and 1."
                );
            }

            return q;
        }

        return Probabilities.Unreliability(Compiled.Tree, OneEach(failureProbabilities, Checked));
    }

    /// <summary>The system whose path sets are this one's cut sets.</summary>
    public ReliabilitySystem Dual() => new(new CompiledSystem(Compiled.Names, Compiled.Tree.Dual()), Options);

    /// <summary>The minimal path sets, smallest first. They are found as they are read, so there may be any number.</summary>
    public IEnumerable<IReadOnlyList<string>> MinimalPathSets(CancellationToken cancellationToken = default) =>
        new MinimalSets(Compiled.Tree, Options.StartWork(cancellationToken)).List(cancellationToken).Select(Compiled.NamesOf);

    /// <summary>The minimal cut sets, smallest first. They are found as they are read, so there may be any number.</summary>
    public IEnumerable<IReadOnlyList<string>> MinimalCutSets(CancellationToken cancellationToken = default) =>
        Dual().MinimalPathSets(cancellationToken);

    /// <summary>The number of minimal path sets, without listing them.</summary>
    public BigInteger CountMinimalPathSets(CancellationToken cancellationToken = default) =>
        new MinimalSets(Compiled.Tree, Options.StartWork(cancellationToken)).Count();

    /// <summary>The number of minimal cut sets, without listing them.</summary>
    public BigInteger CountMinimalCutSets(CancellationToken cancellationToken = default) => Dual().CountMinimalPathSets(cancellationToken);

    /// <summary>Whether a set is modular: its factorization if it is, and a witness if it is not.</summary>
    public ModuleTest TestModule<T>(IEnumerable<T> subset, CancellationToken cancellationToken = default)
        where T : notnull => new(this, IndexesOf(subset), Options.StartWork(cancellationToken));

    /// <summary>
    /// The modular sets that overlap no other, each before those inside it. Single components, irrelevant ones and the
    /// whole system are left out. Every other modular set joins parts that are in series, or in parallel, in one of these.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<string>> FindModules(CancellationToken cancellationToken = default) =>
        [.. ModuleSearch.StrongModules(Compiled.Tree, Options.StartWork(cancellationToken)).Select(Compiled.NamesOf)];

    /// <summary>Distinct, ascending and not empty.</summary>
    internal int[] IndexesOf<T>(IEnumerable<T> subset)
        where T : notnull
    {
        int[] members = [.. subset.Select(IndexOf).OrderBy(index => index)];
        if (members.Length == 0)
        {
            throw new ArgumentException("The set has no members.", nameof(subset));
        }

        if (Arrays.Where(members.Length - 1, i => members[i] == members[i + 1]) is [int repeat, ..])
        {
            throw new ArgumentException($"The set names {Prose.Quote(Compiled.Names[members[repeat]])} twice.", nameof(subset));
        }

        return members;
    }

    private static ReadOnlyCollection<T> ReadOnly<T>(T[] table) => new(table);

    private T[] OneEach<T>(IEnumerable<T> values, Func<T, string, T> check)
    {
        T[] all = [.. values];
        if (all.Length != ComponentCount)
        {
            throw new ArgumentException(
                $"Expected one value for each of the {Prose.Count(ComponentCount, "component")}, not {Prose.Number(all.Length)}.",
                nameof(values)
            );
        }

        return Arrays.Of(all.Length, i => check(all[i], Compiled.Names[i]));
    }
}
