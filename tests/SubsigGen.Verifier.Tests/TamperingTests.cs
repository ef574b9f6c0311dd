using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SubsigGen.Verifier.Tests;

/// <summary>Each test changes something that was verified, and expects a refutation that names it.</summary>
public class TamperingTests
{
    private static readonly Lazy<JsonNode> Result = new(() => Verification.Analyze("Plant.cs", "using SubsigGen;\n" + Systems.Plant));
    private static readonly Build Plant = new(Systems.Plant) { Properties = Verification.WithCertificates };
    private static readonly Lazy<byte[]> Tables = new(new Build(Systems.Plant) { Properties = Verification.WithoutEvaluators }.Emit);
    private static readonly Build Grid = new(Systems.Grid(4)) { Properties = Verification.WithCertificates };

    private readonly Random random = new(16);

    [Fact]
    public void What_is_tampered_with_below_is_verified_as_it_is()
    {
        Verification.Of(Result.Value.DeepClone()).Verified();
        Verification.Of(Plant.Emit()).Verified();
        Verification.Of(Tables.Value).Verified();
        Assert.Contains("each of random states, minimal path sets and minimal cut sets", Verification.Of(Grid.Emit()).Verified());
    }

    [Theory]
    [InlineData("Signature", "signature")]
    [InlineData("TailSignature", "tailSignature")]
    [InlineData("BarlowProschan", "barlowProschan")]
    [InlineData("Subsignatures.Mixed", "subsignatures", "Mixed")]
    [InlineData("Modules.Pumping.Signature", "modules", "Pumping", "signature")]
    [InlineData("Modules.Pumping.Weights", "modules", "Pumping", "weights")]
    [InlineData("SurvivalSignature", "survivalSignature", "values")]
    public void Any_two_unequal_entries_that_are_exchanged_are_refuted(string table, params string[] path)
    {
        JsonNode TableIn(JsonNode result) => path.Aggregate(result, (node, key) => node[key]);
        string[] entries = TableIn(Result.Value.DeepClone()).Strings();
        int[] indexes = [.. Enumerable.Range(0, entries.Length)];
        (int, int)[] pairs = [.. from i in indexes from j in indexes where i < j && entries[i] != entries[j] select (i, j)];
        Assert.NotEmpty(pairs);
        foreach ((int i, int j) in random.GetItems(pairs, 10))
        {
            JsonNode result = Result.Value.DeepClone();
            TableIn(result)[i] = entries[j];
            TableIn(result)[j] = entries[i];
            Verification.Of(result).Refuted(table + ":");
        }
    }

    [Fact]
    public void An_entry_that_is_off_by_the_least_amount_is_refuted()
    {
        JsonNode result = Result.Value.DeepClone();
        Assert.Equal("0", (string)result["signature"][0]);
        result["signature"][0] = "1/1" + new string('0', 900);
        Verification.Of(result).Refuted("Signature");
    }

    [Theory]
    [InlineData("Signature", "signature")]
    [InlineData("TailSignature", "tailSignature")]
    [InlineData("BarlowProschan", "barlowProschan")]
    [InlineData("SurvivalSignature", "survivalSignature", "values")]
    public void One_bit_of_one_double_in_the_assembly_is_refuted(string table, params string[] path)
    {
        static double Quotient(string[] parts) => double.Parse(parts[0]) / double.Parse(parts.ElementAtOrDefault(1) ?? "1");
        string[] fractions = path.Aggregate(Result.Value.DeepClone(), (node, key) => node[key]).Strings();
        byte[] data = MemoryMarshal.AsBytes<double>([.. fractions.Select(fraction => Quotient(fraction.Split('/')))]).ToArray();
        byte[] image = Tables.Value;
        int start = image.AsSpan().IndexOf(data);
        Assert.True(start > 0);
        int[] bits = [0, 63, 64 * random.Next(fractions.Length), random.Next(8 * data.Length)];
        foreach (int bit in bits)
        {
            byte[] changed = [.. image];
            changed[start + bit / 8] ^= (byte)(1 << (bit % 8));
            Verification.Of(changed).Refuted(table);
        }
    }

    [Theory]
    [InlineData("\"quota\":2", "\"quota\":3", "Signature")]
    [InlineData("\"paths\"", "\"cuts\"", "Signature")]
    [InlineData("[0,1,2]", "[0,1,3]", "BarlowProschan")]
    [InlineData("\"role\":\"subset\"", "\"role\":\"module\"", "Mixed is a module")]
    [InlineData("\"name\":\"Mixed\"", "\"name\":\"Other\"", "Plant: the certificate has no sets for Exact.Subsignatures.Mixed")]
    [InlineData("\"share\":0.1", "\"share\":0.11", "Mission.FailureProbability")]
    [InlineData("\"faultTolerance\":1", "\"faultTolerance\":2", "FaultTolerance")]
    [InlineData("\"order\":[", "\"order\":[0,", "Plant: the order")]
    [InlineData("\"version\":1", "\"version\":2", "Plant: this verifier reads only")]
    [InlineData("\"signal\":8", "\"signal\":9", "Plant: the certificate uses signal 9")]
    public void A_changed_gate_law_or_hint_is_refuted(string before, string after, string what)
    {
        string text = Result.Value.DeepClone().ToJsonString();
        Assert.Contains(before, text);
        Verification.Of(JsonNode.Parse(text.Replace(before, after))).Refuted(what);
    }

