using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

public class DifferentialTests
{
    /// <summary>SUBSIGGEN_RANDOM_METHODS asks for a longer run.</summary>
    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("SUBSIGGEN_RANDOM_METHODS") ?? "80");

    [Theory]
    [InlineData(true, OptimizationLevel.Release)]
    [InlineData(false, OptimizationLevel.Debug)]
    public void Random_programs_are_read_as_they_run(bool isChecked, OptimizationLevel optimization)
    {
        string[] classes =
        [
            .. Enumerable.Range(0, Count).Select(i => new RandomProgram(new Random(2 * i + (isChecked ? 1 : 0))).Class($"S{i}")),
        ];
        CSharpCompilation compilation = new Build([.. classes.Append(RandomProgram.Shared).Select(source => Reading.Usings + source)])
        {
            Optimization = optimization,
        }.Input();
        compilation = compilation.WithOptions(compilation.Options.WithOverflowChecks(isChecked));
        Assembly program = Reading.Compile(compilation);
        var refusals = new List<string>();
        var tally = new Dictionary<(bool? Real, bool? Read), int>();
        for (int i = 0; i < Count; i++)
        {
            var reading = new Reading(compilation, $"S{i}");
            if (reading.Function is null)
            {
                // The grammar writes nothing else that may be refused.
                Assert.Matches("matched tuple|guard changes|larger than the limit|how a float is rounded", reading.Findings[0].Message);
                refusals.Add(reading.Findings[0].Message);
                continue;
            }

            for (int state = 0; state < 1 << RandomProgram.Inputs; state++)
            {
                bool? real = Reading.Call(program.GetType($"S{i}"), state);
                bool? read = reading.In(state);

                // A throw that is seen where there is none is an error for the user, and so no wrong table.
                Assert.True(read is null || read == real, $"In state {state} the code gives {real}, but is read as {read}:\n{classes[i]}");
                tally[(real, read)] = tally.GetValueOrDefault((real, read)) + 1;
            }
        }

        string summary = $"{string.Join(", ", tally)}; {refusals.Count} refused:\n{string.Join("\n", refusals)}";
        TestContext.Current.TestOutputHelper.WriteLine(summary);
        int needlessThrows = tally.GetValueOrDefault((true, null)) + tally.GetValueOrDefault((false, null));
        Assert.True(refusals.Count <= Count / 40 && needlessThrows <= Count / 40, summary);
        Assert.True(tally[(true, true)] > 4 * Count && tally[(false, false)] > 4 * Count, summary);
        Assert.True(!isChecked || tally.ContainsKey((null, null)), summary);
    }
}
