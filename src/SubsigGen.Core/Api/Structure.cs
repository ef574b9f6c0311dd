using System.Diagnostics.CodeAnalysis;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core;

/// <summary>A condition under which a system works, built from components by and, or and votes. Equal names are one component.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "It is the term of the field, and Visual Basic can write [Structure].")]
public sealed class Structure
{
    private readonly Structure[] parts;
    private readonly Func<FormulaBuilder, int[], int>? combine;
    private readonly string? name;

    private Structure(string name)
    {
        this.name = name;
        parts = [];
    }

    private Structure(IEnumerable<Structure> parts, Func<FormulaBuilder, int[], int> combine)
    {
        this.parts = [.. parts];
        this.combine = combine;
        if (Array.IndexOf(this.parts, null) >= 0)
        {
            throw new ArgumentException("A part is null.", nameof(parts));
        }
    }

    /// <summary>Both work.</summary>
    public static Structure operator &(Structure left, Structure right) => And(left, right);

    /// <summary>One or both work.</summary>
    public static Structure operator |(Structure left, Structure right) => Or(left, right);

    /// <summary>The component with this name works.</summary>
    public static Structure Component(string name) => new(name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>All the parts work: they are in series.</summary>
    public static Structure And(params IEnumerable<Structure> parts) => new(parts, (builder, inputs) => builder.And(inputs));

    /// <summary>Some part works: they are in parallel.</summary>
    public static Structure Or(params IEnumerable<Structure> parts) => new(parts, (builder, inputs) => builder.Or(inputs));

    /// <summary>At least k of the parts work.</summary>
    public static Structure AtLeast(int k, params IEnumerable<Structure> parts) =>
        new(parts, (builder, inputs) => builder.AtLeast(k, inputs));

    /// <summary>The weights of the working parts add up to the quota or more. No weight may be negative.</summary>
    public static Structure WeightedVote(long quota, params IEnumerable<(Structure Part, long Weight)> voters)
    {
        (Structure Part, long Weight)[] all = [.. voters];
        long[] weights = Array.ConvertAll(all, voter => voter.Weight);
        if (weights.Where(weight => weight < 0).ToList() is [long negative, ..])
        {
            throw new ArgumentOutOfRangeException(nameof(voters), negative, "A weight is negative.");
        }

        return new(all.Select(voter => voter.Part), (builder, inputs) => builder.Vote(quota, inputs, weights));
    }

    /// <summary>The system works. Its components keep their names, so systems that share names share those components.</summary>
    public static Structure Of(ReliabilitySystem system) => Of(system, Component);

    /// <summary>The system works, with a structure in the place of each of its components: this composes systems.</summary>
    public static Structure Of(ReliabilitySystem system, Func<string, Structure> replace) =>
        new(
            system.ComponentNames.Select(replace),
            (builder, inputs) => system.Compiled.Tree.InsertInto(builder, component => inputs[component])
        );

    internal Logic ToLogic()
    {
        var builder = new FormulaBuilder();
        var indexOf = new Dictionary<string, int>();
        var inputs = new List<NameReference>();
        int root = PostOrder.Evaluate<Structure, int>(
            this,
            [],
            structure => structure.parts,
            (structure, gates) =>
            {
                if (structure.name is not { } component)
                {
                    return structure.combine!(builder, gates);
                }

                if (!indexOf.TryGetValue(component, out int index))
                {
                    index = inputs.Count;
                    indexOf.Add(component, index);
                    inputs.Add(new NameReference(NameKind.Text, component, SourceReference.WholeSystem));
                }

                return builder.Component(index);
            }
        );
        return new Logic("the structure", inputs.ToArray(), builder.Build(root), SourceReference.WholeSystem);
    }
}
