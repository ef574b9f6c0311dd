namespace SubsigGen.Core.Definitions;

internal enum MentionKind
{
    Number,
    Name,
    EnumMember,

    /// <summary>Text from a source that has no kinds, such as a file. It goes with numbers and with names.</summary>
    Text,

    /// <summary>Not a component at all; the text says what it is instead.</summary>
    Invalid,
}

internal static class MentionKinds
{
    public static string Plural(this MentionKind kind) =>
        kind switch
        {
            MentionKind.Number => "numbers",
            MentionKind.EnumMember => "enum members",
            _ => "names",
        };
}

/// <summary>One place at which a component, a junction or a terminal is named.</summary>
internal readonly record struct Mention(MentionKind Kind, string Text, Place Place)
{
    public static Mention Of(object? value, Place place) =>
        value switch
        {
            null => new(MentionKind.Invalid, "null", place),
            string name => new(MentionKind.Name, name, place),
            sbyte or byte or short or ushort or int or uint or long or ulong => new(
                MentionKind.Number,
                ((IFormattable)value).ToString(null, System.Globalization.CultureInfo.InvariantCulture),
                place
            ),
            _ => new(MentionKind.Invalid, $"a {value.GetType().Name}", place),
        };
}

/// <summary>The components that one attribute or one row lists.</summary>
internal sealed record MentionList(EquatableArray<Mention> Members, Place Place);

/// <summary>A member of the enum whose members are the components, with the later members that have the same value.</summary>
internal sealed record EnumMember(string Name, EquatableArray<string> Aliases);
