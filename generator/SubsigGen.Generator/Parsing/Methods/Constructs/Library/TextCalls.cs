using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs.Library;

/// <summary>The methods that build or test a message. Only bools, numbers, enums and strings may become text.</summary>
internal sealed class TextCalls(Interpreter interpreter)
{
    private const string StringClass = "System.String";

    public Value? Invoke(LibraryCall call) =>
        (call.Owner, call.Method.Name, call.Arguments) switch
        {
            (StringClass, "IsNullOrEmpty", [var text]) => IsNullOrEmpty(text),
            (StringClass, "Join", [_, var parts]) when Constants.IsPrimitive(Symbols.ElementType(call.Method.Parameters[1].Type)) => Join(
                parts
            ),
            (_, "ToString", [Truth or Sum or Fraction or RoundedReal]) when !call.Method.IsStatic => new Text(null),
            _ => null,
        };

    private Truth IsNullOrEmpty(Value text) =>
        new(interpreter.Builder.Or(interpreter.Comparisons.IsNull(text), interpreter.Comparisons.Equal(text, new Text(""))));

    private Text Join(Value parts)
    {
        // The parts are enumerated only for what that may throw.
        interpreter.Collections.ContentOf(interpreter.Collections.ElementsOf(parts));
        return new Text(null);
    }
}
