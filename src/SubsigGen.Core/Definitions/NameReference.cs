using System.Globalization;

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

/// <summary>One place at which a component, a block, a junction or a terminal is named.</summary>
internal readonly record struct NameReference(NameKind Kind, string Text, SourceReference Place)
{
    public static NameReference Of(object? value, SourceReference place)
    {
        switch (value)
        {
            case null:
                return new NameReference(NameKind.Invalid, "null", place);
            case string name:
                return new NameReference(NameKind.Name, name, place);
            case sbyte or byte or short or ushort or int or uint or long or ulong:
                return new NameReference(NameKind.Number, ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture), place);
            default:
                return new NameReference(NameKind.Invalid, $"a {value.GetType().Name}", place);
        }
    }
}

/// <summary>The components that one attribute or one row lists.</summary>
internal sealed record NameList(EquatableArray<NameReference> Members, SourceReference Place);

/// <summary>A member of the enum whose members are the components, with the later members that have the same value.</summary>
internal sealed record EnumMember(string Name, EquatableArray<string> Aliases);
