using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;
using SubsigGen.Generator.Parsing.Captures;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>
/// The errors that the generator reports itself, since analyzers can be off, and the compiler stops before them if a
/// declaration has an error. The pipeline keeps no syntax, so the system is read once more to find the places.
/// </summary>
internal static class GeneratorErrors
{
    /// <summary>Each equals the analyzer's diagnostic for the same finding, and the compiler prints equal diagnostics once.</summary>
    public static IEnumerable<Diagnostic> Of(
        TargetType target,
        IEnumerable<Finding> findings,
        Compilation compilation,
        CancellationToken cancellation
    )
    {
        IEnumerable<Finding> errors = findings.Where(finding => finding.Severity == FindingSeverity.Error);
        if (target.FindIn(compilation) is not { } type)
        {
            return errors.Select(error => Diagnostic.Create(Descriptors.Of(error.Rule), Location.None, $"{target.Name}: {error.Message}"));
        }

        SourceMap sourceMap = SystemReader.Read(type, compilation, cancellation).SourceMap;
        return errors.Select(error => FindingDiagnostic.Create(error, sourceMap));
    }

    /// <summary>
    /// For a definition that does not bind, in a build without the analyzer. Either the compiler has an error too, or
    /// generated code will supply what is missing, and the build would pass with its requirements unchecked.
    /// </summary>
    public static IEnumerable<Diagnostic> OfUnbound(TargetType target, Compilation compilation, CancellationToken cancellation)
    {
        Location location = Location.None;
        if (target.FindIn(compilation) is { } type)
        {
            if (type.DeclaringSyntaxReferences.Any(part => HalfTypedCode.HasSyntaxErrors(part.GetSyntax(cancellation))))
            {
                return [];
            }

            SourceMap sourceMap = SystemReader.Read(type, compilation, cancellation).SourceMap;
            BoundName? unknown = Dependencies
                .Of(sourceMap.Syntax(cancellation), compilation, cancellation)
                .FirstOrDefault(name => name.Symbol is null);
            location = unknown?.Syntax.GetLocation() ?? sourceMap.Locate(SourceReference.WholeSystem);
        }

        string message =
            $"The definition of '{target.Name}' does not compile without generated code, which a generator cannot see, so it has "
            + "no tables and is not checked. If the compiler has no error here, write the generated value out.";
        return [Diagnostic.Create(Descriptors.Of(Rule.DependsOnGeneratedCode), location, message)];
    }

    public static Diagnostic OfLocalFunction(ISymbol function) =>
        Diagnostic.Create(
            Descriptors.Of(Rule.NotAnalysable),
            function.Locations[0],
            "A structure function must be a method or a property of the partial type, not a local function."
        );
}
