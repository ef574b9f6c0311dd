using System.Globalization;
using Microsoft.CodeAnalysis;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Inputs;

/// <summary>Says where the inputs are stored, for a program that calls the compiled structure function.</summary>
internal static class InputSlots
{
    /// <summary>Null if an input is of a form that a slot cannot describe, such as a member of an element.</summary>
    public static StructureFunctionCall? CallOf(IMethodSymbol method, Component[] components, InputReader reader)
    {
        // The caller creates only the objects that lie on the way to a slot.
        IEnumerable<Input> filled = components.Select(component => component.Input).Concat(reader.Assumed.Select(assumed => assumed.Input));
        if (reader.InnerObjects.Except(filled.SelectMany(input => input.Path)).Any())
        {
            return null;
        }

        InputSlot?[] inputs = Array.ConvertAll(components, component => SlotOf(component.Input));
        InputSlot?[] constants = [.. reader.Assumed.Select(SlotOf)];
        if (inputs.Contains(null) || constants.Contains(null))
        {
            return null;
        }

        return new StructureFunctionCall(
            method.MetadataName,
            method.Parameters.Select(parameter => parameter.Name).ToArray(),
            inputs!,
            constants!
        );
    }

    private static InputSlot? SlotOf(AssumedInput assumed)
    {
        string? value = assumed.Value switch
        {
            Truth truth => truth == Truth.True ? "true" : "false",
            Sum number => number.Least.ToString(CultureInfo.InvariantCulture),
            _ => null,
        };
        if (value is null || Symbols.IsNullableValue(Symbols.TypeOf(assumed.Input.Declared)) || SlotOf(assumed.Input) is not { } slot)
        {
            return null;
        }

        return slot with
        {
            Value = value,
        };
    }

    private static InputSlot? SlotOf(Input input)
    {
        Input[] path = (input.IsPart ? input.Parent! : input).Path;
        if (path.Skip(1).Any(step => step.IsPart || step.Declared is IParameterSymbol || IsComputed(step.Declared)))
        {
            return null;
        }

        var slot = new InputSlot(path[0].Kind == InputKind.This ? InputSlot.This : path[0].Position)
        {
            Member = string.Join(".", path.Skip(1).Select(step => step.Name)),
        };
        return input switch
        {
            { IsPart: false } => slot,
            { ElementKind: not null } => slot with { Element = input.Position },
            { Flag: not null } => slot with { Flag = input.Flag },
            _ => null,
        };
    }

    private static bool IsComputed(ISymbol member) => member is IPropertySymbol property && Symbols.BackingField(property) is null;
}

internal sealed record AssumedInput(Input Input, Value Value);
