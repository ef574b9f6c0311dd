using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;

namespace SubsigGen.Generator.Tests.Emit;

/// <summary>The snapshots show what a reviewer reads. The assertions beside them show that it is right.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Bridge()
    {
        var build = new Build(Sources.Bridge + """[Subsignature("Inlet", 1, 2, 3)]""" + S);
        CompiledType bridge = Run(build);
        bridge.Has("Signature", "0 1/5 3/5 1/5 0");
        bridge.Has("TailSignature", "1 1 4/5 1/5 0 0");
        bridge.Has("BarlowProschan", "7/30 7/30 1/15 7/30 7/30");
        bridge.Has("Subsignatures.Inlet", "0 11/30 1/6");
        Assert.Equal("0 0 2 2 -5 2", bridge.Exact("ReliabilityPolynomial"));
        Assert.Equal((5, 1, 2), (bridge.Get<int>("ComponentCount"), bridge.Get<int>("FaultTolerance"), bridge.Get<int>("IndexOf.C3")));
        Assert.Equal((49 / 60.0, "49/60"), (bridge.Get<double>("MeanLifetimeFactor"), bridge.Get<string>("Exact.MeanLifetimeFactor")));
        Assert.Equal(2.000000002e-18, bridge.Method<Func<double, double>>("Unreliability")(1e-9), 1e-32);
        return Snapshot(build);
    }

    [Fact]
    public Task Groups()
    {
        var build = new Build(
            """
            namespace Plant;
            enum Part { Valve, PumpA, PumpB }
            [MinimalCutSet(Part.Valve)] [MinimalCutSet(Part.PumpA, Part.PumpB)] [AllSubsignatures]
            [ModularSet("Pumps", Part.PumpA, Part.PumpB)] [ComponentType("valves", Part.Valve)] [ComponentType("pumps", Part.PumpA, Part.PumpB)]
            public partial record struct S;
            """
        );
        CompiledType system = Run(build, "Plant.S");
        system.Has("Subsignatures.Pumps", "0 1/3");
        system.Has("Modules.Pumps.Signature", "0 1");
        system.Has("Modules.Pumps.Weights", "2/3 1/3");
        Assert.Equal(
            [0.0, 1, 0],
            new[] { (0, 1), (1, 1), (2, 0) }.Select(working =>
                system.Method<Func<int, int, double>>("SurvivalSignature")(working.Item1, working.Item2)
            )
        );
        Assert.Equal([2 / 3.0, 1 / 6.0], system.Method<CompiledType.TableOfMask>("Subsignature")(0b011).ToArray());
        return Snapshot(build);
    }

    [Fact]
    public Task OldLanguage()
    {
        var build = new Build(
            "static partial class S { [StructureFunction] static bool Works(bool a, bool b, bool c) { return a && (b || c); } }"
        )
        {
            Language = LanguageVersion.CSharp7_3,
        };
        Run(build).Has("Signature", "1/3 2/3 0");
        return Snapshot(build);
    }

    private static async Task Snapshot(Build build) => await Verify(build.Driver).UseDirectory("Snapshots");
}
