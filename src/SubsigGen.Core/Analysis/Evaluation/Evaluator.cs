namespace SubsigGen.Core.Analysis.Evaluation;

/// <summary>One step of an evaluator: the value A·B + C·D, whose operands are the numbers of earlier values.</summary>
internal readonly record struct Step(int A, int B, int C, int D)
{
    public const int Operands = 4;

    public int this[int operand] =>
        operand switch
        {
            0 => A,
            1 => B,
            2 => C,
            3 => D,
            _ => throw new ArgumentOutOfRangeException(nameof(operand)),
        };
}

/// <summary>The cell in which each value of an evaluator lives, and how many cells there are.</summary>
internal sealed record Workspace(int[] Cells, int Length);

/// <summary>
/// A straight-line program of sums and products of probabilities. Nothing is ever subtracted, so every result keeps its
/// relative accuracy. Values 0 and 1 are those constants; then come each component's reliability and its
/// failure probability; then the steps.
/// </summary>
internal sealed class Evaluator(int componentCount, Step[] steps, int[] results)
{
    public const int Zero = 0;
    public const int One = 1;

    private const int NoReader = -1;

    public Step[] Steps => steps;

    public int[] Results => results;

    public int FirstStep => Works(componentCount);

    public Workspace Workspace => field ??= Allocate();

    public static int Works(int component) => 2 + 2 * component;

    public static int Failed(int component) => 3 + 2 * component;

    /// <summary>
    /// The most roundings that any term of a result passes through. With K of them, the relative error is at most
    /// K·u / (1 − K·u) for u = 2^−53. One of each component's two probabilities is rounded when it is computed from the other.
    /// </summary>
    public int Roundings()
    {
        var roundings = new int[FirstStep + Steps.Length];

        // A product with one of the constants is exact.
        int Product(int a, int b) => roundings[a] + roundings[b] + (a > One && b > One ? 1 : 0);
        for (int value = One + 1; value < FirstStep; value++)
        {
            roundings[value] = 1;
        }

        for (int i = 0; i < Steps.Length; i++)
        {
            Step step = Steps[i];
            int first = Product(step.A, step.B);
            roundings[FirstStep + i] = step.C == Zero ? first : Math.Max(first, Product(step.C, step.D)) + 1;
        }

        return Results.Max(result => roundings[result]);
    }

    /// <summary>For each value, the last step that reads it: int.MaxValue for a result, and −1 for a value that is never used.</summary>
    public int[] LastReaders()
    {
        int[] lastReader = Arrays.Filled(FirstStep + Steps.Length, NoReader);
        for (int i = 0; i < Steps.Length; i++)
        {
            for (int position = 0; position < Step.Operands; position++)
            {
                lastReader[Steps[i][position]] = i;
            }
        }

        foreach (int result in Results)
        {
            lastReader[result] = int.MaxValue;
        }

        return lastReader;
    }

    /// <summary>A cell is reused after the last step that reads it.</summary>
    private Workspace Allocate()
    {
        int[] lastReader = LastReaders();
        int[] cells = Arrays.Range(lastReader.Length);
        int length = FirstStep;
        var free = new Stack<int>();
        for (int i = 0; i < Steps.Length; i++)
        {
            for (int position = 0; position < Step.Operands; position++)
            {
                int operand = Steps[i][position];
                if (operand >= FirstStep && lastReader[operand] == i)
                {
                    free.Push(cells[operand]);
                    lastReader[operand] = NoReader;
                }
            }

            cells[FirstStep + i] = free.Count > 0 ? free.Pop() : length++;
        }

        return new Workspace(cells, length);
    }
}
