using Microsoft.CodeAnalysis;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>The storage of fields, auto-properties, elements of tuples and parameters of primary constructors.</summary>
internal sealed class StoredMembers(Interpreter interpreter)
{
    public Variable VariableOf(Variable receiver, ISymbol member) =>
        new(
            () => interpreter.Dereference(receiver.Read(), instance => Load(instance, member)),
            value => Store(receiver, member, value),
            member.ContainingType.IsValueType ? receiver.Cells : Storage.CellsOf(receiver.Read())
        );

    public Fields? ContentOf(Value instance) =>
        (instance is ObjectReference reference ? interpreter.Storage.Read(reference.Cell) : instance) as Fields;

    private static int? TuplePosition(ISymbol member)
    {
        if (member is not IFieldSymbol { ContainingType.IsTupleType: true, CorrespondingTupleField: { } unnamed })
        {
            return null;
        }

        return member.ContainingType.TupleElements.TakeWhile(element => element.CorrespondingTupleField!.Name != unnamed.Name).Count();
    }

    public Value Load(Value instance, ISymbol member)
    {
        if (instance is Items tuple && TuplePosition(member) is int position)
        {
            return tuple.Values[position];
        }

        RequireOwnStorage(member);
        return ContentOf(instance)?[member] ?? throw NotFollowed(member);
    }

    public void Store(Variable receiver, ISymbol member, Value value)
    {
        Value current = receiver.Read();
        if (value is NoValue)
        {
            return;
        }

        if (current is Items tuple && TuplePosition(member) is int position)
        {
            receiver.Write(tuple.With(position, value));
            return;
        }

        RequireOwnStorage(member);
        if (!interpreter.Declarations.IsInProject(member))
        {
            throw NotFollowed(member);
        }

        if (member.ContainingType.IsValueType)
        {
            receiver.Write((current as Fields ?? throw NotFollowed(member)).With(member, value));
            return;
        }

        interpreter.Dereference(
            current,
            instance =>
            {
                interpreter.Storage.Write(((ObjectReference)instance).Cell, ContentOf(instance)!.With(member, value));
                return Value.None;
            }
        );
    }

    private void RequireOwnStorage(ISymbol member)
    {
        ISymbol? field = member is IPropertySymbol property ? Symbols.BackingField(property) : member;
        bool mayOverlap =
            field is not null && Symbols.LibraryAttributes(field, "System.Runtime.InteropServices.FieldOffsetAttribute").Any();
        if (mayOverlap || member is IFieldSymbol { RefKind: not RefKind.None })
        {
            throw interpreter.Budget.Refuse($"since '{member.Name}' may share its storage with another variable. Use an ordinary field.");
        }
    }

    private Refusal NotFollowed(ISymbol member) =>
        interpreter.Budget.Refuse($"since '{member.Name}' is not followed in this value. Keep the member in a local of its own.");
}
