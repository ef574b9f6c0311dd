using SubsigGen.Core;
using SubsigGen.Core.Results.Certificates;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>Puts the certificate where subsig-verify looks for it, if the project asks for certificates.</summary>
internal static class CertificateEmitter
{
    /// <summary>The evaluators must be written first, since the certificate repeats their bounds.</summary>
    public static void Write(SourceFile file, GeneratorInput input, CheckedSystem system, WorkBudget work)
    {
        if (!input.Options.Certificates)
        {
            return;
        }

        // A constant that no code reads is stored as metadata, so it does not count towards the 16 MB of string literals.
        string literal = Certificate.Write(system, file.Bounds, work).Replace("\"", "\"\"");
        const string Comment = "// The definition and the hints with which subsig-verify checks this type.";
        file.Use("Certificate", $"{Comment}\ninternal const string Certificate = @\"{literal}\";");
    }
}
