using System.Runtime.CompilerServices;
using SubsigGen.Core.Compilation;

namespace SubsigGen.Core.Counting;

/// <summary>Evaluates h and its gradient modulo a prime, at one block of points at a time. Each thread has its own.</summary>
internal sealed class Sweep
{
    private const int CachedVectors = 100_000;

    private readonly SweepPlan plan;
    private readonly int vectors;
    private readonly Vector<double>[] values;
    private readonly Vector<double>[] scratch;
    private readonly double[] buffer;
    private readonly CancellationToken cancellation;
    private Vector<double>[]? adjoints;

    private Sweep(SweepPlan plan, int vectors, CancellationToken cancellation)
    {
        (this.plan, this.vectors, this.cancellation) = (plan, vectors, cancellation);
        (values, scratch, buffer) = (
            new Vector<double>[plan.Slots * vectors],
            new Vector<double>[vectors],
            new double[vectors * Lanes.Width]
        );
        Load(values, 1, _ => 1);
    }

    public int BlockSize => buffer.Length;

    /// <summary>Calls <paramref name="visit"/> with each prime and the first point of each block, on several threads if allowed.</summary>
    public static void ForEachBlock(SweepPlan plan, int primes, int points, WorkBudget work, Action<Sweep, int, int> visit)
    {
        // Wide blocks spread the cost of reading the code; narrow ones keep the values in the cache.
        int needed = (points + Lanes.Width - 1) / Lanes.Width,
            widest = Math.Max(1, Math.Min(8, CachedVectors / plan.Slots));
        int blocks = (needed + widest - 1) / widest,
            vectors = (needed + blocks - 1) / blocks,
            taken = -1;
        void Run()
        {
            var sweep = new Sweep(plan, vectors, work.Cancellation);
            for (int task; (task = Interlocked.Increment(ref taken)) < primes * blocks; )
            {
                visit(sweep, task / blocks, task % blocks * sweep.BlockSize);
            }
        }

        bool isLong = (double)plan.Code.Length * points * primes > 3e7;
        int threads = isLong ? Math.Max(1, Math.Min(work.Threads, 20_000_000 / (plan.Slots * vectors))) : 1;
        if (threads == 1)
        {
            Run();
            return;
        }

        Parallel.For(0, threads, new ParallelOptions { CancellationToken = work.Cancellation }, _ => Run());
    }

    public void SetVariable(int group, Func<int, double> valueAtLane) => Load(values, SweepPlan.FirstGroupSlot + group, valueAtLane);

    public double ResultAt(int lane) => values[plan.Result * vectors + lane / Lanes.Width][lane % Lanes.Width];

    /// <summary>h = low + x·(high − low) at every node, from the bottom up.</summary>
    [MethodImpl(Hot.Loop)]
    public void Forward(PrimeField field)
    {
        var lanes = new Lanes(field.Modulus);
        (Vector<double>[] v, int[] code, int width) = (values, plan.Code, vectors);
        foreach (SweepPlan.Stage stage in plan.Stages)
        {
            cancellation.ThrowIfCancellationRequested();
            int x = stage.Variable * width,
                end = stage.End;
            for (int w = 0; w < width && stage.Symmetric is not null; w++)
            {
                v[stage.Output * width + w] = AtLeast(field, stage.Symmetric.Quorum, stage.Symmetric.Inputs.Length, v[x + w]);
            }

            for (int i = stage.Start; i < end; i += 3)
            {
                int node = code[i] * width,
                    low = code[i + 1] * width,
                    high = code[i + 2] * width;
                for (int w = 0; w < width; w++)
                {
                    Vector<double> ifFailed = v[low + w];
                    v[node + w] = lanes.MultiplyAdd(v[high + w] - ifFailed, v[x + w], ifFailed);
                }
            }
        }
    }

