using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Tests.Formats;

public class GalileoTests
{
    private const string Vote = "toplevel \"Top\";\n\"Top\" 2of3 \"A\" \"B\" \"C\";\n\"A\" prob=0.2;\n\"B\" prob=0.2;\n\"C\" prob=0.2;\n";

    [Theory]
    [InlineData(Vote)]
    [InlineData("// A vote\rTop VOT2 A B\r\n C; A prob = .2 dorm=0; /* ; */ B prob=2e-1 cov=1 repl=1;;C prob=0.2;toplevel Top; // End")]
    [InlineData("toplevel T; T or X Y Z; X and A B; Y and A C; Z 2of2 B C; A prob=0.2; B prob=0.2; C prob=0.2;")]
    public void Static_gates_are_read(string text)
    {
        var model = new Models(text);
        Same("0 1 0", model.Signature());
        Assert.Equal(0.104, model.TopProbability(), 1e-15);
        Assert.Empty(model.Findings.All);
    }

    [Fact]
    public void A_vote_counts_failures() => Same("0 1 0 0", new Models("toplevel T; T 2of4 A B C D; A; B; C; D;").Signature());

    [Fact]
    public void Rates_are_laws_and_another_gate_may_be_the_top()
    {
        const string Text = "toplevel T; T or G C; G and A B; A lambda=1e-3 dorm=0.5; B lambda=2 repair=0.1; C lambda=1 repair=0;";
        Assert.Equal([new ExponentialLaw(1e-3)], new Models(Text).LawsOf("A"));
        Assert.Equal([new RepairedLaw(2, 0.1)], new Models(Text).LawsOf("B"));
        Assert.Equal([new ExponentialLaw(1)], new Models(Text).LawsOf("C"));
        Same("0 1", new Models(Text) { Top = "G" }.Signature());
    }

    [Theory]
    [InlineData("B lambda=1 cov=0.9;")]
    [InlineData("B lambda=1 phases=3;")]
    [InlineData("B lambda=1 prob=0.5;")]
    [InlineData("B rate=1 shape=2;")]
    [InlineData("param x; B lambda=2*x;")]
    [InlineData("B;")]
    public void What_is_not_modelled_withholds_every_law(string statement)
    {
        var model = new Models("toplevel T; T and A B; A prob=0.5; " + statement);
        Assert.Empty(model.LawsOf("A"));
        Assert.Equal("SSG020", model.Warnings.Single().Id);
    }

    [Theory]
    [InlineData("pand")]
    [InlineData("por-excl")]
    [InlineData("wsp")]
    [InlineData("CSP")]
    [InlineData("hsp")]
    [InlineData("seq")]
    [InlineData("fdep")]
    [InlineData("pdep=0.2")]
    [InlineData("mutex")]
    public void A_dynamic_gate_is_refused_by_name_at_its_line_even_outside_the_tree(string type)
    {
        Finding error = new Models($"{Vote}\"Backup\" {type} \"A\" \"B\";").Refusal();
        Assert.Equal(("SSG013", 6), (error.Id, error.Line));
        Assert.Contains($"'Backup' is a dynamic gate of the type '{type.Split('=')[0]}'", error.Message);
    }

    [Theory]
    [InlineData("T or A Pmup; Pump;", "Did you mean 'Pump'?", 8)]
    [InlineData("T or A T;", "in terms of itself", 1)]
    [InlineData("T 2of3 A A;", "does not fit", 3)]
    [InlineData("T 0of1 A;", "does not fit", 3)]
    [InlineData("T xor A;", "not a type of gate", 3)]
    [InlineData("T and;", "no inputs", 3)]
    [InlineData("T or A B B prob=1;", "semicolon", 16)]
    [InlineData("T or A", "semicolon", 1)]
    [InlineData("T or A; A;", "already defined", 9)]
    [InlineData("T or A; toplevel A;", "already named", 9)]
    [InlineData("T prob=1.5;", "not between 0 and 1", 8)]
    [InlineData("T lambda=-1;", "0 or more", 10)]
    [InlineData("T lambda=0,5;", "0 or more", 10)]
    [InlineData("T lamda=1;", "Did you mean 'lambda'?", 3)]
    [InlineData("T lambda=1 repl=2;", "replicated", 12)]
    [InlineData("T or \"A;", "not closed", 6)]
    [InlineData("T or A; /* B;", "never closed", 9)]
    public void Faults_are_placed_by_line_and_column(string statements, string words, int column)
    {
        Finding error = new Models("toplevel T; A prob=0.5;\n" + statements).Refusal();
        Assert.Contains(words, error.Message);
        Assert.Equal((2, column), (error.Line, error.Column));
    }

    [Fact]
    public void Gates_may_be_nested_deeply_on_a_small_stack()
    {
        string gates = string.Concat(Upto(20_000).Select(i => $"G{i} or G{i + 1} A;"));
        Same("1 0", Hosts.OnSmallStack(() => new Models($"toplevel G1; A; G20001; {gates}").Signature()));
    }
}
