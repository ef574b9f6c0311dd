using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>The reading of model files, up to the definition that the validator gets.</summary>
internal sealed class Models(params ModelText[] files)
{
    public Models(params string[] texts)
        : this([.. texts.Select((text, i) => TextDecoder.FromText($"text{i}", text))]) { }

    public string Top { get; init; }

    public string[] Terminals { get; init; }

    public FailingParts? Failing { get; init; }

    public double MissionTime { get; init; } = ModelFiles.DefaultMissionTime;

    public Findings Findings { get; private set; }

    public IEnumerable<Finding> Warnings => Findings.All.Where(finding => finding.Severity == FindingSeverity.Warning);

    private static WorkBudget Work => new(Limits.LibraryBudget, 1, default);

    private ModelFiles Files => new(files, default, Top, MissionTime, SourceReference.WholeSystem) { Failing = Failing };

    private SystemDefinition Definition =>
        SystemDefinition.Of(Files) with
        {
            Terminals = Terminals is null
                ? null
                : new NameList(
                    Array.ConvertAll(Terminals, name => NameReference.Of(name, SourceReference.WholeSystem)),
                    SourceReference.WholeSystem
                ),
        };

    public ParsedModel Parse()
    {
        Findings = new Findings();
        return ModelReader.Parse(Files, Findings, Work);
    }

    public SystemDefinition Read(string top = null)
    {
        SystemDefinition definition = Parse()?.Expand(Definition, top, Findings, Work);
        Assert.False(Findings.HasErrors, string.Join("\n", Findings.All));
        return definition;
    }

    /// <summary>The error that ends the reading.</summary>
    public Finding Refusal(string top = null)
    {
        Parse()?.Expand(Definition, top, Findings, Work);
        return Assert.Single(Findings.All, finding => finding.Severity == FindingSeverity.Error);
    }

    public Rational[] Signature()
    {
        Findings = new Findings();
        CheckedSystem system = Validator.Validate(Definition, Findings, Work);
        Assert.False(Findings.HasErrors, string.Join("\n", Findings.All));
        return system.System.Signature(Work);
    }

    public FailureLaw[] LawsOf(string component) => Read().ComponentData.Single(data => data.Name.Text == component).Laws.Items;

    /// <summary>The sets, as in "a+b, c".</summary>
    public string Sets() =>
        string.Join(
            ", ",
            ((SetFamily)Read().Descriptions.Single()).Sets.Select(set => string.Join("+", set.Members.Select(member => member.Text)))
        );

    /// <summary>The edges, as in "e1:s-a e2:a>t".</summary>
    public string Wires() =>
        string.Join(
            " ",
            ((Wiring)Read().Descriptions.Single()).Wires.Select(wire =>
                $"{wire.Component?.Text}:{wire.From.Text}{(wire.Directed ? '>' : '-')}{wire.To.Text}"
            )
        );

    /// <summary>The probability of the top event of a small tree with only and, or, not and votes, as a sum over all its states.</summary>
    public double TopProbability(string top = null)
    {
        SystemDefinition definition = Read(top);
        ComponentData[] events = definition.ComponentData.Items;
        double sum = 0;
        for (int state = 0; state < 1 << events.Length; state++)
        {
            HashSet<string> occurred = [.. events.Where((_, i) => (state >> i & 1) == 1).Select(data => data.Name.Text)];
            if (Occurs(((FaultTree)definition.Descriptions.Single()).Top, occurred))
            {
                sum += events
                    .Select(data => occurred.Contains(data.Name.Text) ? data.FailureProbability.Value : 1 - data.FailureProbability.Value)
                    .Aggregate((left, right) => left * right);
            }
        }

        return sum;
    }

    private static bool Occurs(FaultTreeNode node, HashSet<string> occurred)
    {
        int count = node.Inputs.Count(input => Occurs(input, occurred));
        return node.Kind switch
        {
            FaultTreeNodeKind.BasicEvent => occurred.Contains(node.Name),
            FaultTreeNodeKind.True => true,
            FaultTreeNodeKind.False => false,
            FaultTreeNodeKind.And => count == node.Inputs.Length,
            FaultTreeNodeKind.Or => count > 0,
            FaultTreeNodeKind.AtLeast => count >= node.Minimum,
            _ when node.Connective == "not" => count == 0,
            _ => throw new NotSupportedException(node.Connective),
        };
    }
}
