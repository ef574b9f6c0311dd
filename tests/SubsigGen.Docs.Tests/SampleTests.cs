namespace SubsigGen.Docs.Tests;

public class SampleTests
{
    [Fact]
    public void Bridge_prints_the_papers_tables() =>
        Manual.AssertShows(
            """
            Signature          0, 1/5, 3/5, 1/5, 0
            Barlow-Proschan    7/30, 7/30, 1/15, 7/30, 7/30
            Inlet subsignature 0, 11/30, 1/6
            As doubles         0, 0.2, 0.6, 0.2, 0
            Unreliability      2.000000002E-18 at q = 1e-9

            """,
            Run("Bridge")
        );

    [Fact]
    public void Paper_prints_the_papers_results() =>
        Assert.All(
            [
                "= x1 + x2 - x1 x2\n",
                "= 1/15\n",
                "= 4x + 18x^2 + 4x^3\n",
                "= (0, 1/5, 3/5, 1/5, 0)\n",
                "= 11/30 x^2 + 1/6 x^3\n",
                "= (0, 11/30, 1/6)\n",
            ],
            line => Assert.Contains(line, Run("Paper"))
        );

    [Fact]
    public void Shutdown_shares_the_failure_out_among_its_groups()
    {
        // Each share is the integral of the group's derivative times the reliability of the other two.
        Func<double, double>[] groups = [p => p * p * (3 - 2 * p), p => p * (2 - p), p => p * p * (2 - p * p)];
        double Share(Func<double, double> group) =>
            Enumerable
                .Range(0, 10_000)
                .Select(i => (i + 0.5) / 10_000)
                .Sum(p =>
                    (group(p + 0.00005) - group(p - 0.00005))
                    * groups.Where(other => other != group).Aggregate(1.0, (product, other) => product * other(p))
                );
        string output = Run("Shutdown");
        Assert.All(
            groups.Zip(["Sensors ", "Logic   ", "Valves  "]),
            pair => Assert.Contains(FormattableString.Invariant($"{pair.Second} {Share(pair.First):0.000} = 0.000 + "), output)
        );
    }

    /// <summary>
    /// The usual approximations: βλT/2 for each common cause, (λT)² for the sensors' vote, and (λT)²/3 for the two trains.
    /// </summary>
    [Fact]
    public void Shutdown_is_unavailable_about_as_long_as_a_hand_calculation_says()
    {
        const double T = 8760;
        double expected = (0.05 * 3e-7 + 0.1 * 2e-6) * T / 2 + Math.Pow(0.95 * 3e-7 * T, 2) + Math.Pow((6e-7 + 0.9 * 2e-6) * T, 2) / 3;
        string shown = Run("Shutdown").Split(": ")[1].Split(". ")[0];
        Assert.InRange(double.Parse(shown, System.Globalization.CultureInfo.InvariantCulture) / expected, 0.98, 1.02);
    }

    /// <summary>The last risk is about that of both sources failing, 2e-5, or both ways that remain to the load, 2e-7.</summary>
    [Fact]
    public void Monitor_follows_the_plant() =>
        Manual.AssertShows(
            """
            Diesel lost: survives 0 more risk 1.00e-3, repair Diesel first
            UpsA   lost: survives 0 more risk 1.00e-3, repair Diesel first
            Grid   lost: DOWN            risk 1.00e0, repair Grid first
            ...
            Diesel back: survives 1 more risk 2.02e-5, repair UpsA first

            """,
            Run("Monitor")
        );

    /// <summary>Three pumps 9.74e-6, both exchangers 4e-6, both buses 1e-6, and a bus with two pumps 9.1e-7.</summary>
    [Fact]
    public void Cooling_gives_the_probability_of_its_fault_tree() => Assert.Contains("720 hours: 1.565e-5\n", Run("Cooling"));

    /// <summary>Both exchangers are blocked from the start with probability 4e-6, and each is the last of the two half the time.</summary>
    [Fact]
    public void Cooling_ranks_the_causes() => Assert.Contains($"ExchangerA by its laws {2e-6 / 1.565e-5:0.000},", Run("Cooling"));

    private static string Run(string sample)
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        return Command
            .Run(".", "dotnet", [Folders.Repository("samples", sample, "bin", configuration, "net10.0", sample + ".dll")])
            .Succeeded();
    }
}
