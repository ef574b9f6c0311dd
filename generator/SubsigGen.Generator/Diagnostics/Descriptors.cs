using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>One descriptor for each <see cref="Rule"/>. Each is written out, since release tracking reads the constructor calls.</summary>
internal static class Descriptors
{
    private const string Category = "SubsigGen";

    /// <summary>The address of docs/diagnostics.md, from the build property SubsigGenHelpUrl. Without it there are no help links.</summary>
    private static readonly string? HelpPage = typeof(Descriptors)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(entry => entry.Key == "HelpUrl")
        ?.Value;

    private static readonly DiagnosticDescriptor NotMonotone = new(
        "SSG001",
        "The system is not monotone",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "No signature exists if a component that starts to work can make the system fail. Look for a misplaced negation, or "
            + "mark an input that is true on failure with [TrueMeansFailed].",
        HelpLink("ssg001")
    );

    private static readonly DiagnosticDescriptor AlwaysWorks = new(
        "SSG002",
        "The system works with every component failed",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "No failure is fatal if the system works with every component failed. Give the empty set its members, or look for a "
            + "wire between two terminals.",
        HelpLink("ssg002")
    );

    private static readonly DiagnosticDescriptor NeverWorks = new(
        "SSG003",
        "The system fails with every component working",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "A system that never works has no signature. Give it a definition, and check empty cut sets, the directions of links "
            + "and the names of terminals.",
        HelpLink("ssg003")
    );

    private static readonly DiagnosticDescriptor Redundant = new(
        "SSG004",
        "A set or a member is redundant",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A part of the definition changes nothing, such as a repeated or larger set, or a common cause of one component. It may not "
            + "be what was meant. Correct it or remove it.",
        HelpLink("ssg004")
    );

    private static readonly DiagnosticDescriptor Irrelevant = new(
        "SSG005",
        "A component is irrelevant",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A component that never matters still counts in n, and so changes the signature. Connect it or remove it.",
        HelpLink("ssg005")
    );

    private static readonly DiagnosticDescriptor BadComponent = new(
        "SSG006",
        "A component is invalid or unknown",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "Components are numbers from 1, names or members of one enum, all of one kind. Correct the name, or add it to [Components].",
        HelpLink("ssg006")
    );

    private static readonly DiagnosticDescriptor NotExtensible = new(
        "SSG007",
        "The type cannot be extended",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "The tables are added as another part of the type. Make the type and its containers partial, and not local to a file.",
        HelpLink("ssg007")
    );

    private static readonly DiagnosticDescriptor Disagreement = new(
        "SSG008",
        "Two definitions disagree",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "All descriptions of a system must give one function. The message has a state in which two differ: correct the one that "
            + "is wrong there.",
        HelpLink("ssg008")
    );

    private static readonly DiagnosticDescriptor BadList = new(
        "SSG009",
        "A subset, type or terminal list is invalid",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "Subsets and types need distinct identifiers as names, and at least one member. The types must hold each component "
            + "exactly once.",
        HelpLink("ssg009")
    );

    private static readonly DiagnosticDescriptor NotModular = new(
        "SSG010",
        "The set is not a module",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "Only a set that acts on the system as one component has a factorized subsignature. Correct its members, or use "
            + "[Subsignature].",
        HelpLink("ssg010")
    );

    private static readonly DiagnosticDescriptor RequirementNotMet = new(
        "SSG011",
        "A requirement is not met",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "The system falls short of what an attribute requires. Change the design where the message points, or the requirement.",
        HelpLink("ssg011")
    );

    private static readonly DiagnosticDescriptor PastLimit = new(
        "SSG012",
        "The system is past a limit",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "Exact analysis is exponential in the worst case, so its work is limited. Raise SubsigGenWorkBudget where the message "
            + "says that it helps, or split the model.",
        HelpLink("ssg012")
    );

    private static readonly DiagnosticDescriptor BadModelFile = new(
        "SSG013",
        "A model file cannot be read",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "No table is made from a file that cannot be read in full. Correct the file at the given line.",
        HelpLink("ssg013")
    );

    private static readonly DiagnosticDescriptor NotAnalysable = new(
        "SSG014",
        "The structure function cannot be analysed",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "Code is read only where its meaning is certain, since a guess could give the tables of another function. Rewrite the "
            + "construct as the message says.",
        HelpLink("ssg014")
    );

    private static readonly DiagnosticDescriptor MemberClash = new(
        "SSG015",
        "A member clashes with a generated one",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "The generated members need their names in the type. Rename your own member, or move the attributes to a type of their own.",
        HelpLink("ssg015")
    );

    private static readonly DiagnosticDescriptor InternalFailure = new(
        "SSG016",
        "SubsigGen failed",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "A check inside SubsigGen failed, so no tables were made. Please report it, with the definition.",
        HelpLink("ssg016")
    );

