using System.Globalization;
using System.Text.Json.Nodes;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>GraphML and lists of edges.</summary>
public class GraphTests
{
    private const string BridgeRows = "s,a\ns,b\na,b\na,t\nb,t\n";
    private const string BridgeSignature = "0 1/5 3/5 1/5 0";
    private const string Keys = "<key id='l' for='node' attr.name='label'/>";

    [Fact]
    public void Links_fail_by_default_except_under_from_and_to()
    {
        Same(BridgeSignature, new Models(GraphML(Nodes("s a b t") + Edges("s-a s-b a-b a-t b-t"))).Signature());
        Same(BridgeSignature, new Models("source,target,weight\n" + BridgeRows.Replace("\n", ",2\n")).Signature());
        Same("0 1", new Models("from,to\n" + BridgeRows).Signature());
        Same(BridgeSignature, new Models("from,to\n" + BridgeRows) { Failing = FailingParts.Links }.Signature());
        Same("0 1", new Models("source,target\n" + BridgeRows) { Failing = FailingParts.Nodes }.Signature());
    }

    [Theory]
    [InlineData("source,target\ns,t\ns,t\nt,t", null, "e1:s-t e2:s-t e3:t-t")]
    [InlineData("source,target\ns,e2\ne2,t", FailingParts.Both, "e1:s-e2 e2_:e2-t")]
    [InlineData("Source,Target,Type,Id\ns,a,Directed,x\na,t,Undirected,y", null, "x:s>a y:a-t")]
    [InlineData("link,from,to\nL,s,t", FailingParts.Links, "L:s-t")]
    [InlineData("component,from,to\nL,s,a\nM,a,t", FailingParts.Nodes, ":s-a :a-t")]
    [InlineData("component,from,to\nL,source,a\nM,source,target", null, "L:source-a M:source-target")]
    [InlineData("from,to\ns,sum\nsum,3\n3,t\nsum,3", null, ":s-sum :sum-3 :3-t :sum-3")]
    public void Links_without_a_name_are_numbered_in_the_order_of_the_file(string table, FailingParts? failing, string wires) =>
        Assert.Equal(wires, new Models(table) { Failing = failing }.Wires());

    [Theory]
    [InlineData("id='x'", "id='y' directed='true'", "x:s-t y:s>t")]
    [InlineData("id='e2'", "", "e2:s-t e2_:s-t")]
    [InlineData("id='0'", "id='0'", "e1:s-t e2:s-t")]
    public void Ids_name_the_links_if_they_tell_them_apart(string first, string second, string wires) =>
        Assert.Equal(
            wires,
            new Models(GraphML($"{Nodes("s t")}<edge source='s' target='t' {first}/><edge source='s' target='t' {second}/>")).Wires()
        );

    [Theory]
    [InlineData("", "e1:s>t")]
    [InlineData("<Arrows source='none' target='standard'/>", "e1:s>t")]
    [InlineData("<Arrows source='standard' target='none'/>", "e1:t>s")]
    [InlineData("<Arrows source='none' target='none'/>", "e1:s-t")]
    public void Edges_of_yEd_count_as_they_are_drawn(string arrows, string wires)
    {
        string edge = $"<edge source='s' target='t'><data key='d'><PolyLineEdge>{arrows}</PolyLineEdge></data></edge>";
        Assert.Equal(wires, new Models(GraphML(Nodes("s t") + edge).Replace("undirected", "directed")).Wires());
    }

    [Fact]
    public void A_terminal_is_an_id_or_a_label_that_only_one_node_has()
    {
        string text = GraphML(Nodes("0:Oslo 1:None 2:None 3:Bergen") + Edges("0-1 1-3 0-2"));
        SystemDefinition definition = new Models(text) { Terminals = ["Oslo", "3"] }.Read();
        Assert.Equal(["0", "3"], definition.Terminals.Members.Select(terminal => terminal.Text));
        Assert.Equal("Oslo - None", definition.ComponentData.Single(data => data.Name.Text == "e1").Label);
        Assert.Contains(
            "one of '1' and '2'",
            new Models(text) { Terminals = ["Oslo", "None"] }
                .Refusal()
                .Message
        );
        Assert.Contains(
            "Did you mean 'Bergen'?",
            new Models(text) { Terminals = ["Oslo", "Bergn"] }
                .Refusal()
                .Message
        );
        Assert.Equal(
            "all",
            new Models(text) { Terminals = ["all"] }
                .Read()
                .Terminals.Members.Single()
                .Text
        );
    }

    [Fact]
    public void Groups_are_flattened_and_isolated_nodes_are_kept()
    {
        var model = new Models(
            GraphML($"{Nodes("s t lone")}<node id='group'><graph>{Nodes("a")}{Edges("s-a")}</graph></node>{Edges("a-t")}")
        );
        Assert.Equal("e1:s-a e2:a-t", model.Wires());
        Assert.Equal("lone", ((Wiring)model.Read().Descriptions[0]).IsolatedPoints.Single().Text);
    }

    [Fact]
    public void Keys_give_laws_as_columns_do()
    {
        const string LawKey = "<key id='q' for='edge' attr.name='reliability'><default>0.9</default></key>";
        string text = GraphML($"{Nodes("s t")}{Edges("s-t")}<edge source='s' target='t'><data key='q'>0.75</data></edge>", Keys + LawKey);
        Assert.Equal([0.1, 0.25], new Models(text).Read().ComponentData.Select(data => data.FailureProbability.Value));

        var ofNodes = new Models(text) { Failing = FailingParts.Nodes };
        Assert.Empty(ofNodes.Read().ComponentData);
        Assert.Contains("never to fail", ofNodes.Warnings.Single().Message);
    }

