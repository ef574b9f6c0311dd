using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Writes loops out round by round, until no state is left in them.</summary>
internal sealed class Loops(Interpreter interpreter)
{
    // Millions of operations, for all the proofs together that loops of one structure function have ended.
    private const int ProofBudget = 50;

    // Few loops that go on after this many rounds have in truth ended, so the first proof waits until then.
    private const int FirstProof = 4;

    private readonly WorkBudget proofs = new(ProofBudget, threads: 1, interpreter.Budget.Cancellation);
    private bool canProve = true;

    private ControlFlow Flow => interpreter.Flow;

    public void Run(ILoopOperation loop)
    {
        InOwnScope(loop, () => RunRounds(loop));
        Flow.Arrive(loop.ExitLabel);
    }

    private void RunRounds(ILoopOperation loop)
    {
        switch (loop)
        {
            case IForEachLoopOperation { IsAsynchronous: false } each:
                ForEach(each);
                break;
            case IForLoopOperation counted:
                interpreter.Statements.Execute(counted.Before);
                Repeat(loop, counted.Condition, () => interpreter.Statements.Execute(counted.AtLoopBottom));
                break;
            case IWhileLoopOperation { ConditionIsTop: true } tested:
                Repeat(loop, tested.Condition, () => { });
                break;
            case IWhileLoopOperation testedLast:
                Repeat(loop, null, () => LeaveUnless(testedLast.Condition, loop));
                break;
            default:
                throw Unsupported.Construct(loop);
        }
    }

    private void Repeat(ILoopOperation loop, IOperation? condition, Action atBottom)
    {
        int nextProof = FirstProof;
        for (int round = 0; !Flow.HasEnded; round++)
        {
            if (round > ReadingBudget.MostRounds)
            {
                throw Refusal.Of(
                    loop,
                    $"which is not seen to end within {Prose.Number(ReadingBudget.MostRounds)} rounds. "
                        + "Give it a counter with a constant bound."
                );
            }

            InOwnScope(
                loop,
                () =>
                {
                    LeaveUnless(condition, loop);
                    RunBody(loop);
                    atBottom();
                }
            );

            // The gates of a loop such as "while (mask != 0) mask &= mask - 1" do not show that it has ended, but their diagram does.
            if (round + 1 == nextProof)
            {
                nextProof *= 2;
                if (!Flow.HasEnded && Flow.HasExits && IsImpossible(Flow.Reaches(FormulaBuilder.True)))
                {
                    Flow.End();
                }
            }
        }
    }

    private void ForEach(IForEachLoopOperation loop)
    {
        IOperation collection = loop.Collection;
        if (collection is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion)
        {
            collection = conversion.Operand;
        }

        ITypeSymbol elementType =
            Symbols.ElementType(collection.Type)
            ?? throw Refusal.Of(collection, "whose enumerator is not read. Loop over an array, a span, a list or a LINQ query.");
        Value source = interpreter.Evaluate(collection);
        int index = 0;
        foreach (Element element in interpreter.Collections.ElementsOf(source))
        {
            InOwnScope(loop, () => Flow.When(element.Condition, RunRound));
            if (Flow.HasEnded)
            {
                break;
            }

            index++;

            Value RunRound()
            {
                if (loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol.IsRef: true } reference)
                {
                    ReferToElement(reference, source, index);
                }
                else
                {
                    AssignLoopVariable(loop.LoopControlVariable, element.Value, elementType);
                }

                RunBody(loop);
                return Value.None;
            }
        }
    }

    /// <summary>A 'ref readonly' variable is the element itself, and so shows what the body does to that element.</summary>
    private void ReferToElement(IVariableDeclaratorOperation declarator, Value source, int index)
    {
        if (declarator.Symbol.RefKind != RefKind.RefReadOnly || source is not ArrayView)
        {
            throw Unsupported.Construct(declarator);
        }

        Flow.Scope.Variables[declarator.Symbol] = interpreter.Indexing.VariableAt(source, Sum.Of(index));
    }

    private void AssignLoopVariable(IOperation target, Value value, ITypeSymbol type)
    {
        if (target is not IVariableDeclaratorOperation declarator)
        {
            interpreter.Deconstructions.Assign(target, value, type);
            return;
        }

        Value converted = interpreter.Conversions.Convert(value, type, declarator.Symbol.Type);
        Flow.Scope.Variables[declarator.Symbol] = interpreter.Storage.NewVariable(converted, Flow.Scope);
    }

    /// <summary>A loop has its own locals, and so has each round, which matters to a lambda that captures one.</summary>
    private void InOwnScope(ILoopOperation loop, Action run)
    {
        interpreter.Budget.Charge(Flow.Memory.Count);
        Scope outer = Flow.Scope;
        Flow.Scope = new Scope(loop.Syntax, outer, outer.Call);
        run();
        Flow.Scope.HasEnded = true;
        Flow.Scope = outer;
        Flow.Memory.ForgetEnded();
    }

    private void RunBody(ILoopOperation loop)
    {
        interpreter.Statements.Execute([loop.Body]);
        Flow.Arrive(loop.ContinueLabel);
    }

    private void LeaveUnless(IOperation? condition, ILoopOperation loop)
    {
        if (condition is null || Flow.HasEnded)
        {
            return;
        }

        Flow.When(
            interpreter.Builder.Not(interpreter.Condition(condition)),
            () =>
            {
                Flow.Jump(loop.ExitLabel);
                return Value.None;
            }
        );
    }

    /// <summary>False also if the proof would take too long.</summary>
    private bool IsImpossible(int condition)
    {
        if (!canProve)
        {
            return false;
        }

        interpreter.Budget.Charge(interpreter.Builder.Count);
        Formula formula = interpreter.Builder.Build(condition);
        try
        {
            int components = formula.Gates.Max(gate => gate.Component) + 1;
            return ModuleCompiler.Compile(formula, components, proofs).Top.Diagram.Root == Diagram.Fails;
        }
        catch (LimitExceededException)
        {
            canProve = false;
            return false;
        }
    }
}
