using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>
/// Takes tuples and records apart. As in C#, an assignment first finds all its targets, then takes and converts all the parts, and
/// only then assigns them.
/// </summary>
internal sealed class Deconstructions(Interpreter interpreter)
{
    public Value Assign(IAssignmentOperation assignment)
    {
        Target target = Find(assignment.Target);
        return Assign(target, interpreter.Evaluate(assignment.Value), assignment.Value.Type);
    }

    /// <summary>Assigns an element to the variables of a foreach loop.</summary>
    public void Assign(IOperation variables, Value element, ITypeSymbol type) => Assign(Find(variables), element, type);

    /// <summary>The parts of a tuple, of an entry of a dictionary, or of a record whose Deconstruct the compiler wrote.</summary>
    public (Value Value, ITypeSymbol Type)[] PartsOf(Value value, ITypeSymbol? type, int count)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Length == count)
        {
            return [.. tuple.TupleElements.Select((element, i) => (ItemOf(value, i), element.Type))];
        }

        if (type is INamedTypeSymbol { TypeArguments: var halves } && Symbols.LibraryName(type) == Symbols.KeyValuePair && count == 2)
        {
            return [.. halves.Select((half, i) => (ItemOf(value, i), half))];
        }

        if (type?.GetMembers(WellKnownMemberNames.DeconstructMethodName) is [IMethodSymbol { IsImplicitlyDeclared: true } method])
        {
            ISymbol[] members = [.. method.Parameters.SelectMany(parameter => type.GetMembers(parameter.Name))];
            if (members.Length == count && method.Parameters.Length == count)
            {
                return [.. members.Select(member => (interpreter.Members.Read(value, member), Symbols.TypeOf(member)))];
            }
        }

        throw interpreter.Budget.Refuse("whose Deconstruct method is not read. Read the members one by one, or use a tuple or a record.");
    }

    private Value ItemOf(Value tuple, int index) => interpreter.Dereference(tuple, items => ((Items)items).Values[index]);

    private Target Find(IOperation written)
    {
        interpreter.Budget.Enter(written.Syntax);
        IOperation inner = (written as IDeclarationExpressionOperation)?.Expression ?? written;
        Target target = inner is ITupleOperation tuple
            ? new TupleTarget([.. tuple.Elements.Select(Find)])
            : new VariableTarget(interpreter.Assignments.VariableOf(inner), inner.Type);
        interpreter.Budget.Leave();
        return target;
    }

    private Value Assign(Target target, Value value, ITypeSymbol? type)
    {
        var writes = new List<(Variable Variable, Value Value)>();
        Value converted = Split(target, value, type, writes);
        foreach ((Variable variable, Value part) in writes)
        {
            variable.Write(part);
        }

        return converted;
    }

    /// <summary>Notes what each variable is to get, and gives the whole value as it is after the conversions.</summary>
    private Value Split(Target target, Value value, ITypeSymbol? type, List<(Variable Variable, Value Value)> writes)
    {
        if (target is VariableTarget single)
        {
            Value converted = interpreter.Conversions.Convert(value, type, single.Type ?? type);
            writes.Add((single.Variable, converted));
            return converted;
        }

        Target[] targets = ((TupleTarget)target).Elements;
        (Value Value, ITypeSymbol Type)[] parts = PartsOf(value, type, targets.Length);
        return Expressions.Tuple([.. parts.Select((part, i) => Split(targets[i], part.Value, part.Type, writes))]);
    }

    private abstract record Target;

    private sealed record VariableTarget(Variable Variable, ITypeSymbol? Type) : Target;

    private sealed record TupleTarget(Target[] Elements) : Target;
}
