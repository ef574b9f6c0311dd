using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>Gives the value after two branches meet.</summary>
internal sealed class ValueMerger(FormulaBuilder builder, ReadingBudget budget, IntegerArithmetic integers, RealArithmetic reals)
{
    public Value Choose(int condition, Value then, Value otherwise)
    {
        // A branch has no value if it throws, or has not assigned the variable.
        if (then is NoValue || ReferenceEquals(then, otherwise))
        {
            return otherwise;
        }

        if (otherwise is NoValue || condition == FormulaBuilder.True)
        {
            return then;
        }

        if (condition == FormulaBuilder.False)
        {
            return otherwise;
        }

        return (then, otherwise) switch
        {
            (Truth a, Truth b) => new Truth(builder.Choice(condition, a.Gate, b.Gate)),
            (Sum a, Sum b) => integers.Choose(condition, a, b),
            (Fraction a, Fraction b) => reals.Choose(condition, a, b),
            (Items a, Items b) when a.Values.Count == b.Values.Count => ChooseItems(condition, a, b),
            (Fields a, Fields b) when a.Input == b.Input => ChooseFields(condition, a, b),
            (ListContent a, ListContent b) => ChooseElements(condition, a, b),
            _ => Either(condition, then, otherwise),
        };
    }

    /// <summary>The first value whose condition holds, or else the fallback.</summary>
    public Value First(IEnumerable<Element> candidates, Value fallback)
    {
        Value result = fallback;
        foreach (Element candidate in candidates.Reverse().Where(candidate => candidate.Condition != FormulaBuilder.False))
        {
            result = Choose(candidate.Condition, candidate.Value, result);
        }

        return result;
    }

    /// <summary>The elements, each only where the condition holds as well.</summary>
    public IEnumerable<Element> Under(int condition, IEnumerable<Element> elements) =>
        elements
            .Select(element => element with { Condition = builder.And(condition, element.Condition) })
            .Where(element => element.Condition != FormulaBuilder.False);

    private Items ChooseItems(int condition, Items then, Items otherwise)
    {
        budget.Charge(then.Values.Count);
        return new Items(then.Values.Zip(otherwise.Values, (a, b) => Choose(condition, a, b)).ToArray());
    }

    private Fields ChooseFields(int condition, Fields then, Fields otherwise)
    {
        Fields merged = otherwise;
        IEnumerable<Field> onlyOtherwise = otherwise.Assigned.Where(other => !then.Assigned.Any(own => own.Is(other.Member)));
        foreach (Field entry in then.Assigned.Concat(onlyOtherwise))
        {
            budget.Charge(merged.Assigned.Count);
            merged = merged.With(entry.Member, Choose(condition, then[entry.Member], otherwise[entry.Member]));
        }

        return merged;
    }

    /// <summary>
    /// The lists start with elements that are there in the same states. The rest of each is there only in its branch.
    /// </summary>
    private ListContent ChooseElements(int condition, ListContent then, ListContent otherwise)
    {
        int common = then.Elements.Zip(otherwise.Elements, (a, b) => a.Condition == b.Condition).TakeWhile(isSame => isSame).Count();
        Element[] elements =
        [
            .. then.Elements.Take(common).Zip(otherwise.Elements, (a, b) => a with { Value = Choose(condition, a.Value, b.Value) }),
            .. Under(condition, then.Elements.Skip(common)),
            .. Under(builder.Not(condition), otherwise.Elements.Skip(common)),
        ];
        budget.Charge(elements.Length);
        budget.RequireRoomFor(elements.Length);
        return new ListContent(elements);
    }

    private Value Either(int condition, Value then, Value otherwise)
    {
        Element[] options =
        [
            .. Under(condition, OptionsOf(then))
                .Concat(Under(builder.Not(condition), OptionsOf(otherwise)))
                .GroupBy(option => option.Value, option => option.Condition)
                .Select(same => new Element(builder.Or([.. same]), same.Key)),
        ];
        budget.Charge((long)ReadingBudget.StepsPerConstruct * options.Length);
        return options is [var only] ? only.Value : new OneOf(options);
    }

    private static Element[] OptionsOf(Value value) => value is OneOf several ? several.Options.Items : [Element.Always(value)];
}
