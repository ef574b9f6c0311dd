using System.Xml.Linq;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>Evaluates a one-file fault tree in one state, straight from the standard's table of connectives.</summary>
internal sealed class PlainFaultTree(string xml)
{
    private readonly Dictionary<string, XElement> gates = XDocument
        .Parse(xml)
        .Descendants("define-gate")
        .ToDictionary(gate => (string)gate.Attribute("name"), gate => gate.Elements().Last());

    public bool Fails(Func<string, bool> failed)
    {
        var known = new Dictionary<string, bool>();
        bool Event(string name) =>
            !gates.TryGetValue(name, out XElement formula) ? failed(name)
            : known.TryGetValue(name, out bool value) ? value
            : known[name] = Value(formula);
        bool Value(XElement formula)
        {
            bool[] x = [.. formula.Elements().Select(Value)];
            int count = x.Count(value => value);
            return formula.Name.LocalName switch
            {
                "and" => count == x.Length,
                "or" => count > 0,
                "not" or "nor" => count == 0,
                "nand" => count < x.Length,
                "xor" => count % 2 == 1,
                "iff" => (x.Length - count) % 2 == 0,
                "imply" => !x[0] || x[1],
                "atleast" => count >= (int)formula.Attribute("min"),
                "cardinality" => count >= (int)formula.Attribute("min") && count <= (int)formula.Attribute("max"),
                "constant" => (bool)formula.Attribute("value"),
                _ => Event((string)formula.Attribute("name")),
            };
        }

        return Event(
            gates
                .Keys.Except(
                    gates.Values.SelectMany(formula => formula.DescendantsAndSelf()).Select(element => (string)element.Attribute("name"))
                )
                .Single()
        );
    }
}
