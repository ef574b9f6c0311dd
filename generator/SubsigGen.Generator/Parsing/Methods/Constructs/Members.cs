using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Reads and writes fields and properties. One that only stores a value is looked up; any other has its accessor run.</summary>
internal sealed class Members(Interpreter interpreter)
{
    private CancellationToken Cancellation => interpreter.Budget.Cancellation;

    /// <summary>Whether [Assume] has fixed a static member, which is no part of any input.</summary>
    public bool HasAssumedStatic { get; private set; }

    public Variable VariableOf(IMemberReferenceOperation reference)
    {
        if (reference is IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer)
        {
            return Indexer(indexer);
        }

        // The field keyword, or an assignment to a property without a setter, names the storage behind a property.
        ISymbol member = (reference.Member as IFieldSymbol)?.AssociatedSymbol as IPropertySymbol ?? reference.Member;
        if (reference.Instance is null)
        {
            return new Variable(() => ReadStatic(member, isStorage: reference is IFieldReferenceOperation), _ => throw ChangesState());
        }

        interpreter.Budget.Enter(reference.Instance.Syntax);
        Variable receiver = Receiver(reference.Instance);
        interpreter.Budget.Leave();
        if (reference is IFieldReferenceOperation)
        {
            return Stored(receiver, member);
        }

        return new Variable(
            () => Unchanged(receiver, () => Read(receiver.Read(), member)),
            value => Write(receiver, (IPropertySymbol)member, value)
        );
    }

    public Value Read(Value receiver, ISymbol member) => interpreter.Dereference(receiver, instance => ReadFrom(instance, member));

    /// <summary>The storage of a field, of an auto-property, or of a parameter of a primary constructor.</summary>
    public Variable Stored(Variable receiver, ISymbol member) =>
        new(
            () => interpreter.Dereference(receiver.Read(), instance => Load(instance, member)),
            value => Store(receiver, member, value),
            member.ContainingType.IsValueType ? receiver.Cells : Storage.CellsOf(receiver.Read())
        );

    /// <summary>An object is found at once, but a struct is read only when its member is, since it may change in between.</summary>
    private Variable Receiver(IOperation instance) =>
        instance.Type is { IsValueType: true }
            ? interpreter.Assignments.VariableOf(instance)
            : interpreter.Assignments.Temporary(interpreter.Evaluate(instance));

    private Value Unchanged(Variable receiver, Func<Value> read)
    {
        int writes = receiver.Writes;
        Value value = read();
        return receiver.Writes == writes
            ? value
            : throw interpreter.Budget.Refuse("whose getter changes its own struct. Read from a copy.");
    }

    private Variable Indexer(IPropertyReferenceOperation reference)
    {
        if (reference is { Instance: { } table, Arguments: [var key] } && Symbols.IsDictionary(reference.Property.ContainingType))
        {
            return interpreter.Library.Keyed.EntryOf(interpreter.Evaluate(table), interpreter.Evaluate(key.Value));
        }

        if (
            reference is { Instance: { } collection, Arguments: [var index] }
            && Symbols.ElementType(reference.Property.ContainingType) is not null
        )
        {
            return interpreter.Indexing.VariableOf(collection, index.Value);
        }

        throw Refusal.Of(reference, "whose indexer is not read. Index an array, a span or a list, or call a method.");
    }

    private Value ReadStatic(ISymbol member, bool isStorage)
    {
        if (member is { Name: nameof(string.Empty), ContainingType.SpecialType: SpecialType.System_String })
        {
            return new Text("");
        }

        if (interpreter.Declarations.IsInProject(member))
        {
            interpreter.Declarations.Use(Symbols.DeclarationOf(member, Cancellation)!);
        }

        if (interpreter.Assumptions.Of(member, member.Name) is { } assumed)
        {
            HasAssumedStatic = true;
            return assumed;
        }

        RequireNotVirtual(member);
        if (!isStorage && member is IPropertySymbol property && !HasAutomaticGetter(property))
        {
            return interpreter.Calls.Call(property.GetMethod!, null, []);
        }

        return interpreter.FixedMembers.ReadStatic(member);
    }

