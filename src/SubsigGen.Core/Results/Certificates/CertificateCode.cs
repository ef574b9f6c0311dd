using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results.Certificates;

/// <summary>How the verifier calls a compiled structure function.</summary>
internal static class CertificateCode
{
    public static string Write(StructureFunction function, ComponentTable table)
    {
        IEnumerable<string> assumptions = function.Assumptions.Select(assumed => Json.Text($"{assumed.Name} is {assumed.Value}"));
        return Json.Object(("assumptions", Json.Array(assumptions)), ("method", Json.Text("")), ("parameters", "[]"), ("slots", "[]"));
    }
}
