using System.Text.RegularExpressions;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

/// <summary>
/// Writes a class whose structure function F mixes every construct that is read, with side effects inside expressions. It is a
/// grammar: in a template, #B, #I and #S stand for a random bool, int and statement, and #b and #i for a variable of F.
/// </summary>
internal sealed partial class RandomProgram(Random random)
{
    public const int Inputs = 4;

    /// <summary>The types and helpers that all the classes share.</summary>
    public const string Shared = """
        enum Level : byte { Low, Middle, High = 200 }
        [Flags] enum Bits { None = 0, A = 1, B = 2, C = 4, Top = int.MinValue }
        record struct Pair(bool On, int Size) { public readonly bool Big => On && Size > 1; public void Grow(int by) => Size += by; }
        sealed record Node(bool Up, int Weight = 2) { public Node Next { get; init; } }
        sealed class Tally(int start)
        {
            private int total = start + 1;
            public Tally() : this(3) { Seen = true; }
            public bool Seen;
            public int Total { get => total; set => total = value & 15; }
            public Tally Add(bool vote) { if (!vote) return this; total += start; return this; }
        }
        static class Help
        {
            static readonly int Quorum = 1 + 1;
            static readonly int[] Weights = [3, 1, 2, 5];
            public static readonly ImmutableArray<int> Steps = [1, 2, 4];
            public static ReadOnlySpan<byte> Table => [0, 1, 1, 2];
            public static IReadOnlyDictionary<Level, int> Ranks => new Dictionary<Level, int> { { Level.Low, 1 }, { Level.High, 2 } };
            public static int Weight(int i) => Weights[i & 3];
            public static bool Most(params ReadOnlySpan<bool> votes)
            {
                int n = 0;
                foreach (bool v in votes) { if (v && ++n >= Quorum) return true; }
                return false;
            }
            public static int Total(params int[] parts) => parts.Sum(part => part % 8);
            public static void Bump(ref int n, bool stop) { n++; if (stop) return; n += 2; }
            public static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);
            public static bool Try(bool ok, out int code) { if (ok) { code = 1; return true; } code = -2; return false; }
            public static int Size(in Pair pair) => pair.On ? pair.Size : 0;
            public static int Where<T>(this IEnumerable<T> items, Func<T, bool> test, int bonus)
            {
                foreach (T item in items) if (test(item)) bonus++;
                return bonus;
            }
            public static int Depth(ReadOnlySpan<bool> rest, int n) => rest is [true, ..] ? Depth(rest[1..], n + 1) : n;
            public static Func<int> Counter(int from) => () => from++;
            public static string Why(bool a, bool b) => a ? null : b ? "b" : "neither";
            [Conditional("NEVER")] public static void Skipped(int n) { }
        }
        """;

    private const string Locals =
        "bool p = x0, q = x1 & x2; int m = x3 ? 2 : 0, n = (x0 ? 1 : 0) + (x2 ? 3 : 0); byte small = 250; long wide = x1 ? 1L << 40 : 5; "
        + "bool[] flags = { x0, x1, x2, x3 }; int[] ints = [m, 1, n], alias = x1 ? ints : new int[3]; List<int> list = [n]; "
        + "Pair pair = new(x3, n); var tally = new Tally(m); var other = x2 ? tally : new Tally { Total = n }; "
        + "var duo = (On: x1, Size: m); var map = new Dictionary<int, int> { [0] = m, [1] = 1 }; HashSet<int> seen = new() { m, 2 }; "
        + "var lazy = ints.Where(e => e > m); var next = Help.Counter(n); int? maybe = x2 ? m : null; "
        + "bool Peek() => p ^ q; int Push(int by) { if (q) return n; n += by; return m; } ";

    // Every variable goes into the result, so that a wrong effect shows even where no later expression reads it.
    private const string Digest =
        "((p ? 1 : 0) ^ (q ? 1 : 0) ^ m ^ (n >> 1) ^ n ^ small ^ (int)(wide & 1) ^ (flags[1] ? 1 : 0) ^ ints[0] ^ ints[2] "
        + "^ alias[1] ^ list.Count ^ pair.Size ^ tally.Total ^ duo.Size ^ map[1] ^ map.Count ^ seen.Count ^ (maybe ?? 1))";

