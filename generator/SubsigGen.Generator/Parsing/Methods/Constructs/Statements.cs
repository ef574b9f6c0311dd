using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Runs a statement, or hands it to the part for its kind.</summary>
internal sealed class Statements(Interpreter interpreter)
{
    public Value Execute(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements.TakeWhile(_ => !interpreter.Flow.HasEnded))
        {
            Execute(statement);
        }

        return Value.None;
    }

    /// <summary>A statement has no value. It gives <see cref="Value.None"/> so that it can be the body of an <see cref="Arm"/>.</summary>
    public Value Execute(IOperation statement)
    {
        interpreter.Budget.Enter(statement.Syntax);
        switch (statement)
        {
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            case IBlockOperation block:
                Execute(block.Operations);
                break;
            case IExpressionStatementOperation expression:
                interpreter.Evaluate(expression.Operation);
                break;
            case IVariableDeclarationGroupOperation group:
                Execute(group.Declarations.SelectMany(declaration => declaration.Declarators));
                break;
            case IVariableDeclaratorOperation { Symbol.IsRef: false } local:
                Declare(local);
                break;
            case IVariableDeclaratorOperation { Symbol.RefKind: RefKind.RefReadOnly, Initializer.Value: { } referent } alias:
                DeclareAlias(alias.Symbol, referent);
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                Value result = exit.ReturnedValue is null ? Value.None : interpreter.Evaluate(exit.ReturnedValue);
                interpreter.Flow.Return(result);
                break;
            case IBranchOperation { BranchKind: BranchKind.Break or BranchKind.Continue } jump:
                interpreter.Flow.Jump(jump.Target);
                break;
            case IConditionalOperation conditional:
                interpreter.Selections.Conditional(conditional, Execute);
                break;
            case ISwitchOperation choice:
                interpreter.Selections.Switch(choice);
                break;
            case ILoopOperation loop:
                interpreter.Loops.Run(loop);
                break;
            case ILockOperation locked when IsLockObject(locked.LockedValue):
                interpreter.NeedsMoreThanInputs |= locked.LockedValue is IFieldReferenceOperation { Field.IsStatic: false };
                Execute(locked.Body);
                break;
            case IThrowOperation:
                interpreter.Flow.ThrowIf(FormulaBuilder.True);
                break;
            default:
                throw Unsupported.Construct(statement);
        }

        interpreter.Budget.Leave();
        return Value.None;
    }

    /// <summary>Taking a lock changes no value. The object is not read as an input, so only what needs no evaluation is accepted.</summary>
    private static bool IsLockObject(IOperation locked) =>
        locked
            is IInstanceReferenceOperation
                or IFieldReferenceOperation { Field.IsReadOnly: true, Instance: null or IInstanceReferenceOperation };

    /// <summary>A 'ref readonly' local is a second name for a variable.</summary>
    private void DeclareAlias(ILocalSymbol local, IOperation referent)
    {
        Variable variable = interpreter.Assignments.VariableOf(referent);

        // Taking the reference throws on null and runs a getter, even if the local is never used.
        variable.Read();
        interpreter.Flow.Scope.Variables[local] = variable;
    }

    private void Declare(IVariableDeclaratorOperation local)
    {
        Variable variable = interpreter.Storage.Find(local.Symbol) ?? throw Unsupported.Construct(local);
        if (local.Initializer is not null)
        {
            variable.Write(interpreter.Evaluate(local.Initializer.Value));
        }
        else if (Constants.DefaultOf(local.Symbol.Type) is Fields empty)
        {
            // A struct may be assigned field by field.
            variable.Write(empty);
        }
    }
}
