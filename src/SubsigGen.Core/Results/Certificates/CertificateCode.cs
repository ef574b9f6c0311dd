using System.Globalization;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results.Certificates;

/// <summary>How the verifier calls a compiled structure function.</summary>
internal static class CertificateCode
{
    private static readonly StructureFunctionCall NoCall = new(Method: "", Parameters: default, Inputs: default, Assumed: default);

    public static string Write(StructureFunction function, ComponentTable table)
    {
        StructureFunctionCall call = function.Call ?? NoCall;
        string ComponentSlot(InputSlot slot, NameReference input) =>
            Json.Object(
                ("path", Path(slot, call)),
                ("component", Json.Integer(table[input])),
                ("trueMeansFailed", function.InputsThatMeanFailed.Contains(input.Text) ? Json.True : null)
            );
        string AssumedSlot(InputSlot slot) => Json.Object(("path", Path(slot, call)), ("value", Json.Text(slot.Value!)));

        return Json.Object(
            ("assumptions", Json.Array(function.Assumptions.Select(assumed => Json.Text($"{assumed.Name} is {assumed.Value}")))),
            ("method", Json.Text(call.Method)),
            ("parameters", Json.Array(call.Parameters.Select(Json.Text))),
            ("trueMeansFailed", function.ResultMeansFailed ? Json.True : null),
            ("slots", Json.Rows(call.Inputs.Items.Zip(function.Inputs.Items, ComponentSlot).Concat(call.Assumed.Select(AssumedSlot))))
        );
    }

    private static string Path(InputSlot slot, StructureFunctionCall call)
    {
        List<string> steps = [slot.Parameter == InputSlot.This ? "this" : call.Parameters[slot.Parameter]];
        steps.AddRange(slot.Member.Split(['.'], StringSplitOptions.RemoveEmptyEntries));
        if (slot.Element is int index)
        {
            steps.Add(Prose.Digits(index));
        }

        if (slot.Flag is ulong flag)
        {
            steps.Add(flag.ToString(CultureInfo.InvariantCulture));
        }

        return Json.Array(steps.Select(Json.Text));
    }
}
