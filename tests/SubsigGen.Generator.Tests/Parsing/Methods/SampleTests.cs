using System.Reflection;
using Microsoft.CodeAnalysis;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

/// <summary>
/// Each sample is compared with its compiled self in every state. One whose inputs are not just bool parameters has a method Call,
/// which builds them from the states of the components.
/// </summary>
public class SampleTests
{
    private const string Types = """
        enum Health { Down, Degraded, Up }
        record Node(string Name, bool Alive, bool Synced = true) { public bool Votes => Alive && Synced; }
        readonly record struct Io(bool Door, bool A, bool B);
        struct Channel { public bool Ok; }
        sealed record Rule(string Name, Func<Io, bool> Holds);
        abstract class Machine
        {
            public bool Door { get; set; }
            public bool Air { get; set; }
            public virtual bool Ready => Door && Air;
            public virtual bool IsSafe() => Door;
            protected abstract bool IsPrimed();
            public bool MayStart() => Ready && IsPrimed();
        }
        class Press : Machine
        {
            public bool Oil;
            public override bool Ready => Air || Oil;
            public override bool IsSafe() => Oil;
            protected sealed override bool IsPrimed() => Door;
        }
        partial class Settings
        {
            public partial int Needed { get; }
            public partial int Needed { get => field; } = 2;
            public partial int Spare { get; set; }
            public partial int Spare { get; set => field = value + 1; }
        }
        """;

    private static readonly string[] Classes =
    [
        """
            sealed class S : Machine
            {
                public bool Key { get; init; }
                protected override bool IsPrimed() => Key;
                [StructureFunction] bool F => MayStart();
                static bool Call(bool[] s) => new S { Door = s[0], Air = s[1], Key = s[2] }.F;
            }
            """,
        """
            class S : Press
            {
                [StructureFunction] public sealed override bool Ready => base.Ready && (base.IsSafe() || IsPrimed());
                static bool Call(bool[] s) => new S { Door = s[0], Air = s[1], Oil = s[2] }.Ready;
            }
            """,
        """
            class S
            {
                [StructureFunction]
                static bool F([Components("a", "b", "c")] Node[] nodes, out string why)
                {
                    var down = nodes.Where(node => !node.Alive).Select(node => node.Name).ToList();
                    why = $"{Health.Down.ToString()}: {string.Join(", ", down)}";
                    return down is [] or [_];
                }
                static bool Call(bool[] s) => F([.. s.Select(up => new Node("", up))], out _);
            }
            """,
        """
            class S
            {
                [StructureFunction]
                static bool F([Components("a", "b")] List<Node> nodes) => nodes.FirstOrDefault(node => node.Alive)?.Synced == true;
                static bool Call(bool[] s) => F([new("", s[0], s[1]), new("", s[2], s[3])]);
            }
            """,
        """
            class S
            {
                [StructureFunction]
                static bool F([Components("a", "b")] ReadOnlySpan<Channel> channels)
                {
                    foreach (ref readonly Channel channel in channels) { if (channel.Ok) return true; }
                    return false;
                }
                static bool Call(bool[] s) => F([new() { Ok = s[0] }, new() { Ok = s[1] }]);
            }
            """,
        """
            class S
            {
                static readonly int[][] Paths = [[0, 3], [1, 4], [0, 2, 4], [1, 2, 3]];
                [StructureFunction] static bool F([Components(1, 2, 3, 4, 5)] bool[] up) => Paths.Any(path => path.All(i => up[i]));
                static bool Call(bool[] s) => F(s);
            }
            """,
        """
            class S
            {
                static readonly Rule[] Rules = [new("door", io => io.Door), new("drive", HasDrive)];
                static bool HasDrive(Io io) => io.A || io.B;
                [StructureFunction] static bool F(Io io) => Rules.All(rule => rule.Holds(io));
                static bool Call(bool[] s) => F(new(s[0], s[1], s[2]));
            }
            """,
        """
            class S
            {
                [StructureFunction]
                static bool F([Components(1, 2, 3)] System.Collections.ObjectModel.ReadOnlyCollection<bool> up) =>
                    up[0] && up.Count(x => x) * 2 > up.Count;
                static bool Call(bool[] s) => F(new(s));
            }
            """,
        """
            class S
            {
                volatile bool left;
                bool right;
                [StructureFunction] bool F => left || System.Threading.Volatile.Read(ref right);
                static bool Call(bool[] s) => new S { left = s[0], right = s[1] }.F;
            }
            """,
    ];

