namespace SubsigGen.Benchmarks;

/// <summary>The systems that are measured.</summary>
internal static class Models
{
    public static int[] Upto(int n) => [.. Enumerable.Range(1, n)];

    public static string Table(IEnumerable<(string From, string To)> links) =>
        "component,from,to\n" + string.Concat(links.Select((link, i) => $"{i + 1},{link.From},{link.To}\n"));

    /// <summary>From the corner s to the corner t.</summary>
    public static IEnumerable<(string, string)> Grid(int rows, int columns)
    {
        string Name(int row, int column)
        {
            if (row == 1 && column == 1)
            {
                return "s";
            }

            return row == rows && column == columns ? "t" : $"{row}_{column}";
        }

        return Upto(rows)
            .SelectMany(r => Upto(columns - 1).Select(c => (Name(r, c), Name(r, c + 1))))
            .Concat(Upto(rows - 1).SelectMany(r => Upto(columns).Select(c => (Name(r, c), Name(r + 1, c)))));
    }

    public static IEnumerable<(string, string)> Complete(int size) => from a in Upto(size) from b in Upto(a - 1) select ($"{a}", $"{b}");

    public static IEnumerable<(string, string)> Bridges(int count) =>
        Upto(count)
            .SelectMany(i =>
            {
                string before = i == 1 ? "s" : $"j{i}";
                string after = i == count ? "t" : $"j{i + 1}";
                return new[] { (before, $"a{i}"), (before, $"b{i}"), ($"a{i}", $"b{i}"), ($"a{i}", after), ($"b{i}", after) };
            });

    public static string Class(string name, IEnumerable<IEnumerable<int>> pathSets)
    {
        string attributes = string.Concat(pathSets.Select(set => $"[SubsigGen.MinimalPathSet({string.Join(", ", set)})]\n"));
        return $"{attributes}public static partial class {name} {{ }}\n";
    }

    /// <summary>Sets of one size, each from a window of neighbouring components, under shuffled labels. A window of n is any set.</summary>
    public static int[][] PathSets(Random random, int n, int count, int size, int window)
    {
        int[] labels = Upto(n);
        random.Shuffle(labels);
        int[] Draw(int start) => [.. labels.Skip(start).Take(window).OrderBy(_ => random.Next()).Take(size).Order()];
        return
        [
            .. Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => Draw(Math.Clamp(random.Next(-2, n - window + 3), 0, n - window)))
                .DistinctBy(set => string.Join(",", set))
                .Take(count),
        ];
    }

    /// <summary>A bridge and three subsystems of five overlapping trains, in series: 50 components and 4·5·5·5 path sets.</summary>
    public static int[][] Plant(Random random)
    {
        int[] labels = Upto(50);
        random.Shuffle(labels);
        IEnumerable<int[]> paths =
        [
            [0, 3],
            [1, 4],
            [0, 2, 4],
            [1, 2, 3],
        ];
        foreach (int first in new[] { 5, 20, 35 })
        {
            paths =
            [
                .. from path in paths from train in Upto(5) select path.Concat(Upto(4).Select(i => first + (3 * train + i) % 15)).ToArray(),
            ];
        }

        return [.. paths.Select(path => Array.ConvertAll(path, index => labels[index]))];
    }
}
