using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing.Methods;

namespace SubsigGen.Generator.Parsing;

/// <summary>Reads a type's attributes and structure functions into a definition. It judges nothing that the validator can.</summary>
internal sealed class SystemReader
{
    private readonly Compilation compilation;
    private readonly CancellationToken cancellation;
    private readonly SourceMap sourceMap;
    private readonly AttributeArguments arguments;
    private readonly List<Finding> findings = [];
    private readonly ILookup<string, Use> uses;
    private readonly List<string> terminals = [];

    private SystemReader(INamedTypeSymbol type, Compilation compilation, SourceMap sourceMap, CancellationToken cancellation)
    {
        (this.compilation, this.sourceMap, this.cancellation, arguments) = (
            compilation,
            sourceMap,
            cancellation,
            new AttributeArguments(sourceMap)
        );
        uses = type.GetAttributes()
            .Where(attribute => SystemAttributes.NameOf(attribute) is not null)
            .ToLookup(
                attribute => SystemAttributes.NameOf(attribute)!,
                attribute => new Use(attribute, AttributeArguments.Flatten(attribute), sourceMap.Add(attribute))
            );
    }

    /// <summary>There is no request while the code is half-typed: the compiler has an error to show, and we add none.</summary>
    public static (GeneratorInput? GeneratorInput, SourceMap SourceMap) Read(
        INamedTypeSymbol type,
        Compilation compilation,
        CancellationToken cancellation
    )
    {
        var sourceMap = new SourceMap(type);
        var target = TargetType.Of(type, compilation, cancellation);
        try
        {
            return (
                Define(type, compilation, sourceMap, withRequirements: true, cancellation) is { } definition
                    ? new GeneratorInput(
                        target,
                        definition with
                        {
                            Findings = definition
                                .Findings.Concat(TargetChecks.Check(type, target, definition, sourceMap, cancellation))
                                .ToArray(),
                        }
                    )
                    : null,
                sourceMap
            );
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return (GeneratorInput.Failed(target, failure), sourceMap);
        }
    }

    private static SystemDefinition? Define(
        INamedTypeSymbol type,
        Compilation compilation,
        SourceMap sourceMap,
        bool withRequirements,
        CancellationToken cancellation
    )
    {
        var reader = new SystemReader(type, compilation, sourceMap, cancellation);
        try
        {
            return reader.IsHalfTyped(type) ? null : reader.Define(type, withRequirements);
        }
        catch (HalfTypedException)
        {
            return null;
        }
    }

