using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Runs the methods, accessors and constructors of the project, once their arguments have been evaluated.</summary>
internal sealed class Calls(Interpreter interpreter)
{
    // A recursion that constants end is written out, as a loop is. This tells one that does not end from code that is merely deep.
    private const int DeepestRecursion = 24;

    private readonly Dictionary<IMethodSymbol, Method> methods = new(SymbolEqualityComparer.Default);

    /// <summary>The method or property that runs for this object. It is refused if that depends on a class that is not known.</summary>
    public T Resolve<T>(T member, Value instance)
        where T : class, ISymbol
    {
        if (!Overrides.CanBeOverridden(member))
        {
            return member;
        }

        T? final = instance is ObjectReference reference ? (T?)Overrides.Final(member, reference.Type) : null;
        return final ?? throw IsVirtual(member);
    }

    public void RequireNotVirtual(ISymbol member)
    {
        if (Overrides.CanBeOverridden(member))
        {
            throw IsVirtual(member);
        }
    }

    /// <summary>The scope that a local function can use variables of. An open call of the function itself has its own.</summary>
    public Scope? ScopeAround(IMethodSymbol target)
    {
        if (target.MethodKind != MethodKind.LocalFunction)
        {
            return null;
        }

        SyntaxNode? declaration = Symbols.DeclarationOf(target, interpreter.Budget.Cancellation);
        return interpreter.Flow.Scope.Outward().FirstOrDefault(scope => scope.Surrounds(target) && scope.Syntax != declaration);
    }

    /// <summary>
    /// Runs this very method, and no override of it. One that depends only on plain arguments is read once for each list of them.
    /// </summary>
    public Value Call(IMethodSymbol target, Variable? receiver, Value[] arguments, Scope? around = null)
    {
        Method method = Bind(target);
        if (method.OpenCalls > DeepestRecursion)
        {
            throw interpreter.Budget.Refuse(
                $"which calls '{target.Name}' from within itself, and is not seen to end within {DeepestRecursion} levels. "
                    + "Write the recursion as a loop."
            );
        }

        bool isPlain = receiver is null && !interpreter.FixedMembers.IsInitializing && arguments.All(argument => argument.IsPlain);
        if (isPlain && method.Outcomes.TryGetValue(arguments, out Outcome? known))
        {
            return interpreter.Accept(known);
        }

        MethodBody body = method.Body;
        IOperation[] statements = body.ConstructorCall is null ? [body.Block] : [body.ConstructorCall, body.Block];
        int capturesBefore = interpreter.Storage.Captures;
        method.OpenCalls++;
        Outcome outcome = Run(new Scope(body.Syntax, around) { This = receiver }, method.Symbol, arguments, statements);
        method.OpenCalls--;

        bool hasCaptured = around is not null && interpreter.Storage.Captures != capturesBefore;
        if (isPlain && outcome.Result.IsPlain && !hasCaptured)
        {
            method.Outcomes[arguments] = outcome;
        }

        return interpreter.Accept(outcome);
    }

    public Outcome Run(Scope scope, IMethodSymbol method, Value[] arguments, IOperation[] statements)
    {
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            Value argument = arguments[parameter.Ordinal];
            scope.Variables[parameter] = (argument as VariableReference)?.Variable ?? interpreter.Storage.NewVariable(argument, scope);
        }

        return interpreter.RunApart(scope, () => interpreter.Statements.Execute(statements));
    }

    private Method Bind(IMethodSymbol target)
    {
        IMethodSymbol symbol = target.OriginalDefinition.PartialImplementationPart ?? target.OriginalDefinition;
        if (methods.TryGetValue(symbol, out Method? known))
        {
            return known;
        }

        string name = (symbol.AssociatedSymbol ?? symbol).Name;
        MethodBody? body = interpreter.Declarations.BodyOf(symbol);
        if (body is null)
        {
            throw interpreter.Budget.Refuse(
                $"since the code of '{name}' is not in this project. "
                    + "Write out what it does, or use it in the caller and pass the result in."
            );
        }

        if (symbol.IsAsync || symbol.RefKind != RefKind.None || Declarations.IsIterator(body.Block.Syntax))
        {
            throw interpreter.Budget.Refuse(
                $"since '{name}' is async, an iterator, or returns by reference. Let it return a value or an array."
            );
        }

        var method = new Method(symbol, body);
        methods.Add(symbol, method);
        return method;
    }

    private Refusal IsVirtual(ISymbol member) =>
        interpreter.Budget.Refuse($"since another type decides what '{member.Name}' does. {Overrides.Cure(member)}");

    private sealed class Method(IMethodSymbol symbol, MethodBody body)
    {
        public IMethodSymbol Symbol => symbol;

        public MethodBody Body => body;

        public Dictionary<EquatableArray<Value>, Outcome> Outcomes { get; } = [];

        public int OpenCalls { get; set; }
    }
}

/// <summary>What a call returns, and under which of its own conditions it throws where.</summary>
internal sealed record Outcome(Value Result, List<Throw> Throws);