    private static readonly DiagnosticDescriptor LikelyTypo = new(
        "SSG017",
        "A name is probably mistyped",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A slip in a name makes a further component, which can hide a single point of failure. Correct the name, or confirm it "
            + "in [Components].",
        HelpLink("ssg017")
    );

    private static readonly DiagnosticDescriptor SinglePointOfFailure = new(
        "SSG018",
        "The system has a single point of failure",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "The failure of this component alone fails the system. Add redundancy if that is not intended; [RequireFaultTolerance] "
            + "makes it an error.",
        HelpLink("ssg018")
    );

    private static readonly DiagnosticDescriptor EvaluatorOmitted = new(
        "SSG019",
        "An optional part is too large to generate",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "An evaluator is code in your program, so its length is limited: raise SubsigGenEvaluatorLimit, or set it to 0 if you need "
            + "none. The signature of a mission needs a higher SubsigGenWorkBudget.",
        HelpLink("ssg019")
    );

    private static readonly DiagnosticDescriptor NoProbability = new(
        "SSG020",
        "The model gives no probability",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A probability is given only if the model has a law for every component, and nothing that is not modelled could change "
            + "it. Complete the model, or use only the structural tables.",
        HelpLink("ssg020")
    );

    private static readonly DiagnosticDescriptor PassedOver = new(
        "SSG021",
        "A part of the model was passed over",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "A part of the input was not used, or was read in one of several possible ways. Check that this is what you meant.",
        HelpLink("ssg021")
    );

    private static readonly DiagnosticDescriptor Unspecified = new(
        "SSG022",
        "The minimal path sets can be written out",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "Path sets beside the code act as its specification, so that a later change of behaviour fails the build. The code fix "
            + "writes them.",
        HelpLink("ssg022")
    );

    private static readonly DiagnosticDescriptor GuessedEncoding = new(
        "SSG023",
        "The encoding of a model file was guessed",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "The file is not UTF-8 and names no encoding, so its names may be misread. Save it as UTF-8.",
        HelpLink("ssg023")
    );

    private static readonly DiagnosticDescriptor DependsOnGeneratedCode = new(
        "SSG024",
        "The definition depends on generated code",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "A generator cannot see what generators add, so such a definition has no tables. Write the value out, or take it from "
            + "another project.",
        HelpLink("ssg024")
    );

    private static readonly DiagnosticDescriptor SpeaksOfFailure = new(
        "SSG025",
        "True may mean failed in this structure function",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "Logic that is written for failure is monotone too, but gives the tables of another system. Add [TrueMeansFailed], or "
            + "rename what is true while working.",
        HelpLink("ssg025")
    );

    private static readonly DiagnosticDescriptor CapturedName = new(
        "SSG026",
        "A generated member captures a name that the definition uses",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "The name meant something outside this type before the tables were added, and would now mean a generated member, so the "
            + "program would differ from its tables. Qualify the name, or rename it.",
        HelpLink("ssg026")
    );

    private static readonly DiagnosticDescriptor HiddenName = new(
        "SSG027",
        "A generated member captures a name in other code of the type",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "The name meant something outside this type before the tables were added, and now means a generated member. Qualify it "
            + "to say which one you mean.",
        HelpLink("ssg027")
    );

    private static readonly DiagnosticDescriptor DefinitionChanged = new(
        "SSG028",
        "The compiled definition is not the one that the tables describe",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "Generated code has changed what the definition means, for example through an overload or a constant. Keep the "
            + "definition independent of generated code.",
        HelpLink("ssg028")
    );

    private static readonly DiagnosticDescriptor BadLaw = new(
        "SSG029",
        "A failure law or a mission is not valid",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "A mission needs a time and a valid law for every component, and the system must be able to fail in it. Correct the "
            + "argument; give a probability of 0 to a component that cannot fail.",
        HelpLink("ssg029")
    );

    private static readonly DiagnosticDescriptor BadBlock = new(
        "SSG030",
        "A block is not valid",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        "A block needs a name of its own, known members and a k from 1 to their number, and must not contain itself. Correct "
            + "the argument.",
        HelpLink("ssg030")
    );

    private static readonly DiagnosticDescriptor CountsAsComponent = new(
        "SSG031",
        "An input that looks like a mode counts as a component",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "A bypass or a mode that counts as a component changes every table. Fix its value with [Assume].",
        HelpLink("ssg031")
    );

    private static readonly DiagnosticDescriptor ProbabilityOnly = new(
        "SSG032",
        "The model has a probability, but no tables",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "Signatures exist only for semicoherent systems, but any fault tree has a top-event probability. Correct the model if "
            + "the negation or the constant is not intended.",
        HelpLink("ssg032")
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
            SpeaksOfFailure,
            CapturedName,
            HiddenName,
            DefinitionChanged,
            BadLaw,
            BadBlock,
            CountsAsComponent,
            ProbabilityOnly
        );

    public static DiagnosticDescriptor Of(Rule rule) => All[(int)rule - 1];

    private static string? HelpLink(string anchor) => HelpPage is null ? null : $"{HelpPage}#{anchor}";
}
