using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Assignments of every form. As in C#, the target is found first, and the value is computed after it.</summary>
internal sealed class Assignments(Interpreter interpreter)
{
    /// <summary>The variable that an expression names. Any other expression is evaluated, and cannot be assigned.</summary>
    public Variable VariableOf(IOperation expression) =>
        expression switch
        {
            { ConstantValue.HasValue: true } => Temporary(interpreter.Evaluate(expression)),
            IDiscardOperation => interpreter.Storage.NewVariable(
                Constants.DefaultOf(expression.Type) ?? Value.None,
                interpreter.Flow.Scope
            ),
            IDeclarationExpressionOperation declaration => VariableOf(declaration.Expression),
            ILocalReferenceOperation local => interpreter.Storage.Find(local.Local) ?? throw Unsupported.Construct(local),
            IParameterReferenceOperation parameter => interpreter.Storage.Find(parameter.Parameter) ?? OfPrimaryConstructor(parameter),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => interpreter.Storage.This(),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } => interpreter.Objects.Initialized(),
            IFieldReferenceOperation or IPropertyReferenceOperation => interpreter.Members.VariableOf(
                (IMemberReferenceOperation)expression
            ),
            IArrayElementReferenceOperation { Indices: [var index] } element => interpreter.Indexing.VariableOf(
                element.ArrayReference,
                index
            ),
            IImplicitIndexerReferenceOperation element => interpreter.Indexing.VariableOf(element.Instance, element.Argument),
            IInstanceReferenceOperation or IArrayElementReferenceOperation => throw Unsupported.Construct(expression),
            _ => Temporary(interpreter.Evaluate(expression)),
        };

    public Variable Temporary(Value value) =>
        new(
            () => value,
            _ => throw interpreter.Budget.Refuse("which assigns to something that is not followed. Assign to a local instead.")
        );

    public Value Assign(IAssignmentOperation assignment) =>
        assignment switch
        {
            ISimpleAssignmentOperation { IsRef: false } => AssignSimply(assignment),
            ICompoundAssignmentOperation update => Update(update),
            IDeconstructionAssignmentOperation => interpreter.Deconstructions.Assign(assignment),
            ICoalesceAssignmentOperation => AssignIfNull(assignment),
            _ => throw Unsupported.Construct(assignment),
        };

    public Value Step(IIncrementOrDecrementOperation step)
    {
        Operators.RequireBuiltIn(step, step.OperatorMethod);
        Variable target = VariableOf(step.Target);
        Value before = target.Read();
        Value one = Constants.IsReal(Symbols.Underlying(step.Type)) ? new Fraction(Sum.One, BigInteger.One) : Sum.One;
        BinaryOperatorKind kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        Value after = Apply(kind, before, one, step.Type);
        target.Write(after);
        return step.IsPostfix ? before : after;
    }

    private Variable OfPrimaryConstructor(IParameterReferenceOperation reference)
    {
        if (reference.Parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            throw Refusal.Of(reference, "which is no parameter of the method that uses it. Pass it to an ordinary method.");
        }

        return interpreter.StoredMembers.VariableOf(interpreter.Storage.This(), reference.Parameter);
    }

    private Value AssignSimply(IAssignmentOperation assignment)
    {
        Variable target = VariableOf(assignment.Target);
        Value value = interpreter.Evaluate(assignment.Value);
        target.Write(value);
        return value;
    }

    private Value Update(ICompoundAssignmentOperation update)
    {
        Operators.RequireBuiltIn(update, update.OperatorMethod);
        if (update.InConversion.IsUserDefined || update.OutConversion.IsUserDefined)
        {
            throw Refusal.Of(update, "which calls a conversion operator. Work on the members themselves.");
        }

        Variable target = VariableOf(update.Target);
        Value before = target.Read();
        bool isText = update.Type?.SpecialType == SpecialType.System_String;
        Value operand = isText ? interpreter.Expressions.EvaluateAsText(update.Value) : interpreter.Evaluate(update.Value);
        Value after = Apply(update.OperatorKind, before, operand, update.Type);
        target.Write(after);
        return after;
    }

    private Value Apply(BinaryOperatorKind kind, Value before, Value operand, ITypeSymbol? type) =>
        Symbols.IsNullableValue(type)
            ? interpreter.Nullables.Apply(kind, before, operand, type)
            : interpreter.Operators.Apply(kind, before, operand, type);

    private Value AssignIfNull(IAssignmentOperation assignment)
    {
        Variable target = VariableOf(assignment.Target);
        Value before = target.Read();
        return interpreter.Flow.If(interpreter.Comparisons.IsNull(before), Fill, () => interpreter.Nullables.WithoutNull(before));

        Value Fill()
        {
            Value value = interpreter.Evaluate(assignment.Value);
            target.Write(value);
            return value;
        }
    }
}