    private static readonly string[] Bools = Lines(
        """
        #B #{&&,||,&,|,^,==,!=} #B
        !#B
        #B ? #B : #B
        #I #{<,<=,>,>=,==,!=} #I
        #b #{=,&=,|=,^=} #B
        #I is (> 1 and not 3) or 0 or < -2
        (#B, #I) switch { (true, > 1) => #B, (false, var v@) when v@ > #I => #B, _ => #b }
        (#i, #I) is (1, 2) or (0, _) or (2, > 2)
        (#i, #B) #{==,!=} (#I, #b)
        Peek()
        flags[#I & 3]
        flags[^#{1,2,4}]
        flags is [true, .. var v@, _] && v@[1]
        flags.AsSpan(1) is [_, false, ..] or [true, true, true]
        flags.#{Any,All}(v@ => v@ #{&&,||,^} #b)
        new[] { #B, #b, #B }.#{Contains(false),First(),Last(),Max(),Distinct().Count() > 1,SequenceEqual(flags.Skip(1))}
        Array.#{TrueForAll,Exists}(ints, v@ => v@ > #i)
        Help.Most(#B, #B, #b)
        Help.Most([.. flags.AsSpan()[1..3], #b])
        Help.Try(#B, out #i)
        ((Bits)#I).HasFlag(#{Bits.A,Bits.A | Bits.C,Bits.None,Bits.Top,(Bits)m})
        ((#B ? Bits.A : Bits.Top) & ~(#B ? Bits.A | Bits.B : Bits.C)) != 0
        (#B ? Level.High : #B ? Level.Low : Level.Middle) #{>,==,<=} (Level)(#I & 1)
        (#B ? 2.5 : 0.25) * (#I & 3) - (#B ? 0.5 : 0) #{>=,<,==} #{2,2.5,0.6}
        (double)flags.Count(v@ => v@) / #{3,5,10} * 100 #{>=,>,==} #{30,40,60,66.7}
        (#B ? 0.1m : 0.7m) + (#B ? 0.2m : 0) #{>=,==} 0.3m
        (#B ? 1.5f : -1f) * 2 > (#I & 3)
        flags.Count(v@ => v@) / #{3f,5f} #{>=,<} #{0.5f,0.7f}
        map.#{ContainsKey,ContainsValue}(#I & 3)
        map.#{TryAdd(#I & 3, #I),TryGetValue(#I & 3, out #i),Values.Any(v@ => v@ > m),Any(v@ => v@.Key == v@.Value)}
        seen.#{Add,Contains}(#I & 3)
        pair is { On: true, Size: > 1 } or (false, 0)
        (pair with { On = #B }).Big
        new Node(#B) { Next = #B ? null : new Node(#b, #I) } is { Up: true } or { Next.Weight: > 1 }
        new Node[] { new(#B), new(#b, 3) }.FirstOrDefault(v@ => v@.Up) is { Weight: 3 }
        Help.Why(#B, #B) #{== null,is "b",!= "neither"}
        other.Seen
        ((#B ? null : (bool?)#B) #{&,|,^} (#B ? !(bool?)#b : null)) #{is true,is null,is not false}
        maybe #{<,>=,==,!=} (#B ? #I : null)
        maybe #{is > 1,is null or 2,is int v@ && v@ > m,is not null}
        (#B ? new Node(#B) : null)?.Up #{== true,?? #B}
        list is [_, _] or [1, ..] or [.., > 2]
        wide #{>,==} (long)#I << #{1,39,62}
        (ulong)(wide & 7) << 61 > (ulong)(#I & 3) << 62
        """
    );

