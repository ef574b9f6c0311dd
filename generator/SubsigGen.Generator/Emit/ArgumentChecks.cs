namespace SubsigGen.Generator.Emit;

/// <summary>The checks that evaluators make on their arguments. Messages are built out of line, and only on failure.</summary>
internal sealed class ArgumentChecks(SourceFile file)
{
    /// <summary>The statements that check the input, and the result if there is one.</summary>
    public void Lengths(Question question)
    {
        string error = file.Use(
            "WrongLength",
            """
            internal static global::System.Exception WrongLength(string parameter, int length) =>
                new global::System.ArgumentException("Expected one value for each of the " + ComponentCount + " components, not " + length + ".", parameter);
            """
        );
        foreach (string parameter in question == Question.Birnbaum ? ["p", "result"] : new[] { EvaluatorEmitter.InputName(question) })
        {
            NotNull(parameter);
            file.Main.Line($"if ({parameter}.Length != ComponentCount) throw {error}(\"{parameter}\", {parameter}.Length);");
        }
    }

    /// <summary>A workspace that shared memory with an argument would give a wrong number silently.</summary>
    public void Workspace(Question question, string cells)
    {
        NotNull("workspace");
        file.Main.Line(
            $"if (workspace.Length < {cells}) throw new global::System.ArgumentException(\"The workspace must hold WorkspaceLength doubles.\", \"workspace\");"
        );
        string[] others =
            question == Question.Birnbaum ? ["p", "result"]
            : question == Question.RemainingFaultTolerance ? []
            : [EvaluatorEmitter.InputName(question)];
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

    /// <summary>The expression for one element of the input, checked to be a chance.</summary>
    public string Chance(string parameter, string index) =>
        file.Use(
            "Chance",
            """
            [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
            internal static double Chance(double value, string parameter, int component)
            {
                if (!(value >= 0 && value <= 1)) ThrowNotChance(value, parameter, component);
                return value;
            }

            private static void ThrowNotChance(double value, string parameter, int component) =>
                throw new global::System.ArgumentOutOfRangeException(parameter, value, "The chance of component '" + Names[component] + "' must be from 0 to 1.");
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
