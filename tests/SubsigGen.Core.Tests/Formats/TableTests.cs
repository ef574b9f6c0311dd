using System.Text;

namespace SubsigGen.Core.Tests.Formats;

public class TableTests
{
    private const string Clean = "path set,components\nP1,Pümpe,b\nP2,c\n";

    [Theory]
    [InlineData(Clean)]
    [InlineData("Plant 7, rev. \"2\r\n\r\nsep=;\r\nPATH SET ; Components;;\r\n\r\n P1 ; Pümpe ;; b \r\n;;;\r\nP2;c;")]
    [InlineData("\"Minimal Path Sets\"\t\"component 1\"\t\"component 2\"\r\"P1\"\t \"Pümpe\" \rP2\tc\rP1\tb\u00A0")]
    [InlineData(",,\n,path_set,components\n,P1,Pümpe\n,P1,b\n,path_set,components\n,P2,c")]
    [InlineData("cut set,components\n1,Pümpe,c\n2,b,c")]
    [InlineData("component,from,to\nPümpe,s,m\nb,m,t\nc,t,s")]
    [InlineData("To;From;Component;Directed\nm;s;Pümpe;yes\nt;m;b\nt;s;c;TRUE")]
    [InlineData("from,to\ns,Pümpe\nPümpe,b\nb,t\ns,c\nc,t")]
    public void Every_form_gives_the_same_system(string text) => AssertClean(ReliabilitySystem.FromText(text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Unicode_is_recognized(string name, bool marked)
    {
        using var folder = new Scratch();
        var encoding = Encoding.GetEncoding(name);
        AssertClean(
            ReliabilitySystem.FromFiles([folder.Write("m.csv", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)])])
        );
    }

    [Fact]
    public void A_code_page_is_guessed_aloud_unless_it_is_given_or_declared()
    {
        using var folder = new Scratch();
        var guessed = ReliabilitySystem.FromFiles([folder.Write("m.csv", Encoding.Latin1.GetBytes(Clean))]);
        Assert.Equal(
            ("Pümpe", "SSG023", 2, 5),
            (guessed.ComponentNames[0], guessed.Findings[0].Id, guessed.Findings[0].Line, guessed.Findings[0].Column)
        );
        Encoding cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        Assert.Equal(
            "Насос",
            ReliabilitySystem
                .FromFiles(
                    [folder.Write("r.csv", cyrillic.GetBytes("cut set,components\n1,Насос"))],
                    new ModelOptions { Encoding = cyrillic }
                )
                .ComponentNames[0]
        );
        string xml =
            "<?xml version='1.0' encoding='windows-1251'?>"
            + FaultTreeTests.Model(FaultTreeTests.Gate("top", "<basic-event name='Насос'/>"));
        Assert.Equal("Насос", ReliabilitySystem.FromFiles([folder.Write("r.xml", cyrillic.GetBytes(xml))]).ComponentNames[0]);
    }

    [Theory]
    [InlineData("", "(1,1)", "empty")]
    [InlineData("1,4\n2,5", "(1,1)", "header must be")]
    [InlineData("path set,components\n", "(1,1)", "no rows")]
    [InlineData("path set,components\nP1,a\n,b", "(3,1)", "no label")]
    [InlineData("path set,components\nP1,a\nP2;b", "(3,1)", "not a set")]
    [InlineData("path set,components\nP1,a\nTotal,1\nP2,b", "(3,1)", "not a set")]
    [InlineData("path set,components\nP1,\"a\nP2,b", "(2,4)", "never closed")]
    [InlineData("path set,components\nP1,\"a\nP2,b\"", "(2,4)", "more than one line")]
    [InlineData("path set,components\nP1,\"a\"b", "(2,7)", "closing quotation")]
    [InlineData("cut set,components\n1,a\ncut set,components\n1,b", "(4,1)", "above the repeated header")]
    [InlineData("path set,components\nP1,#REF!", "(2,4)", "spreadsheet error")]
    [InlineData("path set,components,notes\nP1,a,b", "(2,6)", "may be a member")]
    [InlineData("link,from,to\na,s,t", "(1,1)", "'link' does not belong")]
    [InlineData("from,to\r\ns,a,t", "(2,5)", "no heading")]
    [InlineData("component,from,to\na,s", "(2,3)", "no 'to'")]
    [InlineData("from,to,directed\ns,a,maybe", "(2,5)", "yes or no")]
    public void What_is_ambiguous_is_refused_at_its_place(string text, string position, string words)
    {
        Finding finding = Error("SSG013", () => ReliabilitySystem.FromText(text));
        Assert.StartsWith($"text{position}", finding.ToString());
        Assert.Contains(words, finding.Message);
    }

    [Theory]
    [InlineData("P1;a,b\nP2;1 2\nP3;Pump 3\nP4;A*B;Pump\u00A03;*/", "a list", 3)]
    [InlineData("P1;a;-\nP2;b;N/A", "a placeholder", 2)]
    [InlineData("1;A;0,001\n2;B;2e-5\n3;1.5;0;1", "a probability", 2)]
    [InlineData("Valve;Tank\nPumpA;PumpB;PumpC", "the label of its set", 1)]
    [InlineData("P1;Valve;Pump\nP2;Valve.;Pump:", "look alike", 2)]
    [InlineData("P1;P2\nP2;P1", "", 0)]
    [InlineData("north;PumpA\nsouth;PumpB", "", 0)]
    public void Cells_that_look_like_something_else_are_warnings(string rows, string words, int count)
    {
        Finding[] warnings =
        [
            .. ReliabilitySystem.FromText("path set;components\n" + rows).Findings.Where(finding => finding.Id == "SSG017"),
        ];
        Assert.Equal(count, warnings.Length);
        Assert.All(warnings, warning => Assert.Contains(words, warning.Message));
    }

    [Fact]
    public void No_row_is_lost_to_a_header_without_a_word()
    {
        Assert.Equal(0, ReliabilitySystem.FromText("cut set,components\nCut set 1,Pump,Valve\nCut set 2,Component 3").FaultTolerance);
        Assert.StartsWith(
            "text(1,1): warning SSG017",
            ReliabilitySystem.FromText("component,from,too\nA,s,t\ncomponent,from,to\nB,s,t").Findings[0].ToString()
        );
    }

    [Fact]
    public void Files_that_are_no_models_say_so()
    {
        using var folder = new Scratch();
        (string, string)[] cases =
        [
            (folder["none.csv"], "does not exist"),
            (folder.Path, "folder"),
            (folder.Write("m.xlsx", [80, 75, 3, 4, 0]), "workbook"),
            (folder.Write("m.bin", new byte[99]), "not a text file"),
        ];
        Assert.All(cases, test => Assert.Contains(test.Item2, Error("SSG013", () => ReliabilitySystem.FromFiles([test.Item1])).Message));
    }

    private static void AssertClean(ReliabilitySystem system)
    {
        Assert.Equal(["c", "Pümpe b"], system.MinimalPathSets().Select(set => string.Join(" ", set)));
        Assert.Empty(system.Findings);
    }
}
