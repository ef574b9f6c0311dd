using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Galileo;

/// <summary>The attributes of one basic event, such as lambda=0.5 dorm=0.</summary>
internal sealed class GalileoAttributes
{
    private const int TokensPerAttribute = 3;

    /// <summary>Those that are read. Dormancy acts only under a spare gate.</summary>
    private static readonly string[] Modelled = ["lambda", "prob", "repair", "dorm"];

    /// <summary>Those that change nothing while they have this value.</summary>
    private static readonly Dictionary<string, int> Neutral = new()
    {
        ["cov"] = 1,
        ["res"] = 0,
        ["repl"] = 1,
        ["phases"] = 1,
    };

    private static readonly string[] OtherLaws = ["rate", "shape", "scale", "mean", "stddev", "interval", "maintain", "aph"];

    private readonly Token name;
    private readonly Dictionary<string, Rational> values = [];
    private Token? obstacle;

    public GalileoAttributes(Token name, Token[] tokens, bool hasParameters, WorkBudget work)
    {
        this.name = name;
        var seen = new HashSet<string>();
        for (int i = 0; i < tokens.Length; i += TokensPerAttribute)
        {
            work.Charge(CostModel.DecimalNumber);
            Token key = tokens[i];
            if (i + TokensPerAttribute > tokens.Length || !tokens[i + 1].IsEquals)
            {
                throw key.Error($"{key.Quoted} is not an attribute such as lambda=0.5. A semicolon may be missing before it.");
            }

            if (!seen.Add(key.Keyword))
            {
                throw key.Error($"{name.Quoted} has the attribute {key.Quoted} twice.");
            }

            Add(key, tokens[i + 2], hasParameters);
        }

        // Tools disagree on what these mean together, and on what a repair does to a constant probability.
        if (values.ContainsKey("prob") && (values.ContainsKey("lambda") || Value("repair") > 0))
        {
            obstacle ??= Array.Find(tokens, token => token.Keyword == "prob");
        }
    }

    public GalileoEvent ToEvent() => new(name, obstacle is null ? Law() : null, obstacle);

    private double Value(string key) => values.TryGetValue(key, out Rational value) ? value.ToDouble() : 0;

    private FailureLaw? Law()
    {
        if (values.ContainsKey("lambda"))
        {
            return Value("repair") > 0 ? new RepairedLaw(Value("lambda"), Value("repair")) : new ExponentialLaw(Value("lambda"));
        }

        return values.ContainsKey("prob") ? new ConstantLaw(Value("prob")) : null;
    }

    private void Add(Token key, Token text, bool hasParameters)
    {
        if (OtherLaws.Contains(key.Keyword))
        {
            obstacle ??= key;
            return;
        }

        if (!Modelled.Contains(key.Keyword) && !Neutral.ContainsKey(key.Keyword))
        {
            throw key.Error(
                $"{key.Quoted} is not an attribute of a basic event.{Spelling.Suggestion(Spelling.Nearest(key.Text, Modelled))}"
            );
        }

        Rational? number = Decimals.Parse(text.Text);
        if (number is null && hasParameters && key.Keyword != "repl")
        {
            obstacle ??= key;
            return;
        }

        if (number is not { } value || value < 0 || double.IsInfinity(value.ToDouble()))
        {
            throw text.Error($"{key.Quoted} is a number of 0 or more, such as 12 or 1.5e-6, not {text.Quoted}.");
        }

        if (key.Keyword == "prob" && value > 1)
        {
            throw text.Error($"The probability of {name.Quoted} is {text.Quoted}, which is not between 0 and 1.");
        }

        if (key.Keyword == "repl" && value != 1)
        {
            throw key.Error($"{name.Quoted} is replicated, which is not read. Write each copy as a basic event of its own.");
        }

        if (Neutral.TryGetValue(key.Keyword, out int neutral) && value != neutral)
        {
            obstacle ??= key;
        }

        values.Add(key.Keyword, value);
    }
}
