using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>The conditions under which patterns, and the labels of a switch statement, match.</summary>
internal sealed class Patterns(Interpreter interpreter)
{
    private const string HasEffects =
        "whose getters change something, though C# leaves open which of them a pattern calls. Read the members into locals first.";

    private readonly FormulaBuilder builder = interpreter.Builder;

    /// <summary>
    /// Evaluates what is matched. The compiler never builds a tuple that is written there, and may read a variable in it only
    /// when it tests that element. So a later element must not change a variable that an earlier one mentions.
    /// </summary>
    public Value Subject(IOperation subject) => Subject(subject, []);

    /// <summary>The compiler may keep what it has read from an object for later patterns, so a guard must not change the object.</summary>
    public int Guarded(int matches, IOperation? guard, Value subject)
    {
        if (guard is null)
        {
            return matches;
        }

        const string GuardHasEffects = "whose guard changes something while an object is matched. Do that in the body of the case.";
        Value Evaluate() => interpreter.Evaluate(guard);
        Value Guard() => subject.IsPlain ? Evaluate() : interpreter.Storage.WithoutEffects(Evaluate, GuardHasEffects);
        return interpreter.GateOf(interpreter.Flow.If(matches, Guard, () => Truth.False));
    }

    public int Matches(IOperation pattern, Value subject)
    {
        interpreter.Budget.Enter(pattern.Syntax);
        int matches = subject is NoValue ? FormulaBuilder.True : Test(pattern, subject);
        interpreter.Budget.Leave();
        return matches;
    }

    private Value Subject(IOperation subject, Dictionary<Variable, int> writesWhenRead)
    {
        if (subject is IConversionOperation { Operand: ITupleOperation literal, OperatorMethod: null } conversion)
        {
            return interpreter.Conversions.Convert(Subject(literal, writesWhenRead), literal.Type, conversion.Type);
        }

        if (subject is not ITupleOperation tuple)
        {
            return interpreter.Evaluate(subject);
        }

        interpreter.Budget.Enter(tuple.Syntax);
        var items = new List<Value>();
        foreach (IOperation element in tuple.Elements)
        {
            items.Add(Subject(element, writesWhenRead));
            if (writesWhenRead.Any(read => read.Key.Writes != read.Value))
            {
                throw Refusal.Of(
                    element,
                    "which changes a variable that the matched tuple has read already. Assign it in a statement before the match."
                );
            }

            foreach (Variable variable in VariablesIn(element))
            {
                writesWhenRead[variable] = variable.Writes;
            }
        }

        interpreter.Budget.Leave();
        return Expressions.Tuple([.. items]);
    }

    private IEnumerable<Variable> VariablesIn(IOperation element)
    {
        foreach (IOperation part in element.DescendantsAndSelf())
        {
            interpreter.Budget.Charge(1);
            if (Symbols.VariableNamedBy(part) is { } symbol && interpreter.Flow.Scope.OwnerOf(symbol) is { } owner)
            {
                yield return owner.Variables[symbol];
            }
        }
    }

    private int Test(IOperation pattern, Value subject) =>
        pattern switch
        {
            IDiscardPatternOperation or IDefaultCaseClauseOperation => FormulaBuilder.True,
            IPatternCaseClauseOperation label => Guarded(Matches(label.Pattern, subject), label.Guard, subject),
            ISingleValueCaseClauseOperation label => Compare(BinaryOperatorKind.Equals, subject, label.Value),
            IConstantPatternOperation constant => Compare(BinaryOperatorKind.Equals, subject, constant.Value),
            IRelationalPatternOperation relation => UnlessNull(subject, present => Compare(relation.OperatorKind, present, relation.Value)),
            INegatedPatternOperation negation => builder.Not(Matches(negation.Pattern, subject)),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => builder.And(
                Matches(both.LeftPattern, subject),
                Matches(both.RightPattern, subject)
            ),
            IBinaryPatternOperation either => builder.Or(Matches(either.LeftPattern, subject), Matches(either.RightPattern, subject)),
            IDeclarationPatternOperation { MatchesNull: true } any => Bind(any.DeclaredSymbol, subject, FormulaBuilder.True),
            IDeclarationPatternOperation typed when KeepsType(typed) => Bind(typed.DeclaredSymbol, subject, IsNotNull(subject)),
            IRecursivePatternOperation parts when KeepsType(parts) => Bind(
                parts.DeclaredSymbol,
                subject,
                UnlessNull(subject, present => Parts(parts, present))
            ),
            IListPatternOperation list => Bind(list.DeclaredSymbol, subject, UnlessNull(subject, present => Elements(list, present))),
            _ => throw Unsupported.Construct(pattern),
        };

