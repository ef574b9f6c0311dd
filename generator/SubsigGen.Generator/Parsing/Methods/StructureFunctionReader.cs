using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Generator.Parsing.Methods;

/// <summary>Runs a structure function on symbols instead of values, through the methods that it calls, and so gets its formula.</summary>
internal sealed class StructureFunctionReader
{
    private const int DeepestNesting = 400;
    private const int MostSteps = 20_000_000;
    private const int MostGates = 200_000;

    private readonly Compilation compilation;
    private readonly SourceMap sourceMap;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<IMethodSymbol, Method> methods = new(SymbolEqualityComparer.Default);
    private long steps;
    private int depth;

    private StructureFunctionReader(Compilation compilation, SourceMap sourceMap, CancellationToken cancellation)
    {
        (this.compilation, this.sourceMap, this.cancellation) = (compilation, sourceMap, cancellation);
        Values = new SymbolicValues(Builder);
    }

    public FormulaBuilder Builder { get; } = new();

    public SymbolicValues Values { get; }

    /// <summary>Null, with a finding, if the method uses anything whose meaning is not certain.</summary>
    public static StructureFunction? Read(
        ISymbol member,
        Compilation compilation,
        SourceMap sourceMap,
        List<Finding> findings,
        CancellationToken cancellation
    )
    {
        IMethodSymbol method = member as IMethodSymbol ?? ((IPropertySymbol)member).GetMethod!;
        var reader = new StructureFunctionReader(compilation, sourceMap, cancellation);
        if (method.Parameters.Prepend<ISymbol>(method).FirstOrDefault(symbol => Spelling.SpeaksOfFailure(symbol.Name)) is { } inverted)
        {
            // A function that is written for failure throughout is monotone too, so no check of the function can tell.
            findings.Add(
                new Finding(
                    Rule.SpeaksOfFailure,
                    sourceMap.Add(inverted.Locations[0]),
                    $"'{inverted.Name}' speaks of failure, but true means working here, for the parameters and the result alike. Written for failure, this would give the tables of another system."
                )
            );
        }

        try
        {
            return reader.Read(method);
        }
        catch (Refusal refusal)
        {
            findings.Add(
                reader.HasCompilerErrors()
                    ? throw new HalfTypedException()
                    : new Finding(refusal.Rule, sourceMap.Add(refusal.Location), refusal.Message)
            );
        }
        catch (InsufficientExecutionStackException)
        {
            findings.Add(
                new Finding(
                    Rule.PastLimit,
                    sourceMap.Add(method.Locations[0]),
                    $"'{method.Name}' is nested too deeply for the compiler's stack. Give parts of it to local variables."
                )
            );
        }

        return null;
    }

    /// <summary>Each method is read once for each list of arguments.</summary>
    public CallResult Call(IMethodSymbol target, Value[] arguments, Location site)
    {
        target = target.PartialImplementationPart ?? target;
        if (!methods.TryGetValue(target, out Method? method))
        {
            methods.Add(target, method = Bind(target, site));
        }

        if (method.IsRunning)
        {
            throw Refusal.Of(site, $"the recursive call of '{target.Name}'");
        }

        if (!method.Results.TryGetValue(arguments, out CallResult? result))
        {
            method.IsRunning = true;
            method.Results.Add(arguments, result = new SymbolicFrame(this, target, arguments).Run(method.Body));
            method.IsRunning = false;
        }

        return result;
    }

