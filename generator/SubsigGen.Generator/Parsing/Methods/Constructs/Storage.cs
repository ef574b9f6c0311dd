using Microsoft.CodeAnalysis;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Creates, reads and writes cells, and finds the variable that a name stands for.</summary>
internal sealed class Storage(Interpreter interpreter)
{
    private int cells;
    private int oldestWritten = int.MaxValue;

    /// <summary>How often code has used a variable of the method around it. A call that leaves this alone captures nothing.</summary>
    public int Captures { get; private set; }

    public Cell NewCell(Value initial, string? whyReadOnly = null) => new(cells++, initial) { WhyReadOnly = whyReadOnly };

    public Variable NewVariable(Value initial, Scope scope) => VariableOf(new Cell(cells++, initial) { Scope = scope });

    public Variable VariableOf(Cell cell) => new(() => Read(cell), value => Write(cell, value), cell);

    /// <summary>The cells that a reference may lead to.</summary>
    public static Cell[] CellsOf(Value reference) =>
        reference switch
        {
            ObjectReference instance => [instance.Cell],
            ArrayView array => [array.Cell],
            ListReference list => [list.Cell],
            OneOf several => [.. several.Options.SelectMany(option => CellsOf(option.Value))],
            _ => [],
        };

    public Value Read(Cell cell) => interpreter.Flow.Memory[cell];

    public void Write(Cell cell, Value value)
    {
        if (cell.WhyReadOnly is not null)
        {
            throw interpreter.Budget.Refuse(cell.WhyReadOnly);
        }

        if (value is not NoValue)
        {
            cell.Writes++;
            oldestWritten = Math.Min(oldestWritten, cell.Number);
            interpreter.Flow.Memory[cell] = value;
        }
    }

    /// <summary>
    /// Runs code of which it is not certain when or how often it runs, and so refuses it if it changes anything but its own cells.
    /// </summary>
    public Value WithoutEffects(Func<Value> run, string explanation)
    {
        int firstOwn = cells;
        int before = oldestWritten;
        oldestWritten = int.MaxValue;
        Value result = run();
        if (oldestWritten < firstOwn)
        {
            throw interpreter.Budget.Refuse(explanation);
        }

        oldestWritten = Math.Min(before, oldestWritten);
        return result;
    }

    /// <summary>A local comes into being when it is first mentioned. Null for a parameter that is in no scope.</summary>
    public Variable? Find(ISymbol symbol)
    {
        Scope current = interpreter.Flow.Scope;
        Scope? owner = current.OwnerOf(symbol);
        if (owner is null && symbol is ILocalSymbol)
        {
            owner = current.Outward().FirstOrDefault(scope => scope.Surrounds(symbol));
            owner?.Variables.Add(symbol, NewVariable(Value.None, owner));
        }

        NoteUseOf(owner);
        return owner?.Variables[symbol];
    }

    public Variable This()
    {
        Scope? owner = interpreter.Flow.Scope.Outward().FirstOrDefault(scope => scope.This is not null);
        NoteUseOf(owner);
        return owner?.This
            ?? throw interpreter.Budget.Refuse(
                "whose value is not known when the project is built. Mark the member that holds it with [Assume]."
            );
    }

    private void NoteUseOf(Scope? owner)
    {
        if (owner?.Call != interpreter.Flow.Scope.Call)
        {
            Captures++;
        }
    }
}
