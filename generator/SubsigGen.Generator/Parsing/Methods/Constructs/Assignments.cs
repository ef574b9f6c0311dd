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
            ILocalReferenceOperation { Local.IsRef: false } local => interpreter.Storage.Find(local.Local)
                ?? throw Unsupported.Construct(local),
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
            ILocalReferenceOperation or IInstanceReferenceOperation or IArrayElementReferenceOperation => throw Unsupported.Construct(
                expression
            ),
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
            IDeconstructionAssignmentOperation => AssignParts(assignment),
            ICoalesceAssignmentOperation { Target.Type.IsReferenceType: true } => AssignIfNull(assignment),
            _ => throw Unsupported.Construct(assignment),
        };

    public Value Step(IIncrementOrDecrementOperation step)
    {
        Operators.RequireBuiltIn(step, step.OperatorMethod);
        Variable target = VariableOf(step.Target);
        Value before = target.Read();
        Value one = Constants.IsReal(step.Type) ? new Fraction(Sum.One, BigInteger.One) : Sum.One;
        BinaryOperatorKind kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        Value after = interpreter.Operators.Apply(kind, before, one, step.Type);
        target.Write(after);
        return step.IsPostfix ? before : after;
    }

    public void Deconstruct(IOperation target, Value value, ITypeSymbol? type) => Prepare(target)(value, type);

    /// <summary>The parts of a tuple, or of a record whose Deconstruct the compiler wrote.</summary>
    public (Value Value, ITypeSymbol Type)[] PartsOf(Value value, ITypeSymbol? type, int count)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Length == count)
        {
            return [.. tuple.TupleElements.Select((element, i) => ((value as Items)?.Values[i] ?? Value.None, element.Type))];
        }

        if (type is INamedTypeSymbol { TypeArguments: var halves } && Symbols.LibraryName(type) == Symbols.KeyValuePair && count == 2)
        {
            return [.. halves.Select((half, i) => ((value as Items)?.Values[i] ?? Value.None, half))];
        }

        if (type?.GetMembers(WellKnownMemberNames.DeconstructMethodName) is [IMethodSymbol { IsImplicitlyDeclared: true } method])
        {
            ISymbol[] members = [.. method.Parameters.SelectMany(parameter => type.GetMembers(parameter.Name))];
            if (members.Length == count && method.Parameters.Length == count)
            {
                return [.. members.Select(member => (interpreter.Members.Read(value, member), Symbols.TypeOf(member)))];
            }
        }

        throw interpreter.Budget.Refuse("whose Deconstruct method is not read. Read the members one by one, or use a tuple or a record.");
    }

    private Variable OfPrimaryConstructor(IParameterReferenceOperation reference)
    {
        if (reference.Parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            throw Refusal.Of(reference, "which is no parameter of the method that uses it. Pass it to an ordinary method.");
        }

        return interpreter.Members.Stored(interpreter.Storage.This(), reference.Parameter);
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
        Value after = interpreter.Operators.Apply(update.OperatorKind, before, operand, update.Type);
        target.Write(after);
        return after;
    }

    private Value AssignIfNull(IAssignmentOperation assignment)
    {
        Variable target = VariableOf(assignment.Target);
        Value before = target.Read();
        return interpreter.Flow.If(interpreter.Comparisons.IsNull(before), Fill, () => before);

        Value Fill()
        {
            Value value = interpreter.Evaluate(assignment.Value);
            target.Write(value);
            return value;
        }
    }

    private Value AssignParts(IAssignmentOperation assignment)
    {
        Func<Value, ITypeSymbol?, Value> assign = Prepare(assignment.Target);
        return assign(interpreter.Evaluate(assignment.Value), assignment.Value.Type);
    }

    /// <summary>
    /// Finds all the targets, and gives what assigns them. All parts are taken and converted before the first is assigned.
    /// </summary>
    private Func<Value, ITypeSymbol?, Value> Prepare(IOperation target)
    {
        var writes = new List<(Variable Variable, Value Value)>();
        Func<Value, ITypeSymbol?, Value> split = Splitter(target, writes);
        return (value, type) =>
        {
            Value result = split(value, type);
            foreach ((Variable variable, Value part) in writes)
            {
                variable.Write(part);
            }

            return result;
        };
    }

    private Func<Value, ITypeSymbol?, Value> Splitter(IOperation target, List<(Variable Variable, Value Value)> writes)
    {
        interpreter.Budget.Enter(target.Syntax);
        IOperation inner = (target as IDeclarationExpressionOperation)?.Expression ?? target;
        Func<Value, ITypeSymbol?, Value>[]? parts = (inner as ITupleOperation)
            ?.Elements.Select(element => Splitter(element, writes))
            .ToArray();
        Variable? variable = parts is null ? VariableOf(inner) : null;
        interpreter.Budget.Leave();
        if (parts is not null)
        {
            return (value, type) =>
                Expressions.Tuple([.. PartsOf(value, type, parts.Length).Select((part, i) => parts[i](part.Value, part.Type))]);
        }

        return (value, type) =>
        {
            Value converted = interpreter.Conversions.Convert(value, type, inner.Type ?? type);
            writes.Add((variable!, converted));
            return converted;
        };
    }
}
