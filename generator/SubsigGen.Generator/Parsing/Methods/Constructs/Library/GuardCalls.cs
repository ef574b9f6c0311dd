using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>Assertions, checks of arguments, and messages. They change no value, but a check that fails counts as a throw.</summary>
internal sealed class GuardCalls(Interpreter interpreter)
{
    /// <summary>A method of Debug, Trace or Console.</summary>
    public Value? Report(IInvocationOperation call)
    {
        // An overload that takes a format can throw on it.
        bool isMessage =
            call.TargetMethod.Name is "Write" or "WriteLine" or "Print" or "TraceInformation" or "TraceWarning" or "TraceError";
        bool isCheck = call.TargetMethod.Name is "Assert" or "Fail";
        if (!isCheck && !(isMessage && call.Arguments.Length <= 1))
        {
            return null;
        }

        int fails = call.TargetMethod.Name == "Fail" ? FormulaBuilder.True : FormulaBuilder.False;

        // An assertion builds an interpolated message only when it has failed.
        IEnumerable<IArgumentOperation> evaluated = call.Arguments.Where(argument =>
            argument.Value is not IInterpolatedStringHandlerCreationOperation
        );
        foreach (IArgumentOperation argument in evaluated)
        {
            Value value = interpreter.Expressions.EvaluateAsText(argument.Value);
            if (isCheck && argument.Parameter!.Type.SpecialType == SpecialType.System_Boolean)
            {
                fails = interpreter.Builder.Not(interpreter.GateOf(value));
            }
        }

        return interpreter.Flow.ThrowIf(fails);
    }

    public Value? Invoke(LibraryCall call)
    {
        int? fails = call.Owner switch
        {
            "System.ArgumentNullException" when call.Method.Name == "ThrowIfNull" => interpreter.Comparisons.IsNull(call.Arguments[0]),
            "System.ArgumentOutOfRangeException" when call.Arguments is [Sum, ..] => IsOutOfRange(call),
            _ => null,
        };
        return fails is null ? null : interpreter.Flow.ThrowIf(fails.Value);
    }

    private int? IsOutOfRange(LibraryCall call)
    {
        BinaryOperatorKind? kind = call.Method.Name switch
        {
            "ThrowIfZero" or "ThrowIfEqual" => BinaryOperatorKind.Equals,
            "ThrowIfNotEqual" => BinaryOperatorKind.NotEquals,
            "ThrowIfNegative" or "ThrowIfLessThan" => BinaryOperatorKind.LessThan,
            "ThrowIfNegativeOrZero" or "ThrowIfLessThanOrEqual" => BinaryOperatorKind.LessThanOrEqual,
            "ThrowIfGreaterThan" => BinaryOperatorKind.GreaterThan,
            "ThrowIfGreaterThanOrEqual" => BinaryOperatorKind.GreaterThanOrEqual,
            _ => null,
        };

        // The last argument is the name of the parameter. The methods that have no bound before it compare with zero.
        Value bound = call.Arguments is [_, var given, _] ? given : Sum.Zero;
        return kind is null ? null : interpreter.Comparisons.Compare(kind.Value, call.Arguments[0], bound);
    }
}