    private static bool KeepsType(IPatternOperation pattern) =>
        Symbols.Same(Symbols.Underlying(pattern.InputType), Symbols.Underlying(pattern.NarrowedType));

    /// <summary>A value of a type parameter can meet a constant of any type, and then matches only if the types are the same.</summary>
    private int Compare(BinaryOperatorKind kind, Value subject, IOperation constant)
    {
        Value value = interpreter.Evaluate(constant);
        if (constant.Parent is IPatternOperation { InputType.TypeKind: TypeKind.TypeParameter } pattern && value is not NullReference)
        {
            throw Unsupported.Construct(pattern);
        }

        return interpreter.Comparisons.Compare(kind, subject, value);
    }

    private int IsNotNull(Value subject) => builder.Not(interpreter.Comparisons.IsNull(subject));

    private int UnlessNull(Value subject, Func<Value, int> test) =>
        OnlyIf(IsNotNull(subject), () => test(interpreter.Nullables.WithoutNull(subject)));

    /// <summary>Runs the test only in the states in which the condition holds. In the others there is no match.</summary>
    private int OnlyIf(int condition, Func<int> test) =>
        interpreter.GateOf(interpreter.Flow.If(condition, () => new Truth(test()), () => Truth.False));

    /// <summary>The variable can be read only where the pattern has matched, so it may as well be assigned everywhere.</summary>
    private int Bind(ISymbol? variable, Value subject, int matches)
    {
        if (variable is ILocalSymbol local)
        {
            bool excludesNull = local.Type.IsValueType && !Symbols.IsNullableValue(local.Type);
            interpreter.Storage.Find(local)!.Write(excludesNull ? interpreter.Nullables.WithoutNull(subject) : subject);
        }

        return matches;
    }

    private int Parts(IRecursivePatternOperation pattern, Value subject)
    {
        var tests = new List<int>();
        if (pattern.DeconstructSymbol is { IsImplicitlyDeclared: false })
        {
            throw Refusal.Of(pattern, "whose Deconstruct method is not read. Use a property pattern.");
        }

        if (!pattern.DeconstructionSubpatterns.IsEmpty)
        {
            int count = pattern.DeconstructionSubpatterns.Length;
            ITypeSymbol type = Symbols.Underlying(pattern.NarrowedType);
            Value parts = interpreter.Storage.WithoutEffects(
                () => new Items(interpreter.Deconstructions.PartsOf(subject, type, count).Select(part => part.Value).ToArray()),
                HasEffects
            );
            tests.AddRange(pattern.DeconstructionSubpatterns.Zip(((Items)parts).Values, Matches));
        }

        foreach (IPropertySubpatternOperation property in pattern.PropertySubpatterns)
        {
            if (property.Member is not IMemberReferenceOperation reference)
            {
                throw Unsupported.Construct(property);
            }

            interpreter.Budget.Enter(reference.Syntax);
            Value member = interpreter.Storage.WithoutEffects(() => interpreter.Members.Read(subject, reference.Member), HasEffects);
            interpreter.Budget.Leave();
            tests.Add(Matches(property.Pattern, member));
        }

        return builder.And([.. tests]);
    }

    private int Elements(IListPatternOperation pattern, Value subject)
    {
        // A dictionary with integer keys can be matched too, but its indexer does not count positions.
        if (Symbols.ElementType(pattern.InputType) is null || Symbols.IsKeyed(pattern.InputType))
        {
            throw Refusal.Of(pattern, "which matches something other than an array, a span or a list. Use Count and an indexer.");
        }

        int singles = pattern.Patterns.Count(part => part is not ISlicePatternOperation);
        Sum sliceLength = interpreter.Collections.CountOf(subject) - Sum.Of(singles);
        bool hasSlice = singles < pattern.Patterns.Length;
        int fits = hasSlice ? interpreter.Integers.AtLeast(sliceLength, Sum.Zero) : interpreter.Integers.Equal(sliceLength, Sum.Zero);
        return OnlyIf(fits, () => EachElement(pattern, subject, sliceLength));
    }

    private int EachElement(IListPatternOperation pattern, Value subject, Sum sliceLength)
    {
        var tests = new List<int>();
        Sum position = Sum.Zero;
        foreach (IPatternOperation part in pattern.Patterns)
        {
            if (part is not ISlicePatternOperation slice)
            {
                tests.Add(Matches(part, interpreter.Indexing.Read(subject, position)));
                position += Sum.One;
                continue;
            }

            if (slice.Pattern is not null)
            {
                tests.Add(Matches(slice.Pattern, interpreter.Indexing.Slice(subject, position, sliceLength, pattern.InputType)));
            }

            position += sliceLength;
        }

        return builder.And([.. tests]);
    }
}
