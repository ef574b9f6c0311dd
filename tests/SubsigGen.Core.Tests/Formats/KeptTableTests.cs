using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>Tables as people keep them, and as other programs export them.</summary>
public class KeptTableTests
{
    private const string Pair = "cut set,components\n1,A,B\n";

    [Theory]
    [InlineData("#,Prob/Freq,Total %,Cut Set\n1,1.0E-2,90.9%,V\n2,1.0E-3,9.1%,P-A,P-B")]
    [InlineData(
        "#,Prob/Freq,Total %,Cut Set,Description\nTotal,1.1E-2,100,Displaying 2 cut sets\n"
            + "1,1E-2,90.9,,\n,1E-2,,V,Valve\n2,1E-3,9.1,,\n,0.1,,P-A,A\n,0.01,,P-B,B"
    )]
    [InlineData("Cut sets of unit 1\nNo.;Probability;%;Minimal cut set\n1;0,01;90,9;V\n2;0,001;9,1;P-A, P-B\nTotal;0,011;100;")]
    [InlineData("Cut set,Probability\nV,0.01\nP-A * P-B,0.001\nTotal,0.011")]
    [InlineData("Cut set,Probability\nV,0.01\nP-A+P-B,0.001\nTotal probability,0.011")]
    [InlineData("component,cut set\nV,1\nP-A,2\nP-B,2")]
    [InlineData("Order,Cut set\n1,{V}\n2,{P-A, P-B}")]
    [InlineData("Rank,Cut set,Probability\n1,['V'],0.01\n2,\"['P-A', 'P-B']\",0.001")]
    [InlineData("No,Probability,Cut set\n1,0.01,V\n2,0.001,P-A P-B")]
    [InlineData("Cut set #,Cutset Prob,Event 1,Event 2\n1,0.01,V,\n2,0.001,P-A,P-B")]
    [InlineData("cut set,probability,components\n1,0.01,V\n2,0.001,P-A,P-B")]
    [InlineData("cut set,components,Remarks\n1,V,checked\n2,P-A,\n2,P-B,see drawing 4")]
    [InlineData("cut set,components\n1,V\n# Pumps, both\n2,P-A,P-B\nTotal,2\n\nChecked against drawing 4\nNote: rev. 2, draft")]
    [InlineData("Cut set,Frequency (1/year)\nV,0.01\nP-A & P-B,0.001")]
    [InlineData("No,Frequency,Cut set\n,1/year,\n1,0.01,V\n2,0.001,P-A,P-B")]
    [InlineData("No,Cut set no,Event\n1,1,V\n2,2,P-A\n3,2,P-B")]
    [InlineData("| cut set | component 1 | component 2 |\n|---|:-:|---|\n| 1 | V | |\n| 2 | P-A | P-B |")]
    [InlineData("cut set,components\n-,-\n1,V\n2,P-A,P-B")]
    [InlineData(",cut set,components\n0,1,V\n1,2,P-A,P-B")]
    [InlineData("Remarks,cut set,components\nSource: handbook,1,V\nNote: both,2,P-A,P-B")]
    public void Exports_and_annotated_tables_give_their_sets(string text)
    {
        var model = new Models(text);
        Assert.Equal("V, P-A+P-B", model.Sets());
        Same("1/3 2/3 0", model.Signature());
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void Members_that_spaces_separate_are_taken_apart_in_an_export_and_warned_of_in_a_plain_table()
    {
        const string Rows = "1,PumpA PumpB\n2,Valve\n3,PumpA Power";
        Same("1/4 7/12 1/6 0", new Models("#,cut set\n" + Rows).Signature());
        var plain = new Models("cut set,components\n" + Rows);
        Same("1 0 0", plain.Signature());
        Assert.Equal([2, 4], plain.Warnings.Where(finding => finding.Id == "SSG017").Select(finding => finding.Line).Order());
        Assert.Equal("Pump A, Main valve", new Models("#,cut set\n1,Pump A\n2,Main valve").Sets());
    }

    [Theory]
    [InlineData("#,cut set\n1,I&C\n2,\"Pump, Valve\"", "I&C, Pump+Valve")]
    [InlineData("cut set,components,Remarks\n1,I&C,\n1,Main Pump,\n2,Inlet Valve,", "I&C+Main Pump, Inlet Valve")]
    public void A_name_keeps_its_signs_and_spaces_where_something_else_separates_the_members(string text, string sets)
    {
        var model = new Models(text);
        Assert.Equal(sets, model.Sets());
        Assert.Empty(model.Warnings);
    }

    [Theory]
    [InlineData("#,cut set\n1,A*B + C", 2, "'B + C' counts as one")]
    [InlineData("#,cut set\n1,\"A, C\"\n2,A&B", 3, "'A&B' counts as one")]
    [InlineData("#,cut set\n1,\"A, C\"\n2,Pump&Valve", 3, "'Pump&Valve' counts as one")]
    [InlineData("#,cut set\n1,Pump\n2,I&C", 3, "'&' is taken to separate")]
    [InlineData("#,cut set\n1,MAIN PUMP\n2,VALVE", 2, "Spaces are taken")]
    [InlineData("#,cut set\n1,\"Pump, north\",Valve", 2, "taken for a list")]
    [InlineData("#,cut set\n1,\"Pump (north, old)\"", 2, "brackets do not match")]
    [InlineData("#,cut set\n1,\"A, B and C\"", 2, "looks like a list")]
    [InlineData(Pair + "#2,C,D", 3, "counts as data")]
    [InlineData(Pair + "2,C,D # both pumps", 3, "a comment")]
    [InlineData(Pair + "path set,componets\n2,C", 3, "mistyped header")]
    [InlineData("component,from,to\nL1,s,t\n#L2,s,t", 3, "counts as data")]
    [InlineData("component,from,to,failure rate,repair rate (1/h)\nL,s,t,1e-5,0.1", 1, "'repair rate (1/h)' is not read")]
    [InlineData("component,from,to,failure rate,mean repair time\nL,s,t,1e-5,8", 1, "'mean repair time' is not read")]
    [InlineData("source,target,reliability\ns,a,0.9\na,t,0.9\n\ncomponent,reliability\na,0.5", 6, "nodes have laws")]
    public void What_may_be_read_otherwise_than_it_was_meant_gets_a_warning(string text, int line, string words)
    {
        var model = new Models(text);
        model.Signature();
        Assert.Contains(model.Warnings, warning => warning.Line == line && warning.Message.Contains(words));
    }

    [Theory]
    [InlineData("cut set,components\n#1,Pump # A,Pump # 2\n#2,Valve")]
    [InlineData("from,to\ns,#1\n#1,#2\n#2,t")]
    [InlineData("component,from,to,failure rate,Failure rate source,P (MW)\nL,s,t,1e-5,Handbook,40")]
    public void What_only_resembles_a_slip_gets_none(string text)
    {
        var model = new Models(text);
        model.Signature();
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void A_last_row_that_only_sounds_like_a_total_is_data()
    {
        Assert.Equal("1+2, 3", new Models("cut set,components\nPumps,1,2\nTotal loss,3").Sets());
        Assert.Equal("Feed:1-2 Total:2-3", new Models("component,from,to\nFeed,1,2\nTotal,2,3").Wires());
    }

    [Fact]
    public void A_sentence_that_is_a_valid_row_gets_a_warning()
    {
        var model = new Models(Pair + "Checked against drawing, 2024");
        Assert.Equal("A+B, 2024", model.Sets());
        Assert.Contains("looks like a remark", model.Warnings.Single().Message);
    }

    [Fact]
    public void Columns_give_laws_and_labels_and_the_others_get_a_note()
    {
        var model = new Models(
            "component,from,to,failure probability,Remarks,Label,length\n1,s,a,0.1,new,Feed,3\n2,a,t,0.25,,,4\nTotal,,,,,,7"
        );
        Assert.Equal(
            [("1", "Feed", 0.1), ("2", "", 0.25)],
            model.Read().ComponentData.Select(data => (data.Name.Text, data.Label, data.FailureProbability.Value))
        );
        Assert.Contains(
            model.Findings.All,
            finding => finding is { Id: "SSG021", Message: "The columns 'Remarks' and 'length' were passed over." }
        );
    }

    [Fact]
    public void A_table_of_components_gives_each_kind_of_law()
    {
        (string Headings, string Cells, FailureLaw[] Laws)[] cases =
        [
            ("reliability", "0.999999999999", [new ConstantLaw(1e-12)]),
            ("Reliability (%)", "99,5", [new ConstantLaw(0.005)]),
            ("failure_probability", "2%", [new ConstantLaw(0.02)]),
            ("failure rate", "1,5E-06", [new ExponentialLaw(1.5e-6)]),
            ("Failure rate [FIT];repair time", "100;8", [new RepairedLaw(1e-7, 0.125)]),
            ("failure rate per year;test interval (months);repair time", "0.876;6;0", [new TestedLaw(1e-4, 4380, 4380)]),
            ("failure rate (1/h);test interval;MTTR", "1e-6;8 760;4", [new TestedLaw(1e-6, 8760, 8760, 0.25)]),
            ("failure rate;test interval", "0,5;8.760", [new TestedLaw(0.5, 8760, 8760)]),
            ("failure rate;test interval", "0.5;8,760", [new TestedLaw(0.5, 8760, 8760)]),
            ("failure rate;test interval", "0,5;8,125", [new TestedLaw(0.5, 8.125, 8.125)]),
            ("failure rate;test interval", "1;1.008.760,5", [new TestedLaw(1, 1_008_760.5, 1_008_760.5)]),
            ("reliability (%);MTBF;MTTR", "99,875;1000;8", [new ConstantLaw(0.00125)]),
            ("failure rate（FIT）;test interval", "１００;４．５", [new TestedLaw(1e-7, 4.5, 4.5)]),
            ("probability of failure on demand", "0.01", [new ConstantLaw(0.01)]),
            ("failure rate;test interval\n;[FIT];years", "100;2", [new TestedLaw(1e-7, 17_520, 17_520)]),
            ("failure rate (FIT);test interval\nUnit;FIT;-", "100;2", [new TestedLaw(1e-7, 2, 2)]),
            ("failure rate;failure probability;test interval", "1e-6;0.01;-", [new ConstantLaw(0.01), new ExponentialLaw(1e-6)]),
        ];
        foreach ((string headings, string cells, FailureLaw[] laws) in cases)
        {
            string table = $"component;{headings}\nA;{cells}\nB;{cells}\nSpare;{cells}";
            Assert.Equal(laws, new Models(Pair, table).LawsOf("A"));
            Assert.Equal(laws, new Models(Pair.Replace(',', ';') + "\n" + table).LawsOf("B"));
        }
    }

    [Fact]
    public void A_table_of_components_serves_a_fault_tree()
    {
        const string Tree = "toplevel T; T and A B; A prob=0.5; B;";
        Assert.Equal(0.125, new Models(Tree, "component,failure probability\nB,0.25").TopProbability());
        Assert.Contains("another law", new Models(Tree, "component,failure probability\nA,0.25").Refusal().Message);
    }

    [Fact]
    public void Without_a_law_for_every_component_there_are_none()
    {
        var model = new Models(Pair, "component,failure probability,label\nA,0.1,Pump\nb,0.1,");
        ComponentData data = Assert.Single(model.Read().ComponentData);
        Assert.Equal(("Pump", 0, null), (data.Label, data.Laws.Count, data.FailureProbability));
        Assert.Contains("none for 'B'", model.Warnings.Single().Message);
    }

    [Theory]
    [InlineData("component,from,to,failure probabilty\n1,s,t,0.1", "(1,19)", "Did you mean 'failure probability'?")]
    [InlineData("component,from,to,failure prob\n1,s,t,0.1", "(1,19)", "Did you mean 'failure probability'?")]
    [InlineData("componnet,from,to\n1,s,t", "(1,1)", "Did you mean 'component'?")]
    [InlineData("source,target,direted\ns,t,yes", "(1,15)", "Did you mean 'directed'?")]
    [InlineData("source,target,lable\ns,t,x", "(1,15)", "Did you mean 'label'?")]
    [InlineData("source,target,one-way\ns,t,yes", "(1,15)", "'directed'")]
    [InlineData("component,failure rat (FIT)\nA,1", "(1,11)", "Did you mean 'failure rate'?")]
    [InlineData("component,from,too,failure rate\n1,s,t,1", "(1,11)", "no partner")]
    [InlineData("component,from,to,probability\n1,s,t,0.1", "(1,19)", "ambiguous")]
    [InlineData("component,probability\nA,0.1", "(1,11)", "ambiguous")]
    [InlineData("from,to,reliability\ns,t,0.1", "(1,9)", "--failing links")]
    [InlineData("component,failure rate (per cycle)\nA,1", "(1,11)", "unit")]
    [InlineData("component,failure rate,Failure Rate\nA,1,1", "(1,24)", "holds the same")]
    [InlineData("component,reliability\nA,99", "(2,3)", "between 0 and 1")]
    [InlineData("component,failure rate\nA,-1", "(2,3)", "0 or more")]
    [InlineData("component,failure rate\nA,high", "(2,3)", "is a number")]
    [InlineData("component,failure rate\nA,0,5", "(2,5)", "no heading")]
    [InlineData("component;failure rate;test interval\nA;1;8.760", "(2,5)", "thousands")]
    [InlineData("component,failure rate,test interval\nA,1,\"8,760\"", "(2,5)", "thousands")]
    [InlineData("component,failure rate,test interval\nA,,100", "(2,4)", "needs a failure rate")]
    [InlineData("component,failure rate,test interval\nA,1,0", "(2,5)", "above 0")]
    [InlineData("component,reliability,failure probability\nA,0.9,0.2", "(2,3)", "add up to 1")]
    [InlineData("component,from,to,reliability\nL,s,a,0.9\nL,a,t,0.8", "(3,1)", "another law")]
    [InlineData("cut set,components,probability\n1,A,B", "(2,5)", "may be a member")]
    [InlineData("cut set,components,Remarks\n1,A,B\n2,B\n2,C", "(2,5)", "may be a member")]
    [InlineData("cut set,componets,components\n1,A,B", "(1,9)", "Did you mean 'component'?")]
    [InlineData("cut set,components\n1,A,B\n2 B C", "(3,1)", "not a set")]
    [InlineData("cut set,probability,BE1,BE2\n1,0.1,A,B\n2,0.1,C,D", "(1,21)", "head it 'components'")]
    [InlineData("components,cut set\nA,B,1", "(2,5)", "no heading")]
    [InlineData("order,cut set\n2,A.B\n1,C", "(2,1)", "has 2 members")]
    [InlineData("#,cut set\n1,A\n2,", "(3,1)", "not a set")]
    [InlineData("source,target\nsource,a\na,target\nsource,target", "(4,1)", "repeated header or an edge")]
    [InlineData("source,target,type\ns,a,Directed\na,t,Directd", "(3,5)", "Directed or Undirected")]
    [InlineData("component\tfailure rate\ttest interval\nA\t1E-06\t8.760", "(2,9)", "thousands")]
    [InlineData("component,failure rate (FIT)\n,1/h\nA,1", "(2,2)", "not the one in the heading")]
    [InlineData("component,failure rate,repair time\n,,s\nA,1,1", "(2,3)", "unit")]
    [InlineData("rank,cut set\n1,A\n1,B", "(3,1)", "a number of its own")]
    [InlineData("#,cut set\n1,A*B\n2,C\n1,D*E", "(4,1)", "a number of its own")]
    [InlineData("Cutset Prob,Event\n0.01,V\n0.001,P-A\n,P-B", "(4,2)", "could continue the set")]
    [InlineData("#,cut set\n1,Valve\n2,Diesel\n,Loss of offsite power", "(4,2)", "a remark or a member")]
    [InlineData("Cut set,Events,Probability\nV,1,0.01\nA*B,2,0.001", "(3,5)", "count the members")]
    public void What_could_change_the_result_is_refused_at_its_place(string text, string position, string words)
    {
        Finding error = new Models(text).Refusal();
        Assert.StartsWith($"text0{position}", error.ToString());
        Assert.Contains(words, error.Message);
    }
}
