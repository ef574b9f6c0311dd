using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>Says why a kind of construct or of input is not read, and what to write instead.</summary>
internal static class Unsupported
{
    public static Refusal Construct(IOperation construct) => Refusal.Of(construct, Explanation(construct));

    /// <summary>Goes on from the name of an input that is declared nullable.</summary>
    public static string NullableInput(string name, ITypeSymbol type)
    {
        string test = Symbols.Underlying(type).SpecialType == SpecialType.System_Boolean ? $"{name} == true" : $"{name} is {{ … }}";
        return $"is of type {type.ToDisplayString()} and may be null, which is neither working nor failed. Take the ? from its type, "
            + $"or let the caller decide what null means and pass a bool, such as '{test}'.";
    }

    /// <summary>Goes on from the name of an input whose type holds no components.</summary>
    public static string Input(string name, ITypeSymbol type)
    {
        if (type.TypeKind != TypeKind.Enum)
        {
            return $"is of type {type.ToDisplayString()}, but a component is a bool. "
                + "Test it in the caller and pass a bool, or fix it with [Assume].";
        }

        return $"is of the plain enum {type.Name}, but a component is a bool. If it is a state, let the caller say which values work "
            + $"and pass a bool, such as '{name} == {type.Name}.…'. If it is a mode, fix it with [Assume({type.Name}.…)].";
    }

    private static string Explanation(IOperation construct) =>
        construct switch
        {
            ITryOperation => "since exceptions are not followed. Test the condition with an if, or catch in the caller.",
            IUsingOperation or IUsingDeclarationOperation => "since Dispose is not followed. Move the using to the caller.",
            ILockOperation => "since its object could be anything. Lock a readonly field, or take the lock in the caller.",
            IBranchOperation or ILabeledOperation => "since goto is not followed. Use a loop with break or continue, or a helper method.",
            IVariableDeclaratorOperation or ISimpleAssignmentOperation { IsRef: true } or IConditionalOperation { IsRef: true } =>
                "which makes a second name for a variable. Use the variable itself, a copy of its value, or a 'ref readonly' local.",
            IIsTypeOperation or ITypeOfOperation or IPatternOperation =>
                "which depends on a type at run time. Match on values, and declare variables with var.",
            IAwaitOperation => "which waits for other code. Await in the caller, and pass the result in as a bool.",
            IEventReferenceOperation or IEventAssignmentOperation => "since any code can handle an event. Raise it in the caller.",
            IDynamicInvocationOperation or IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation =>
                "which is bound at run time. Give the value a type other than dynamic.",
            IRangeOperation => "which is a range outside an indexer. Write it between the brackets.",
            { Type.TypeKind: TypeKind.Pointer } or IAddressOfOperation => "which works with a pointer. Use an array or a span.",
            _ => "which is a kind of code that is not read. Compute it in the caller, and pass the result in as a bool.",
        };
}
