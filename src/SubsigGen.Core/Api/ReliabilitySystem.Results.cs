using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Api;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core;

// What needs the definition of a system, and not only its function.
public sealed partial class ReliabilitySystem
{
    /// <summary>The components in the order of every table, with their labels and laws.</summary>
    public IReadOnlyList<SystemComponent> Components => Array.AsReadOnly(Source.Components);

    /// <summary>SHA-256 of the definition, as the tool and the header of a generated file give it.</summary>
    public string Fingerprint => Core.Results.Fingerprint.Of(Source);

    /// <summary>A derived system is defined by its own diagrams, when that is first needed.</summary>
    private CheckedSystem Source => source ??= DefineByDiagrams();

    /// <summary>All that the tool shows, as named and labelled figures. One that is past the budget may be left out.</summary>
    public SystemResults Results(ResultParts parts = ResultParts.All, CancellationToken cancellationToken = default) =>
        ResultBuilder.Build(Source, new ResultRequest(parts, Options), new Findings(), Options.StartWork(cancellationToken));

    /// <summary>The figures of a mission, for the laws of the model files and for these further failure modes.</summary>
    /// <param name="hours">Its length. It may be infinite where nothing is repaired.</param>
    /// <param name="modes">With those of the model files, they must give every component a law.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    /// <exception cref="InvalidSystemException">A law is missing or not valid, or the system cannot fail.</exception>
    public MissionResults Mission(double hours, IEnumerable<FailureMode>? modes = null, CancellationToken cancellationToken = default)
    {
        SystemDefinition definition = Source.Definition with
        {
            Laws = Source.Definition.Laws.Concat((modes ?? []).Select(mode => mode.Assignment())).ToArray(),
            MissionTime = new MissionTime(hours, SourceReference.WholeSystem),
        };
        var findings = new Findings();
        WorkBudget work = Options.StartWork(cancellationToken);
        FailureModel model = new LawChecks(definition, Source.Table.ReportingTo(findings), findings, work).Resolve();
        MissionAnalysis? mission = findings.HasErrors ? null : MissionChecks.Requested(definition, Compiled, model, findings, work);
        if (mission is null)
        {
            throw new InvalidSystemException(findings.All);
        }

        return new MissionResults(this, mission, findings.All, work);
    }

    private CheckedSystem DefineByDiagrams()
    {
        SystemDefinition definition = SystemDefinition.Of(Structure.Of(this).ToLogic()) with
        {
            Components = CallerNames.Texts(Compiled.Names),
        };
        var findings = new Findings();
        return Validator.Validate(definition, findings, Options.StartWork(CancellationToken.None))
            ?? throw new InvalidSystemException(findings.All);
    }
}
