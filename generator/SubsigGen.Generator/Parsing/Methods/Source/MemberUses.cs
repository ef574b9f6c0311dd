using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>
/// Looks through a type for code that could change one of its read-only members. A use that is not known to be harmless counts.
/// </summary>
internal sealed class MemberUses(Declarations declarations, ReadingBudget budget)
{
    /// <summary>Whether a constructor, an initializer or an init accessor may assign the member.</summary>
    public bool MayBeAssigned(ISymbol member) =>
        UsesOf(member).Any(use => use.Syntax.FirstAncestorOrSelf<MethodDeclarationSyntax>() is null && !IsRead(use));

    /// <summary>Whether any code may change an element of the array or the list that the member holds.</summary>
    public bool MayHaveElementsChanged(ISymbol member) =>
        member.DeclaredAccessibility != Accessibility.Private || !UsesOf(member).All(LeavesElementsAlone);

    private IEnumerable<IOperation> UsesOf(ISymbol member)
    {
        IEnumerable<IdentifierNameSyntax> names = member
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax(budget.Cancellation).DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == member.Name);
        foreach (IdentifierNameSyntax name in names)
        {
            SyntaxNode whole = name.Parent switch
            {
                MemberAccessExpressionSyntax access when access.Name == name => access,
                MemberBindingExpressionSyntax binding => binding,
                _ => name,
            };
            SemanticModel model = declarations.ModelOf(name);
            if (!Symbols.Same(model.GetSymbolInfo(name, budget.Cancellation).Symbol?.OriginalDefinition, member.OriginalDefinition))
            {
                continue;
            }

            // The name in a property pattern has no operation of its own, so the pattern stands for it.
            IOperation? use = whole
                .AncestorsAndSelf()
                .Select(node => model.GetOperation(node, budget.Cancellation))
                .FirstOrDefault(op => op is not null);
            if (use is not null && use.Parent is not INameOfOperation)
            {
                yield return use;
            }
        }
    }

    private static bool LeavesElementsAlone(IOperation use)
    {
        while (use.Parent is IConversionOperation conversion)
        {
            if (Symbols.LibraryName(conversion.Type) == Symbols.ReadOnlySpan)
            {
                return true;
            }

            if (conversion.OperatorMethod is not null || Symbols.IsSpan(conversion.Type))
            {
                return false;
            }

            use = conversion;
        }

        return use.Parent switch
        {
            IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IPropertyReferenceOperation => IsRead(use.Parent),
            IForEachLoopOperation => true,
            IInvocationOperation { TargetMethod.Name: "Contains" or "IndexOf" or "Exists" or "TrueForAll" } => true,
            IInvocationOperation { TargetMethod.Name: "ContainsKey" or "TryGetValue" } => true,

            // These two give the collection itself back.
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "AsEnumerable" or "Cast" } } => false,
            IArgumentOperation { Parent: IInvocationOperation call, Parameter: { } parameter } => Symbols.LibraryName(
                call.TargetMethod.ContainingType
            ) == Symbols.Enumerable
                && parameter.OriginalDefinition.Type.TypeKind == TypeKind.Interface,
            _ => false,
        };
    }

    private static bool IsRead(IOperation use)
    {
        while (use.Type is { IsValueType: true } && use.Parent is IMemberReferenceOperation member && IsHarmless(member))
        {
            use = member;
        }

        if (use.Syntax.Ancestors().FirstOrDefault(outer => outer is not ParenthesizedExpressionSyntax) is RefExpressionSyntax)
        {
            return false;
        }

        return use.Parent switch
        {
            IAssignmentOperation assignment => assignment.Value == use,
            IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.None,
            IBinaryOperation or IUnaryOperation or IConversionOperation or IConditionalOperation or IReturnOperation => true,
            ISymbolInitializerOperation or IArrayInitializerOperation or IArrayCreationOperation or IInterpolationOperation => true,
            IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation or ISwitchExpressionArmOperation => true,
            IArrayElementReferenceOperation or IForEachLoopOperation => true,
            IMemberReferenceOperation or IInvocationOperation => use.Type is { IsReferenceType: true } or { IsReadOnly: true },
            _ => false,
        };
    }

    private static bool IsHarmless(IMemberReferenceOperation member) =>
        member is IFieldReferenceOperation or IPropertyReferenceOperation { Property.GetMethod.IsReadOnly: true };
}
