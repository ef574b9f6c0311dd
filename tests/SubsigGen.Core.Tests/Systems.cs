using System.Globalization;

namespace SubsigGen.Core.Tests;

/// <summary>Systems and assertions that many tests use.</summary>
internal static class Systems
{
    public static ReliabilitySystem Bridge =>
        ReliabilitySystem.FromPathSets([
            [1, 4],
            [2, 5],
            [1, 3, 5],
            [2, 3, 4],
        ]);

    public static int[] Upto(int n) => [.. Enumerable.Range(1, n)];

    public static Structure Part(int number) => Structure.Component($"{number}");

    /// <summary>The set of all components is redundant, and keeps the irrelevant ones in the system.</summary>
    public static ReliabilitySystem Build(Oracle oracle) =>
        ReliabilitySystem.FromPathSets(oracle.MinimalPaths.Append(oracle.All).Select(Numbers));

    public static int Mask(IEnumerable<string> numbers) =>
        numbers.Sum(number => 1 << (int.Parse(number, CultureInfo.InvariantCulture) - 1));

    public static Rational[] Fractions(string list) => [.. list.Split(' ').Select(text => Rational.Parse(text))];

    /// <summary>Compares text, so a fraction that is not in lowest terms fails.</summary>
    public static void Same(string expected, IEnumerable<Rational> actual) => Assert.Equal(expected, string.Join(" ", Texts(actual)));

    public static void Same(IEnumerable<string> expected, IEnumerable<Rational> actual) => Assert.Equal(expected, Texts(actual));

    public static Finding Error(string id, Func<ReliabilitySystem> build)
    {
        Finding first = Assert.Throws<InvalidSystemException>(build).Findings.First(finding => finding.Severity == FindingSeverity.Error);
        Assert.True(first.Id == id, first.ToString());
        return first;
    }

    /// <summary>Gates over some components, in a tree whose branches share components now and then.</summary>
    public static (Structure Structure, Func<int, bool> Works) RandomGates(Random random, int[] components)
    {
        if (components.Length == 1)
        {
            return (Part(components[0]), state => ((state >> (components[0] - 1)) & 1) != 0);
        }

        int count = random.Next(2, Math.Min(components.Length, 7) + 1);
        var parts = components
            .Select((component, i) => (component, Branch: i < count ? i : random.Next(count)))
            .GroupBy(entry => entry.Branch, entry => entry.component)
            .Select(branch =>
                branch.Count() < components.Length - 1 && random.Next(4) == 0
                    ? branch.Union([components[random.Next(components.Length)]])
                    : branch
            )
            .Select(branch => RandomGates(random, [.. branch]))
            .ToArray();
        int kind = random.Next(4);
        long[] weights = [.. parts.Select(_ => kind == 3 ? random.Next(1, 6) : 1L)];
        long quota =
            kind == 0 ? 1
            : kind == 1 ? count
            : random.NextInt64(1, weights.Sum() + 1);
        IEnumerable<Structure> inputs = parts.Select(part => part.Structure);
        return (
            kind switch
            {
                0 => Structure.Or(inputs),
                1 => Structure.And(inputs),
                2 => Structure.AtLeast((int)quota, inputs),
                _ => Structure.WeightedVote(quota, inputs.Zip(weights)),
            },
            state => parts.Zip(weights, (part, weight) => part.Works(state) ? weight : 0).Sum() >= quota
        );
    }

    public static (ReliabilitySystem System, Oracle Oracle) RandomSystem(int seed, int most)
    {
        var random = new Random(seed);
        int n = random.Next(2, most + 1);
        if (seed % 2 == 0)
        {
            Oracle oracle = Oracle.Random(random, n);
            return (Build(oracle), oracle);
        }

        int[] components = Upto(n);
        random.Shuffle(components);
        (Structure structure, Func<int, bool> works) = RandomGates(random, components);
        return (ReliabilitySystem.FromStructure(structure), new Oracle(n, works));
    }

    public static IEnumerable<(ReliabilitySystem System, Oracle Oracle, Random Random)> RandomSystems(int count, int most) =>
        Enumerable
            .Range(0, count)
            .Select(seed => RandomSystem(seed, most) is var (system, oracle) ? (system, oracle, new Random(seed)) : default);
}