    private static readonly string[] Ints = Lines(
        """
        #I #{+,-,&,|,^} #I
        #I * #{2,-3,(#b ? 2 : 1),1000000007}
        #I #{/,%} #{2,3,-4,(#i | 1),#i}
        #I #{<<,>>,>>>} #{1,2,30,33,(#i & 3)}
        #{-,~,+}#I
        #B ? #I : #I
        #i#{++,--}
        #{++,--}#i
        #i #{=,+=,-=,^=,|=} #I
        #{checked,unchecked}(#I + #{int.MaxValue - 3,1})
        unchecked((int)(#{byte,sbyte,ushort,uint,long,ulong,char})#I)
        (#{byte,sbyte,short})#I
        small #{+=,-=,*=,<<=,>>=,/=} #{2,3}
        small++
        Math.#{Min,Max}(#I, #I)
        Math.Clamp(#I, #{0,#i}, 3)
        #{Math.Abs,int.Sign,int.PopCount,int.LeadingZeroCount,BitOperations.TrailingZeroCount}(#I)
        flags.Chunk(#{2,3}).Index().Sum(v@ => v@.Item.All(w@ => w@) ? v@.Index + 1 : 0)
        Enum.GetValues<Bits>().#{TakeWhile,Where}(v@ => ((Bits)#i).HasFlag(v@)).Count()
        BitOperations.PopCount(unchecked((uint)#I))
        Convert.#{ToInt32,ToByte}(#B)
        (int)#{Math.Ceiling,Math.Floor,}(flags.Count(v@ => v@) #{/ 3.0,* 0.6,/ 2.0})
        (int)((#I & 7) * 0.75 - 2)
        ints[#{0,2,#I & 1,#i}]
        alias[#I & 1]#{++, += #I, = #I}
        list[#{0,^1,list.Count / 2}]
        list.#{Count,Sum(v@ => v@ & 7),Max(),Min(),IndexOf(1)}
        lazy.#{Count(),FirstOrDefault(),LastOrDefault(),ToArray().Length}
        flags.#{Count(v@ => v@),TakeWhile(v@ => v@).Count(),SkipWhile(v@ => !v@).Count(),AsSpan().Count(true),AsSpan().IndexOf(false)}
        flags.Select((v@, w@) => v@ ? Help.Weight(w@) : 0).#{Sum(),Max(),Order().ElementAt(2),Reverse().First()}
        ints.#{OrderBy,OrderByDescending}(u@ => u@ & 1).First()
        flags.Zip(Help.Steps, (v@, w@) => v@ ? w@ : 0).Aggregate(#{0,#I & 7}, (v@, w@) => v@ * 2 + w@)
        lazy.#{Skip,Take}(#I & 1).Append(#I).Concat(list).Aggregate((v@, w@) => v@ ^ w@)
        (from v@ in Enumerable.Range(0, 4) where flags[v@] let w@ = v@ * 2 select w@ + 1).Sum()
        new[] { ints, alias }.SelectMany(v@ => v@).Count(v@ => v@ > 1)
        flags.Where(v@ => v@ ^ (#i++ > 1), 1)
        Help.Total(#I, #I)
        map[#{0,1,#I & 1}]#{,++, = #I}
        #{map.Count,map.Keys.Count,seen.Count,Help.Ranks[#B ? Level.Low : Level.High]}
        Help.Table[#I & 3]
        Help.Size(new Pair(#B, #I))
        Push(#I)
        (maybe#{,++, += #I, * #I}) ?? #I
        #{maybe.GetValueOrDefault(),maybe.GetValueOrDefault(#I),maybe ??= #I,(int)(long?)maybe}
        (#B ? null : other)?.Add(#B).Total ?? #I
        Help.Depth(flags, #I & 1)
        (from v@ in lazy from w@ in flags where w@ select v@ & 3).Sum()
        next()
        other.Add(#B).Total
        duo.Size#{++, += #I}
        #I switch { 0 => #I, 1 or 2 => 5, < 0 when #B => #i, not 7 => 1, _ => throw new Exception() }
        """
    );

