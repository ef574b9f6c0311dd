namespace SubsigGen.Generator.Emit;

/// <summary>The checks that evaluators make on their arguments. Messages are built out of line, and only on failure.</summary>
internal sealed class ArgumentChecks(SourceFile file)
{
    /// <summary>The statements that check the input, and the result if there is one.</summary>
    public void Lengths(EvaluatorMethod method)
    {
        string error = file.Use(
            "WrongLength",
            """
            internal static global::System.Exception WrongLength(string parameter, int length) =>
                new global::System.ArgumentException("Expected one value for each of the " + ComponentCount + " components, not " + length + ".", parameter);
            """
        );
        foreach (string parameter in method.Arguments)
        {
            NotNull(parameter);
            file.Main.Line($"if ({parameter}.Length != ComponentCount) throw {error}(\"{parameter}\", {parameter}.Length);");
        }
    }

    /// <summary>A workspace that shared memory with an argument would give a wrong number silently.</summary>
    public void Workspace(EvaluatorMethod method, string cells)
    {
        NotNull("workspace");
        file.Main.Line(
            $"if (workspace.Length < {cells}) throw new global::System.ArgumentException(\"The workspace must hold WorkspaceLength doubles.\", \"workspace\");"
        );
        string[] others = method.CountsFailures ? [] : method.Arguments;
        foreach (string other in others)
        {
            string overlaps = file.HasSpans
                ? $"global::System.MemoryExtensions.Overlaps<double>({other}, workspace)"
                : $"{other} == workspace";
            file.Main.Line(
                $"if ({overlaps}) throw new global::System.ArgumentException(\"The workspace must not overlap {other}.\", \"workspace\");"
            );
        }
    }

    /// <summary>The expression for one element of the input, checked to be a probability.</summary>
    public string Probability(string parameter, string index) =>
        file.Use(
            "Probability",
            """
            [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
            internal static double Probability(double value, string parameter, int component)
            {
                if (!(value >= 0 && value <= 1)) ThrowNotProbability(value, parameter, component);
                return value;
            }

            private static void ThrowNotProbability(double value, string parameter, int component) =>
                throw new global::System.ArgumentOutOfRangeException(parameter, value, "The probability of component '" + Names[component] + "' must be from 0 to 1.");
            """
        ) + $"({parameter}[{index}], \"{parameter}\", {index})";

    private void NotNull(string parameter)
    {
        if (!file.HasSpans)
        {
            file.Main.Line($"if ({parameter} == null) throw new global::System.ArgumentNullException(\"{parameter}\");");
        }
    }
}
