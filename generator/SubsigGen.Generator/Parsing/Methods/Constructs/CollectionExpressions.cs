using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Collection expressions and stackalloc. Not every compiler has operations for them, so they are known by their syntax.</summary>
internal sealed class CollectionExpressions(Interpreter interpreter)
{
    // Roslyn 4.8, which we build on, has no type for these operations, so they are known by the name that later versions give them.
    private const string CollectionExpressionKind = "CollectionExpression";

    private Collections Collections => interpreter.Collections;

    /// <summary>A collection expression, a params collection or a stackalloc. Null for any other operation.</summary>
    public Value? Create(IOperation creation)
    {
        if (creation is IInvalidOperation)
        {
            return null;
        }

        if (creation.Syntax is CollectionExpressionSyntax || creation.Kind.ToString() == CollectionExpressionKind)
        {
            return FromElements(creation);
        }

        return creation.Syntax switch
        {
            StackAllocArrayCreationExpressionSyntax written => OnStack(creation, written.Initializer),
            ImplicitStackAllocArrayCreationExpressionSyntax written => OnStack(creation, written.Initializer),
            _ => null,
        };
    }

    private Value FromElements(IOperation creation)
    {
        ITypeSymbol type =
            Symbols.ElementType(creation.Type)
            ?? throw Refusal.Of(creation, "which builds a collection that is not read. Use an array, a span or a List.");
        if (Symbols.IsDictionary(creation.Type) && creation.ChildOperations.Any())
        {
            throw Refusal.Of(creation, "which fills a dictionary in a way that is not read. Use new with entries in braces.");
        }

        if (creation is { IsImplicit: false, Syntax: CollectionExpressionSyntax written } && !IsOneForOne(written, creation))
        {
            throw Refusal.Of(creation, "which has parts other than elements. Write only elements and spreads.");
        }

        // The compiler may evaluate all the parts before it enumerates the first spread, so their order must not matter.
        if (creation.ChildOperations.Any(child => child.Syntax is SpreadElementSyntax))
        {
            const string HasEffects = "whose parts change something, which a spread may or may not see. Do that in a statement before.";
            return interpreter.Storage.WithoutEffects(() => Collections.Collect(Gather(creation, type), creation.Type!), HasEffects);
        }

        return Collections.Collect(Gather(creation, type), creation.Type!);
    }

    private List<Element> Gather(IOperation creation, ITypeSymbol type)
    {
        var elements = new List<Element>();
        foreach (IOperation child in creation.ChildOperations)
        {
            if (child.Syntax is not SpreadElementSyntax)
            {
                elements.Add(Element.Always(interpreter.Evaluate(child)));
                continue;
            }

            IOperation source = child.ChildOperations.First();
            ITypeSymbol from =
                Symbols.ElementType(source.Type) ?? throw Refusal.Of(source, "whose enumerator is not read. Spread an array or a span.");
            elements.AddRange(
                Collections
                    .ContentOf(Collections.ElementsOf(interpreter.Evaluate(source)))
                    .Elements.Select(element => element with { Value = interpreter.Conversions.Convert(element.Value, from, type) })
            );
            interpreter.Budget.RequireRoomFor(elements.Count);
        }

        return elements;
    }

    private static bool IsOneForOne(CollectionExpressionSyntax written, IOperation creation) =>
        written.Elements.All(element => element is ExpressionElementSyntax or SpreadElementSyntax)
        && written.Elements.Count == creation.ChildOperations.Count;

    /// <summary>The children of the operation are the length, and then the elements.</summary>
    private ArrayView OnStack(IOperation creation, InitializerExpressionSyntax? initializer)
    {
        if (!Symbols.IsSpan(creation.Type) || creation.ChildOperations.Count != 1 + (initializer?.Expressions.Count ?? 0))
        {
            throw Refusal.Of(creation, "which gives a pointer. Assign it to a Span, or use a collection expression.");
        }

        if (initializer is not null)
        {
            return Collections.NewArray([.. creation.ChildOperations.Skip(1).Select(interpreter.Evaluate)]);
        }

        ISymbol? method = interpreter.Declarations.ModelOf(creation.Syntax).GetEnclosingSymbol(creation.Syntax.SpanStart);
        if (BuildSettings.SkipsLocalsInit(method))
        {
            throw Refusal.Of(creation, "whose content is undefined under [SkipLocalsInit]. Give it an initializer, or use an array.");
        }

        return Collections.Filled(creation.ChildOperations.First(), Symbols.ElementType(creation.Type)!);
    }
}
