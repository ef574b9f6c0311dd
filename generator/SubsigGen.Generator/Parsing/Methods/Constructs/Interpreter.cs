using Microsoft.CodeAnalysis;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Constructs.Library;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>Runs C# on symbolic values. It holds one part for each kind of construct, and the state that they share.</summary>
internal sealed class Interpreter
{
    /// <summary>What a refusal says of code that changes an input.</summary>
    public const string ChangesInput =
        "which changes an input, so that a result could depend on earlier calls. Work on a local copy, and keep state in the caller.";

    private readonly INamedTypeSymbol system;
    private ControlFlow? flow;

    public Interpreter(INamedTypeSymbol system, FormulaBuilder builder, ReadingBudget budget, Declarations declarations)
    {
        this.system = system;
        Builder = builder;
        Budget = budget;
        Declarations = declarations;
        Assumptions = new Assumptions(declarations, budget);
        Bits = new BitArithmetic(builder, budget);
        Integers = new IntegerArithmetic(builder, budget, Bits);
        Reals = new RealArithmetic(builder, budget, Integers);
        Comparisons = new Comparisons(builder, budget, Integers, Reals);
        Merger = new ValueMerger(builder, budget, Integers, Reals);
        Storage = new Storage(this);
        Statements = new Statements(this);
        Loops = new Loops(this);
        Expressions = new Expressions(this);
        Operators = new Operators(this);
        Conversions = new Conversions(this);
        Nullables = new Nullables(this);
        Assignments = new Assignments(this);
        Deconstructions = new Deconstructions(this);
        Selections = new Selections(this);
        Patterns = new Patterns(this);
        Calls = new Calls(this);
        Invocations = new Invocations(this);
        Members = new Members(this);
        StoredMembers = new StoredMembers(this);
        FixedMembers = new FixedMembers(this);
        Objects = new Objects(this);
        Collections = new Collections(this);
        CollectionExpressions = new CollectionExpressions(this);
        Indexing = new Indexing(this);
        Library = new LibraryCalls(this);
    }

    public FormulaBuilder Builder { get; }
    public ReadingBudget Budget { get; }
    public Declarations Declarations { get; }
    public Assumptions Assumptions { get; }

    public BitArithmetic Bits { get; }
    public IntegerArithmetic Integers { get; }
    public RealArithmetic Reals { get; }
    public Comparisons Comparisons { get; }
    public ValueMerger Merger { get; }

    public Storage Storage { get; }
    public Statements Statements { get; }
    public Loops Loops { get; }
    public Expressions Expressions { get; }
    public Operators Operators { get; }
    public Conversions Conversions { get; }
    public Nullables Nullables { get; }
    public Assignments Assignments { get; }
    public Deconstructions Deconstructions { get; }
    public Selections Selections { get; }
    public Patterns Patterns { get; }
    public Calls Calls { get; }
    public Invocations Invocations { get; }
    public Members Members { get; }
    public StoredMembers StoredMembers { get; }
    public FixedMembers FixedMembers { get; }
    public Objects Objects { get; }
    public Collections Collections { get; }
    public CollectionExpressions CollectionExpressions { get; }
    public Indexing Indexing { get; }
    public LibraryCalls Library { get; }

    /// <summary>The call that is being run.</summary>
    public ControlFlow Flow
    {
        get => flow ??= new ControlFlow(this, new Scope(Budget.Current, null), new Memory());
        set => flow = value;
    }

    /// <summary>After a throw a local may have no value, and the code still compile.</summary>
    public bool HasMetThrow { get; set; }

    /// <summary>
    /// Whether the code uses a static member that is assumed, or what the constructor of an input leaves in it. A verifier sets only
    /// the inputs and runs no constructor, so it cannot call such code.
    /// </summary>
    public bool NeedsMoreThanInputs { get; set; }

    public Value Evaluate(IOperation expression) => Expressions.Evaluate(expression);

    public int Condition(IOperation expression) => GateOf(Evaluate(expression));

    public int GateOf(Value value) =>
        value switch
        {
            Truth truth => truth.Gate,
            NoValue => FormulaBuilder.False,
            _ => throw Budget.Refuse("which needs a plain bool here. Give the condition to a local of type bool."),
        };

    public Sum IntegerOf(Value value) =>
        value switch
        {
            Sum sum => sum,
            NoValue => Sum.Zero,
            _ => throw Budget.Refuse("which needs a plain integer here. Give the number to a local of type int."),
        };

    /// <summary>Runs code as a call of its own, and gives its throws without the conditions of the caller.</summary>
    public Outcome RunApart(Scope scope, Action run)
    {
        ControlFlow caller = Flow;
        var called = new ControlFlow(this, scope, caller.Memory);
        Flow = called;
        run();
        Value result = called.Finish();
        caller.Resume(called.Memory);
        Flow = caller;
        return new Outcome(result, called.Throws);
    }

    /// <summary>
    /// Makes the throws of a call those of its caller. An editor shows a finding at once only within the type that is analysed,
    /// so a throw outside it moves to the call.
    /// </summary>
    public Value Accept(Outcome outcome)
    {
        foreach (Throw thrown in outcome.Throws)
        {
            Budget.Charge(ReadingBudget.StepsPerConstruct);
            Flow.ThrowIf(thrown.Condition, Symbols.Contains(system, thrown.Syntax.GetLocation()) ? thrown.Syntax : Budget.Current);
        }

        return outcome.Result;
    }

    /// <summary>Uses each of the values that this one can be, in the states in which it is that. A null reference throws.</summary>
    public Value Dereference(Value value, Func<Value, Value> use) =>
        value switch
        {
            NoValue => Value.None,
            NullReference => Flow.ThrowIf(FormulaBuilder.True),
            OneOf several => Flow.Select([
                .. several.Options.Select(option => new Arm(() => option.Condition, () => Dereference(option.Value, use))),
                Arm.Otherwise(() => Value.None),
            ]),
            _ => use(value),
        };
}
