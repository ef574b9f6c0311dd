using System.Numerics;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Parsing.Methods.Constructs;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Inputs;

/// <summary>
/// Gives the parameters of a structure function their values. The members of an object become components as the code reads them.
/// </summary>
internal sealed class InputReader(Interpreter interpreter, bool allMeanFailed)
{
    private const int DeepestMember = 16;

    private readonly List<Input> components = [];
    private readonly List<AssumedInput> assumed = [];
    private readonly List<Input> innerObjects = [];

    /// <summary>In the order of the numbers that the gates have for them.</summary>
    public IReadOnlyList<Input> Components => components;

    public IReadOnlyList<AssumedInput> Assumed => assumed;

    /// <summary>The members and elements that are objects of a class.</summary>
    public IReadOnlyList<Input> InnerObjects => innerObjects;

    public Value Parameter(IParameterSymbol parameter)
    {
        if (parameter.RefKind == RefKind.Out)
        {
            Value unassigned = Constants.DefaultOf(parameter.Type) ?? Value.None;
            return new VariableReference(interpreter.Storage.VariableOf(interpreter.Storage.NewCell(unassigned)));
        }

        var input = new Input(null, parameter.Name, parameter.Ordinal, parameter) { MeansFailed = allMeanFailed || IsMarked(parameter) };
        return Assume(input) ?? Read(input, parameter.Type);
    }

    public Variable This(ISymbol function)
    {
        var input = new Input(null, "this", 0, function) { Kind = InputKind.This, MeansFailed = allMeanFailed };
        return interpreter.Storage.VariableOf(
            interpreter.Storage.NewCell(Object(input, function.ContainingType), Interpreter.ChangesInput)
        );
    }

    private static bool IsFlags(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum && Symbols.LibraryAttributes(type, "System.FlagsAttribute").Any();

    private static bool IsObject(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface && Symbols.LibraryName(type) is null;

    private bool IsMarked(ISymbol symbol) => Marks.Find(symbol, Marks.TrueMeansFailed, interpreter.Declarations) is not null;

    private Value? Assume(Input input)
    {
        Value? value = interpreter.Assumptions.Of(input.Declared, input.ShortName);
        if (value is not null)
        {
            assumed.Add(new AssumedInput(input, value));
        }

        return value;
    }

    private Value Read(Input input, ITypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Error)
        {
            throw new HalfTypedException();
        }

        AttributeData? names = input.IsPart ? null : Marks.Find(input.Declared, Marks.Components, interpreter.Declarations);
        if (type.SpecialType == SpecialType.System_String && names is null)
        {
            return new InputText();
        }

        if (type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated } || Symbols.IsNullableValue(type))
        {
            throw Refuse(input, Unsupported.NullableInput(input.Name, type));
        }

        if (Symbols.ElementType(type) is { } elementType && !Symbols.IsKeyed(type))
        {
            input.Kind = InputKind.Collection;
            return Collection(input, elementType, names);
        }

        if (names is not null)
        {
            throw Refuse(
                input,
                "is no array, span, List or list interface, so [Components] cannot name its elements. "
                    + "Change its type, or remove the attribute."
            );
        }

        if (type.SpecialType == SpecialType.System_Boolean)
        {
            return new Truth(Component(input));
        }

        if (IsFlags(type))
        {
            input.Kind = InputKind.Flags;
            return Flags(input, type);
        }

        input.Kind = InputKind.Object;
        return type switch
        {
            INamedTypeSymbol { IsTupleType: true } tuple => new Items(
                tuple.TupleElements.Select((element, i) => Read(Part(input, element.Name, i), element.Type)).ToArray()
            ),
            _ when IsObject(type) => Object(input, type),
            _ => throw Refuse(input, Unsupported.Input(input.Name, type)),
        };
    }

    private static Input Part(Input whole, string name, int position, NameKind? elementKind = null) =>
        new(whole, name, position, whole.Declared)
        {
            IsPart = true,
            MeansFailed = whole.MeansFailed,
            ElementKind = elementKind,
        };

    /// <summary>The gate that is true where the code sees true.</summary>
    private int Component(Input input)
    {
        int works = interpreter.Builder.Component(components.Count);
        components.Add(input);
        interpreter.Budget.Charge(ReadingBudget.StepsPerConstruct);
        return input.MeansFailed ? interpreter.Builder.Not(works) : works;
    }

    private ArrayView Collection(Input input, ITypeSymbol elementType, AttributeData? names)
    {
        if (names is null)
        {
            throw Refuse(input, "has no known length. Name its elements with [Components(\"a\", \"b\", …)] on its declaration.");
        }

        var elements = new List<Value>();
        foreach (TypedConstant constant in AttributeArguments.Flatten(names))
        {
            NameReference name = ElementName(constant);
            if (name.Kind == NameKind.Invalid || string.IsNullOrWhiteSpace(name.Text))
            {
                throw Refuse(input, "has an element without a name in its [Components]. Give each a name, a number or an enum member.");
            }

            elements.Add(Read(Part(input, name.Text, elements.Count, name.Kind), elementType));
        }

        return interpreter.Collections.NewArray([.. elements], Interpreter.ChangesInput);
    }

