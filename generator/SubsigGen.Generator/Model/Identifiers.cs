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

    public static string? ObjectionToSetName(string name, SetRole role)
    {
        if (Sanitize(name) != name)
        {
            return "it becomes a name in C#, so it must be an identifier";
        }

        return IsNeeded(name, role) ? "the generated code needs that name" : null;
    }

    /// <summary>Distinct members for IndexOf. A name that is an identifier keeps it; the others are numbered if they collide.</summary>
    public static string[] ForComponents(string[] names)
    {
        const string Container = "IndexOf";
        bool IsUsable(string name) => name != Container && Sanitize(name) == name;
        HashSet<string> taken = [Container, .. names.Where(IsUsable)];
        return Array.ConvertAll(names, name => IsUsable(name) ? name : TakeFree(Sanitize(name), taken));
    }

    private static string TakeFree(string stem, HashSet<string> taken)
    {
        string identifier = stem;
        for (int number = 2; !taken.Add(identifier); number++)
        {
            identifier = $"{stem}_{Prose.Digits(number)}";
        }

        return identifier;
    }

    /// <summary>A type becomes a parameter, a subset a property of Subsignatures, and a module also a class in Modules.</summary>
    private static bool IsNeeded(string name, SetRole role)
    {
        if (name == MemberNames.Support)
        {
            return true;
        }

        if (role == SetRole.Type)
        {
            return false;
        }

        bool isAccessor = name.StartsWith("get_", StringComparison.Ordinal) || name.StartsWith("set_", StringComparison.Ordinal);
        return isAccessor || name == "Subsignatures" || (role == SetRole.Module && name is "Modules" or "Signature" or "Weights");
    }

    private static string Sanitize(string name)
    {
        string safe = string.Concat(name.Take(Longest).Select(c => IsSignificant(c) ? c : '_'));
        return safe.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(safe[0]) ? safe : "C" + safe;
    }

    /// <summary>Formatting characters are legal in an identifier, but do not count when two are compared.</summary>
    private static bool IsSignificant(char c) =>
        SyntaxFacts.IsIdentifierPartCharacter(c) && CharUnicodeInfo.GetUnicodeCategory(c) != UnicodeCategory.Format;
}