    /// <summary>After <see cref="Forward"/>: for each component, the sum over the block of weight × ∂h/∂x.</summary>
    [MethodImpl(Hot.Loop)]
    public long[] Backward(PrimeField field, int componentCount, Func<int, double> weightAtLane)
    {
        var lanes = new Lanes(field.Modulus);
        (Vector<double>[] v, Vector<double>[] slope, int[] code, int width) = (values, scratch, plan.Code, vectors);
        Vector<double>[] a = adjoints ??= new Vector<double>[v.Length];
        Array.Clear(a, 0, a.Length);
        Load(a, plan.Result, weightAtLane);
        var sums = new long[componentCount];
        for (int s = plan.Stages.Length - 1; s >= 0; s--)
        {
            cancellation.ThrowIfCancellationRequested();
            SweepPlan.Stage stage = plan.Stages[s];
            int x = stage.Variable * width,
                end = stage.End;
            for (int w = 0; w < width; w++)
            {
                slope[w] = stage.Symmetric is { } module
                    ? lanes.Multiply(a[stage.Output * width + w], Pivotal(field, module, v[x + w]))
                    : default;
            }

            for (int i = stage.Start; i < end; i += 3)
            {
                int node = code[i] * width,
                    low = code[i + 1] * width,
                    high = code[i + 2] * width;
                for (int w = 0; w < width; w++)
                {
                    Vector<double> reach = a[node + w],
                        variable = v[x + w];
                    slope[w] = lanes.MultiplyAdd(v[high + w] - v[low + w], reach, slope[w]);
                    a[high + w] = lanes.MultiplyAdd(variable, reach, a[high + w]);
                    a[low + w] = lanes.MultiplyAdd(Vector<double>.One - variable, reach, a[low + w]);
                }
            }

            if (stage.Input >= componentCount)
            {
                Array.Copy(slope, 0, a, x, width);
                continue;
            }

            long sum = Total(slope) % field.Modulus.Prime;
            foreach (int component in stage.Symmetric?.Inputs ?? [stage.Input])
            {
                sums[component] = sum;
            }
        }

        return sums;
    }

    [MethodImpl(Hot.Loop)]
    private static long Total(Vector<double>[] block)
    {
        long total = 0;
        foreach (Vector<double> vector in block)
        {
            // At most 16 lanes of at most 2^49 each, so the sum is exact.
            total += (long)Vector.Dot(vector, Vector<double>.One);
        }

        return total;
    }

    /// <summary>The sum of C(m, j) x^j (1 − x)^(m − j) over j ≥ k, or one less the other tail if that is shorter.</summary>
    [MethodImpl(Hot.Loop)]
    private static Vector<double> AtLeast(PrimeField field, int k, int m, Vector<double> x)
    {
        var lanes = new Lanes(field.Modulus);
        bool dual = 2 * k <= m;
        (k, x) = dual ? (m - k + 1, Vector<double>.One - x) : (k, x);
        Vector<double> sum = Vector<double>.One,
            power = Vector<double>.One;
        for (int j = m - 1; j >= k; j--)
        {
            power = lanes.Multiply(Vector<double>.One - x, power);
            sum = lanes.MultiplyAdd(x, sum, lanes.Multiply(new Vector<double>(field.Modulus.Centred(field.Binomial(m, j))), power));
        }

        sum = lanes.Multiply(lanes.Power(x, k), sum);
        return dual ? Vector<double>.One - sum : sum;
    }

    /// <summary>An input decides when exactly k − 1 of the others work.</summary>
    [MethodImpl(Hot.Loop)]
    private static Vector<double> Pivotal(PrimeField field, Module module, Vector<double> x)
    {
        var lanes = new Lanes(field.Modulus);
        (int k, int m) = (module.Quorum, module.Inputs.Length);
        var ways = new Vector<double>(field.Modulus.Centred(field.Binomial(m - 1, k - 1)));
        return lanes.Multiply(ways, lanes.Multiply(lanes.Power(x, k - 1), lanes.Power(Vector<double>.One - x, m - k)));
    }

    private void Load(Vector<double>[] target, int slot, Func<int, double> valueAtLane)
    {
        for (int lane = 0; lane < buffer.Length; lane++)
        {
            buffer[lane] = valueAtLane(lane);
        }

        for (int w = 0; w < vectors; w++)
        {
            target[slot * vectors + w] = new Vector<double>(buffer, w * Lanes.Width);
        }
    }
}
