using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Constructs.Library;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Reads and writes fields and properties. One that only stores a value is looked up; any other has its accessor run.</summary>
internal sealed class Members(Interpreter interpreter)
{
    private CancellationToken Cancellation => interpreter.Budget.Cancellation;

    public Variable VariableOf(IMemberReferenceOperation reference)
    {
        if (reference is IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer)
        {
            return Indexer(indexer);
        }

        // The field keyword, or an assignment to a property without a setter, names the storage behind a property.
        ISymbol member = Symbols.PropertyStoredIn(reference.Member) ?? reference.Member;
        if (reference.Instance is null)
        {
            return new Variable(() => ReadStatic(member, isStorage: reference is IFieldReferenceOperation), _ => throw ChangesState());
        }

        interpreter.Budget.Enter(reference.Instance.Syntax);
        Variable receiver = Receiver(reference.Instance);
        interpreter.Budget.Leave();
        if (reference is IFieldReferenceOperation)
        {
            return interpreter.StoredMembers.VariableOf(receiver, member);
        }

        var property = (IPropertySymbol)member;
        Value ReadProperty() => Overrides.IsBase(reference.Instance) ? Get(receiver.Read(), property) : Read(receiver.Read(), property);
        return new Variable(() => Unchanged(receiver, ReadProperty), value => Write(receiver, property, value));
    }

    public Value Read(Value receiver, ISymbol member) =>
        Symbols.IsNullableValue(member.ContainingType)
            ? interpreter.Nullables.ReadProperty(receiver, member)
            : interpreter.Dereference(receiver, instance => ReadFrom(instance, member));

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
            interpreter.NeedsMoreThanInputs = true;
            return assumed;
        }

        interpreter.Calls.RequireNotVirtual(member);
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
            return interpreter.StoredMembers.Load(instance, member);
        }

        if (instance is Items entry && Symbols.LibraryName(property.ContainingType) == Symbols.KeyValuePair)
        {
            return property.Name == "Key" ? KeyedCollections.KeyOf(entry) : KeyedCollections.ValueOf(entry);
        }

        bool isOfCollection =
            property.ContainingType.SpecialType == SpecialType.System_Array || Symbols.ElementType(property.ContainingType) is not null;
        if (isOfCollection && instance is ArrayView or ListReference or Query)
        {
            return interpreter.Collections.ReadProperty(instance, property);
        }

        // An assumption holds whichever override would run.
        return Get(instance, IsAssumed(instance, property) ? property : interpreter.Calls.Resolve(property, instance));
    }

    /// <summary>Reads this very property, and no override of it.</summary>
    private Value Get(Value instance, IPropertySymbol property)
    {
        if (IsAssumed(instance, property) || HasAutomaticGetter(property))
        {
            return interpreter.StoredMembers.Load(instance, property);
        }

        RequireNoPolarity(property);
        IMethodSymbol getter =
            property.GetMethod ?? throw interpreter.Budget.Refuse($"since this '{property.Name}' has no getter of its own. Give it one.");
        return interpreter.Calls.Call(getter, interpreter.Invocations.Unchangeable(instance), []);
    }

    private bool HasAutomaticGetter(IPropertySymbol property) =>
        interpreter.Declarations.IsInProject(property) && Symbols.IsAutomatic(property, property.GetMethod, Cancellation);

    private bool IsAssumed(Value instance, IPropertySymbol property) =>
        interpreter.StoredMembers.ContentOf(instance)?.Input is not null
        && Marks.Find(property, Marks.Assume, interpreter.Declarations) is not null;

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
        interpreter.Calls.RequireNotVirtual(property);
        if (property.RefKind != RefKind.None)
        {
            throw interpreter.Budget.Refuse("which assigns through a reference. Assign the field itself.");
        }

        if (property.SetMethod is null || Symbols.IsAutomatic(property, property.SetMethod, Cancellation))
        {
            interpreter.StoredMembers.Store(receiver, property, value);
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

    private Refusal ChangesState() =>
        interpreter.Budget.Refuse("which changes static state, so that a result could depend on earlier calls. Use a local instead.");
}