    [Fact]
    public void No_order_makes_a_wrong_table_right_or_a_right_one_wrong()
    {
        for (int trial = 0; trial < 10; trial++)
        {
            JsonNode result = Result.Value.DeepClone();
            int[] order = result["certificate"]["order"].Numbers();
            random.Shuffle(order);
            result["certificate"]["order"] = new JsonArray([.. order.Select(component => (JsonNode)component)]);
            Verification.Of(result).Verified();
            result["barlowProschan"][trial % order.Length] = "1/1000";
            Verification.Of(result).Refuted("BarlowProschan");
        }
    }

    [Fact]
    public void A_changed_step_of_a_straight_evaluator_is_refuted()
    {
        Match[] steps = Regex.Matches(Plant.Generated.Single().ToString(), @"(?<=double (v\d+|h) = [^;]*)\*").ToArray();
        foreach (Match step in random.GetItems(steps, 4))
        {
            Verification.Of(Recompiled(Plant, step, "* 0.999999999999 *")).Refuted();
        }
    }

    [Fact]
    public void A_changed_step_of_an_evaluator_that_loops_is_refuted()
    {
        // A step r = a * b + c * d is one literal of five equal parts, and the last bit of b is changed.
        Match[] steps = Regex.Matches(Grid.Generated.Single().ToString(), "0x([0-9A-F]{5})+(?=,)").ToArray();
        foreach (Match step in random.GetItems(steps, 2))
        {
            int bitsPerCell = 4 * step.Groups[1].Captures.Count;
            Verification.Of(Recompiled(Grid, step, $"{step.Value} ^ (1L << {2 * bitsPerCell})")).Refuted();
        }
    }

    /// <summary>The first change moves only the border between two tables, so that all entries still come in the right order.</summary>
    [Theory]
    [InlineData("return offset;", "return mask == 2 ? offset + 1 : offset;", "Subsignature, as")]
    [InlineData(@"double SurvivalSignature\(int A, int B\)[^}]*}", "double SurvivalSignature(int B, int A) => Data(B, A);", "Survival")]
    [InlineData("int x_y = 1", "int x_y = 0", "IndexOf")]
    public void Right_values_in_the_wrong_place_are_refuted(string pattern, string replacement, string what)
    {
        const string Source = """
            [Components("x y", "x_y", "z"), MinimalPathSet("x y"), MinimalPathSet("x_y", "z")]
            [AllSubsignatures, ComponentType("A", "x y"), ComponentType("B", "x_y", "z")]
            partial class S { static double Data(int a, int b) => SubsigGenSupport.SurvivalSignatureData[3 * a + b]; }
            """;
        var build = new Build(Source) { Properties = Verification.WithoutEvaluators };
        Match place = Regex.Match(build.Generated.Single().ToString(), pattern);
        Assert.True(place.Success);
        Verification.Of(Recompiled(build, place, replacement)).Refuted(what);
    }

    [Fact]
    public void Types_in_another_order_than_that_of_the_values_are_refuted()
    {
        JsonNode result = Result.Value.DeepClone();
        JsonObject types = result["survivalSignature"]["types"].AsObject();
        JsonNode machines = types["Machines"];
        types.Remove("Machines");
        types.Add("Machines", machines);
        Verification.Of(result).Refuted("SurvivalSignature.Types");
    }

    [Fact]
    public void Two_points_that_read_as_one_are_refuted()
    {
        JsonNode result = Verification.Analyze("m.csv", "source,target\ns,a\na,b\nb,t\n");
        result["certificate"]["gates"][0]["network"]["points"][1]["name"] = "a";
        Assert.Contains("two points have one name", Verification.Of(result).Output);
    }

    [Fact]
    public void A_vote_that_is_too_long_for_the_stack_is_past_a_limit()
    {
        JsonNode result = Result.Value.DeepClone();
        result["certificate"]["gates"][0]["inputs"] = JsonNode.Parse($"[{string.Join(',', new int[100_001])}]");
        Assert.Equal(3, Verification.Of(result).ExitCode);
    }

    [Fact]
    public void A_damaged_file_gets_a_verdict_and_never_a_crash()
    {
        string text = Result.Value.DeepClone().ToJsonString();
        Match[] tokens = Regex.Matches(text, @"""[^""]*""|[-\d.E]+|\[[^][]*\]").ToArray();
        string[] damage = ["null", "-1", "0", "2147483647", "1e999", "\"\"", "[]", "{}", "[null]", "true", ""];
        foreach (Match token in random.GetItems(tokens, 300))
        {
            string damaged = text.Remove(token.Index, token.Length).Insert(token.Index, damage[random.Next(damage.Length)]);
            Assert.Matches(@"(Refuted|as not verified)\.\n$", Verification.Of(Encoding.UTF8.GetBytes(damaged)).Output);
        }

        Verification.Of([]).Refuted();
        Verification.Of(Plant.Emit()[..1000]).Refuted();
    }

    [Fact]
    public void Code_that_never_returns_is_past_the_limit()
    {
        Match result = Regex.Match(Plant.Generated.Single().ToString(), "return h > 1");
        byte[] image = Recompiled(Plant, result, "System.Threading.Thread.Sleep(-1); return h > 1");
        Assert.Equal(3, Verification.Of(image, "--seconds", "1").ExitCode);
    }

    private static byte[] Recompiled(Build build, Match place, string replacement)
    {
        SyntaxTree tree = build.Generated.Single();
        SourceText changed = tree.GetText().Replace(place.Index, place.Length, replacement);
        using var image = new MemoryStream();
        Assert.True(build.Output.ReplaceSyntaxTree(tree, tree.WithChangedText(changed)).Emit(image).Success);
        return image.ToArray();
    }
}