    /// <summary>Runs one nested construct, within the limits on depth and size.</summary>
    public T Nested<T>(IOperation operation, Func<T> run)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        Count(operation, 20);
        T result =
            ++depth <= DeepestNesting
                ? run()
                : throw new Refusal(
                    Rule.PastLimit,
                    operation.Syntax.GetLocation(),
                    $"Constructs and calls are nested deeper than the limit of {DeepestNesting}, which cannot be raised. Give parts to local variables."
                );
        depth--;
        return result;
    }

    public void Count(IOperation operation, long cost)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((steps += cost) > MostSteps || Builder.Count > MostGates)
        {
            throw new Refusal(
                Rule.PastLimit,
                operation.Syntax.GetLocation(),
                "With its calls written out, the structure function is larger than the limit of 200,000 gates or 20 million steps, which cannot be raised."
            );
        }
    }

    private StructureFunction Read(IMethodSymbol method)
    {
        if (
            method.ReturnType.TypeKind == TypeKind.Error
            || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Error || parameter.Name.Length == 0)
        )
        {
            throw new HalfTypedException();
        }

        Method bound = methods[method.PartialImplementationPart ?? method] = Bind(
            method.PartialImplementationPart ?? method,
            method.Locations[0]
        );
        if (method is not { MethodKind: MethodKind.Ordinary, ReturnType.SpecialType: SpecialType.System_Boolean })
        {
            throw new Refusal(
                Rule.NotAnalysable,
                method.Locations[0],
                $"A structure function is a static method that returns bool, and '{method.Name}' is not."
            );
        }

        if (method.Parameters.FirstOrDefault(parameter => parameter.Type.SpecialType != SpecialType.System_Boolean) is { } other)
        {
            throw new Refusal(
                Rule.NotAnalysable,
                other.Locations[0],
                $"Each parameter of a structure function is a component, so '{other.Name}' must be a plain bool."
            );
        }

        SourceReference place = sourceMap.Add(method.Locations[0]);
        NameReference[] inputs =
        [
            .. method.Parameters.Select(parameter => new NameReference(
                NameKind.Name,
                parameter.Name,
                sourceMap.Add(parameter.Locations[0])
            )),
        ];
        (Value? value, List<Throw> throws) = Call(
            method,
            Arrays.Of<Value>(inputs.Length, i => new Truth(Builder.Component(i))),
            bound.Body.Syntax.GetLocation()
        );
        ILookup<SyntaxNode, int> exits = throws.ToLookup(exit => exit.Syntax, exit => exit.Condition);

        // Each exit gets a copy of the gates that lead to it.
        Count(bound.Body, 20L * exits.Count * Builder.Count);
        return new StructureFunction(
            $"the method '{method.Name}'",
            inputs,
            Builder.Build((value as Truth)?.Gate ?? FormulaBuilder.False),
            place
        )
        {
            Throws = exits
                .Select(exit => new ThrowPoint(Builder.Build(Builder.Or([.. exit])), sourceMap.Add(exit.Key.GetLocation())))
                .ToArray(),
        };
    }

    private Method Bind(IMethodSymbol target, Location site)
    {
        SyntaxNode? declaration = target.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        if (declaration is null || !compilation.ContainsSyntaxTree(declaration.SyntaxTree))
        {
            throw Refusal.Of(site, $"'{target.Name}', whose source is not in this project");
        }

        if (declaration.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            throw new HalfTypedException();
        }

        if (
            !(target.IsStatic || target.MethodKind == MethodKind.LocalFunction)
            || target.IsVirtual
            || target.IsGenericMethod
            || target.IsAsync
            || target.RefKind != RefKind.None
            || target.Parameters.Any(parameter => parameter.RefKind != RefKind.None)
        )
        {
            throw new Refusal(
                Rule.NotAnalysable,
                site,
                $"'{target.Name}' cannot be analysed: it must be static, not generic, virtual or async, and take its parameters by value."
            );
        }

        sourceMap.AddMethod(declaration);
#pragma warning disable RS1030 // A called method can be in any tree.
        SemanticModel model = compilation.GetSemanticModel(declaration.SyntaxTree);
#pragma warning restore RS1030
        IBlockOperation? body = model.GetOperation(declaration, cancellation) switch
        {
            IMethodBodyOperation member => member.BlockBody ?? member.ExpressionBody,
            ILocalFunctionOperation local => local.Body,
            _ => null,
        };
        return body is null ? throw Refusal.Of(site, $"'{target.Name}', which has no body")
            : !target.ReturnsVoid && body.Syntax is BlockSyntax block && model.AnalyzeControlFlow(block) is { EndPointIsReachable: true }
                ? throw new HalfTypedException()
            : new Method(model, body);
    }

    /// <summary>Binding for diagnostics is slow, so it is done only before a refusal that such an error might explain.</summary>
    private bool HasCompilerErrors() =>
        methods.Values.Any(method =>
            method
                .Model.GetDiagnostics(method.Body.Syntax.Span, cancellation)
                .Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
        );

    private sealed class Method(SemanticModel model, IBlockOperation body)
    {
        public SemanticModel Model => model;

        public IBlockOperation Body => body;

        public Dictionary<EquatableArray<Value>, CallResult> Results { get; } = [];

        public bool IsRunning { get; set; }
    }
}

/// <summary>What a call returns, unless it always throws, and under which conditions it throws where.</summary>
internal sealed record CallResult(Value? Value, List<Throw> Throws);

internal sealed record Throw(int Condition, SyntaxNode Syntax);

/// <summary>Ends the reading of a structure function.</summary>
internal sealed class Refusal(Rule rule, Location location, string message) : Exception(message)
{
    public Rule Rule => rule;

    public Location Location => location;

    public static Refusal Of(Location location, string what) =>
        new(
            Rule.NotAnalysable,
            location,
            $"A structure function cannot use {what}. It may use bool and integer parameters and locals, constants, logic, + - * and comparisons, if, switch, and calls to such static methods."
        );

    public static Refusal Of(IOperation operation, string? what = null)
    {
        string code = operation.Syntax.ToString().Split('\r', '\n')[0].Trim();
        return Of(operation.Syntax.GetLocation(), Prose.Quote(Prose.Shortened(code, 60)) + (what is null ? "" : ", " + what));
    }
}
