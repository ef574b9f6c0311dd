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

    /// <summary>
    /// For a member that holds an array or a list: 0 if any code may change its elements, 1 if none does, and 2 if none changes the
    /// elements of its elements either.
    /// </summary>
    public int LevelsOnlyRead(ISymbol member)
    {
        if (member.DeclaredAccessibility != Accessibility.Private)
        {
            return 0;
        }

        IOperation[] all = [.. UsesOf(member)];
        if (!all.All(LeavesElementsAlone))
        {
            return 0;
        }

        return all.All(LeavesRowsAlone) ? 2 : 1;
    }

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

    /// <summary>Follows the rows of a table into an index, a foreach loop or a lambda. The use leaves the table itself alone.</summary>
    private static bool LeavesRowsAlone(IOperation use)
    {
        while (use.Parent is IConversionOperation conversion)
        {
            use = conversion;
        }

        return use.Parent switch
        {
            // A range would give a new table with the same rows.
            IArrayElementReferenceOperation row => IsInteger(row.Indices[0]) && LeavesElementsAlone(row),
            IPropertyReferenceOperation property => property.Property.Name is "Length" or "Count",
            IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation row } loop => IsOnlyRead(row.Symbol, loop.Body),
            IArgumentOperation { Parent: IInvocationOperation call } => ReducingLambda(call) is { } lambda
                && IsOnlyRead(lambda.Symbol.Parameters[0], lambda.Body),
            _ => false,
        };
    }

    /// <summary>The lambda of a LINQ operator that hands the elements to nothing else. Null for any other call.</summary>
    private static IAnonymousFunctionOperation? ReducingLambda(IInvocationOperation call)
    {
        bool isReducing =
            Symbols.LibraryName(call.TargetMethod.ContainingType) == Symbols.Enumerable
            && call.TargetMethod.Name is "Any" or "All" or "Count" or "Sum";
        return isReducing && call.Arguments is [_, { Value: IDelegateCreationOperation creation }]
            ? creation.Target as IAnonymousFunctionOperation
            : null;
    }

    private static bool IsInteger(IOperation index) => index.Type?.SpecialType == SpecialType.System_Int32;

    private static bool IsOnlyRead(ISymbol row, IOperation code) =>
        code.Descendants().Where(use => Symbols.Same(Symbols.VariableNamedBy(use), row)).All(LeavesElementsAlone);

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
