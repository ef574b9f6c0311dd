using Microsoft.CodeAnalysis;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>One branch of a selection.</summary>
internal sealed record Arm(Func<int> Condition, Func<Value> Body)
{
    public static Arm Otherwise(Func<Value> body) => new(() => FormulaBuilder.True, body);
}

internal sealed record Throw(int Condition, SyntaxNode Syntax);

/// <summary>
/// The flow of control in one call. Both sides of every branch are run, and then merged. A jump is put aside as an
/// <see cref="Exit"/>, and merged back in when the code reaches its label.
/// </summary>
internal sealed class ControlFlow(Interpreter interpreter, Scope scope, Memory memory)
{
    private readonly FormulaBuilder builder = interpreter.Builder;

    // The conditions of the branches around the construct that is being run.
    private readonly List<int> conditions = [];
    private Branch branch = new(memory, []);

    public Scope Scope { get; set; } = scope;

    public Memory Memory => branch.Memory;

    public bool HasEnded => branch.HasEnded;

    public bool HasExits => branch.Exits.Length > 0;

    /// <summary>The conditions are those within this call. The caller adds its own.</summary>
    public List<Throw> Throws { get; } = [];

    public Value If(int condition, Func<Value> then, Func<Value> otherwise) =>
        Select([new Arm(() => condition, then), Arm.Otherwise(otherwise)]);

    /// <summary>Runs code only in the states in which the condition holds. In the others it has no value.</summary>
    public Value When(int condition, Func<Value> then) => condition == FormulaBuilder.True ? then() : If(condition, then, () => Value.None);

    /// <summary>Takes the first arm whose condition holds. The last condition always does.</summary>
    public Value Select(IEnumerable<Arm> arms)
    {
        var taken = new Stack<(int Condition, Branch Branch, Value Value)>();
        int outer = conditions.Count;
        foreach (Arm arm in arms)
        {
            int condition = arm.Condition();
            if (condition == FormulaBuilder.True)
            {
                Value last = arm.Body();
                taken.Push((condition, branch, last));
                break;
            }

            if (condition != FormulaBuilder.False)
            {
                Branch untaken = branch with { Memory = CopyOfMemory() };
                conditions.Add(condition);
                Value value = arm.Body();
                taken.Push((condition, branch, value));
                conditions[conditions.Count - 1] = builder.Not(condition);
                branch = untaken;
            }
        }

        conditions.RemoveRange(outer, conditions.Count - outer);
        Value result = taken.Pop().Value;
        foreach ((int condition, Branch then, Value value) in taken)
        {
            branch = Merge(condition, then, branch);
            result = interpreter.Merger.Choose(condition, value, result);
        }

        return result;
    }

    public void Jump(ILabelSymbol label) => Leave(label, Value.None);

    public void Return(Value result) => Leave(null, result);

    /// <summary>The code has reached a label, so the states that jumped there go on with the others.</summary>
    public void Arrive(ILabelSymbol? label)
    {
        branch.Memory.ForgetEnded();
        if (branch.ExitTo(label) is not { } exit)
        {
            return;
        }

        Memory? merged = branch.HasEnded ? null : branch.Memory;
        foreach (Jump jump in Enumerable.Reverse(exit.Jumps))
        {
            interpreter.Budget.Charge(jump.Memory.Count);
            jump.Memory.ForgetEnded();
            if (merged is null)
            {
                merged = jump.Memory.Copy();
            }
            else if (!jump.Memory.HoldsSameAs(merged))
            {
                merged = Choose(builder.And(jump.Conditions), jump.Memory, merged);
            }
        }

        branch = new Branch(merged!, branch.ExitsBesides(label));
    }

    /// <summary>Ends the call, and gives what it returned.</summary>
    public Value Finish()
    {
        Value result = branch.ExitTo(null)?.Result ?? Value.None;
        Scope.HasEnded = true;
        Arrive(null);
        return result;
    }

    /// <summary>Goes on with the memory that a called method left.</summary>
    public void Resume(Memory after) => branch = branch with { Memory = after };

    /// <summary>For code that has been proved to be out of every state's reach.</summary>
    public void End() => branch = branch with { HasEnded = true };

    /// <summary>The states of this call that get here, and in which the condition holds.</summary>
    public int Reaches(int condition) => builder.And([condition, builder.Not(AnyOf(branch.Exits)), .. conditions]);

