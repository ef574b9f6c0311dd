namespace SubsigGen.Core;

/// <summary>The limits that docs/limits.md states.</summary>
internal static class Limits
{
    public const int Components = 2000;
    public const int CompilerBudget = 5_000;
    public const int LibraryBudget = 30_000;
    public const int AllSubsignaturesComponents = 14;
    public const int SurvivalSignatureEntries = 250_000;
    public const int EnumeratedComponents = 26;
    public const int MultilinearComponents = 20;
    public const int PolynomialCoefficients = 1 << 22;
    public const int EvaluatorSteps = 50_000;
    public const int WrittenPathSets = 1000;
    public const int FileBytes = 32 << 20;
    public const int XmlDepth = 20_000;
    public const int FrontierWidth = 64;
    public const int CommonCauses = 5000;
    public const int CopiedSystems = 2000;
    public const int CopyDepth = 16;

    public static void Require(double actual, long limit, string what, SourceReference? place = null)
    {
        if (actual > limit)
        {
            string count = actual < 1e18 ? Prose.Number((long)actual) : "far more";
            throw new LimitExceededException($"The limit on {what} is {Prose.Number(limit)}, and this has {count}", budgetHelps: false)
            {
                Place = place ?? SourceReference.WholeSystem,
            };
        }
    }
}