    private Value ReadFrom(Value instance, ISymbol member)
    {
        if (member is not IPropertySymbol property)
        {
            return Load(instance, member);
        }

        if (instance is Items entry && Symbols.LibraryName(property.ContainingType) == Symbols.KeyValuePair)
        {
            return entry.Values[property.Name == "Key" ? 0 : 1];
        }

        bool isOfCollection =
            property.ContainingType.SpecialType == SpecialType.System_Array || Symbols.ElementType(property.ContainingType) is not null;
        if (isOfCollection && instance is ArrayView or ListReference or Query)
        {
            return interpreter.Collections.ReadProperty(instance, property);
        }

        if (IsAssumed(instance, property))
        {
            return Load(instance, property);
        }

        RequireNotVirtual(property);
        if (HasAutomaticGetter(property))
        {
            return Load(instance, property);
        }

        RequireNoPolarity(property);
        return interpreter.Calls.Call(property.GetMethod!, interpreter.Invocations.Unchangeable(instance), []);
    }

    private bool HasAutomaticGetter(IPropertySymbol property) =>
        interpreter.Declarations.IsInProject(property) && Symbols.IsAutomatic(property, property.GetMethod, Cancellation);

    private bool IsAssumed(Value instance, IPropertySymbol property) =>
        ContentOf(instance)?.Input is not null && Marks.Find(property, Marks.Assume, interpreter.Declarations) is not null;

    private void RequireNotVirtual(ISymbol member)
    {
        if (Symbols.CanBeOverridden(member))
        {
            throw interpreter.Budget.Refuse(Calls.WhyNotVirtual(member));
        }
    }

    /// <summary>To pass over the attribute would analyse the opposite of what its author meant.</summary>
    private void RequireNoPolarity(IPropertySymbol computed)
    {
        if (
            Marks.Find(computed, Marks.TrueMeansFailed, interpreter.Declarations) is not null
            && SystemAttributes.StructureFunctionOn(computed) is null
            && Symbols.BackingField(computed) is null
        )
        {
            throw interpreter.Budget.Refuse(
                $"since '{computed.Name}' is computed, and so is no input. Move its [TrueMeansFailed] to the fields that it reads."
            );
        }
    }

    private void Write(Variable receiver, IPropertySymbol property, Value value)
    {
        RequireNotVirtual(property);
        if (property.RefKind != RefKind.None)
        {
            throw interpreter.Budget.Refuse("which assigns through a reference. Assign the field itself.");
        }

        if (property.SetMethod is null || Symbols.IsAutomatic(property, property.SetMethod, Cancellation))
        {
            Store(receiver, property, value);
        }
        else if (property.ContainingType.IsValueType)
        {
            interpreter.Calls.Call(property.SetMethod, receiver, [value]);
        }
        else
        {
            interpreter.Dereference(
                receiver.Read(),
                instance => interpreter.Calls.Call(property.SetMethod, interpreter.Assignments.Temporary(instance), [value])
            );
        }
    }

    private Fields? ContentOf(Value instance) =>
        (instance is ObjectReference reference ? interpreter.Storage.Read(reference.Cell) : instance) as Fields;

    private static int? TuplePosition(ISymbol member)
    {
        if (member is not IFieldSymbol { ContainingType.IsTupleType: true, CorrespondingTupleField: { } unnamed })
        {
            return null;
        }

        return member.ContainingType.TupleElements.TakeWhile(element => element.CorrespondingTupleField!.Name != unnamed.Name).Count();
    }

    private Value Load(Value instance, ISymbol member)
    {
        if (instance is Items tuple && TuplePosition(member) is int position)
        {
            return tuple.Values[position];
        }

        RequireOwnStorage(member);
        return ContentOf(instance)?[member] ?? throw NotFollowed(member);
    }

    private void Store(Variable receiver, ISymbol member, Value value)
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

    private Refusal ChangesState() =>
        interpreter.Budget.Refuse("which changes static state, so that a result could depend on earlier calls. Use a local instead.");
}
