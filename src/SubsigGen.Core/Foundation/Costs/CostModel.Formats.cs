namespace SubsigGen.Core;

// The costs of reading model files.
internal static partial class CostModel
{
    /// <summary>One character of a file, which is scanned a few times.</summary>
    public const double FileCharacter = 30;

    public const double XmlElement = 1000;

    public const double TableCell = 400;

    /// <summary>One word of a Galileo file.</summary>
    public const double GalileoToken = 400;

    /// <summary>Entering one definition of a model in its index.</summary>
    public const double ModelDefinition = 1000;

    /// <summary>One gate, event or reference, each time that a top gate reaches it.</summary>
    public const double FaultTreeNode = 500;

    /// <summary>One character of a dotted path that is put together to look a name up.</summary>
    public const double PathCharacter = 2;

    /// <summary>Reading a decimal number as a fraction.</summary>
    public const double DecimalNumber = 2000;

    /// <summary>One argument of an operation on fractions, which may take a series of 250 bits.</summary>
    public const double ExpressionArgument = 50_000;

    /// <summary>A periodic test with repair, whose matrix is raised to the number of periods.</summary>
    public const double PeriodicTestWithRepair = 5e6;
}
