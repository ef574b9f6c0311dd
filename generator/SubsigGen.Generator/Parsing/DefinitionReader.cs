using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing.Methods;

namespace SubsigGen.Generator.Parsing;

/// <summary>Reads a type's attributes and structure functions into a definition. It judges nothing that the validator can.</summary>
internal sealed partial class DefinitionReader
{
    private const string ReplacementCharacter = "\uFFFD";

    private static readonly string[] DefaultTerminals = ["s", "t"];

    private readonly INamedTypeSymbol type;
    private readonly Compilation compilation;
    private readonly SourceMap sourceMap;
    private readonly CancellationToken cancellation;
    private readonly AttributeArguments arguments;
    private readonly ILookup<string, AttributeUse> uses;
    private readonly List<Finding> findings = [];
    private readonly HashSet<string> garbledPoints = [];

    /// <summary>The points of a block diagram that are no components.</summary>
    private readonly List<string> terminals = [];

    /// <exception cref="HalfTypedException">The attributes have an error of the compiler's own.</exception>
    public DefinitionReader(INamedTypeSymbol type, Compilation compilation, SourceMap sourceMap, CancellationToken cancellation)
    {
        this.type = type;
        this.compilation = compilation;
        this.sourceMap = sourceMap;
        this.cancellation = cancellation;
        arguments = new AttributeArguments(sourceMap);
        uses = ReadUses().ToLookup(use => use.Name);
    }

    public SystemDefinition ReadWithRequirements()
    {
        SystemDefinition definition = ReadWithoutRequirements();
        Requirement[] requirements = [.. ReadRequirements()];

        // A requirement can be the first to mention the enum.
        return definition with
        {
            Requirements = requirements,
            EnumMembers = arguments.EnumMembers,
        };
    }

    /// <summary>Reads the type as a part of the system that <paramref name="copies"/> belongs to.</summary>
    public SystemDefinition ReadWithin(CopyReader copies)
    {
        NameList? terminalList = ReadTerminals();
        NameList? components = uses["Components"].Select(use => ReadComponents(use, 0)).FirstOrDefault();

        // The order of the kinds is fixed, and puts last the one that is most likely at fault in a disagreement.
        Description[] descriptions =
        [
            .. ReadSetFamily("MinimalPathSet", areCuts: false),
            .. ReadSetFamily("MinimalCutSet", areCuts: true),
            .. uses["KOutOfN"].Select(use => new KOutOfN(use.Get<int>(0), use.Get<int>(1), use.Place)),
            .. ReadWiring("Link", FailingParts.Links, ReadLink),
            .. ReadWiring("Connection", FailingParts.Nodes, ReadConnection),
            .. uses["ModelFile"].Select(use => ReadModelFile(use, copies.MissionHours)),
            .. ReadStructureFunctions(),
        ];
        Block[] blocks = [.. uses["Block"].Select(use => ReadBlock(use, copies)).OfType<Block>()];
        NamedSet[] sets =
        [
            .. uses["Subsignature"].Select(use => ReadNamedSet(use, SetRole.Subset)),
            .. uses["ModularSet"].Select(use => ReadNamedSet(use, SetRole.Module)),
            .. uses["ComponentType"].Select(use => ReadNamedSet(use, SetRole.Type)),
        ];
        LawAssignment[] laws = [.. ReadLaws()];
        return new SystemDefinition(descriptions)
        {
            Components = components,
            Terminals = terminalList,
            EnumMembers = arguments.EnumMembers,
            Blocks = blocks,
            NamedSets = sets,
            AllSubsignatures = uses["AllSubsignatures"].FirstOrDefault()?.Place,
            Laws = laws,
            MissionTime = ReadMissionTime(),
            Findings = findings.ToArray(),
        };
    }

    private static NameList ReadList(AttributeUse use, int first, Func<AttributeUse, int, NameReference> read) =>
        new(Arrays.Of(use.Arguments.Length - first, i => read(use, first + i)), use.Place);

    /// <summary>This runs after every edit to any file, so each attribute is looked at once.</summary>
    private List<AttributeUse> ReadUses()
    {
        List<AttributeUse> ours = [];
        bool isHalfTyped = HalfTypedCode.HasBrokenHeader(type, cancellation);
        foreach (AttributeData attribute in type.GetAttributes())
        {
            if (SystemAttributes.NameOf(attribute) is not { } name)
            {
                isHalfTyped |= SystemAttributes.IsMistyped(attribute);
                continue;
            }

            var use = new AttributeUse(name, attribute, AttributeArguments.Flatten(attribute), sourceMap.Add(attribute));
            isHalfTyped |= HalfTypedCode.HasBrokenArguments(use, cancellation);
            ours.Add(use);
        }

        // The source map has every attribute by now, so that the caller can search them for the cause.
        if (isHalfTyped)
        {
            throw new HalfTypedException();
        }

        return ours;
    }

    private SystemDefinition ReadWithoutRequirements() =>
        ReadWithin(new CopyReader(type, ReadMissionTime()?.Hours, compilation, sourceMap, cancellation));

    private NameList ReadComponents(AttributeUse use, int first) => ReadList(use, first, ReadComponent);

    private NameReference ReadComponent(AttributeUse use, int index) =>
        arguments.Component(use.Arguments[index], use.Place.Argument(index), terminals);

