using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>
/// Calls as they are written: the receiver, the arguments, and what is really called. Lambdas and method groups are here too.
/// </summary>
internal sealed class Invocations(Interpreter interpreter)
{
    public Value Invoke(IInvocationOperation call)
    {
        IMethodSymbol target = call.TargetMethod;
        if (BuildSettings.IsOmitted(target, call.Syntax))
        {
            return Value.None;
        }

        var interceptors = Interceptors.Of(interpreter.Declarations.Compilation, interpreter.Budget.Cancellation);
        if (interceptors.Replacing(call.Syntax) is { } interceptor)
        {
            throw Refusal.Of(
                call,
                $"which the interceptor '{interceptor}' replaces. Call the code that is meant, or do not intercept this call."
            );
        }

        if (target.MethodKind == MethodKind.Constructor)
        {
            return interpreter.Objects.Chain(call);
        }

        if (interpreter.Library.InvokeWithOwnArguments(call) is { } result)
        {
            return result;
        }

        var borrowed = new List<Borrowed>();
        Variable? receiver =
            call.Instance is null || target.MethodKind == MethodKind.LocalFunction ? null : Receiver(call.Instance, target, borrowed);
        if (Overrides.IsBase(call.Instance))
        {
            return WithArguments(call.Arguments, borrowed, arguments => interpreter.Calls.Call(target, receiver, arguments));
        }

        return WithArguments(
            call.Arguments,
            borrowed,
            arguments => Dispatch(target, receiver, arguments, interpreter.Calls.ScopeAround(target))
        );
    }

    public Value WithArguments(IEnumerable<IArgumentOperation> arguments, Func<Value[], Value> call) => WithArguments(arguments, [], call);

    public Value InvokeDelegate(Value function, params Value[] arguments) =>
        interpreter.Dereference(function, target => ((Function)target).Invoke(arguments));

    public Value CreateDelegate(IDelegateCreationOperation creation)
    {
        Scope scope = interpreter.Flow.Scope;
        scope.Capture();
        switch (creation.Target)
        {
            case IAnonymousFunctionOperation { Symbol: { IsAsync: false, RefKind: RefKind.None } } lambda:
                return new Function(arguments => RunLambda(lambda, scope, arguments), MayHoldState: scope.SeesVariables);
            case IMethodReferenceOperation group when group.Instance is null || group.Method.MethodKind == MethodKind.LocalFunction:
                Scope? around = interpreter.Calls.ScopeAround(group.Method);
                return new Function(arguments => Dispatch(group.Method, null, arguments, around), MayHoldState: around is not null);
            case IMethodReferenceOperation { Instance.Type.IsReferenceType: true, Method: { IsStatic: false, ReducedFrom: null } } group
                when !Overrides.IsBase(group.Instance):
                Variable instance = interpreter.Assignments.Temporary(
                    interpreter.Nullables.ThrowIfNull(interpreter.Evaluate(group.Instance))
                );
                return new Function(arguments => Dispatch(group.Method, instance, arguments, null), MayHoldState: true);
            default:
                throw Refusal.Of(creation, "which makes a delegate in a way that is not read. Write a plain lambda.");
        }
    }

    /// <summary>The value of a struct as the 'this' of a member that may not change it.</summary>
    public Variable Unchangeable(Value value) =>
        new(
            () => value,
            _ =>
                throw interpreter.Budget.Refuse(
                    "which changes a struct that the compiler may have copied. Call its method on a plain local."
                )
        );

    /// <summary>Whether the compiler surely hands a method this very struct, and no copy of it.</summary>
    private static bool IsPassedItself(IOperation instance) =>
        instance switch
        {
            ILocalReferenceOperation reference => reference.Local is { IsForEach: false, IsRef: false },
            IInstanceReferenceOperation => true,
            IParameterReferenceOperation reference => reference.Parameter.RefKind is RefKind.None or RefKind.Ref
                && reference.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: not MethodKind.Constructor },
            _ => false,
        };

    private Value RunLambda(IAnonymousFunctionOperation lambda, Scope around, Value[] arguments) =>
        interpreter.Accept(interpreter.Calls.Run(new Scope(lambda.Syntax, around), lambda.Symbol, arguments, [lambda.Body]));

    private Variable Receiver(IOperation instance, IMethodSymbol target, List<Borrowed> borrowed)
    {
        if (instance.Type is not { IsValueType: true })
        {
            return interpreter.Assignments.Temporary(interpreter.Evaluate(instance));
        }

        Variable variable = interpreter.Assignments.VariableOf(instance);
        return !target.IsReadOnly && IsPassedItself(instance) ? variable : Unchangeable(Borrow(variable, borrowed));
    }

    private static Value Borrow(Variable variable, List<Borrowed> borrowed)
    {
        Value value = variable.Read();
        borrowed.Add(new Borrowed(variable, variable.Writes));
        return value;
    }

    /// <summary>
    /// Arguments are listed in the order in which they are evaluated, which for named ones is not that of the parameters.
    /// </summary>
    private Value WithArguments(IEnumerable<IArgumentOperation> arguments, List<Borrowed> borrowed, Func<Value[], Value> call)
    {
        var values = new SortedList<int, Value>();
        foreach (IArgumentOperation argument in arguments)
        {
            IParameterSymbol parameter = argument.Parameter ?? throw Unsupported.Construct(argument);
            values[parameter.Ordinal] = parameter.RefKind switch
            {
                RefKind.None => interpreter.Evaluate(argument.Value),
                RefKind.Ref or RefKind.Out => new VariableReference(interpreter.Assignments.VariableOf(argument.Value)),
                _ => Borrow(interpreter.Assignments.VariableOf(argument.Value), borrowed),
            };
        }

        Value result = values.Values.Any(value => value is NoValue) ? Value.None : call([.. values.Values]);
        if (borrowed.Any(entry => entry.Variable.Writes != entry.Writes))
        {
            throw interpreter.Budget.Refuse("which changes a variable while it is passed by read-only reference. Pass a copy of it.");
        }

        return result;
    }

    private Value Dispatch(IMethodSymbol target, Variable? receiver, Value[] arguments, Scope? around)
    {
        if (target.MethodKind == MethodKind.DelegateInvoke)
        {
            return InvokeDelegate(receiver!.Read(), arguments);
        }

        if (Symbols.LibraryName(target.ContainingType) is not null)
        {
            return interpreter.Library.Invoke(target, receiver is null ? arguments : [receiver.Read(), .. arguments]);
        }

        if (receiver is null || target.ContainingType.IsValueType)
        {
            interpreter.Calls.RequireNotVirtual(target);
            return interpreter.Calls.Call(target, receiver, arguments, around);
        }

        return interpreter.Dereference(
            receiver.Read(),
            instance =>
                interpreter.Calls.Call(interpreter.Calls.Resolve(target, instance), interpreter.Assignments.Temporary(instance), arguments)
        );
    }

    /// <summary>
    /// A variable that is passed by read-only reference. Its value stands for it, which is right as long as it does not change.
    /// </summary>
    private sealed record Borrowed(Variable Variable, int Writes);
}
