using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Read-only members that provably keep the value of their initializer, such as a quorum or a private table of weights.</summary>
internal sealed class FixedMembers(Interpreter interpreter)
{
    private const string Cure = "Make it a const, pass it in as a parameter, or give it a value with [Assume].";

    private readonly MemberUses uses = new(interpreter.Declarations, interpreter.Budget);
    private readonly Dictionary<ISymbol, Value> known = new(SymbolEqualityComparer.Default);
    private ISymbol? initializing;

    /// <summary>While an initializer runs, later members have no value yet, so a method may give another result.</summary>
    public bool IsInitializing => initializing is not null;

    public Value ReadStatic(ISymbol member)
    {
        if (initializing is not null && !ComesBefore(member, initializing))
        {
            throw interpreter.Budget.Refuse($"which may have no value yet when '{initializing.Name}' is initialized. Make it a const.");
        }

        return Read(member)
            ?? throw interpreter.Budget.Refuse($"whose value is not fixed by a read-only declaration in this project. {Cure}");
    }

    /// <summary>Null if the member can be assigned anywhere but in its initializer.</summary>
    public Value? Read(ISymbol member)
    {
        member = member.OriginalDefinition;
        if (known.TryGetValue(member, out Value? value))
        {
            return value;
        }

        if (
            !IsReadOnly(member)
            || Symbols.InitializerOf(member, interpreter.Budget.Cancellation) is not { } initializer
            || uses.MayBeAssigned(member)
        )
        {
            return null;
        }

        IOperation code = interpreter.Declarations.ValueOf(initializer);
        value = Freeze(member, Evaluate(member, initializer, code), code);
        known.Add(member, value);
        return value;
    }

    /// <summary>
    /// Static initializers run from the top of one declaration down. Between types, and between parts, their order is open.
    /// </summary>
    private static bool ComesBefore(ISymbol first, ISymbol second) =>
        Symbols.Same(first.ContainingType, second.ContainingType)
        && first.ContainingType.DeclaringSyntaxReferences.Any(part => IsIn(part, first) && IsIn(part, second))
        && (!second.IsStatic || first.Locations[0].SourceSpan.Start < second.Locations[0].SourceSpan.Start);

    private static bool IsIn(SyntaxReference part, ISymbol member) =>
        part.SyntaxTree == member.Locations[0].SourceTree && part.Span.Contains(member.Locations[0].SourceSpan);

    /// <summary>
    /// The default value of a struct skips its initializers, and a field for each thread is initialized on one thread only.
    /// </summary>
    private bool IsReadOnly(ISymbol member) =>
        interpreter.Declarations.IsInProject(member)
        && member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null }
        && (member.IsStatic || member.ContainingType.IsReferenceType)
        && !IsPerThread(member)
        && (member is not IPropertySymbol property || HasOnlyStorage(property));

    private bool HasOnlyStorage(IPropertySymbol property) =>
        Symbols.IsAutomatic(property, property.GetMethod, interpreter.Budget.Cancellation)
        && Symbols.BackingField(property) is { } field
        && !IsPerThread(field);

    private static bool IsPerThread(ISymbol field) => Symbols.LibraryAttributes(field, "System.ThreadStaticAttribute").Any();

    private Value Evaluate(ISymbol member, EqualsValueClauseSyntax initializer, IOperation code)
    {
        // The initializer ran before the structure function was called, and so sees none of its memory.
        ControlFlow caller = interpreter.Flow;
        ISymbol? outer = initializing;
        initializing = member;
        interpreter.Flow = new ControlFlow(interpreter, new Scope(initializer, null), new Memory());
        Value value = interpreter.Evaluate(code);
        if (interpreter.Flow.Throws.Count > 0)
        {
            throw Refusal.Of(code, $"which throws when '{member.Name}' is initialized. Correct the initializer.");
        }

        if (value is ArrayView or ListReference)
        {
            value = new ListContent(interpreter.Collections.ElementsOf(value).ToArray());
        }

        interpreter.Flow = caller;
        initializing = outer;
        return value;
    }

    private Value Freeze(ISymbol member, Value value, IOperation code)
    {
        // A lambda that stands in an initializer by itself has no variables that could outlast a call.
        if (value is Function && code is IDelegateCreationOperation { Target: IAnonymousFunctionOperation })
        {
            return value;
        }

        if (!value.IsPlain)
        {
            throw interpreter.Budget.Refuse(
                "which refers to objects that any code can change. Keep bools, numbers, enums or structs in it."
            );
        }

        if (value is not ListContent content)
        {
            return value;
        }

        bool isImmutable = Symbols.LibraryName(Symbols.TypeOf(member)) == Symbols.ImmutableArray;
        if (!isImmutable && uses.MayHaveElementsChanged(member))
        {
            throw interpreter.Budget.Refuse(
                "whose elements other code may change. Make it an ImmutableArray, or a ReadOnlySpan property, or private and only read."
            );
        }

        if (Symbols.IsKeyed(Symbols.TypeOf(member)))
        {
            return interpreter.Collections.NewList(content.Elements, Interpreter.ChangesInput);
        }

        return interpreter.Collections.NewArray([.. content.Elements.Select(element => element.Value)], Interpreter.ChangesInput);
    }
}