    private NameReference ReadPoint(AttributeUse use, int index) => arguments.Point(use.Arguments[index], use.Place.Argument(index));

    /// <summary>
    /// A junction or a terminal. Where the compiler takes a file in a code page for UTF-8, it replaces each letter that it cannot
    /// read by one and the same sign, so two names may have become one. The validator warns of that for components.
    /// </summary>
    private NameReference ReadJunction(AttributeUse use, int index)
    {
        NameReference point = ReadPoint(use, index);
        if (point.Text.Contains(ReplacementCharacter) && garbledPoints.Add(point.Text))
        {
            string message = $"{Prose.Quote(point.Text)} has lost a character, so two points may count as one. Save this file as UTF-8.";
            findings.Add(new Finding(Rule.LikelyTypo, point.Place, message));
        }

        return point;
    }

    private NameList? ReadTerminals()
    {
        NameList? list = uses["Terminals"].Select(use => ReadList(use, 0, ReadJunction)).FirstOrDefault();
        if (uses.Contains("Connection"))
        {
            terminals.AddRange(list?.Members.Select(terminal => terminal.Text) ?? DefaultTerminals);
        }

        return list;
    }

    private IEnumerable<Description> ReadSetFamily(string attribute, bool areCuts)
    {
        NameList[] sets = [.. uses[attribute].Select(use => ReadComponents(use, 0))];
        if (sets.Length > 0)
        {
            yield return new SetFamily(areCuts, sets, sets[0].Place);
        }
    }

    private IEnumerable<Description> ReadWiring(string attribute, FailingParts failing, Func<AttributeUse, Wire> read)
    {
        if (uses[attribute].FirstOrDefault() is { } first)
        {
            yield return new Wiring(failing, uses[attribute].Select(read).ToArray(), first.Place);
        }
    }

    private Wire ReadLink(AttributeUse use)
    {
        if (MisplacedArray(use) is { } array)
        {
            return new Wire(array, array, array, Directed: false);
        }

        return new Wire(ReadComponent(use, 0), ReadJunction(use, 1), ReadJunction(use, 2), use.Named("Directed") is true);
    }

    private Wire ReadConnection(AttributeUse use)
    {
        if (MisplacedArray(use) is { } array)
        {
            return new Wire(null, array, array, Directed: false);
        }

        return new Wire(null, ReadComponentOrTerminal(use, 0), ReadComponentOrTerminal(use, 1), use.Named("Directed") is true);
    }

    /// <summary>Each argument of a wire is one name, but its type is object, so the compiler lets an array through.</summary>
    private static NameReference? MisplacedArray(AttributeUse use)
    {
        bool hasArray = use.Attribute.ConstructorArguments.Any(argument => argument.Kind == TypedConstantKind.Array);
        return hasArray ? new NameReference(NameKind.Invalid, "an array", use.Place) : null;
    }

    private NameReference ReadComponentOrTerminal(AttributeUse use, int index)
    {
        NameReference point = ReadPoint(use, index);
        if (point.Kind == NameKind.Invalid || terminals.Contains(point.Text))
        {
            return point;
        }

        return ReadComponent(use, index);
    }

    private ModelReference ReadModelFile(AttributeUse use, double? missionHours)
    {
        sourceMap.ModelFile = use.Place;
        string[] paths = Arrays.Of(use.Arguments.Length, i => use.Get<string>(i) ?? "");
        return new ModelReference(paths, use.Named("Top") as string, ReadModelHours(use, missionHours), use.Place)
        {
            Failing = ReadFailingParts(use),
        };
    }

    private FailingParts? ReadFailingParts(AttributeUse use)
    {
        if (use.Named("Failing") is not string text)
        {
            return null;
        }

        switch (text.ToUpperInvariant())
        {
            case "LINKS":
                return FailingParts.Links;
            case "NODES":
                return FailingParts.Nodes;
            case "BOTH":
                return FailingParts.Both;
            default:
                string message = $"Failing must be \"links\", \"nodes\" or \"both\", not {Prose.Quote(text)}.";
                findings.Add(new Finding(Rule.BadModelFile, use.Place.Property("Failing"), message));
                return null;
        }
    }

    private IEnumerable<Description> ReadStructureFunctions() =>
        SystemAttributes
            .StructureFunctions(type)
            .OrderBy(method => method.ToDisplayString(), StringComparer.Ordinal)
            .Select(method => StructureFunctionReader.Read(method, compilation, sourceMap, findings, cancellation))
            .OfType<Logic>();

    /// <summary>A copy that cannot be made gives a finding and no block.</summary>
    private Block? ReadBlock(AttributeUse use, CopyReader copies)
    {
        string name = use.Get<string>(0) ?? "";
        if (use.Arguments[1].Value is int quorum)
        {
            return new VotingBlock(name, quorum, ReadComponents(use, 2));
        }

        return copies.Read(name, use.Get<ITypeSymbol>(1), use.Place, findings);
    }

    private NamedSet ReadNamedSet(AttributeUse use, SetRole role)
    {
        string name = use.Get<string>(0) ?? "";
        if (Identifiers.ObjectionToSetName(name, role) is { } objection)
        {
            string message = $"{Prose.Quote(name)} cannot be the name of a set: {objection}.";
            findings.Add(new Finding(Rule.BadList, use.Place.Argument(0), message));
        }

        return new NamedSet(role, name, ReadComponents(use, 1));
    }
}
