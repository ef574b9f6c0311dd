using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Evaluates an expression, or hands it to the part for its kind.</summary>
internal sealed class Expressions(Interpreter interpreter)
{
    public Value Evaluate(IOperation expression)
    {
        interpreter.Budget.Enter(expression.Syntax);
        Value value = expression.ConstantValue.HasValue ? Constant(expression) : Compute(expression);
        interpreter.Budget.Leave();
        return value;
    }

    /// <summary>Evaluates what is only shown as text. The ToString of other types could do anything.</summary>
    public Value EvaluateAsText(IOperation part)
    {
        if (part is IConversionOperation { OperatorMethod: null, Type.SpecialType: SpecialType.System_Object } boxing)
        {
            part = boxing.Operand;
        }

        if (part.Type is not null && !Constants.IsPrimitive(part.Type))
        {
            throw Refusal.Of(part, "whose conversion to text is not read. Show only bools, numbers, enums and strings.");
        }

        return Evaluate(part);
    }

    private static Value Constant(IOperation constant) =>
        Constants.Of(constant.ConstantValue.Value) ?? throw Refusal.Of(constant, "which is not a finite number. Use a finite one.");

    private Value Compute(IOperation expression) =>
        expression switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => ReadVariable(expression),
            IInstanceReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation => Read(expression),
            IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation => Read(expression),
            IConversionOperation conversion => interpreter.Conversions.Evaluate(conversion),
            IUnaryOperation unary => interpreter.Operators.Unary(unary),
            IBinaryOperation binary => interpreter.Operators.Binary(binary),
            ITupleBinaryOperation tuples => interpreter.Operators.CompareTuples(tuples),
            ITupleOperation tuple => Tuple([.. tuple.Elements.Select(Evaluate)]),
            IConditionalOperation conditional => interpreter.Selections.Conditional(conditional, Evaluate),
            ICoalesceOperation coalesce => interpreter.Nullables.Coalesce(coalesce),
            IConditionalAccessOperation access => interpreter.Nullables.Access(access),
            IConditionalAccessInstanceOperation => interpreter.Nullables.Receiver,
            ISwitchExpressionOperation choice => interpreter.Selections.Switch(choice),
            IIsPatternOperation test => new Truth(interpreter.Patterns.Matches(test.Pattern, interpreter.Patterns.Subject(test.Value))),
            IAssignmentOperation assignment => interpreter.Assignments.Assign(assignment),
            IIncrementOrDecrementOperation step => interpreter.Assignments.Step(step),
            IInvocationOperation call => interpreter.Invocations.Invoke(call),
            IDelegateCreationOperation creation => interpreter.Invocations.CreateDelegate(creation),
            ITranslatedQueryOperation query => Evaluate(query.Operation),
            IObjectCreationOperation creation => interpreter.Objects.Create(creation),
            IAnonymousObjectCreationOperation creation => interpreter.Objects.Create(creation),
            IWithOperation copy => interpreter.Objects.Copy(copy),
            IArrayCreationOperation creation => interpreter.Collections.Create(creation),
            IInterpolatedStringOperation text => Interpolate(text),
            IDefaultValueOperation => interpreter.Objects.DefaultOf(expression.Type),
            IThrowOperation => interpreter.Flow.ThrowIf(FormulaBuilder.True),
            _ => interpreter.CollectionExpressions.Create(expression) ?? throw Unsupported.Construct(expression),
        };

    public static Value Tuple(Value[] items) => items.Any(item => item is NoValue) ? Value.None : new Items(items);

    private Value Read(IOperation reference) => interpreter.Assignments.VariableOf(reference).Read();

    private Value ReadVariable(IOperation reference)
    {
        Value value = Read(reference);
        if (value is NoValue && !interpreter.HasMetThrow)
        {
            // Unless the compiler has reported the variable as unassigned, it has been filled in a way that is not followed.
            throw Refusal.Of(reference, "which is not seen to have a value here. Give it one where it is declared.");
        }

        return value;
    }

    private Text Interpolate(IInterpolatedStringOperation text)
    {
        foreach (IInterpolatedStringContentOperation part in text.Parts.Where(part => part is not IInterpolatedStringTextOperation))
        {
            // A format can be invalid, and then throws.
            if (part is not IInterpolationOperation { FormatString: null } hole)
            {
                throw Refusal.Of(part, "whose format is not read. Leave the format out, or build the text in the caller.");
            }

            EvaluateAsText(hole.Expression);
        }

        return new Text(null);
    }
}
