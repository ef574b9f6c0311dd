using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Creates and copies the structs, records and objects of the project.</summary>
internal sealed class Objects(Interpreter interpreter)
{
    // The objects whose initializers in braces are being run.
    private readonly Stack<Variable> initialized = [];

    private CancellationToken Cancellation => interpreter.Budget.Cancellation;

    public Variable Initialized() =>
        initialized.Count > 0
            ? initialized.Peek()
            : throw interpreter.Budget.Refuse("which fills a collection that is not read. Use an array.");

    public Value DefaultOf(ITypeSymbol? type)
    {
        if (Symbols.IsSpan(type))
        {
            return interpreter.Collections.NewArray([]);
        }

        return Constants.DefaultOf(type)
            ?? throw interpreter.Budget.Refuse("which needs the default of a type that is not read. Give a value.");
    }

    public Value Create(IObjectCreationOperation creation) =>
        interpreter.Invocations.WithArguments(
            creation.Arguments,
            arguments => Initialize(New(creation.Constructor!, arguments), creation.Initializer)
        );

    public Value Create(IAnonymousObjectCreationOperation creation)
    {
        var content = new Fields([]);
        foreach (ISimpleAssignmentOperation assignment in creation.Initializers.Cast<ISimpleAssignmentOperation>())
        {
            content = content.With(((IPropertyReferenceOperation)assignment.Target).Property, interpreter.Evaluate(assignment.Value));
        }

        return new ObjectReference(interpreter.Storage.NewCell(content), creation.Type!);
    }

    /// <summary>
    /// A with-expression. That of a record class calls a virtual method, so it is read only where nothing can replace that.
    /// </summary>
    public Value Copy(IWithOperation copy)
    {
        Value original = interpreter.Evaluate(copy.Operand);
        if (copy.Type is { IsValueType: true })
        {
            return Initialize(original, copy.Initializer);
        }

        var content = original is ObjectReference reference ? (Fields)interpreter.Storage.Read(reference.Cell) : null;
        bool isCopiedPlainly =
            copy.Type is INamedTypeSymbol { BaseType.SpecialType: SpecialType.System_Object } type
            && interpreter.Declarations.IsInProject(type)
            && (type.IsSealed || content?.Input is null)
            && !Symbols.HasOwnCopyConstructor(type);
        if (content is null || !isCopiedPlainly)
        {
            throw Refusal.Of(
                copy,
                "whose copy could be made by other code. Seal the record and leave out its copy constructor, or use new."
            );
        }

        return Initialize(new ObjectReference(interpreter.Storage.NewCell(content), copy.Type!), copy.Initializer);
    }

    /// <summary>The call of another constructor that a constructor starts with.</summary>
    public Value Chain(IInvocationOperation call)
    {
        if (call.TargetMethod.ContainingType.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType)
        {
            return Value.None;
        }

        if (call.TargetMethod is { IsImplicitlyDeclared: true, ContainingType.IsValueType: true })
        {
            throw Refusal.Of(call, "which resets the struct. Leave it out, and assign each member.");
        }

        return interpreter.Invocations.WithArguments(
            call.Arguments,
            arguments => Construct(call.TargetMethod, interpreter.Storage.This(), arguments)
        );
    }

    private Value New(IMethodSymbol constructor, Value[] arguments)
    {
        INamedTypeSymbol type = constructor.ContainingType;
        if (interpreter.Collections.Construct(constructor, arguments) is { } collection)
        {
            return collection;
        }

        if (
            !interpreter.Declarations.IsInProject(type)
            || type.BaseType?.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType)
        )
        {
            throw interpreter.Budget.Refuse(
                "whose constructors are not read. Use an array, a List, a tuple, or a type of this project that has no base class."
            );
        }

        Cell cell = interpreter.Storage.NewCell(new Fields([]));
        Variable instance = type.IsValueType
            ? interpreter.Storage.VariableOf(cell)
            : interpreter.Assignments.Temporary(new ObjectReference(cell, type));
        Construct(constructor, instance, arguments);
        return instance.Read();
    }

    private Value Construct(IMethodSymbol constructor, Variable instance, Value[] arguments)
    {
        constructor = constructor.OriginalDefinition.PartialImplementationPart ?? constructor.OriginalDefinition;
        INamedTypeSymbol type = constructor.ContainingType;
        if (constructor.IsImplicitlyDeclared && !constructor.Parameters.IsEmpty)
        {
            throw interpreter.Budget.Refuse("which calls a copy constructor. Use a with-expression.");
        }

        if (constructor.IsImplicitlyDeclared)
        {
            return type.IsValueType ? Value.None : RunInitializers(type, instance);
        }

        SyntaxNode? declaration = Symbols.DeclarationOf(constructor, Cancellation);
        if (declaration is TypeDeclarationSyntax { ParameterList: { } parameters })
        {
            interpreter.Declarations.Use(parameters);
            StoreParameters(constructor, instance, arguments);
            return RunInitializers(type, instance);
        }

        // A record's copy constructor runs no initializers, and one that calls this(...) leaves them to the other.
        if (Symbols.IsCopyConstructor(constructor))
        {
            throw interpreter.Budget.Refuse("which calls a copy constructor. Create the record from its members.");
        }

        if (declaration is not ConstructorDeclarationSyntax { Initializer.RawKind: (int)SyntaxKind.ThisConstructorInitializer })
        {
            RunInitializers(type, instance);
        }

        return interpreter.Calls.Call(constructor, instance, arguments);
    }

    /// <summary>
    /// The parameters of a primary constructor stay with the object. In a record, each also fills the property that it declares.
    /// </summary>
    private void StoreParameters(IMethodSymbol constructor, Variable instance, Value[] arguments)
    {
        foreach (IParameterSymbol parameter in constructor.Parameters)
        {
            if (parameter.RefKind is RefKind.Ref or RefKind.Out)
            {
                throw interpreter.Budget.Refuse("which passes a variable to a primary constructor. Pass its value.");
            }

            IEnumerable<ISymbol> declared = constructor
                .ContainingType.GetMembers(parameter.Name)
                .Where(member => Symbols.DeclarationOf(member, Cancellation) is ParameterSyntax);
            foreach (ISymbol member in declared.Append(parameter))
            {
                interpreter.StoredMembers.VariableOf(instance, member).Write(arguments[parameter.Ordinal]);
            }
        }
    }

    private Value RunInitializers(INamedTypeSymbol type, Variable instance)
    {
        foreach (ISymbol member in type.GetMembers().Where(member => member is { IsStatic: false } and (IFieldSymbol or IPropertySymbol)))
        {
            if (Symbols.InitializerOf(member, Cancellation) is { } initializer)
            {
                IOperation code = interpreter.Declarations.ValueOf(initializer);
                Variable target = interpreter.StoredMembers.VariableOf(instance, member);
                interpreter.Accept(
                    interpreter.RunApart(new Scope(initializer, null) { This = instance }, () => target.Write(interpreter.Evaluate(code)))
                );
            }
        }

        return Value.None;
    }

    private Value Initialize(Value created, IObjectOrCollectionInitializerOperation? initializer)
    {
        if (initializer is null || created is NoValue)
        {
            return created;
        }

        Variable instance = interpreter.Storage.VariableOf(interpreter.Storage.NewCell(created));
        initialized.Push(instance);
        foreach (IOperation step in initializer.Initializers)
        {
            interpreter.Evaluate(step);
        }

        return initialized.Pop().Read();
    }
}
