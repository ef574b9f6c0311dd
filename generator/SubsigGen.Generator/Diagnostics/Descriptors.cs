using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SubsigGen.Core.Checks;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>One descriptor for each <see cref="Rule"/>. They are spelled out because release tracking reads only constants.</summary>
internal static class Descriptors
{
    private const string Category = "SubsigGen";
    private const string Help = "https://github.com/SubsigGen/SubsigGen/blob/main/docs/diagnostics.md#";

    private static readonly DiagnosticDescriptor NotMonotone = new(
        "SSG001",
        "The system is not monotone",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg001"
    );
    private static readonly DiagnosticDescriptor AlwaysWorks = new(
        "SSG002",
        "The system works with every component failed",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg002"
    );
    private static readonly DiagnosticDescriptor NeverWorks = new(
        "SSG003",
        "The system fails with every component working",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg003"
    );
    private static readonly DiagnosticDescriptor Redundant = new(
        "SSG004",
        "A set or a member is redundant",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "ssg004"
    );
    private static readonly DiagnosticDescriptor Irrelevant = new(
        "SSG005",
        "A component is irrelevant",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "ssg005"
    );
    private static readonly DiagnosticDescriptor BadComponent = new(
        "SSG006",
        "A component is invalid or unknown",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg006"
    );
    private static readonly DiagnosticDescriptor NotExtensible = new(
        "SSG007",
        "The type cannot be extended",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg007"
    );
    private static readonly DiagnosticDescriptor Disagreement = new(
        "SSG008",
        "Two definitions disagree",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg008"
    );
    private static readonly DiagnosticDescriptor BadList = new(
        "SSG009",
        "A subset, type or terminal list is invalid",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg009"
    );
    private static readonly DiagnosticDescriptor NotModular = new(
        "SSG010",
        "The set is not a module",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg010"
    );
    private static readonly DiagnosticDescriptor RequirementNotMet = new(
        "SSG011",
        "A requirement is not met",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg011"
    );
    private static readonly DiagnosticDescriptor PastLimit = new(
        "SSG012",
        "The system is past a limit",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg012"
    );
    private static readonly DiagnosticDescriptor BadModelFile = new(
        "SSG013",
        "A model file cannot be read",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg013"
    );
    private static readonly DiagnosticDescriptor NotAnalysable = new(
        "SSG014",
        "The structure function cannot be analysed",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg014"
    );
    private static readonly DiagnosticDescriptor MemberClash = new(
        "SSG015",
        "A member clashes with a generated one",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg015"
    );
    private static readonly DiagnosticDescriptor InternalFailure = new(
        "SSG016",
        "SubsigGen failed",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg016"
    );
    private static readonly DiagnosticDescriptor LikelyTypo = new(
        "SSG017",
        "A name is probably mistyped",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "ssg017"
    );
    private static readonly DiagnosticDescriptor SinglePointOfFailure = new(
        "SSG018",
        "The system has a single point of failure",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        true,
        helpLinkUri: Help + "ssg018"
    );
    private static readonly DiagnosticDescriptor EvaluatorOmitted = new(
        "SSG019",
        "The system is too large for an evaluator",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "ssg019"
    );
    private static readonly DiagnosticDescriptor NoProbability = new(
        "SSG020",
        "The model gives no probability",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "ssg020"
    );
    private static readonly DiagnosticDescriptor PassedOver = new(
        "SSG021",
        "A part of the model was passed over",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        true,
        helpLinkUri: Help + "ssg021"
    );
    private static readonly DiagnosticDescriptor Unspecified = new(
        "SSG022",
        "The minimal path sets can be written out",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        true,
        helpLinkUri: Help + "ssg022"
    );
    private static readonly DiagnosticDescriptor GuessedEncoding = new(
        "SSG023",
        "The encoding of a model file was guessed",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "ssg023"
    );
    private static readonly DiagnosticDescriptor DependsOnGeneratedCode = new(
        "SSG024",
        "The definition depends on generated code",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "ssg024"
    );
    private static readonly DiagnosticDescriptor SpeaksOfFailure = new(
        "SSG025",
        "True may mean failed in this structure function",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "ssg025"
    );

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(
            NotMonotone,
            AlwaysWorks,
            NeverWorks,
            Redundant,
            Irrelevant,
            BadComponent,
            NotExtensible,
            Disagreement,
            BadList,
            NotModular,
            RequirementNotMet,
            PastLimit,
            BadModelFile,
            NotAnalysable,
            MemberClash,
            InternalFailure,
            LikelyTypo,
            SinglePointOfFailure,
            EvaluatorOmitted,
            NoProbability,
            PassedOver,
            Unspecified,
            GuessedEncoding,
            DependsOnGeneratedCode,
            SpeaksOfFailure
        );

    public static DiagnosticDescriptor Of(Rule rule) => All[(int)rule - 1];
}