    [Fact]
    public void A_value_goes_before_the_default_of_every_key_with_its_name()
    {
        static string Key(string id) => $"<key id='{id}' for='edge' attr.name='reliability'><default>0.9</default></key>";
        static Models With(string data) =>
            new(GraphML($"<node id='s'/><node id='t'/><edge source='s' target='t'>{data}</edge>", Key("a") + Key("b")));
        Assert.Equal([new ConstantLaw(0.1)], With("").LawsOf("e1"));
        Assert.Equal([new ConstantLaw(0.25)], With("<data key='a'>0.75</data>").LawsOf("e1"));
        Assert.Contains("another value", With("<data key='a'>0.75</data><data key='b'>1</data>").Refusal().Message);
        Assert.Contains("No <key> has the id 'c'", With("<data key='c'>0.75</data>").Refusal().Message);
    }

    [Fact]
    public void A_key_that_would_change_the_laws_gets_a_warning()
    {
        const string LawKeys = "<key id='r' attr.name='failure rate'/><key id='m' attr.name='repair rate'/><key id='s' attr.name='shape'/>";
        var model = new Models(GraphML(Nodes("s t") + Edges("s-t"), Keys + LawKeys));
        model.Read();
        Assert.Contains("'repair rate' is not read", model.Warnings.Single().Message);
    }

    [Fact]
    public void A_nested_graph_that_gives_no_direction_has_that_of_the_outer_one()
    {
        string text = GraphML($"<node id='group'><graph>{Nodes("s t")}{Edges("s-t")}</graph></node>");
        Assert.Equal("e1:s>t", new Models(text.Replace("undirected", "directed")).Wires());
    }

    [Fact]
    public void A_file_that_is_named_twice_has_its_links_once()
    {
        const string Text = "source,target\ns,t";
        Assert.Equal("e1:s-t", new Models(new ModelText("a.csv", Text), new ModelText("./a.csv", Text)).Wires());
    }

    [Theory]
    [InlineData("<edge source='s' target='x'/>", "No node has the id 'x'")]
    [InlineData("<edge source='s'/>", "needs the attribute 'target'")]
    [InlineData("<edge source='s' target='t' directed='maybe'/>", "true or false")]
    [InlineData("<egde source='s' target='t'/>", "<egde> is not read")]
    [InlineData("edge source='s' target='t'/>", "Text is allowed only")]
    [InlineData("<hyperedge/>", "hyperedge")]
    [InlineData("<node id='s'/>", "already declared")]
    [InlineData("</graph><graph>", "one <graph>")]
    [InlineData("", "no edges")]
    public void What_could_lose_an_edge_is_refused(string content, string words) =>
        Assert.Contains(words, new Models(GraphML(Nodes("s t") + content)).Refusal().Message);

    [Fact]
    public void Nesting_ends_at_the_limit() =>
        Assert.Contains("20,000", new Models(GraphML(string.Concat(Upto(20_000).Select(_ => "<node><graph>")))).Refusal().Message);

    [Fact]
    public void A_list_that_has_every_link_both_ways_gets_a_warning()
    {
        var model = new Models("source,target\ns,a\na,s\na,t\nt,a");
        model.Read();
        Assert.Contains("other way round", model.Warnings.Single().Message);
    }

    [Theory]
    [InlineData("Abilene.graphml")]
    [InlineData("Interoute.graphml")]
    [InlineData("Cogentco.graphml")]
    public void Backbone_networks_have_the_reliability_of_the_reference(string file)
    {
        JsonNode expected = JsonNode.Parse(File.ReadAllText(Folders.Data("real-files/expected.json")))[file];
        Rational[] signature = new Models(TextDecoder.Load(Folders.Data("real-files/" + file), null))
        {
            Terminals = expected["terminals"].Strings(),
        }.Signature();

        // With k of n links failed, the share of working states is the tail of the signature, and 9^(n − k) / 10^n is the weight of each.
        int n = signature.Length;
        Rational tail = 1;
        BigInteger states = 1;
        BigInteger sum = 0;
        for (int k = 0; k < n; k++)
        {
            sum += (tail * (Rational)states).CanonicalForm.Numerator * BigInteger.Pow(9, n - k);
            tail = (tail - signature[k]).CanonicalForm;
            states = states * (n - k) / (k + 1);
        }

        BigInteger Number(string key) => BigInteger.Parse(expected[key].ToString(), CultureInfo.InvariantCulture);
        Assert.Equal(Number("links"), n);
        Assert.Equal(Number("reliabilityAtNineTenths") * BigInteger.Pow(10, n) % Number("modulus"), sum % Number("modulus"));
    }

    private static string GraphML(string content, string keys = Keys) =>
        $"<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>{keys}<graph edgedefault='undirected'>{content}</graph></graphml>";

    /// <summary>Each is an id, or id:label.</summary>
    private static string Nodes(string list) =>
        string.Concat(
            list.Split(' ')
                .Select(node => node.Split(':'))
                .Select(node => $"<node id='{node[0]}'><data key='l'>{node.ElementAtOrDefault(1)}</data></node>")
        );

    private static string Edges(string list) =>
        string.Concat(list.Split(' ').Select(edge => edge.Split('-')).Select(ends => $"<edge source='{ends[0]}' target='{ends[1]}'/>"));
}
