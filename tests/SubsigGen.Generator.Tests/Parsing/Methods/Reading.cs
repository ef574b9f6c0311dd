using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing;
using SubsigGen.Generator.Parsing.Methods;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

/// <summary>What the reader alone makes of the structure function of a type. No analysis follows, so it need not be monotone.</summary>
internal sealed class Reading
{
    public const string Usings =
        "using System; using System.Collections.Generic; using System.Collections.Immutable; using System.Diagnostics; "
        + "using System.Linq; using System.Numerics;\n";

    private readonly SourceMap sourceMap;

    public Reading(Compilation compilation, string typeName = "S")
    {
        INamedTypeSymbol type = compilation.GetTypeByMetadataName(typeName);
        sourceMap = new SourceMap(type);
        Function = StructureFunctionReader.Read(
            SystemAttributes.StructureFunctions(type).Single(),
            compilation,
            sourceMap,
            Findings,
            default
        );
    }

    public StructureFunction Function { get; }

    public List<Finding> Findings { get; } = [];

    public string Names => string.Join(" ", Function.Inputs.Select(input => input.Text));

    public static Reading Of(string source) => new(new Build(Usings + source).Input());

    /// <summary>The program as the compiler builds it, without the generator.</summary>
    public static Assembly Compile(Compilation compilation)
    {
        using var image = new MemoryStream();
        Diagnostic error = compilation
            .Emit(image)
            .Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.True(error is null, error is null ? null : $"{error}\n{Build.TextAt(error)}\n{error.Location.SourceTree}");
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    /// <summary>Calls F with the bits of the state as its bool parameters. Null if it throws.</summary>
    public static bool? Call(Type type, int state)
    {
        MethodInfo method = type.GetMethod("F", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic);
        try
        {
            return (bool)method.Invoke(null, [.. method.GetParameters().Select((_, j) => (object)(((state >> j) & 1) != 0))]);
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }

    /// <summary>Whether the system works when the components whose bits are set do. Null if the code throws.</summary>
    public bool? In(int state) => Function.Throws.Any(point => Holds(point.Condition, state)) ? null : Holds(Function.Formula, state);

    public string TextAt(Finding finding)
    {
        Location place = sourceMap.Locate(finding.Place);
        return place.SourceTree.GetText().ToString(place.SourceSpan);
    }

    private static bool Holds(Formula formula, int state)
    {
        var values = new List<bool>();
        foreach (Gate gate in formula.Gates)
        {
            bool[] inputs = [.. gate.Inputs.Select(input => values[input])];
            values.Add(
                gate.Kind switch
                {
                    GateKind.False => false,
                    GateKind.True => true,
                    GateKind.Component => ((state >> gate.Component) & 1) != 0,
                    GateKind.Not => !inputs[0],
                    GateKind.And => !inputs.Contains(false),
                    GateKind.Or => inputs.Contains(true),
                    GateKind.Choice => inputs[0] ? inputs[1] : inputs[2],
                    GateKind.Vote => gate.Weights.Where((_, i) => inputs[i]).Sum() >= gate.Quota,
                    _ => throw new NotSupportedException(gate.Kind.ToString()),
                }
            );
        }

        return values[^1];
    }
}