    private static bool HasErrors(SyntaxNode node) =>
        node.ContainsDiagnostics && node.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    private bool HasUnknownProperty(AttributeData attribute) =>
        attribute.NamedArguments.Length
        != (
            ((AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(cancellation)).ArgumentList?.Arguments.Count(argument =>
                argument.NameEquals is not null
            ) ?? 0
        );

    private bool IsHalfTyped(INamedTypeSymbol type) =>
        type.GetAttributes().Any(SystemAttributes.IsMistyped)
        || uses.SelectMany(all => all)
            .Any(use =>
                use.Attribute.AttributeConstructor?.Parameters.Length != use.Attribute.ConstructorArguments.Length
                || use.Arguments.Any(argument => argument.Kind == TypedConstantKind.Error)
                || use.Attribute.NamedArguments.Any(named => named.Value.Kind == TypedConstantKind.Error)
            )
        || uses["Link"].Concat(uses["Connection"]).Concat(uses["ModelFile"]).Any(use => HasUnknownProperty(use.Attribute))
        || type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation))
            .OfType<TypeDeclarationSyntax>()
            .Any(part => part.Identifier.IsMissing || part.AttributeLists.Any(HasErrors));

    private SystemDefinition Define(INamedTypeSymbol type, bool withRequirements)
    {
        NameList? terminalList = uses["Terminals"].Select(use => List(use, 0, arguments.Point)).FirstOrDefault();
        terminals.AddRange(uses.Contains("Connection") ? terminalList?.Members.Select(terminal => terminal.Text) ?? ["s", "t"] : []);
        NameList? components = uses["Components"].Select(use => Components(use, 0)).FirstOrDefault();

        // The order of the kinds is fixed, and puts last the one that is most likely at fault in a disagreement.
        Description[] descriptions =
        [
            .. Family("MinimalPathSet", areCuts: false),
            .. Family("MinimalCutSet", areCuts: true),
            .. uses["KOutOfN"].Select(use => new KOutOfN(use.Get<int>(0), use.Get<int>(1), use.Place)),
            .. Wires(
                "Link",
                use => (Component(use, 0), arguments.Point(use.Arguments[1], use.At(1)), arguments.Point(use.Arguments[2], use.At(2)))
            ),
            .. Wires("Connection", use => (null, Block(use, 0), Block(use, 1))),
            .. uses["ModelFile"].Select(Model),
            .. SystemAttributes
                .StructureFunctions(type)
                .OrderBy(method => method.ToDisplayString(), StringComparer.Ordinal)
                .Select(method => StructureFunctionReader.Read(method, compilation, sourceMap, findings, cancellation))
                .OfType<Logic>(),
        ];
        NamedSet[] sets =
        [
            .. Sets("Subsignature", SetRole.Subset),
            .. Sets("ModularSet", SetRole.Module),
            .. Sets("ComponentType", SetRole.Type),
        ];
        Requirement[] requirements =
        [
            .. uses["RequireFaultTolerance"].Select(use => new FaultToleranceRequirement(use.Get<int>(0), use.Place)),
            .. uses["RequireShareAtMost"].Select(use => new ShareRequirement(use.Get<double>(0), Components(use, 1))),
            .. uses["RequireAtLeastAsReliableAs"].Where(_ => withRequirements).Select(Dominance),
        ];
        return new SystemDefinition(descriptions)
        {
            Components = components,
            Terminals = terminalList,
            EnumMembers = arguments.EnumMembers,
            NamedSets = sets,
            AllSubsignatures = uses["AllSubsignatures"].FirstOrDefault()?.Place,
            Requirements = withRequirements ? requirements : [],
            Findings = findings.ToArray(),
        };
    }

    private static NameList List(Use use, int skip, Func<TypedConstant, SourceReference, NameReference> read) =>
        new(Arrays.Of(use.Arguments.Length - skip, i => read(use.Arguments[skip + i], use.At(skip + i))), use.Place);

    private NameList Components(Use use, int skip) => List(use, skip, (argument, place) => arguments.Component(argument, place, terminals));

    private NameReference Component(Use use, int index) => arguments.Component(use.Arguments[index], use.At(index), terminals);

    private NameReference Block(Use use, int index)
    {
        NameReference point = arguments.Point(use.Arguments[index], use.At(index));
        return point.Kind == NameKind.Invalid || terminals.Contains(point.Text) ? point : Component(use, index);
    }

    private IEnumerable<Description> Family(string attribute, bool areCuts) =>
        uses[attribute]
            .Take(1)
            .Select(first => new SetFamily(areCuts, uses[attribute].Select(use => Components(use, 0)).ToArray(), first.Place));

    private IEnumerable<Description> Wires(
        string attribute,
        Func<Use, (NameReference? Component, NameReference From, NameReference To)> read
    )
    {
        Wire Read(Use use)
        {
            (NameReference? component, NameReference from, NameReference to) =
                use.Arguments.Length == use.Attribute.ConstructorArguments.Length
                && use.Attribute.ConstructorArguments.All(argument => argument.Kind != TypedConstantKind.Array)
                    ? read(use)
                    : (null, Invalid(use), Invalid(use));
            return new Wire(
                attribute == "Link" ? component ?? from : null,
                from,
                to,
                AttributeArguments.Named(use.Attribute, "Directed") is true
            );
        }

        static NameReference Invalid(Use use) => new(NameKind.Invalid, "an array", use.Place);
        return uses[attribute]
            .Take(1)
            .Select(first => new Wiring(
                attribute == "Connection" ? FailingParts.Nodes : FailingParts.Links,
                uses[attribute].Select(Read).ToArray(),
                first.Place
            ));
    }

    private ModelReference Model(Use use)
    {
        sourceMap.ModelFile = use.Place;
        return new ModelReference(
            Arrays.Of(use.Arguments.Length, i => use.Get<string>(i) ?? ""),
            AttributeArguments.Named(use.Attribute, "Top") as string,
            AttributeArguments.Named(use.Attribute, "MissionTime") as double? ?? ModelFiles.DefaultMissionTime,
            use.Place
        );
    }

    private IEnumerable<NamedSet> Sets(string attribute, SetRole role) =>
        uses[attribute]
            .Select(use =>
            {
                string name = use.Get<string>(0) ?? "";
                if (Identifiers.ObjectionToSetName(name, role) is { } objection)
                {
                    findings.Add(new Finding(Rule.BadList, use.At(0), $"{Prose.Quote(name)} cannot be the name of a set: {objection}."));
                }

                return new NamedSet(role, name, Components(use, 1));
            });

    /// <summary>The attributes of a system in another assembly are gone, but its generated part carries its state counts.</summary>
    private DominanceRequirement Dominance(Use use)
    {
        if (use.Get<INamedTypeSymbol>(0)?.OriginalDefinition is not { } other)
        {
            return new DominanceRequirement("that type", null, null, use.Place);
        }

        if (other.TypeKind != TypeKind.Error && !SymbolEqualityComparer.Default.Equals(other.ContainingAssembly, compilation.Assembly))
        {
            ISymbol? counts = other
                .GetTypeMembers(MemberNames.Exact)
                .SelectMany(exact => exact.GetMembers(MemberNames.StateCounts))
                .FirstOrDefault();
            return new DominanceRequirement(other.Name, null, (counts as IFieldSymbol)?.ConstantValue as string, use.Place);
        }

        SystemDefinition? definition =
            other.TypeKind == TypeKind.Error
                ? null
                : Define(other, compilation, new SourceMap(other), withRequirements: false, cancellation);
        return new DominanceRequirement(other.Name, definition ?? throw new HalfTypedException(), null, use.Place);
    }

    private sealed record Use(AttributeData Attribute, ImmutableArray<TypedConstant> Arguments, SourceReference Place)
    {
        public SourceReference At(int argument) => Place.Argument(argument);

        public T? Get<T>(int argument) => AttributeArguments.Value(Arguments[argument]) is T value ? value : default;
    }
}

/// <summary>The code has an error of the compiler's own.</summary>
internal sealed class HalfTypedException : Exception;
