using SubsigGen.Core.Structures;

namespace SubsigGen.Core.Definitions;

/// <summary>One way of saying when the system works. All the descriptions of a system must agree.</summary>
/// <param name="Title">What messages call it, such as "the path sets".</param>
/// <param name="Place">Where findings about the whole of it go.</param>
internal abstract record Description(string Title, Place Place)
{
    /// <summary>Every mention of a component, given the names that are terminals instead.</summary>
    public virtual IEnumerable<Mention> Components(ICollection<string> terminals) => [];
}

internal sealed record SetFamily(bool AreCuts, EquatableArray<MentionList> Sets, Place Place)
    : Description(AreCuts ? "the cut sets" : "the path sets", Place)
{
    public string Noun => AreCuts ? "cut set" : "path set";

    public override IEnumerable<Mention> Components(ICollection<string> terminals) => Sets.Items.SelectMany(set => set.Members.Items);
}

internal sealed record KOutOfN(int K, int N, Place Place) : Description($"the {Prose.Digits(K)}-out-of-{Prose.Digits(N)} rule", Place);

/// <summary>A link between two junctions, or without a component a perfect wire between two blocks.</summary>
internal sealed record Wire(Mention? Component, Mention From, Mention To, bool Directed);

internal sealed record Wiring(bool OfBlocks, EquatableArray<Wire> Wires, Place Place)
    : Description(OfBlocks ? "the block diagram" : "the network", Place)
{
    public IEnumerable<Mention> Ends => Wires.Items.SelectMany(wire => new[] { wire.From, wire.To });

    public override IEnumerable<Mention> Components(ICollection<string> terminals) =>
        OfBlocks
            ? Ends.Where(end => end.Kind == MentionKind.Invalid || !terminals.Contains(end.Text))
            : Wires.Items.Select(wire => wire.Component!.Value);
}

/// <summary>A formula whose component i is <c>Inputs[i]</c>: a method's body, a fault tree, or a library expression.</summary>
internal sealed record Logic(string Title, EquatableArray<Mention> Inputs, Formula Formula, Place Place) : Description(Title, Place)
{
    /// <summary>Whether this is C# code, whose parameters give the order of the components.</summary>
    public bool IsMethod { get; init; }

    public EquatableArray<Exit> Throws { get; init; }

    /// <summary>The failure probability of each input, or nothing.</summary>
    public EquatableArray<double> Probabilities { get; init; }

    /// <summary>What a fault tree says about the failure of each input, or nothing.</summary>
    public EquatableArray<string> Labels { get; init; }

    public override IEnumerable<Mention> Components(ICollection<string> terminals) => Inputs.Items;
}

/// <summary>A point at which a method throws, and the condition under which it gets there.</summary>
internal sealed record Exit(Formula Condition, Place Place);

/// <summary>Model files, which become other descriptions when they are read.</summary>
/// <param name="Files">The files that make up the model.</param>
/// <param name="Includable">Further files that those may include.</param>
/// <param name="Top">The top gate, if there are several.</param>
/// <param name="MissionTime">In hours.</param>
/// <param name="Place">Where the files were named.</param>
internal sealed record ModelFiles(
    EquatableArray<ModelText> Files,
    EquatableArray<ModelText> Includable,
    string? Top,
    double MissionTime,
    Place Place
) : Description("the model", Place)
{
    public const double DefaultMissionTime = 8760;
}

/// <summary>The decoded content of a model file, and what was noticed in decoding it.</summary>
internal sealed record ModelText(string Path, string Text, Finding? Remark = null);
