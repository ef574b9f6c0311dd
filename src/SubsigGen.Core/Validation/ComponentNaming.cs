using System.Globalization;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>Decides which components a system has, and their order, which never depends on the order of attributes or files.</summary>
internal sealed class ComponentNaming
{
    private readonly SystemDefinition definition;
    private readonly StructureFunction? function;
    private readonly NameReference[]? declared;
    private readonly KOutOfN? rule;

    // Every reference that the descriptions and blocks make to a component.
    private readonly NameReference[] references;

    public ComponentNaming(SystemDefinition definition, NameReference[] references)
    {
        this.definition = definition;
        function = definition.Descriptions.OfType<StructureFunction>().FirstOrDefault();
        rule = definition.Descriptions.OfType<KOutOfN>().FirstOrDefault();
        declared = (definition.Components?.Members ?? function?.Inputs)?.Items;
        this.references = references;
        bool isOnlyEnum = references.Length == 0 && declared is not { Length: > 0 } && definition.EnumMembers.Count > 0;
        Kind = isOnlyEnum ? NameKind.EnumMember : MostCommonKind(declared ?? references);
    }

    /// <summary>How the components are written.</summary>
    public NameKind Kind { get; }

    /// <summary>Whether a list says which components there are, so that any other name is an error.</summary>
    public bool IsDeclared => declared is not null;

    /// <summary>
    /// Whether names must meet the inputs of code, which C# spells with a small letter in one place and a capital in another.
    /// </summary>
    public bool MatchesCode => function is not null;

    /// <summary>Where the components come from, for a message about one that is not among them.</summary>
    public string Authority
    {
        get
        {
            if (definition.Components is not null)
            {
                return "in [Components]";
            }

            return function is null ? "in this system" : $"among the parameters of {function.Title}";
        }
    }

    public string[] Names(ICollection<string> terminals, Findings findings)
    {
        if (declared is not null)
        {
            return Declared(findings);
        }

        NameReference[] valid = Array.FindAll(references, reference => Objection(reference) is null);
        return Kind switch
        {
            NameKind.Number => Numbered(valid, terminals),
            NameKind.EnumMember => [.. definition.EnumMembers.Select(member => member.Name)],
            _ => [.. valid.Select(reference => reference.Text).Distinct().OrderBy(name => name, NaturalOrder.Instance)],
        };
    }

    /// <summary>Why a reference cannot be a component of this system, whatever its components are; null if it can.</summary>
    public string? Objection(NameReference reference)
    {
        if (reference.Kind == NameKind.Invalid)
        {
            return $"A component is a number from 1, a name or an enum member, but this is {reference.Text}.";
        }

        if (string.IsNullOrWhiteSpace(reference.Text))
        {
            return "The name of a component must not be blank.";
        }

        if (reference.Kind == NameKind.Number && reference.Text[0] is '0' or '-')
        {
            return $"Components are numbered from 1, so {reference.Text} is not one.";
        }

        if (GoesWithKind(reference.Kind))
        {
            return null;
        }

        return $"The components of this system are {Kind.Plural()}, and {reference.Kind.Plural()} such as "
            + $"{Prose.Quote(reference.Text)} cannot be mixed with them.";
    }

    /// <summary>A k-out-of-n rule must be about all the components.</summary>
    public void CheckRule(string[] names, Findings findings)
    {
        if (rule is null)
        {
            return;
        }

        // Numbers above n make further components, which the rule leaves irrelevant.
        bool isNumbered = Kind == NameKind.Number && declared is null;
        string n = Prose.Digits(rule.N);
        if (rule.N < 1)
        {
            findings.Add(Rule.BadComponent, rule.Place.Argument(1), $"A system needs at least one component, so n cannot be {n}.");
        }
        else if (!isNumbered && rule.N != names.Length)
        {
            string message = $"n is {n}, but the system has {Prose.Count(names.Length, "component")}: {Prose.Names(names)}.";
            findings.Add(Rule.BadComponent, rule.Place.Argument(1), message);
        }
    }

    private static NameKind MostCommonKind(NameReference[] references)
    {
        if (Array.Exists(references, reference => reference.Kind == NameKind.Text))
        {
            return NameKind.Text;
        }

        NameKind[] kinds = [NameKind.Number, NameKind.Name, NameKind.EnumMember];
        return kinds.OrderByDescending(kind => references.Count(reference => reference.Kind == kind)).First();
    }

    private bool GoesWithKind(NameKind kind)
    {
        if (kind == Kind || kind == NameKind.Text || Kind == NameKind.Text)
        {
            return true;
        }

        return MatchesCode && kind != NameKind.Number && Kind != NameKind.Number;
    }

    private string[] Declared(Findings findings)
    {
        var names = new List<string>();
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (NameReference reference in declared!.Where(reference => Objection(reference) is null))
        {
            if (seen.Add(reference.Text))
            {
                names.Add(reference.Text);
                continue;
            }

            findings.Add(
                Rule.Redundant,
                reference.Place,
                $"The list of components names {Prose.Quote(reference.Text)} twice.",
                replacement: ""
            );
        }

        return [.. names];
    }

    /// <summary>
    /// 1 to the largest number, and as many as a rule asks for, without the numbers that are terminals of a block diagram.
    /// </summary>
    private string[] Numbered(NameReference[] numbers, ICollection<string> terminals)
    {
        double largest = rule?.N ?? 0;
        SourceReference place = rule?.Place ?? SourceReference.WholeSystem;
        foreach (NameReference reference in numbers)
        {
            double number = double.Parse(reference.Text, CultureInfo.InvariantCulture);
            if (number > largest)
            {
                largest = number;
                place = reference.Place;
            }
        }

        Limits.Require(largest, Limits.Components, "components (numbered from 1, unless [Components] lists them)", place);
        bool nodesFail = definition.Descriptions.Any(description => description is Wiring { NodesFail: true });
        var names = new List<string>();
        for (int number = 1; number <= largest || names.Count < rule?.N; number++)
        {
            string name = Prose.Digits(number);
            if (!nodesFail || !terminals.Contains(name))
            {
                names.Add(name);
            }
        }

        return [.. names];
    }
}