    private static NameReference ElementName(TypedConstant constant)
    {
        object? name = constant.Kind switch
        {
            TypedConstantKind.Error => throw new HalfTypedException(),
            TypedConstantKind.Array => null,
            TypedConstantKind.Enum => EnumMembers(constant.Type!)
                .FirstOrDefault(member => Equals(member.ConstantValue, constant.Value))
                ?.Name,
            _ => constant.Value,
        };
        return NameReference.Of(name, SourceReference.WholeSystem);
    }

    private static IEnumerable<IFieldSymbol> EnumMembers(ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(member => member.IsConst);

    /// <summary>Each member that is a single bit is a component, under the first name of that bit. All other bits are 0.</summary>
    private Sum Flags(Input input, ITypeSymbol type)
    {
        BigInteger allBits = (BigInteger.One << (IntegerType.Of(type) ?? throw new HalfTypedException()).Width) - 1;
        var flags = new List<Term>();
        BigInteger named = BigInteger.Zero;
        foreach (IFieldSymbol member in EnumMembers(type))
        {
            BigInteger value = (Constants.Of(member.ConstantValue) as Sum)?.Constant ?? throw new HalfTypedException();
            BigInteger bits = value & allBits;
            if (bits.IsPowerOfTwo && (bits & named).IsZero)
            {
                Input flag = Part(input, member.Name, flags.Count);
                flag.Flag = (ulong)bits;
                flags.Add(new Term(Component(flag), value));
                named |= bits;
            }
        }

        if (interpreter.Declarations.IsInProject(type))
        {
            interpreter.Declarations.Use(Symbols.DeclarationOf(type, interpreter.Budget.Cancellation)!);
        }

        return flags.Count > 0 ? Sum.Of(flags) : throw Refuse(input, "has no member that is a single bit. Give each component one.");
    }

    private Value Object(Input input, ITypeSymbol type)
    {
        var members = new Dictionary<ISymbol, Value>(SymbolEqualityComparer.Default);
        var content = new Fields([], MemberValue);
        if (type.IsValueType)
        {
            return content;
        }

        if (input.Parent is not null)
        {
            innerObjects.Add(input);
        }

        return new ObjectReference(interpreter.Storage.NewCell(content, Interpreter.ChangesInput), type);

        Value MemberValue(ISymbol member)
        {
            if (!members.TryGetValue(member.OriginalDefinition, out Value? value))
            {
                value = Member(input, member);
                members[member.OriginalDefinition] = value;
            }

            return value;
        }
    }

    private Value Member(Input owner, ISymbol member)
    {
        if (owner.Path.Length > DeepestMember)
        {
            throw interpreter.Budget.Refuse(
                $"which lies more than {DeepestMember} members deep in an input. Pass the components in an array."
            );
        }

        if (
            interpreter.Declarations.IsInProject(member)
            && Symbols.DeclarationOf(member, interpreter.Budget.Cancellation) is { } declaration
        )
        {
            interpreter.Declarations.Use(declaration);
        }

        var input = new Input(owner, member.Name, ComponentList.PositionOf(member), member)
        {
            MeansFailed = owner.MeansFailed || IsMarked(member),
        };
        ITypeSymbol type = Symbols.TypeOf(member);
        if (Assume(input) is { } constant)
        {
            return constant;
        }

        if (!HoldsComponents(type, member) && interpreter.FixedMembers.Read(member) is { } setting)
        {
            interpreter.NeedsMoreThanInputs = true;
            return setting;
        }

        return Read(input, type);
    }

    /// <summary>Any other member may be a setting that its initializer fixes.</summary>
    private bool HoldsComponents(ITypeSymbol type, ISymbol member)
    {
        ITypeSymbol single = Symbols.ElementType(type) ?? type;
        return single.SpecialType == SpecialType.System_Boolean
            || IsObject(single)
            || Marks.Find(member, Marks.Components, interpreter.Declarations) is not null;
    }

    /// <summary>A parameter is blamed where it is declared, and a member where it is read.</summary>
    private Refusal Refuse(Input input, string explanation)
    {
        string message = $"The input {Prose.Quote(input.ShortName)} {explanation}";
        bool isParameter = Symbols.Same(input.Declared, input.Path[0].Declared);
        return isParameter
            ? Refusal.At(input.Declared, message)
            : new Refusal(Rule.NotAnalysable, interpreter.Budget.Current.GetLocation(), message);
    }
}
