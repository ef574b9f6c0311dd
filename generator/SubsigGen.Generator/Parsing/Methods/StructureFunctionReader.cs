using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Constructs;
using SubsigGen.Generator.Parsing.Methods.Inputs;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods;

/// <summary>
/// Runs a structure function on symbols instead of values, through the methods that it calls, and so gets its formula.
/// Source finds the code, Values computes with symbols, Constructs has a part for each kind of C#, and Inputs makes the components.
/// </summary>
internal sealed class StructureFunctionReader
{
    private readonly ISymbol member;
    private readonly SourceMap sourceMap;
    private readonly List<Finding> findings;
    private readonly FormulaBuilder builder = new();
    private readonly ReadingBudget budget;
    private readonly Declarations declarations;

    private StructureFunctionReader(
        ISymbol member,
        Compilation compilation,
        SourceMap sourceMap,
        List<Finding> findings,
        CancellationToken cancellation
    )
    {
        this.member = member;
        this.sourceMap = sourceMap;
        this.findings = findings;
        budget = new ReadingBudget(builder, cancellation);
        declarations = new Declarations(compilation, sourceMap, budget);
    }

    /// <summary>Null, with a finding, if the method or property uses anything whose meaning is not certain.</summary>
    public static StructureFunction? Read(
        ISymbol member,
        Compilation compilation,
        SourceMap sourceMap,
        List<Finding> findings,
        CancellationToken cancellation
    ) => new StructureFunctionReader(member, compilation, sourceMap, findings, cancellation).ReadOrRefuse();

