using System.Text.Json.Nodes;
using static SubsigGen.Benchmarks.Bench;

namespace SubsigGen.Benchmarks;

/// <summary>Whole runs of the tool, beside those of a peer where its command is given.</summary>
internal static class ToolSuite
{
    private const string Tables = "signature,barlow-proschan";

    /// <summary>The peer is called with a table of links and a list of terminals, and must compute the signature.</summary>
    public static void Networks(Bench bench, string peer)
    {
        void Compare(string name, IEnumerable<(string, string)> links, string terminals, params string[] options)
        {
            string file = bench.Write("network.csv", Models.Table(links));
            string[] peerCommand = peer is null ? null : [.. Words(peer), file, terminals];
            Run[] runs = bench.Race(3, bench.Subsig([file, "--terminals", terminals, .. options]), peerCommand);
            Row(name, runs[0], runs[1], peer is null ? "" : $"{runs[1].Seconds / runs[0].Seconds:F1}×");
        }

        string[] signature = ["--only", "signature"];
        Table("work", "subsig", "the peer's signature", "faster by");
        Compare("signature of the 10×10 grid", Models.Grid(10, 10), "s,t", signature);
        Compare("signature of the 11×11 grid", Models.Grid(11, 11), "s,t", signature);
        Compare("signature of the 16×9 grid", Models.Grid(16, 9), "s,t", signature);
        Compare("signature of the 20×8 grid", Models.Grid(20, 8), "s,t", signature);
        Compare("signature of the 30×7 grid", Models.Grid(30, 7), "s,t", signature);
        Compare("signature of K13, all terminals", Models.Complete(13), string.Join(",", Models.Upto(13)), signature);
        Compare("all tables of the 10×10 grid", Models.Grid(10, 10), "s,t");
    }

    /// <summary>SCRAM is asked for one probability.</summary>
    public static void Trees(Bench bench, string data, string scram)
    {
        Table("tree", "signature, indexes, cut sets and probability", "SCRAM", "ratio");
        var ratios = new List<double>();
        foreach (string file in CoherentTrees(data))
        {
            string[] peerCommand = scram is null
                ? null
                : [.. Words(scram), "--bdd", "--probability", "true", "--limit-order", "1", file, "-o", "scram.xml"];
            Run[] runs = bench.Race(5, bench.Subsig(file, "--only", $"{Tables},cut-sets,probability"), peerCommand);
            double ratio = runs[0].Seconds / (runs[1]?.Seconds ?? double.NaN);
            ratios.Add(ratio);
            Row(Path.GetFileNameWithoutExtension(file), runs[0], runs[1], $"{ratio:F2}");
        }

        if (ratios.Count > 0)
        {
            Row("geometric mean", "", "", $"{GeometricMean(ratios):F2}");
            Row("worst", "", "", $"{ratios.Max():F2}");
        }
    }

    /// <summary>Published networks and a plant's fault tree, once each and at the default budget.</summary>
    public static void RealModels(Bench bench, string data)
    {
        if (data is null)
        {
            Console.Error.WriteLine("The real models are skipped: give --data.");
            return;
        }

        string folder = Path.GetFullPath(Path.Combine(data, "real-files"));
        Table("signature and indexes of", "subsig");
        foreach ((string file, JsonNode facts) in JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "expected.json"))).AsObject())
        {
            if (facts["terminals"] is JsonArray terminals)
            {
                string[] command = bench.Subsig(Path.Combine(folder, file), "--terminals", string.Join(",", terminals), "--only", Tables);
                Row($"{file}, {facts["links"]} links", bench.Measure(command));
            }
        }

        Row("mhtgr-g1ie.xml, 1,403 events", bench.Measure(bench.Subsig(Path.Combine(folder, "mhtgr-g1ie.xml"), "--only", Tables)));
    }

    public static void Large(Bench bench, string data)
    {
        Table("work", "subsig");
        string events = string.Concat(Models.Upto(1000).Select(i => $"<basic-event name='e{i}'/>"));
        string gate = $"<define-gate name='top'><atleast min='501'>{events}</atleast></define-gate>";
        string vote = bench.Write("vote.xml", $"<opsa-mef><define-fault-tree name='F'>{gate}</define-fault-tree></opsa-mef>");
        Row("500-out-of-1000, all tables", bench.Race(5, bench.Subsig(vote))[0]);
        Row(
            "signature of the 12×12 grid, `--budget 100000`",
            bench.Measure(
                bench.Subsig(bench.Write("grid.csv", Models.Table(Models.Grid(12, 12))), "--only", "signature", "--budget", "100000")
            )
        );
        if (data is not null)
        {
            Row(
                "nus9601, default budget",
                bench.Measure(bench.Subsig(Path.GetFullPath(Path.Combine(data, "open-psa/aralia/nus9601.xml"))))
            );
        }
    }

    public static void Growth(Bench bench)
    {
        Table("n", "chain of bridges", "its JSON", "ladder", "its JSON");
        foreach (int n in new[] { 200, 500, 1000, 2000 })
        {
            Run[] runs = bench.Race(
                3,
                bench.Subsig(bench.Write("bridges.csv", Models.Table(Models.Bridges(n / 5)))),
                bench.Subsig(bench.Write("ladder.csv", Models.Table(Models.Grid(2, (n + 2) / 3))))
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
