using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>Says why a kind of construct is not read, and what to write instead.</summary>
internal static class Unsupported
{
    public const string Nullable = "which has a nullable value. A component has two states, so use a plain bool or number.";

    public static Refusal Construct(IOperation construct) => Refusal.Of(construct, Explanation(construct));

    private static string Explanation(IOperation construct) =>
        construct switch
        {
            ITryOperation => "since exceptions are not followed. Test the condition with an if, or catch in the caller.",
            IUsingOperation or IUsingDeclarationOperation => "since Dispose is not followed. Move the using to the caller.",
            ILockOperation => "since its object could be anything. Lock a readonly field, or take the lock in the caller.",
            IBranchOperation or ILabeledOperation => "since goto is not followed. Use a loop with break or continue, or a helper method.",
            IVariableDeclaratorOperation or ISimpleAssignmentOperation { IsRef: true } or IConditionalOperation { IsRef: true } =>
                "which makes a second name for a variable. Use the variable itself, or a copy of its value.",
            IConditionalAccessOperation => "since ?. is not followed. Test for null with 'is not null', and use a plain dot.",
            IIsTypeOperation or ITypeOfOperation or IPatternOperation =>
                "which depends on a type at run time. Match on values, and declare variables with var.",
            IAwaitOperation => "which waits for other code. Await in the caller, and pass the result in as a bool.",
            IEventReferenceOperation or IEventAssignmentOperation => "since any code can handle an event. Raise it in the caller.",
            IDynamicInvocationOperation or IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation =>
                "which is bound at run time. Give the value a type other than dynamic.",
            IRangeOperation => "which is a range outside an indexer. Write it between the brackets.",
            { Type.TypeKind: TypeKind.Pointer } or IAddressOfOperation => "which works with a pointer. Use an array or a span.",
            _ when Symbols.IsNullableValue(construct.Type) => Nullable,
            _ => "which is a kind of code that is not read. Compute it in the caller, and pass the result in as a bool.",
        };
}
