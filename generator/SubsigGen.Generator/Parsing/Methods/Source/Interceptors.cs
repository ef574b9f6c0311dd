using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>
/// The calls that the compiler redirects to an interceptor. The semantic model shows the original target, and the oldest
/// compiler that we run in cannot be asked, so the InterceptsLocation attributes are read here.
/// </summary>
internal sealed class Interceptors
{
    private const string AttributeName = "InterceptsLocationAttribute";

    // In version 1 of the encoded form, a hash of the file's content comes first, and then the position in it.
    private const int HashLength = 16;

    private static readonly ConditionalWeakTable<Compilation, Interceptors> Known = new();

    // Every compiler that takes the encoded form has this method.
    private static readonly MethodInfo? ContentHash = typeof(SourceText).GetMethod("GetContentHash", Type.EmptyTypes);

    private readonly List<(string Name, Func<SyntaxToken, bool> Replaces)> all = [];

    private Interceptors(Compilation compilation, CancellationToken cancellation)
    {
        bool isDeclared =
            compilation.ContainsSymbolsWithName(AttributeName, SymbolFilter.Type, cancellation)
            || !compilation.GetTypesByMetadataName("System.Runtime.CompilerServices." + AttributeName).IsEmpty;
        if (!isDeclared)
        {
            return;
        }

        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            AddFrom(tree, compilation, cancellation);
        }
    }

    public static Interceptors Of(Compilation compilation, CancellationToken cancellation) =>
        Known.GetValue(compilation, key => new Interceptors(key, cancellation));

    /// <summary>The name of the method that is called instead, if there is one.</summary>
    public string? Replacing(SyntaxNode call)
    {
        SimpleNameSyntax? name = (call as InvocationExpressionSyntax)?.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax binding => binding.Name,
            var other => other as SimpleNameSyntax,
        };
        return name is null ? null : all.Find(interceptor => interceptor.Replaces(name.Identifier)).Name;
    }

    private void AddFrom(SyntaxTree tree, Compilation compilation, CancellationToken cancellation)
    {
        IEnumerable<MethodDeclarationSyntax> candidates = tree.GetRoot(cancellation)
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
            .OfType<MethodDeclarationSyntax>()
            .Where(method =>
                method.AttributeLists.Any(list => list.Attributes.Any(attribute => attribute.ArgumentList?.Arguments.Count > 1))
            );
        SemanticModel? model = null;
        foreach (MethodDeclarationSyntax candidate in candidates)
        {
#pragma warning disable RS1030 // An interceptor can be in any tree.
            model ??= compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
            ISymbol? method = model.GetDeclaredSymbol(candidate, cancellation);
            foreach (AttributeData attribute in method?.GetAttributes() ?? ImmutableArray<AttributeData>.Empty)
            {
                if (attribute.AttributeClass?.Name == AttributeName && Target(attribute) is { } target)
                {
                    all.Add((candidate.Identifier.ValueText, target));
                }
            }
        }
    }

    private static Func<SyntaxToken, bool>? Target(AttributeData attribute) =>
        attribute.ConstructorArguments switch
        {
            [{ Value: string path }, { Value: int line }, { Value: int column }] => name => IsAt(name, path, line, column),
            [{ Value: 1 }, { Value: string data }] => Encoded(data),

            // A form that we do not know could mean any call.
            [{ Value: int }, { Value: string }] => _ => true,
            _ => null,
        };

    /// <summary>
    /// The path may be relative or mapped, so only its last part is compared. That can refuse too much, but never too little.
    /// </summary>
    private static bool IsAt(SyntaxToken name, string path, int line, int column)
    {
        FileLinePositionSpan place = name.GetLocation().GetLineSpan();
        return place.StartLinePosition.Line + 1 == line
            && place.StartLinePosition.Character + 1 == column
            && string.Equals(place.Path.Split('/', '\\').Last(), path.Split('/', '\\').Last(), StringComparison.OrdinalIgnoreCase);
    }

    private static Func<SyntaxToken, bool>? Encoded(string data)
    {
        byte[] bytes;
        try
        {
            bytes = Convert.FromBase64String(data);
        }
        catch (FormatException)
        {
            // The compiler reports this.
            return null;
        }

        if (bytes.Length < HashLength + sizeof(int))
        {
            return null;
        }

        int position = System.Buffers.Binary.BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(HashLength));
        return name => name.FullSpan.Contains(position) && MayHaveHash(name.SyntaxTree!, bytes.Take(HashLength));
    }

    private static bool MayHaveHash(SyntaxTree tree, IEnumerable<byte> hash) =>
        ContentHash?.Invoke(tree.GetText(), null) is not ImmutableArray<byte> actual || actual.SequenceEqual(hash);
}
