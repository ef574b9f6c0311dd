using System.Globalization;
using System.Text.RegularExpressions;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.Galileo;

/// <summary>The Galileo format of dynamic fault trees, as far as a tree is static.</summary>
internal sealed class GalileoFormat : IModelFormat
{
    private const RegexOptions Options = RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The statement that names the top event, or one that defines a gate or an event with a quoted name.</summary>
    private static readonly Regex Statement = new(
        @"(^|[;\r/])(?>[ \t]*)(toplevel[\s""]|""(?>[^""\r\n]*)""(?>[ \t]+)(and|or|[0-9]{1,9}of[0-9]|lambda|prob))",
        Options
    );

    private static readonly Regex Vote = new("^(?:(?<k>[0-9]{1,9})(?:of|oo|/)(?<n>[0-9]{1,9})|vot(?<k>[0-9]{1,9}))$", Options);

    private static readonly Regex Dynamic = new(
        "^((pand|por|spare|[wch]sp|seq|[fpr]dep|mutex|sand)([^a-z].*)?|[0-9]*insp[0-9.]*)$",
        Options
    );

    public string Name => "Galileo";

    public bool Recognizes(ModelText file) => !XmlText.IsXml(file.Text) && Statement.IsMatch(file.Text);

    public IModelContent Read(IReadOnlyList<ModelText> files, ReadingContext context)
    {
        List<Token[]> statements = [.. files.SelectMany(file => new GalileoTokens(file, context.Work).Statements())];

        // A dependency acts on the tree without being an input of any gate, so a dynamic gate is refused wherever it stands.
        if (statements.Find(statement => statement.Length > 2 && Dynamic.IsMatch(statement[1].Keyword)) is [Token gate, Token type, ..])
        {
            throw type.Error(
                $"{gate.Quoted} is a dynamic gate of the type {type.Quoted}, which has no structure function. "
                    + "Only static gates are read: and, or, and votes such as 2of3."
            );
        }

        bool hasParameters = statements.Exists(IsParameter);
        var elements = new Dictionary<string, GalileoElement>();
        foreach (Token[] statement in statements.Where(statement => !IsTopLevel(statement) && !IsParameter(statement)))
        {
            GalileoElement element = ReadElement(statement, hasParameters, context.Work);
            if (elements.TryGetValue(element.Name.Text, out GalileoElement? earlier))
            {
                throw element.Name.Error($"{element.Name.Quoted} is already defined at {earlier.Name.Place}.");
            }

            elements.Add(element.Name.Text, element);
        }

        return new GalileoTree(TopLevel(statements, files[0]), elements);
    }

    private static bool IsTopLevel(Token[] statement) => statement[0].Keyword == "toplevel";

    private static bool IsParameter(Token[] statement) => statement is [{ Keyword: "param" }, _];

    private static Token TopLevel(List<Token[]> statements, ModelText firstFile)
    {
        List<Token[]> declarations = statements.FindAll(IsTopLevel);
        if (declarations.Count == 0)
        {
            throw new ModelException(
                new FilePosition(firstFile.Path, 1, 1),
                "A Galileo file names its top event, as in: toplevel \"Top\";"
            );
        }

        if (declarations.Count > 1)
        {
            throw declarations[1][0].Error($"The top event is already named at {declarations[0][0].Place}.");
        }

        if (declarations[0] is not [_, Token top])
        {
            throw declarations[0][0].Error("'toplevel' takes one name, and then a semicolon.");
        }

        return top;
    }

    private static GalileoElement ReadElement(Token[] statement, bool hasParameters, WorkBudget work)
    {
        Token name = statement[0];
        Token[] rest = [.. statement.Skip(1)];
        if (name.IsEquals || string.IsNullOrWhiteSpace(name.Text))
        {
            throw name.Error("A statement starts with the name of a gate or a basic event.");
        }

        if (rest is [] or [_, { IsEquals: true }, ..])
        {
            return new GalileoAttributes(name, rest, hasParameters, work).ToEvent();
        }

        Token type = rest[0];
        Token[] inputs = [.. rest.Skip(1)];
        if (Array.Find(inputs, input => input.IsEquals || input.Keyword is "and" or "or") is { } stray)
        {
            throw stray.Error($"{stray.Quoted} stands among the inputs of {name.Quoted}. A semicolon is probably missing before it.");
        }

        GalileoGate gate = type.Keyword switch
        {
            "and" => new GalileoGate(name, FaultTreeNodeKind.And, inputs),
            "or" => new GalileoGate(name, FaultTreeNodeKind.Or, inputs),
            _ => new GalileoGate(name, FaultTreeNodeKind.AtLeast, inputs) { Minimum = Threshold(type, inputs.Length) },
        };
        if (inputs.Length == 0)
        {
            throw type.Error($"The gate {name.Quoted} has no inputs.");
        }

        return gate;
    }

    private static int Threshold(Token type, int inputCount)
    {
        Match vote = Vote.Match(type.Keyword);
        if (!vote.Success)
        {
            throw type.Error($"{type.Quoted} is not a type of gate. Those that are read are and, or, and votes such as 2of3.");
        }

        int Number(string group) => int.Parse(vote.Groups[group].Value, CultureInfo.InvariantCulture);
        int threshold = Number("k");
        if (threshold < 1 || threshold > inputCount || (vote.Groups["n"].Success && Number("n") != inputCount))
        {
            throw type.Error($"The vote {type.Quoted} does not fit a gate with {Prose.Count(inputCount, "input")}.");
        }

        return threshold;
    }
}
