using System.Text.Json.Nodes;
using static SubsigGen.Benchmarks.Bench;

namespace SubsigGen.Benchmarks;

/// <summary>Whole runs of the tool, beside those of a peer where its command is given.</summary>
internal static class ToolSuite
{
    /// <summary>The peer is called with a table of links and a list of terminals, and must compute the signature.</summary>
    public static void Networks(Bench bench, string peer)
    {
        Table("signature of", "subsig", "peer", "faster by");
        foreach (
            (string name, var links, string terminals) in new[]
            {
                ("10×10 grid", Models.Grid(10, 10), "s,t"),
                ("11×11 grid", Models.Grid(11, 11), "s,t"),
                ("K13, all terminals", Models.Complete(13), string.Join(",", Models.Upto(13))),
            }
        )
        {
            string file = bench.Write("network.csv", Models.Table(links));
            Run[] runs = bench.Race(
                3,
                Subsig(file, "--terminals", terminals, "--only", "signature"),
                peer is null ? null : [.. peer.Split(' '), file, terminals]
            );
            Row(name, runs[0], runs[1], peer is null ? "" : $"{runs[1].Seconds / runs[0].Seconds:F1}×");
        }
    }

    public static void Trees(Bench bench, string data, string scram)
    {
        Table("tree", "signature and indexes", "everything", "SCRAM", "ratio", "ratio for everything");
        List<(double Some, double All)> ratios = [];
        foreach (string file in CoherentTrees(data))
        {
            Run[] runs = bench.Race(
                5,
                Subsig(file, "--only", "signature,barlow-proschan"),
                Subsig(file),
                scram is null
                    ? null
                    : [.. scram.Split(' '), "--bdd", "--probability", "true", "--limit-order", "1", file, "-o", "scram.xml"]
            );
            ratios.Add((runs[0].Seconds / (runs[2]?.Seconds ?? double.NaN), runs[1].Seconds / (runs[2]?.Seconds ?? double.NaN)));
            Row(Path.GetFileNameWithoutExtension(file), runs[0], runs[1], runs[2], $"{ratios[^1].Some:F1}", $"{ratios[^1].All:F1}");
        }

        if (ratios.Count > 0)
        {
            Row(
                "geometric mean",
                "",
                "",
                "",
                $"{Math.Exp(ratios.Average(ratio => Math.Log(ratio.Some))):F2}",
                $"{Math.Exp(ratios.Average(ratio => Math.Log(ratio.All))):F2}"
            );
            Row("worst", "", "", "", $"{ratios.Max(ratio => ratio.Some):F2}", $"{ratios.Max(ratio => ratio.All):F2}");
        }
    }

    public static void Large(Bench bench, string data)
    {
        Table("work", "subsig");
        string events = string.Concat(Models.Upto(1000).Select(i => $"<basic-event name='e{i}'/>"));
        string vote = bench.Write(
            "vote.xml",
            $"<opsa-mef><define-fault-tree name='F'><define-gate name='top'><atleast min='501'>{events}</atleast></define-gate></define-fault-tree></opsa-mef>"
        );
        Row("500-out-of-1000, all tables", bench.Race(5, Subsig(vote))[0]);
        Row(
            "signature of the 12×12 grid, `--budget 100000`",
            bench.Measure(Subsig(bench.Write("grid.csv", Models.Table(Models.Grid(12, 12))), "--only", "signature", "--budget", "100000"))
        );
        if (data is not null)
        {
            Row("nus9601, default budget", bench.Measure(Subsig(Path.GetFullPath(Path.Combine(data, "open-psa/aralia/nus9601.xml")))));
        }
    }

    public static void Growth(Bench bench)
    {
        Table("n", "chain of bridges", "its JSON", "ladder", "its JSON");
        foreach (int n in new[] { 200, 500, 1000, 2000 })
        {
            Run[] runs = bench.Race(
                3,
                Subsig(bench.Write("bridges.csv", Models.Table(Models.Bridges(n / 5)))),
                Subsig(bench.Write("ladder.csv", Models.Table(Models.Grid(2, (n + 2) / 3))))
            );
            Row(n, runs[0], $"{runs[0].Output.Length / 1e6:F2} MB", runs[1], $"{runs[1].Output.Length / 1e6:F2} MB");
        }
    }

    public static IEnumerable<string> CoherentTrees(string data)
    {
        if (data is null)
        {
            Console.Error.WriteLine("The fault trees are skipped: give --data.");
            return [];
        }

        return JsonNode
            .Parse(File.ReadAllText(Path.Combine(data, "open-psa/aralia.json")))
            .AsArray()
            .Where(tree => tree["signature"] is not null)
            .Select(tree => Path.GetFullPath(Path.Combine(data, $"open-psa/aralia/{tree["name"]}.xml")));
    }
}
