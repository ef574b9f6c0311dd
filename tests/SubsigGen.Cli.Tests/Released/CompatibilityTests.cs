using System.Text.Json.Nodes;

namespace SubsigGen.Cli.Tests.Released;

/// <summary>Each release has a folder with some inputs, and what its tool and its generator made of them.</summary>
public class CompatibilityTests : Tool
{
    public static TheoryData<string> Inputs =>
        ["shutdown.cs", "types.cs", "cooling.xml", "common-cause.xml", "links.csv", "blocks.csv", "cuts.csv"];

    /// <summary>The build fails unless each assembly has exactly the API that its two lists give.</summary>
    [Theory]
    [InlineData("src", "SubsigGen.Core")]
    [InlineData("src", "SubsigGen.Attributes")]
    [InlineData("generator", "SubsigGen.Generator")]
    [InlineData("generator", "SubsigGen.CodeFixes")]
    public void Every_released_member_is_still_there(string folder, string project)
    {
        string[] Listed(string file) => File.ReadAllLines(Folders.Repository(folder, project, file));
        Assert.Empty(
            Released($"{project}.api.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries).Except(Listed("PublicAPI.Shipped.txt"))
        );
        Assert.DoesNotContain(Listed("PublicAPI.Unshipped.txt"), line => line.StartsWith("*REMOVED*", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Inputs))]
    public void Every_released_JSON_key_and_fingerprint_has_the_same_value(string input)
    {
        static JsonNode[] Systems(JsonNode json) => json is JsonArray several ? [.. several] : [json];
        JsonNode[] before = Systems(JsonNode.Parse(Released($"{input}.output.json")));
        JsonNode[] now = Systems(Json("analyze", Input(input)));
        Assert.Equal(before.Length, now.Length);
        foreach ((JsonNode old, JsonNode current) in before.Zip(now))
        {
            Assert.NotNull(old["fingerprint"]);
            Assert.All(old.AsObject(), entry => Assert.Equal(entry.Value?.ToJsonString(), current[entry.Key]?.ToJsonString()));
        }
    }

    [Theory]
    [MemberData(nameof(Inputs))]
    public void Every_released_CSV_row_is_still_there_in_its_order(string input)
    {
        string[] before = Released($"{input}.output.csv").Split('\n');
        string[] now = Run("analyze", Input(input), "--format", "csv").Succeeded().Split('\n');
        Assert.Equal(before, now.Where(before.Contains));
    }

    [Fact]
    public void Laws_blocks_and_assumptions_keep_their_released_fingerprints()
    {
        static IEnumerable<string> Fingerprints(JsonNode json) => json.AsArray().Select(system => (string)system["fingerprint"]);
        JsonNode before = JsonNode.Parse(Released("plant.cs.certificate.json", "1.1.0"));
        JsonNode now = Json("analyze", Folder.Write("plant.cs", Released("plant.cs.txt", "1.1.0")));
        Assert.Equal(3, Fingerprints(before).OfType<string>().Distinct().Count());
        Assert.Equal(Fingerprints(before), Fingerprints(now));
    }

    /// <summary>The bridge survives any failure, unlike five in series; five in parallel survive any four, unlike the bridge.</summary>
    [Theory]
    [InlineData(1, false)]
    [InlineData(5, true)]
    public void A_requirement_reads_an_assembly_that_the_release_generated(int mustWork, bool isRefused)
    {
        var library = new Build(Released("generated-bridge.txt") + "\npublic static partial class S { }");
        var user = new Build($"[KOutOfN({mustWork}, 5), RequireAtLeastAsReliableAs(typeof(S))] static partial class Successor {{ }}")
        {
            References = [.. library.References, Microsoft.CodeAnalysis.MetadataReference.CreateFromImage(library.Emit())],
        };
        Assert.Equal(isRefused, user.Problems.Length > 0);
        Assert.All(user.Problems, problem => Assert.Contains("and 'S' with probability 1.", problem.GetMessage()));
    }

    private static string Released(string file, string release = "1.0.0") =>
        File.ReadAllText(Folders.Repository("tests/SubsigGen.Cli.Tests/Released", release, file));

    private string Input(string name) => Folder.Write(name, Released($"{name}.txt"));
}
