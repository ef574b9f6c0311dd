using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>The code of a method. That of a constructor starts with its call of another one.</summary>
internal sealed record MethodBody(SyntaxNode Syntax, IOperation? ConstructorCall, IBlockOperation Block);

/// <summary>Finds the code of the members that a structure function uses, and tells the source map about each.</summary>
internal sealed class Declarations(Compilation compilation, SourceMap sourceMap, ReadingBudget budget)
{
    // Each tree has one model, because two models would give different symbols for one local.
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Dictionary<IMethodSymbol, MethodBody> bodies = new(SymbolEqualityComparer.Default);
    private readonly HashSet<SyntaxNode> used = [];

    public Compilation Compilation => compilation;

    /// <summary>An editor has the source of other projects too, but a build does not, and both must read the same.</summary>
    public bool IsInProject(ISymbol symbol) => Symbols.Same(symbol.ContainingAssembly, compilation.Assembly);

    public SemanticModel ModelOf(SyntaxNode node)
    {
        if (!models.TryGetValue(node.SyntaxTree, out SemanticModel? model))
        {
#pragma warning disable RS1030 // A called method can be in any tree.
            model = compilation.GetSemanticModel(node.SyntaxTree);
#pragma warning restore RS1030
            models.Add(node.SyntaxTree, model);
        }

        return model;
    }

    /// <summary>Notes that the result depends on this declaration.</summary>
    public void Use(SyntaxNode declaration)
    {
        SyntaxNode whole = declaration switch
        {
            ArrowExpressionClauseSyntax or AccessorDeclarationSyntax or VariableDeclaratorSyntax or EqualsValueClauseSyntax =>
                declaration.FirstAncestorOrSelf<MemberDeclarationSyntax>()!,
            _ => declaration,
        };
        if (!used.Add(whole))
        {
            return;
        }

        if (whole.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            throw new HalfTypedException();
        }

        // A local function lies within a declaration that has been added.
        if (whole is not LocalFunctionStatementSyntax)
        {
            sourceMap.AddMethod(whole);
        }
    }

    /// <summary>Null if the method has no code in this project.</summary>
    public MethodBody? BodyOf(IMethodSymbol method)
    {
        if (bodies.TryGetValue(method, out MethodBody? known))
        {
            return known;
        }

        if (!IsInProject(method) || method.IsImplicitlyDeclared || Symbols.DeclarationOf(method, budget.Cancellation) is not { } syntax)
        {
            return null;
        }

        Use(syntax);
        SemanticModel model = ModelOf(syntax);
        IOperation? declared = model.GetOperation(syntax, budget.Cancellation);
        IBlockOperation? block = declared switch
        {
            IMethodBodyBaseOperation member => member.BlockBody ?? member.ExpressionBody,
            ILocalFunctionOperation local => local.Body,
            _ => declared as IBlockOperation,
        };
        if (block is null)
        {
            return null;
        }

        if (!method.ReturnsVoid && block.Syntax is BlockSyntax statements && !IsIterator(statements))
        {
            if (model.AnalyzeControlFlow(statements) is { EndPointIsReachable: true })
            {
                throw new HalfTypedException();
            }
        }

        var body = new MethodBody(syntax, (declared as IConstructorBodyOperation)?.Initializer, block);
        bodies.Add(method, body);
        return body;
    }

    public IOperation ValueOf(EqualsValueClauseSyntax initializer)
    {
        Use(initializer);
        if (ModelOf(initializer).GetOperation(initializer, budget.Cancellation) is not ISymbolInitializerOperation operation)
        {
            throw new HalfTypedException();
        }

        return operation.Value;
    }

    /// <summary>Binding for diagnostics is slow, so it is done only before a refusal that such an error might explain.</summary>
    public bool HasCompilerErrors() =>
        used.SelectMany(CodeIn)
            .Any(code =>
                ModelOf(code)
                    .GetDiagnostics(code.Span, budget.Cancellation)
                    .Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
            );

    public static bool IsIterator(SyntaxNode body) =>
        body.DescendantNodes(node =>
                node is StatementSyntax and not LocalFunctionStatementSyntax || node is ElseClauseSyntax or SwitchSectionSyntax
            )
            .Any(node => node is YieldStatementSyntax);

    private static IEnumerable<SyntaxNode> CodeIn(SyntaxNode declaration) =>
        declaration.ChildNodes().Where(part => part is not AttributeListSyntax);
}