    private static readonly string[] Statements = Lines(
        """
        #i = #I;
        #b = #B;
        if (#B) { #S } else if (#B) { #S #S } else { #S }
        if (#B) return #B;
        #{checked,unchecked} { #S }
        for (int v@ = 0; v@ < 3; v@++) { if (#B) #{continue,break}; #S if (flags[v@]) #{continue,break}; n += v@; }
        for (int v@ = #I & 3; v@ > 0; v@--) { #S }
        foreach (bool v@ in flags) { if (v@) { #S } else if (#B) #{break,continue,return #B}; flags[3] ^= v@; }
        foreach (long v@ in lazy) { m += #{1,-1}; wide += v@; if (#B) break; }
        foreach (var (v@, w@) in flags.Zip(ints)) { if (v@) n ^= w@; }
        { int v@ = 0; while (v@ < 3 && #B) { if (flags[v@++]) continue; #S } m += v@; }
        { int v@ = 0; do { #S if (#B) continue; n++; } while (++v@ < 2); }
        { int v@ = #I & 15; while (v@ != 0) { v@ &= v@ - 1; m++; } }
        for (int v@ = 0; ; ) { switch (#I & 3) { case 0: if (v@++ < 2) continue; break; case 1: #S break; } if (++v@ > 1) break; }
        switch (#I) { case 0: case 3: if (#B) break; #S break; default: #S break; case > 3 when #B: return #B; }
        switch (#b, #B) { case (true, var v@): q = v@; break; case (_, true): #S break; }
        (#i, #i) = (#I, #I);
        (ints[#I & 1], (p, wide)) = (#I, duo);
        { var (v@, w@) = pair; if (v@) m = w@; }
        Help.Bump(ref #{m,n,ints[0],alias[1],duo.Size}, #B);
        Help.Swap(ref #{m,ints[2]}, ref #{n,alias[2]});
        Help.Skipped(#i++); Debug.Assert(#B);
        flags[#I & 3] = #B;
        list.Add(#I);
        list[0] = #I;
        map[#I & 3] = #I;
        foreach (var (v@, w@) in map) n = (n & 7) * 2 + (v@ ^ w@);
        #{Array.Sort(ints),Array.Fill(alias, #I),ints.AsSpan(1).Clear(),list.AddRange(lazy)};
        { Span<int> v@ = ints.AsSpan(1); v@[1] = #I; int[] w@ = ints[..2]; w@[0]++; }
        { Span<int> v@ = stackalloc int[2]; Span<bool> w@ = stackalloc[] { #B, p }; v@[w@[0] ? 1 : 0]++; m += v@[1]; }
        { Pair v@ = pair; v@.Grow(#I); pair.On = v@.Big; }
        pair.Grow(#I);
        maybe = #B ? #I : null;
        list.ForEach(v@ => { if (p) n ^= v@; });
        foreach (ref readonly int v@ in ints.AsSpan()) { ints[#I & 1] ^= 1; m ^= v@; }
        other.Total #{=,+=} #I;
        alias = #B ? ints : [#I, 2, 3];
        { List<Func<int>> v@ = []; for (int w@ = 0; w@ < 2; w@++) { int u@ = w@; v@.Add(() => u@++ + w@); } m += v@[0]() * v@[0](); }
        { Action<int> v@ = w@ => { if (p) return; m += w@; }; v@(#I); v@(1); }
        """
    );

    private int names;

    public string Class(string name)
    {
        string body = Expand($"#S #S return #B ^ ({Digest} & 1) != 0;", depth: 2);
        return $"static class {name} {{ [StructureFunction] static bool F(bool x0, bool x1, bool x2, bool x3) {{ {Locals}\n{body} }} }}";
    }

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n');

    private string Any(params string[] choices) => choices[random.Next(choices.Length)];

    /// <summary>The @ of a template becomes a fresh number, and #{a,b} one of the choices.</summary>
    private string Expand(string template, int depth) =>
        Hole()
            .Replace(
                template.Replace("@", (names++).ToString()),
                hole =>
                    hole.Value switch
                    {
                        "#b" => Any("p", "q", "x0", "x1", "x2", "x3"),
                        "#i" => Any("m", "n"),
                        "#B" => "(" + Expand(depth > 0 ? Any(Bools) : "#b", depth - 1) + ")",
                        "#I" => "((int)(" + Expand(depth > 0 ? Any(Ints) : Any("#i", "#b ? 1 : 0", "#b ? -5 : 2"), depth - 1) + "))",
                        "#S" => Expand(depth > 0 ? Any(Statements) : Any("#i++;", "#b = !#b;"), depth - 1) + "\n",
                        _ => Expand(Any(Comma().Split(hole.Value[2..^1])), depth),
                    }
            );

    [GeneratedRegex(@"#[BISbi]|#\{[^}]*\}")]
    private static partial Regex Hole();

    /// <summary>A comma that is not between parentheses.</summary>
    [GeneratedRegex(@",(?![^(]*\))")]
    private static partial Regex Comma();
}
