using System.Text;
using System.Text.RegularExpressions;
using SubsigGen.Core.Formats;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Tests.Formats;

public partial class FuzzTests
{
    [Theory]
    [InlineData("samples/Cooling/cooling.xml")]
    [InlineData(
        "<opsa-mef><define-fault-tree name='F'><define-gate name='t'><atleast min='2'><gate name='C.g'/><event name='h'/>"
            + "<not><not><event name='a'/></not></not></atleast></define-gate>"
            + "<define-component name='C' role='private'><define-gate name='g'><event name='b'/></define-gate></define-component>"
            + "<define-house-event name='h'><constant value='true'/></define-house-event>"
            + "<define-basic-event name='a'><periodic-test><float value='1e-3'/><float value='0.1'/>"
            + "<int value='9'/><int value='0'/><system-mission-time/></periodic-test></define-basic-event>"
            + "<define-basic-event name='b'><switch><case><bool value='false'/><pi/></case>"
            + "<histogram><int value='0'/><bin><int value='1'/>"
            + "<pow><float value='0.5'/><float value='2.5'/></pow></bin></histogram></switch>"
            + "</define-basic-event></define-fault-tree></opsa-mef>"
    )]
    [InlineData("Title\npath set,components\nP1,1,4\nP2,\"2\",5\nP3,1,3,5\nP4,2,3,4\n")]
    [InlineData("component;from;to;directed\r\n1;s;a;no\r\n2;s;b\r\n3;a;b\r\n4;a;t;yes\r\n5;b;t\r\n")]
    [InlineData("from\tto\ns\t1\n1\t2\n2\tt\ns\t3\n3\tt\n")]
    [InlineData("#,Prob/Freq,Total %,Cut Set\nTotal,1.1E-2,100\n1,1.0E-2,90.9%,VALVE\n2,1.0E-3,9.1%,\"{A, B}\"\n,,,C\n\n# The end\n")]
    [InlineData("source;target;id;failure rate (FIT);repair time\ns;a;x;1,5;8\na;t;y;2;\n\ncomponent;label\nx;Feed\nTotal;2\n")]
    [InlineData(
        "<graphml><key id='q' for='edge' attr.name='failure probability'><default>0.1</default></key><key id='l' attr.name='label'/>"
            + "<graph edgedefault='directed'><node id='n'><data key='l'>s</data></node><node id='t'/>"
            + "<node id='g'><graph><node id='a'/></graph></node><edge source='n' target='a' id='e2'/><edge source='a' target='t'/>"
            + "<edge source='t' target='n' directed='false'><data key='q'>0.5</data></edge></graph></graphml>"
    )]
    [InlineData(
        "toplevel \"T\";\n\"T\" or \"V\" C; // Pumps\nV 2of3 A B C;\nA lambda=1e-3 dorm=0 repair=0.1;\n"
            + "/* Spare */ B prob=0.5;\nC lambda=2;\n"
    )]
    [InlineData(
        "<!DOCTYPE open-psa><open-psa><define-gate name='t'><and><event name='a'/><event name='b'/></and></define-gate>"
            + "<define-parameter name='p' unit='fit'><float value='30'/></define-parameter>"
            + "<define-CCF-group name='G' model='MGL'><members><basic-event name='a'/><basic-event name='b'/><basic-event name='c'/>"
            + "</members><distribution><exponential><parameter name='p'/><mission-time/></exponential></distribution><factors>"
            + "<factor level='2'><float value='0.1'/></factor><factor><float value='0.2'/></factor></factors></define-CCF-group></open-psa>"
    )]
    public void A_mutated_file_gives_a_result_or_a_finding(string seed)
    {
        string original = seed.StartsWith("samples", StringComparison.Ordinal) ? File.ReadAllText(Folders.Repository(seed)) : seed;
        var random = new Random(1);
        int results = 0;
        for (int trial = 0; trial < 800; trial++)
        {
            // Whole words and elements keep most mutants well-formed, so that they reach the later stages.
            List<string> pieces = [.. (trial % 2 == 0 ? Words() : Elements()).Matches(original).Select(match => match.Value)];
            for (int edits = random.Next(1, 3); edits > 0; edits--)
            {
                int at = random.Next(pieces.Count);
                pieces[at] = random.Next(4) switch
                {
                    0 => "",
                    1 => pieces[at] + pieces[random.Next(pieces.Count)],
                    2 => pieces[random.Next(pieces.Count)],
                    _ => random.GetItems(["0", "-1", "1e999", "\"", "2147483648", "\n"], 1)[0],
                };
            }

            byte[] bytes = Encoding.UTF8.GetBytes(string.Concat(pieces));
            if (trial % 5 == 0)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            var (findings, work) = (new Findings(), new WorkBudget(1000, 1, default));
            Rational[] signature = findings.Guard(
                "",
                () =>
                    Validator
                        .Validate(ReliabilitySystem.Define([TextDecoder.Decode("m", bytes, null)], null), findings, work)
                        ?.System.Signature(work)
            );
            Assert.True(
                signature is null == findings.HasErrors && findings.All.All(finding => finding.Id != "SSG016"),
                $"{string.Join("\n", findings.All)}\n{Encoding.UTF8.GetString(bytes)}"
            );
            results += signature is null ? 0 : 1;
        }

        Assert.InRange(results, 8, 780);
    }

    [GeneratedRegex(@"[\w.-]+|\W")]
    private static partial Regex Words();

    [GeneratedRegex(@"<[^<>]*>|[^<\n]+\n?|\n")]
    private static partial Regex Elements();
}
