using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SubsigGen.Core;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing.Captures;

/// <summary>A file that declares the generated members of every system, without their content. It is bound, and never built.</summary>
internal static class MemberStubs
{
    public static SyntaxTree For(Compilation compilation, ParseOptions options, CancellationToken cancellation)
    {
        var text = new StringBuilder("using global::System;");
        foreach (INamedTypeSymbol system in Systems(compilation, cancellation))
        {
            var target = TargetType.Of(system, compilation, cancellation);
            foreach (string header in target.Headers)
            {
                text.Append(header).Append('{');
            }

            // A member that the type declares itself is a clash, which has an error of its own.
            foreach (ReservedMember member in ReservedMembers.For(system, target.HasSpans))
            {
                if (!system.GetMembers(member.Name).Any(member.ClashesWith))
                {
                    text.Append(Declaration(member));
                }
            }

            text.Append('}', target.Headers.Count);
        }

        string path = "Stubs" + TargetType.FileSuffix;
        return CSharpSyntaxTree.ParseText(text.ToString(), (CSharpParseOptions)options, path, cancellationToken: cancellation);
    }

    private static string Declaration(ReservedMember member)
    {
        string parameters = string.Join(", ", member.Parameters.Select((type, i) => $"{type} p{Prose.Digits(i)}"));
        return member.Kind switch
        {
            SymbolKind.Field => $"public const int {member.Name} = 0;",
            SymbolKind.NamedType => $"public static class {member.Name} {{ }}",
            SymbolKind.Method => $"public static extern double {member.Name}({parameters});",
            _ => throw new ArgumentOutOfRangeException(nameof(member)),
        };
    }

    private static IEnumerable<INamedTypeSymbol> Systems(Compilation compilation, CancellationToken cancellation)
    {
        var pending = new Stack<INamespaceOrTypeSymbol>([compilation.Assembly.GlobalNamespace]);
        while (pending.Count > 0)
        {
            INamespaceOrTypeSymbol container = pending.Pop();
            if (container is INamespaceSymbol space)
            {
                foreach (INamespaceSymbol inner in space.GetNamespaceMembers())
                {
                    pending.Push(inner);
                }
            }

            // Nothing in a type that is not partial can get members, so most of a project is never looked into.
            foreach (INamedTypeSymbol type in container.GetTypeMembers().Where(type => TargetChecks.IsExtensible(type, cancellation)))
            {
                pending.Push(type);
                if (SystemAttributes.FirstDefining(type) is not null)
                {
                    yield return type;
                }
            }
        }
    }
}
