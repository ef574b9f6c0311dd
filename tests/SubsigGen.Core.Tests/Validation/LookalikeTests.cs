using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Tests.Validation;

public class LookalikeTests
{
    [Theory]
    [InlineData("Valve", "Valv")]
    [InlineData("Valve", "alve")]
    [InlineData("Valve", "Vallve")]
    [InlineData("Valve", "Valves")]
    [InlineData("Pump", "Pmp")]
    [InlineData("Pump", "Pmup")]
    [InlineData("Pump", "Upmp")]
    [InlineData("Fan", "Fans")]
    [InlineData("Bus", "Buss")]
    [InlineData("Switch", "Switches")]
    [InlineData("Battery", "Batteries")]
    [InlineData("MainPumpA", "MainPmpA")]
    [InlineData("pump_1", "pumps_1")]
    [InlineData("VALVE-1", "VALV-1")]
    [InlineData("VALVE", "VLAVE")]
    [InlineData("PUMP", "PUMPS")]
    [InlineData("Насос", "Насс")]
    public void A_slip_in_a_name_that_is_used_once_is_a_warning(string usual, string slip)
    {
        Assert.Equal([usual], Check(slip, usual, usual).Select(finding => finding.Replacement));
        Assert.Single(Check(usual, slip));
        Assert.Empty(Check(usual, usual, slip, slip));
    }

    [Theory]
    [InlineData("PumpA PumpB Pump")]
    [InlineData("pumpa pumpb pump")]
    [InlineData("PUMPA PUMP")]
    [InlineData("PUMPN PUMPS PUMP")]
    [InlineData("Pump1 Pump11 Pump12 Pump21")]
    [InlineData("TrainI TrainII TrainIII TRAINX")]
    [InlineData("LinkAB LinkBA")]
    [InlineData("AFW-MDP-FS AFW-MDP-FTS AFW-MDP-FR")]
    [InlineData("LPCI LPC HPCI")]
    [InlineData("a ab abc ba")]
    [InlineData("Heater Header")]
    [InlineData("-K1 -K2 /dev/sda")]
    public void Families_of_tags_are_no_slips(string names)
    {
        Assert.Empty(Check(names.Split(' ')));
        Assert.All(names.Split(' '), name => Assert.Null(Lookalikes.Doubt(name)));
    }

    [Fact]
    public void Declared_names_are_no_slips()
    {
        var findings = new Findings();
        Lookalikes.Check(References("Pump", "Pumps"), "component", findings, declared: ["Pump", "Pumps"]);
        Assert.Empty(findings.All);
    }

    [Theory]
    [InlineData("PumpA PumpB", "a list")]
    [InlineData("P1 + P2", "a list")]
    [InlineData("A B", "a list")]
    [InlineData("MOV-A MOV-B", "a list")]
    [InlineData("/B", "'not B'")]
    [InlineData("~PUMP-A", "'not PUMP-A'")]
    [InlineData("not B", "'not B'")]
    public void A_name_may_look_like_a_list_or_a_negation(string name, string words) => Assert.Contains(words, Lookalikes.Doubt(name));

    [Theory]
    [InlineData("Pump A")]
    [InlineData("valve 1-A")]
    [InlineData("Main pump P1")]
    [InlineData("Notch filter")]
    public void A_name_may_have_spaces(string name) => Assert.Null(Lookalikes.Doubt(name));

    [Fact]
    public void Other_names_can_show_that_a_name_is_a_list_or_a_negation()
    {
        Assert.Contains("a list", Check("Pump Valve", "Pump", "Valve").Single().Message);
        Assert.Contains("'not B'", Check("-B", "B").Single().Message);
    }

    [Theory]
    [InlineData("cut set,components\n1,A,/B\n2,B,C", "'not B'")]
    [InlineData("path set,components\n1,PumpA,Valve\n2,PumpB,Valv", "'Valv' and 'Valve' look alike")]
    public void The_validator_gives_these_warnings(string table, string words) =>
        Assert.Contains(words, ReliabilitySystem.FromText(table).Findings.Single(finding => finding.Id == "SSG017").Message);

    private static IEnumerable<NameReference> References(params string[] names) =>
        names.Select(name => NameReference.Of(name, SourceReference.WholeSystem));

    private static IReadOnlyList<Finding> Check(params string[] names)
    {
        var findings = new Findings();
        Lookalikes.Check(References(names), "component", findings);
        return findings.All;
    }
}
