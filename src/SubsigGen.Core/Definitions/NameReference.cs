namespace SubsigGen.Core.Definitions;

internal enum NameKind
{
    Number,
    Name,
    EnumMember,

    /// <summary>Text from a source that has no kinds, such as a file. It goes with numbers and with names.</summary>
    Text,

    /// <summary>Not a component at all; the text says what it is instead.</summary>
    Invalid,
}

internal static class NameKinds
{
    public static string Plural(this NameKind kind) =>
        kind switch
        {
            NameKind.Number => "numbers",
            NameKind.EnumMember => "enum members",
            _ => "names",
        };
}

/// <summary>One place at which a component, a junction or a terminal is named.</summary>
internal readonly record struct NameReference(NameKind Kind, string Text, SourceReference Place)
{
    public static NameReference Of(object? value, SourceReference place) =>
        value switch
        {
            null => new(NameKind.Invalid, "null", place),
            string name => new(NameKind.Name, name, place),
            sbyte or byte or short or ushort or int or uint or long or ulong => new(
                NameKind.Number,
                ((IFormattable)value).ToString(null, System.Globalization.CultureInfo.InvariantCulture),
                place
            ),
            _ => new(NameKind.Invalid, $"a {value.GetType().Name}", place),
        };
}

/// <summary>The components that one attribute or one row lists.</summary>
internal sealed record NameList(EquatableArray<NameReference> Members, SourceReference Place);

/// <summary>A member of the enum whose members are the components, with the later members that have the same value.</summary>
internal sealed record EnumMember(string Name, EquatableArray<string> Aliases);