    /// <summary>
    /// A throw is no fault where no state leads to it, which only the diagram can tell. So it is noted, and the code goes on.
    /// </summary>
    public Value ThrowIf(int condition, SyntaxNode? syntax = null)
    {
        if (condition == FormulaBuilder.False)
        {
            return Value.None;
        }

        interpreter.HasMetThrow = true;
        interpreter.Budget.Charge(conditions.Count);
        int reached = Reaches(condition);
        if (reached != FormulaBuilder.False)
        {
            Throws.Add(new Throw(reached, syntax ?? interpreter.Budget.Current));
        }

        return Value.None;
    }

    private int AnyOf(Exit[] exits) => builder.Or(Array.ConvertAll(exits, exit => exit.Condition));

    private Memory CopyOfMemory()
    {
        interpreter.Budget.Charge(branch.Memory.Count);
        return branch.Memory.Copy();
    }

    private Memory Choose(int condition, Memory then, Memory otherwise)
    {
        interpreter.Budget.Charge(then.Count);
        return Memory.Choose(condition, then, otherwise, interpreter.Merger);
    }

    private void Leave(ILabelSymbol? label, Value result)
    {
        Exit? earlier = branch.ExitTo(label);
        if (earlier is not null)
        {
            interpreter.Budget.Charge(earlier.Jumps.Length);
            result = interpreter.Merger.Choose(earlier.Condition, earlier.Result, result);
        }

        Exit[] others = branch.ExitsBesides(label);
        int condition = builder.Not(AnyOf(others));
        var exit = new Exit(label, condition, result, [.. earlier?.Jumps ?? [], new Jump([condition], CopyOfMemory())]);
        branch = new Branch(branch.Memory, [.. others, exit], HasEnded: true);
    }

    private Branch Merge(int condition, Branch then, Branch otherwise)
    {
        Memory merged = MergeMemory(condition, then, otherwise);
        Exit[] exits =
        [
            .. then
                .Exits.Concat(otherwise.Exits.Where(exit => then.ExitTo(exit.Label) is null))
                .Select(exit => MergeExits(condition, then.ExitTo(exit.Label), otherwise.ExitTo(exit.Label))),
        ];
        return new Branch(merged, exits, (then.HasEnded && otherwise.HasEnded) || AnyOf(exits) == FormulaBuilder.True);
    }

    /// <summary>
    /// In a loop, a branch that has ended is left out, so that the loop's counter stays a constant. Elsewhere it is merged like any
    /// other. That is just as right, and gives the gates that stored fingerprints were computed from.
    /// </summary>
    private Memory MergeMemory(int condition, Branch then, Branch otherwise)
    {
        bool isInLoop = Scope != Scope.Call;
        if (isInLoop && (then.HasEnded || otherwise.HasEnded))
        {
            return then.HasEnded ? otherwise.Memory : then.Memory;
        }

        return Choose(condition, then.Memory, otherwise.Memory);
    }

    private Exit MergeExits(int condition, Exit? then, Exit? otherwise)
    {
        if (ReferenceEquals(then, otherwise))
        {
            return then!;
        }

        int taken = builder.Choice(condition, then?.Condition ?? FormulaBuilder.False, otherwise?.Condition ?? FormulaBuilder.False);
        Value result = interpreter.Merger.Choose(condition, then?.Result ?? Value.None, otherwise?.Result ?? Value.None);

        // No state makes a jump that adds nothing to those before the branch, as in a loop that tests one input again and again.
        if (then is not null && taken == otherwise?.Condition && then.Jumps.Contains(otherwise.Jumps.Last()))
        {
            return otherwise with { Result = result };
        }

        return new Exit((then ?? otherwise)!.Label, taken, result, MergeJumps(condition, then?.Jumps ?? [], otherwise?.Jumps ?? []));
    }

    /// <summary>Both lists start with the jumps that were made before the branch.</summary>
    private Jump[] MergeJumps(int condition, Jump[] then, Jump[] otherwise)
    {
        interpreter.Budget.Charge(then.Length + otherwise.Length);
        int common = then.Zip(otherwise, ReferenceEquals).TakeWhile(isSame => isSame).Count();
        return
        [
            .. then.Take(common),
            .. then.Skip(common).Select(jump => jump.Under(condition)),
            .. otherwise.Skip(common).Select(jump => jump.Under(builder.Not(condition))),
        ];
    }
}
