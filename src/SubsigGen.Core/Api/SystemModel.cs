using SubsigGen.Core.Api;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core;

/// <summary>
/// One system as its source has it, not yet checked. Unlike <see cref="ReliabilitySystem"/>, it throws nothing for a bad
/// model or a limit: those become findings, so that a program can go through many systems and report on each.
/// </summary>
public sealed class SystemModel
{
    private readonly SystemDefinition definition;
    private readonly Func<SourceReference, string> locate;

    /// <param name="name">The type, the file or the top gate.</param>
    /// <param name="files">The files that it was read from.</param>
    /// <param name="definition">What they say.</param>
    /// <param name="locate">The position of a place that is not in a model file.</param>
    internal SystemModel(string name, string[] files, SystemDefinition definition, Func<SourceReference, string> locate)
    {
        Name = name;
        Files = Array.AsReadOnly(files);
        this.definition = definition;
        this.locate = locate;
    }

    /// <summary>The name of its top gate if the files have several, and otherwise that of the first file.</summary>
    public string Name { get; }

    /// <summary>The files that it was read from.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>Whether it is one of several top gates of its files.</summary>
    public bool IsOneOfSeveral { get; private init; }

    /// <summary>The files, if they have been read already.</summary>
    private ParsedModel? Parsed { get; init; }

    /// <summary>
    /// The systems in these model files, from one reading: one for each top gate, unless one is chosen. No other file is read.
    /// </summary>
    public static IReadOnlyList<SystemModel> FromFiles(
        IEnumerable<string> paths,
        ModelOptions? model = null,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        model ??= new ModelOptions();
        options ??= AnalysisOptions.Default;
        string[] files = [.. paths];
        if (files.Length == 0)
        {
            throw new ArgumentException("No model file is named.", nameof(paths));
        }

        ModelText[] texts = model.Load(files);
        var findings = new Findings();
        ParsedModel? parsed = findings.Guard(
            options.BudgetAdvice,
            () => ModelReader.Parse(model.Files(texts), findings, options.StartWork(cancellationToken))
        );
        SystemDefinition definition = model.Define(texts) with { Findings = findings.All.ToArray(), ModelHours = model.MissionTime };
        string position = Prose.OneLine(files[0]);
        if (parsed is null || parsed.TopGates.Count == 0)
        {
            string name = ModelReader.FileName(files[0]) + (model.Top is null ? "" : $"#{model.Top}");
            return [new SystemModel(name, files, definition, _ => position) { Parsed = parsed }];
        }

        SystemModel OfGate(string gate) =>
            new(gate, files, definition, _ => $"{position}#{Prose.OneLine(gate)}") { Parsed = parsed, IsOneOfSeveral = true };
        return [.. parsed.TopGates.Select(OfGate)];
    }

    /// <summary>The same model, in which the subsignature of these components or blocks is asked for too.</summary>
    public SystemModel WithSubset(string name, IEnumerable<string> members)
    {
        NamedSet[] sets = [.. definition.NamedSets, new NamedSet(SetRole.Subset, name, CallerNames.Texts(members))];
        return new SystemModel(Name, [.. Files], definition with { NamedSets = sets }, locate)
        {
            Parsed = Parsed,
            IsOneOfSeveral = IsOneOfSeveral,
        };
    }

    /// <summary>Checks the system, and computes the results if it is valid.</summary>
    public ModelAnalysis Analyze(
        ResultParts parts = ResultParts.All,
        AnalysisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = new ResultRequest(parts, options?.Copy() ?? AnalysisOptions.Default);
        var findings = new Findings();
        SystemResults? results = findings.Guard(request.Options.BudgetAdvice, () => Compute(request, findings, cancellationToken));
        return new ModelAnalysis(this, findings.All, results, request.Options);
    }

    /// <summary>Where a finding about this model is, in the form that compilers use.</summary>
    public string PositionOf(Finding finding) => finding.Place is FilePosition position ? position.ToString() : locate(finding.Place);

    /// <summary>A finding about this model as one line, with its position.</summary>
    public string Describe(Finding finding) => finding.Describe(PositionOf(finding));

    private SystemResults? Compute(ResultRequest request, Findings findings, CancellationToken cancellation)
    {
        WorkBudget work = request.Options.StartWork(cancellation);
        SystemDefinition read = Read(findings, work);
        if (findings.HasErrors)
        {
            return null;
        }

        var checks = new Findings();
        CheckedSystem? system = checks.Guard(request.Options.BudgetAdvice, () => Validator.Validate(read, checks, work));
        if (system is null && request.Parts == ResultParts.Probability)
        {
            WorkBudget secondTry = request.Options.StartWork(cancellation);
            if (TopEventProbability.Despite(read, checks, request.Options, findings, secondTry) is { } probabilityOnly)
            {
                return probabilityOnly;
            }
        }

        // What the reader has said of missing probabilities need not be said again.
        bool isExplained = findings.All.Any(finding => finding.Rule == Rule.NoProbability);
        findings.AddRange(checks.All.Where(finding => !isExplained || finding.Rule != Rule.NoProbability));
        return system is null ? null : ResultBuilder.Build(system, request, findings, work);
    }

    private SystemDefinition Read(Findings findings, WorkBudget work)
    {
        if (Parsed is null)
        {
            return Validator.ReadModelFiles(definition, findings, work);
        }

        findings.AddRange(definition.Findings);
        return Parsed.Expand(definition with { Findings = default }, IsOneOfSeveral ? Name : null, findings, work);
    }
}
