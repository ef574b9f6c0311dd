using SubsigGen.Core;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

internal static class CertificateEmitter
{
    /// <summary>Is called inside the user's type, after all its other members, for every system.</summary>
    public static void Write(SourceFile file, GeneratorInput input, CheckedSystem system, WorkBudget work) { }
}