    // These are the bodies of a method with the parameters a, b and c.
    private static readonly string[] Bodies =
    [
        "return new Settings().Needed == 2 ? a : b;",
        "return new Settings { Spare = 1 }.Spare == 2 ? a : b;",
        "long x = a ? 3 : 1; for (int i = 0; i < 100; i++) x *= x; return b;",
        "var list = new List<int>(a ? 1 : -1); return b;",
        "int? leader = a ? 0 : b ? 1 : null; return leader.HasValue && (leader.Value == 0 || c);",
        "double? d = a ? null : 0.5; double e = d ??= 1; d++; long? k = b ? 1 : default(int?); "
            + "return (d + e > 2) ^ (k is > 0 and var z && z + 1 == 2);",
        "(bool, int)? t = a ? (b, 1) : null; Io? io = c ? new Io(a, b, a) : null; "
            + "return t is (true, 1) ^ io is { Door: true } ^ (io != null);",
        "byte? x = a ? (byte)255 : null; if (b) x++; switch (x) { case null: return c; case byte y when y > 3: return false; "
            + "} return true;",
        "Action? flip = b ? () => a = !a : null; flip?.Invoke(); return a;",
        "int[] v = [1, 2]; ref readonly int y = ref v[b ? 0 : 1]; v[a ? 0 : 1] = 9; return y == 9;",
        "var set = new HashSet<int>([a ? 1 : 2, 1]); HashSet<int> more = [.. set, b ? 2 : 3]; return more.Count == 2 ^ more.Last() == 3;",
        "var n = new Dictionary<bool, int>(); foreach (bool x in new[] { a, b, c }) n[x] = n.GetValueOrDefault(x) + 1; "
            + "return n.GetValueOrDefault(true, -1) > 1;",
        "decimal m = (a ? -2.5m : 1.25m) + (b ? 0.5m : 0); return Math.Floor(m) + 3 * Math.Ceiling(m) + 9 * Math.Truncate(m) is -27 or 16;",
        "return K(2, [a, b, c]); static bool K(int k, ReadOnlySpan<bool> v) => "
            + "k == 0 || (v.Length >= k && ((v[0] && K(k - 1, v[1..])) || K(k, v[1..])));",
        "return G(2) == 5; int G(int k) { int own = a ? k : 1; Func<int> rest = () => k > 0 && b ? G(k - 1) : 0; "
            + "return own + rest() + own / 2 * k; }",
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Samples_are_read_as_they_run(bool isChecked)
    {
        string[] samples =
        [
            .. Classes,
            .. Bodies.Select(body => $"class S {{ [StructureFunction] static bool F(bool a, bool b, bool c) {{ {body} }} }}"),
        ];
        string source = Reading.Usings + Types + string.Concat(samples.Select((sample, i) => $"namespace N{i} {{ {sample} }}\n"));
        Compilation compilation = new Build(source).Input();
        compilation = compilation.WithOptions(compilation.Options.WithOverflowChecks(isChecked));
        Assembly program = Reading.Compile(compilation);
        Assert.All(
            samples,
            (_, i) =>
            {
                var reading = new Reading(compilation, $"N{i}.S");
                Assert.Empty(reading.Findings);
                int count = reading.Function.Inputs.Count;
                IEnumerable<int> states = Enumerable.Range(0, 1 << count);
                Assert.Equal(states.Select(state => Run(program.GetType($"N{i}.S"), count, state)), states.Select(reading.In));
            }
        );
    }

    private static bool? Run(Type type, int count, int state)
    {
        if (type.GetMethod("Call", BindingFlags.Static | BindingFlags.NonPublic) is not { } call)
        {
            return Reading.Call(type, state);
        }

        bool[] works = [.. Enumerable.Range(0, count).Select(j => ((state >> j) & 1) != 0)];
        return (bool)call.Invoke(null, [works]);
    }
}
