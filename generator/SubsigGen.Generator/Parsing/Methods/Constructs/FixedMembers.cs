using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Generator.Model;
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

        value = Evaluate(member, initializer);
        known.Add(member, value);
        return value;
    }

    /// <summary>
    /// Static initializers run from the top of one declaration down. Between types, and between parts, their order is open.
    /// </summary>
    private bool ComesBefore(ISymbol first, ISymbol second)
    {
        if (!Symbols.Same(first.ContainingType, second.ContainingType))
        {
            return false;
        }

        if (second.IsStatic)
        {
            return StandsAbove(first, second);
        }

        // A static initializer that runs earlier could create an object, such as a singleton, whose own initializers then run too.
        return first
            .ContainingType.GetMembers()
            .All(other => Symbols.Same(other, first) || StandsAbove(first, other) || RunsNoUserCode(other));
    }

    private bool RunsNoUserCode(ISymbol member)
    {
        if (!member.IsStatic || member is IFieldSymbol { IsConst: true })
        {
            return true;
        }

        EqualsValueClauseSyntax? initializer = Symbols.InitializerOf(member, interpreter.Budget.Cancellation);
        return initializer is null or { Value: LiteralExpressionSyntax } || TargetType.IsOurs(initializer.SyntaxTree);
    }

    private static bool StandsAbove(ISymbol first, ISymbol second) =>
        first.ContainingType.DeclaringSyntaxReferences.Any(part => IsIn(part, first) && IsIn(part, second))
        && first.Locations[0].SourceSpan.Start < second.Locations[0].SourceSpan.Start;

    private static bool IsIn(SyntaxReference part, ISymbol member) =>
        member.Locations is [var place, ..] && part.SyntaxTree == place.SourceTree && part.Span.Contains(place.SourceSpan);

    /// <summary>
    /// The default value of a struct skips its initializers, and so does a record's own copy constructor. A field for each thread is
    /// initialized on one thread only.
    /// </summary>
    private bool IsReadOnly(ISymbol member) =>
        interpreter.Declarations.IsInProject(member)
        && member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null }
        && (member.IsStatic || (member.ContainingType.IsReferenceType && !Symbols.HasOwnCopyConstructor(member.ContainingType)))
        && !IsPerThread(member)
        && (member is not IPropertySymbol property || HasOnlyStorage(property));

    private bool HasOnlyStorage(IPropertySymbol property) =>
        Symbols.IsAutomatic(property, property.GetMethod, interpreter.Budget.Cancellation)
        && Symbols.BackingField(property) is { } field
        && !IsPerThread(field);

    private static bool IsPerThread(ISymbol field) => Symbols.LibraryAttributes(field, "System.ThreadStaticAttribute").Any();

    private Value Evaluate(ISymbol member, EqualsValueClauseSyntax initializer)
    {
        IOperation code = interpreter.Declarations.ValueOf(initializer);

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

        int guardedLevels = value is ArrayView or ListReference ? uses.LevelsOnlyRead(member) : 0;
        value = Freeze(value, Symbols.TypeOf(member), guardedLevels);
        interpreter.Flow = caller;
        initializing = outer;
        return value;
    }

    /// <summary>Copies a value out of the memory of its initializer, and refuses it if any code could change a part of it later.</summary>
    /// <param name="value">The value of the member, or a part of it.</param>
    /// <param name="type">The type that it is declared with.</param>
    /// <param name="guardedLevels">How many levels of arrays or lists, from this one inward, are known to be only read.</param>
    private Value Freeze(Value value, ITypeSymbol type, int guardedLevels = 0)
    {
        // An object can refer to itself, so this counts as a level of nesting.
        interpreter.Budget.Enter(interpreter.Budget.Current);
        Value frozen = value switch
        {
            { IsPlain: true } or Function { MayHoldState: false } => value,
            ArrayView or ListReference => FreezeCollection(value, type, guardedLevels),
            Items parts => new Items(
                interpreter.Deconstructions.PartsOf(parts, type, parts.Values.Count).Select(part => Freeze(part.Value, part.Type)).ToArray()
            ),
            Fields content => FreezeFields(content),
            ObjectReference instance when IsImmutable(instance.Type) => instance with
            {
                Cell = interpreter.Storage.NewCell(FreezeFields((Fields)interpreter.Storage.Read(instance.Cell)), Interpreter.ChangesInput),
            },
            _ => throw interpreter.Budget.Refuse(
                "which refers to objects that any code can change. Keep only structs and read-only classes in it, "
                    + "or make it a property that creates them, with => for =."
            ),
        };
        interpreter.Budget.Leave();
        return frozen;
    }

    private Value FreezeCollection(Value collection, ITypeSymbol type, int guardedLevels)
    {
        bool isImmutable = Symbols.LibraryName(type) == Symbols.ImmutableArray;
        if (Symbols.ElementType(type) is not { } elementType || (guardedLevels <= 0 && !isImmutable))
        {
            throw interpreter.Budget.Refuse(
                "whose elements other code may change. Make it an ImmutableArray, or a ReadOnlySpan property, or private and only read."
            );
        }

        Value[] values =
        [
            .. interpreter.Collections.ElementsOf(collection).Select(element => Freeze(element.Value, elementType, guardedLevels - 1)),
        ];
        return Symbols.IsKeyed(type)
            ? interpreter.Collections.NewList(values.Select(Element.Always), Interpreter.ChangesInput)
            : interpreter.Collections.NewArray(values, Interpreter.ChangesInput);
    }

    private Fields FreezeFields(Fields content) =>
        new(content.Assigned.Select(entry => entry with { Value = Freeze(entry.Value, Symbols.TypeOf(entry.Member)) }).ToArray());

    /// <summary>Outside a record, the parameters of a primary constructor are variables that the methods can assign.</summary>
    private bool IsImmutable(ITypeSymbol type)
    {
        bool keepsParameters =
            !type.IsRecord
            && type.DeclaringSyntaxReferences.Any(part =>
                part.GetSyntax(interpreter.Budget.Cancellation) is TypeDeclarationSyntax { ParameterList: not null }
            );
        return !keepsParameters && type.GetMembers().OfType<IFieldSymbol>().All(field => field.IsStatic || field.IsReadOnly);
    }
}
