using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>The methods of .NET whose meaning the reader knows. Each part gives null for a call that is not its own.</summary>
internal sealed class LibraryCalls(Interpreter interpreter)
{
    private readonly NumberCalls numbers = new(interpreter);
    private readonly GuardCalls guards = new(interpreter);
    private readonly TextCalls texts = new(interpreter);
    private readonly CollectionCalls collections = new(interpreter);

    public KeyedCollections Keyed { get; } = new(interpreter);

    /// <summary>The calls whose arguments are boxed or built in a way of their own, and so cannot be evaluated as others are.</summary>
    public Value? InvokeWithOwnArguments(IInvocationOperation call) =>
        Symbols.LibraryName(call.TargetMethod.ContainingType) switch
        {
            "System.Enum" when call.TargetMethod.Name == nameof(Enum.HasFlag) => numbers.HasFlag(call),
            "System.Diagnostics.Debug" or "System.Diagnostics.Trace" or "System.Console" => guards.Report(call),
            _ => null,
        };

    public Value Invoke(IMethodSymbol method, Value[] arguments)
    {
        var call = new LibraryCall(method, arguments);
        return Unwrap(call)
            ?? numbers.Invoke(call)
            ?? guards.Invoke(call)
            ?? texts.Invoke(call)
            ?? Keyed.Invoke(call)
            ?? collections.Invoke(call)
            ?? throw interpreter.Budget.Refuse(
                $"since this '{method.ContainingType.Name}.{method.Name}' is not among the library methods that are read. "
                    + "Write out what it does, or call it in the caller and pass the result in."
            );
    }

    /// <summary>The methods that only hand on the value that they are given.</summary>
    private Value? Unwrap(LibraryCall call) =>
        (call.Owner, call.Method.Name, call.Arguments) switch
        {
            ("System.Nullable", "GetValueOrDefault", [var value, var fallback]) => interpreter.Nullables.OrElse(value, fallback),
            ("System.Nullable", "GetValueOrDefault", [var value]) => interpreter.Nullables.OrElse(
                value,
                interpreter.Objects.DefaultOf(call.Method.ReturnType)
            ),

            // The parameter of Read is 'ref' in older versions of .NET, and 'ref readonly' in later ones.
            ("System.Threading.Volatile", "Read", [VariableReference reference]) => reference.Variable.Read(),
            ("System.Threading.Volatile", "Read", [var value]) => value,
            _ => null,
        };
}
