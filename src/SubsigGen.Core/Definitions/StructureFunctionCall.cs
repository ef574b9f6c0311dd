namespace SubsigGen.Core.Definitions;

/// <summary>How to call the compiled structure function with given inputs, so that its tables can be checked against it.</summary>
/// <param name="Method">Its name in metadata. For a property, it is that of the getter.</param>
/// <param name="Parameters">The names of its parameters.</param>
/// <param name="Inputs">Where each component is, in the order of the function's inputs.</param>
/// <param name="Assumed">Where each assumed constant is.</param>
internal sealed record StructureFunctionCall(
    string Method,
    EquatableArray<string> Parameters,
    EquatableArray<InputSlot> Inputs,
    EquatableArray<InputSlot> Assumed
);

/// <summary>Where one input of a structure function is stored.</summary>
/// <param name="Parameter">The ordinal of the parameter, or <see cref="This"/>.</param>
internal sealed record InputSlot(int Parameter)
{
    public const int This = -1;

    /// <summary>The field or auto-property, dotted if it is nested. It is empty for the parameter itself.</summary>
    public string Member { get; init; } = "";

    /// <summary>The index in an array or a span.</summary>
    public int? Element { get; init; }

    /// <summary>The bit of a [Flags] enum, as its value.</summary>
    public ulong? Flag { get; init; }

    /// <summary>The assumed constant: "true", "false" or an integer, which for an enum is the underlying one.</summary>
    public string? Value { get; init; }
}