    private StructureFunction? ReadOrRefuse()
    {
        try
        {
            return Read();
        }
        catch (InsufficientExecutionStackException)
        {
            string message = $"'{member.Name}' is nested too deeply for the compiler's stack. Give parts of it to local variables.";
            findings.Add(new Finding(Rule.PastLimit, sourceMap.Add(member.Locations[0]), message));
            return null;
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or HalfTypedException))
        {
            // Code with errors has operations of any shape, so they explain an unexpected exception as well as a refusal.
            if (declarations.HasCompilerErrors())
            {
                throw new HalfTypedException();
            }

            if (failure is not (Refusal or UnsupportedValueException))
            {
                throw;
            }

            Report(failure as Refusal ?? budget.Refuse(failure.Message));
            return null;
        }
    }

    /// <summary>
    /// An editor shows a finding at once only within the type that is analysed, so one outside it is repeated on the call.
    /// </summary>
    private void Report(Refusal refusal)
    {
        bool isInside = Symbols.Contains(member.ContainingType, refusal.Location);
        if (isInside || refusal.Location.IsInSource)
        {
            findings.Add(new Finding(refusal.Rule, sourceMap.Add(refusal.Location), refusal.Message));
        }

        if (!isInside)
        {
            Location? call = budget
                .Open.Skip(1)
                .Select(open => open.GetLocation())
                .LastOrDefault(place => Symbols.Contains(member.ContainingType, place));
            findings.Add(
                new Finding(
                    refusal.Rule,
                    sourceMap.Add(call ?? member.Locations[0]),
                    $"This leads to code that cannot be read. {refusal.Message}"
                )
            );
        }
    }

    private StructureFunction Read()
    {
        IMethodSymbol method = CheckedMethod();
        bool allMeanFailed = Marks.Find(member, Marks.TrueMeansFailed, declarations) is not null;
        bool resultMeansFailed = allMeanFailed || IsResultMarked(method);

        var interpreter = new Interpreter(member.ContainingType, builder, budget, declarations);
        var inputs = new InputReader(interpreter, allMeanFailed);
        Value[] arguments = [.. method.Parameters.Select(inputs.Parameter)];
        int result = interpreter.GateOf(interpreter.Calls.Call(method, method.IsStatic ? null : inputs.This(member), arguments));

        Component[] components = ComponentList.Of(inputs.Components);
        if (components.Length == 0)
        {
            throw Refusal.At(
                member,
                $"'{member.Name}' has no components. Give it bool parameters, or let it read bool fields or auto-properties."
            );
        }

        int[] positions = new int[components.Length];
        for (int i = 0; i < components.Length; i++)
        {
            positions[components[i].Number] = i;
        }

        Formula formula = builder.Build(resultMeansFailed ? builder.Not(result) : result).Renumber(positions);
        var function = new StructureFunction(
            $"the {(member is IPropertySymbol ? "property" : "method")} '{member.Name}'",
            Array.ConvertAll(components, component => new NameReference(component.Kind, component.Name, PlaceOf(component.Input))),
            formula,
            sourceMap.Add(member.Locations[0])
        )
        {
            Throws = ThrowPoints(interpreter.Flow.Throws, positions),
            InputsThatMeanFailed = components.Where(component => component.Input.MeansFailed).Select(component => component.Name).ToArray(),
            ResultMeansFailed = resultMeansFailed,
            Assumptions = interpreter.Assumptions.Made,
            Call = interpreter.NeedsMoreThanInputs ? null : InputSlots.CallOf(method, components, inputs),
        };
        Advise(function, components);
        return function;
    }

    private IMethodSymbol CheckedMethod()
    {
        IMethodSymbol? method = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        if (method is null || member is IPropertySymbol { IsIndexer: true })
        {
            throw Refusal.At(member, $"A structure function is a method, or a property with a getter, and '{member.Name}' is neither.");
        }

        if (
            method.ReturnType.TypeKind == TypeKind.Error
            || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Error || parameter.Name == "")
        )
        {
            throw new HalfTypedException();
        }

        MethodBody? body = declarations.BodyOf(method.PartialImplementationPart ?? method);
        string? objection = method switch
        {
            { ReturnType.SpecialType: not SpecialType.System_Boolean } or { RefKind: not RefKind.None } => "must return a plain bool",
            { MethodKind: not (MethodKind.Ordinary or MethodKind.PropertyGet or MethodKind.ExplicitInterfaceImplementation) } =>
                "must be an ordinary method or a property",
            { IsGenericMethod: true } => "must not be generic",
            { IsOverride: true } when Overrides.CanBeOverridden(method) =>
                "must not be open to a further override. Declare it 'sealed override', or seal its class",
            _ when Overrides.CanBeOverridden(method) =>
                "must not be virtual, since an override could do anything else. Move its code to a member that is not, and call that",
            _ when body is null => "must have a body",
            _ when method.Parameters.Any(parameter => parameter.RefKind == RefKind.Ref) =>
                "must take its inputs by value or with 'in', not by ref",
            _ => null,
        };
        if (objection is not null)
        {
            throw Refusal.At(member, $"'{member.Name}' cannot be analysed: a structure function {objection}.");
        }

        budget.Enter(body!.Syntax);
        return method;
    }

    /// <summary>On the getter of a property, the attribute can only mean the result.</summary>
    private bool IsResultMarked(IMethodSymbol method)
    {
        List<AttributeData> attributes = [.. method.GetReturnTypeAttributes()];
        if (member is IPropertySymbol)
        {
            attributes.AddRange(method.GetAttributes());
        }

        if (attributes.Any(SystemAttributes.IsMistyped))
        {
            throw new HalfTypedException();
        }

        return attributes.Any(attribute => SystemAttributes.NameOf(attribute) == Marks.TrueMeansFailed);
    }

    /// <summary>The nearest declaration within the analysed type, where an editor shows findings at once.</summary>
    private SourceReference PlaceOf(Input input) =>
        sourceMap.Add(
            input
                .Path.SelectMany(step => step.Declared.Locations.Take(1))
                .LastOrDefault(place => Symbols.Contains(member.ContainingType, place))
                ?? member.Locations[0]
        );

    private ThrowPoint[] ThrowPoints(List<Throw> throws, int[] positions)
    {
        ILookup<SyntaxNode, int> conditions = throws.ToLookup(thrown => thrown.Syntax, thrown => thrown.Condition);

        // Each gets a copy of the gates that lead to it.
        budget.Charge((long)ReadingBudget.StepsPerConstruct * conditions.Count * builder.Count);
        return
        [
            .. conditions.Select(place => new ThrowPoint(
                builder.Build(builder.Or([.. place])).Renumber(positions),
                sourceMap.Add(place.Key.GetLocation())
            )),
        ];
    }

    private void Advise(StructureFunction function, Component[] components)
    {
        var advice = new NameAdvice(sourceMap, findings);
        bool coversInputs = !function.ResultMeansFailed && advice.CheckResult(member, IsTrueWithAllFailed(function));
        if (!coversInputs)
        {
            advice.CheckPolarity(components);
        }

        advice.CheckModes(components, PlaceOf);
    }

    private bool IsTrueWithAllFailed(StructureFunction function) =>
        new Simulation(function.Formula, new WorkBudget(Limits.CompilerBudget, threads: 1, budget.Cancellation)).Works(
            new bool[function.Inputs.Count]
        );
}
