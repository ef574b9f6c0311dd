namespace SubsigGen.Core.Definitions;

/// <summary>One way of saying when the system works. All the descriptions of a system must agree.</summary>
/// <param name="Title">What messages call it, such as "the path sets".</param>
/// <param name="Place">Where findings about the whole of it go.</param>
internal abstract record Description(string Title, SourceReference Place)
{
    /// <summary>Every reference to a component, given the names that are terminals instead.</summary>
    public virtual IEnumerable<NameReference> Components(ICollection<string> terminals) => [];
}

/// <summary>Path sets or cut sets.</summary>
internal sealed record SetFamily(bool AreCuts, EquatableArray<NameList> Sets, SourceReference Place)
    : Description(AreCuts ? "the cut sets" : "the path sets", Place)
{
    public string Noun => AreCuts ? "cut set" : "path set";

    public override IEnumerable<NameReference> Components(ICollection<string> terminals) => Sets.Items.SelectMany(set => set.Members.Items);
}

/// <summary>The system works while at least K of its N components work.</summary>
internal sealed record KOutOfN(int K, int N, SourceReference Place)
    : Description($"the {Prose.Digits(K)}-out-of-{Prose.Digits(N)} rule", Place);
