using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Runs the methods, accessors and constructors of the project, once their arguments have been evaluated.</summary>
internal sealed class Calls(Interpreter interpreter)
{
    private readonly Dictionary<IMethodSymbol, Method> methods = new(SymbolEqualityComparer.Default);

    public static string WhyNotVirtual(ISymbol member) =>
        $"since another type decides what '{member.Name}' does. Use a member of a class or struct that is not virtual, or seal it.";

    /// <summary>The scope that a local function can use variables of.</summary>
    public Scope? ScopeAround(IMethodSymbol target) =>
        target.MethodKind == MethodKind.LocalFunction
            ? interpreter.Flow.Scope.Outward().FirstOrDefault(scope => scope.Surrounds(target))
            : null;

    /// <summary>A method that depends only on plain arguments is read once for each list of them.</summary>
    public Value Call(IMethodSymbol target, Variable? receiver, Value[] arguments, Scope? around = null)
    {
        Method method = Bind(target);
        if (method.IsRunning)
        {
            throw interpreter.Budget.Refuse($"which calls '{target.Name}' from within itself. Write the recursion as a loop.");
        }

        bool isPlain = receiver is null && !interpreter.FixedMembers.IsInitializing && arguments.All(argument => argument.IsPlain);
        if (!isPlain || !method.Outcomes.TryGetValue(arguments, out Outcome? outcome))
        {
            int captures = interpreter.Storage.Captures;
            method.IsRunning = true;
            MethodBody body = method.Body;
            outcome = Run(
                new Scope(body.Syntax, around) { This = receiver },
                method.Symbol,
                arguments,
                body.ConstructorCall is null ? [body.Block] : [body.ConstructorCall, body.Block]
            );
            method.IsRunning = false;
            if (isPlain && outcome.Result.IsPlain && (around is null || captures == interpreter.Storage.Captures))
            {
                method.Outcomes.Add(arguments, outcome);
            }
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
        if (Symbols.CanBeOverridden(symbol))
        {
            throw interpreter.Budget.Refuse(WhyNotVirtual(symbol.AssociatedSymbol ?? symbol));
        }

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

    private sealed class Method(IMethodSymbol symbol, MethodBody body)
    {
        public IMethodSymbol Symbol => symbol;

        public MethodBody Body => body;

        public Dictionary<EquatableArray<Value>, Outcome> Outcomes { get; } = [];

        public bool IsRunning { get; set; }
    }
}

/// <summary>What a call returns, and under which of its own conditions it throws where.</summary>
internal sealed record Outcome(Value Result, List<Throw> Throws);
