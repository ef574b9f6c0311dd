using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Model;

/// <summary>Users' names as C# identifiers, literals and doc text.</summary>
internal static class Identifiers
{
    private const int Longest = 200;

    private static readonly string[] ObjectMembers = ["Equals", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    public static string Member(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>C# keeps every lower-case type name for future keywords.</summary>
    public static string Type(string name) => name.All(c => c is >= 'a' and <= 'z') ? "@" + name : Member(name);

    /// <summary>The modifier that a member of a generated class needs, if every object has one of that name.</summary>
    public static string Hiding(string name) => ObjectMembers.Contains(name) ? "new " : "";

    public static string Literal(string text) => $"\"{Prose.OneLine(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";

    public static string Xml(string text) => Prose.OneLine(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string? ObjectionToSetName(string name, SetRole role) =>
        Sanitize(name) != name ? "it becomes a name in C#, so it must be an identifier"
        : name == MemberNames.Support
        || (
            role != SetRole.Type
            && (
                name == "Subsignatures"
                || name.StartsWith("get_", StringComparison.Ordinal)
                || name.StartsWith("set_", StringComparison.Ordinal)
            )
        )
        || (role == SetRole.Module && name is "Modules" or "Signature" or "Weights")
            ? "the generated code needs that name"
        : null;

    /// <summary>Distinct members for IndexOf. A name that is an identifier keeps it; the others are numbered if they collide.</summary>
    public static string[] ForComponents(string[] names)
    {
        bool IsUsable(string name) => name != "IndexOf" && Sanitize(name) == name;
        HashSet<string> taken = ["IndexOf", .. names.Where(IsUsable)];
        return Array.ConvertAll(
            names,
            name =>
            {
                string identifier = Sanitize(name);
                for (int suffix = 2; !IsUsable(name) && !taken.Add(identifier); suffix++)
                {
                    identifier = $"{Sanitize(name)}_{Prose.Digits(suffix)}";
                }

                return identifier;
            }
        );
    }

    /// <summary>Formatting characters are legal in an identifier, but do not count when two are compared.</summary>
    private static string Sanitize(string name)
    {
        string safe = string.Concat(
            name.Take(Longest)
                .Select(c =>
                    SyntaxFacts.IsIdentifierPartCharacter(c) && CharUnicodeInfo.GetUnicodeCategory(c) != UnicodeCategory.Format ? c : '_'
                )
        );
        return safe.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(safe[0]) ? safe : "C" + safe;
    }
}
