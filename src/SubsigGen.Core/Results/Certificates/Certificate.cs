using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results.Certificates;

/// <summary>What subsig-verify needs to check a system. Users store certificates, so docs/verifier.md fixes the format.</summary>
internal static class Certificate
{
    private const int Version = 1;

    public static string Write(CheckedSystem system, WorkBudget work) => Write(system, bounds: [], work);

    public static string Write(CheckedSystem system, IReadOnlyList<StatedBound> bounds, WorkBudget work)
    {
        var gates = new CertificateGates(system, work);
        double[]? probabilities = system.FailureProbabilities();
        return Json.Document(
            ("version", Json.Integer(Version)),
            ("fingerprint", Json.Text(Fingerprint.Of(system))),
            ("components", Json.Array(system.System.Names.Select(Json.Text))),
            ("gates", Json.Rows(gates.Gates)),
            ("descriptions", Json.Rows(system.Descriptions.Select((each, i) => Description(each.Description, gates.Roots[i], system)))),
            ("sets", Json.Rows(system.Groups.Select(Set))),
            ("probabilities", probabilities is null ? null : Json.Array(probabilities.Select(Json.Number))),
            ("mission", CertificateMission.Write(system, work)),
            ("bounds", Json.Rows(bounds.Select(Bound))),
            ("order", Json.Integers(gates.Order))
        );
    }

    private static string Description(Description description, int signal, CheckedSystem system) =>
        Json.Object(
            ("title", Json.Text(description.Title)),
            ("signal", Json.Integer(signal)),
            ("code", description is StructureFunction function ? CertificateCode.Write(function, system.Table) : null)
        );

    private static string Set(ComponentGroup group)
    {
        string role = group.Role switch
        {
            SetRole.Subset => "subset",
            SetRole.Module => "module",
            SetRole.Type => "type",
            _ => throw new ArgumentOutOfRangeException(nameof(group)),
        };
        return Json.Object(("role", Json.Text(role)), ("name", Json.Text(group.Name)), ("members", Json.Integers(group.Members)));
    }

    private static string Bound(StatedBound bound) =>
        Json.Object(
            ("evaluator", Json.Text(bound.Evaluator)),
            ("roundings", Json.Integer(bound.Roundings)),
            ("underflows", Json.Integer(bound.Underflows))
        );
}
