using Microsoft.CodeAnalysis;
using SubsigGen.Core;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>Ends the reading of a structure function.</summary>
internal sealed class Refusal(Rule rule, Location location, string message) : Exception(message)
{
    private const int LongestQuotation = 60;

    public Rule Rule => rule;

    public Location Location => location;

    /// <summary>Blames a construct. The explanation goes on from its quotation, and ends with how to rewrite it.</summary>
    public static Refusal Of(SyntaxNode construct, string explanation)
    {
        string firstLine = construct.ToString().Split('\r', '\n')[0].Trim();
        string quotation = Prose.Quote(Prose.Shortened(firstLine, LongestQuotation));
        return new Refusal(Rule.NotAnalysable, construct.GetLocation(), $"A structure function cannot use {quotation}, {explanation}");
    }

    public static Refusal Of(IOperation construct, string explanation) => Of(construct.Syntax, explanation);

    /// <summary>Blames a declaration, in whole sentences.</summary>
    public static Refusal At(ISymbol declared, string message) => new(Rule.NotAnalysable, declared.Locations[0], message);
}
