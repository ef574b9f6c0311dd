using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;
using SubsigGen.Core.Formats.Graphs;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Reads tables of links and of connections.</summary>
internal sealed class EdgeTables(ReadingContext context)
{
    private static readonly string[] Meaningful = ["component", "directed", "label", .. Heading.LawNames];

    private readonly List<(FailingParts ByDefault, Edge Edge)> edges = [];

    public void ReadFile(List<Table> tables)
    {
        int start = edges.Count;
        foreach (Table table in tables)
        {
            Read(table);
        }

        HashSet<string> points = [.. edges.Skip(start).SelectMany(entry => new[] { entry.Edge.From.Text, entry.Edge.To.Text })];
        bool IsAlsoPoint(Heading heading) => heading.Field is Field.Source or Field.Target && points.Contains(heading.Cell.Text);
        foreach (TableHeader repeated in tables.Skip(1).Select(table => table.Header))
        {
            if (!repeated.HasFromAndTo && Array.Exists(repeated.Headings, IsAlsoPoint))
            {
                throw new ModelException(
                    repeated.Place,
                    "This row could be a repeated header or an edge. Remove it, or rename those nodes."
                );
            }
        }
    }

    /// <summary>Links and connections are two descriptions, unless the user has said what fails in all of them.</summary>
    public List<Graph> Graphs()
    {
        var graphs = new List<Graph>();
        ILookup<FailingParts, Edge> byFailing = edges.ToLookup(entry => context.Model.Failing ?? entry.ByDefault, entry => entry.Edge);
        foreach (IGrouping<FailingParts, Edge> same in byFailing)
        {
            List<Edge> list = [.. same];
            if (same.Key != FailingParts.Nodes)
            {
                WarnOfBothDirections(list);
            }

            graphs.Add(new Graph(list, [], same.Key));
        }

        return graphs;
    }

    private static bool IsDirected(Cell directed, Cell type) =>
        directed.Text.ToLowerInvariant() switch
        {
            "true" or "yes" or "1" => true,
            "false" or "no" or "0" => false,
            "" => IsDirectedType(type),
            _ => throw directed.Error($"'directed' is yes or no, not {Prose.Quote(directed.Text)}."),
        };

    private static bool IsDirectedType(Cell type) =>
        type.Text.ToLowerInvariant() switch
        {
            "directed" => true,
            "undirected" or "" => false,
            _ => throw type.Error($"In this table, the type of an edge is Directed or Undirected, not {Prose.Quote(type.Text)}."),
        };

    /// <summary>The column in which Gephi gives the direction; negative if there is none, or if it holds types of another kind.</summary>
    private static int DirectionTypeColumn(Table table)
    {
        int column = table.Header.Column(Field.Type);
        return table.Rows.Exists(row => row.At(column).Text.ToLowerInvariant() is "directed" or "undirected") ? column : -1;
    }

    private void Read(Table table)
    {
        TableHeader header = table.Header;
        bool hasComponents = header.Has(Field.Component);
        FailingParts byDefault = header.HasFromAndTo && !hasComponents ? FailingParts.Nodes : FailingParts.Links;
        RefuseAmbiguousColumns(header, byDefault);
        bool hasUnnamedLinks = !hasComponents && (context.Model.Failing ?? byDefault) != FailingParts.Nodes;
        Heading? id = hasUnnamedLinks ? Array.Find(header.Headings, heading => heading.Field == Field.Name || heading.Key == "id") : null;
        List<Field> used = [header.Start, header.End, Field.Component, Field.Directed, Field.Label];
        int typeColumn = DirectionTypeColumn(table);
        if (typeColumn >= 0)
        {
            used.Add(Field.Type);
        }

        header.RequireOnce([.. used]);
        header.PassOverOthers(heading => heading.IsLaw || used.Contains(heading.Field) || heading == id, Meaningful, context.Findings);

        LawFields fields = table.NewLawFields(context.Work);
        int idColumn = Array.IndexOf(header.Headings, id);
        foreach (TableRow row in table.Rows)
        {
            row.RefuseStrayCells(column => header.FieldAt(column) != Field.None);
            NameReference Required(Field field) => row.RequiredName(header.Column(field), Prose.Quote(field.ToString().ToLowerInvariant()));
            bool directed = IsDirected(row.At(header.Column(Field.Directed)), row.At(typeColumn));
            NameReference? component = hasComponents ? Required(Field.Component) : null;
            var edge = new Edge(Required(header.Start), Required(header.End), directed, fields.Read(header.Fields(row)), row.First.Place)
            {
                Component = component,
                Id = row.At(idColumn).IsEmpty ? null : TableRow.NameIn(row.At(idColumn)).Text,
            };
            edges.Add((byDefault, edge));
        }
    }

    private void RefuseAmbiguousColumns(TableHeader header, FailingParts byDefault)
    {
        if (Array.Find(header.Headings, heading => heading.Field == Field.Direction) is { } direction)
        {
            throw direction.Cell.Error(
                $"The column {direction.Quoted} is not known. One-way links are marked in a column 'directed', with yes or no."
            );
        }

        bool nodesFailUnasked = context.Model.Failing is null && byDefault == FailingParts.Nodes;
        if (nodesFailUnasked && Array.Find(header.Headings, heading => heading.IsLaw || heading.Field == Field.Name) is { } ofLinks)
        {
            throw ofLinks.Cell.Error(
                $"The column {ofLinks.Quoted} does not belong here: under 'from,to' the nodes fail, not the links. If the links do, "
                    + "name them in a column 'component', or say so with Failing in [ModelFile] or with --failing links."
            );
        }
    }

    /// <summary>A list that was made from an adjacency matrix has every link twice, and would count each as two in parallel.</summary>
    private void WarnOfBothDirections(List<Edge> list)
    {
        HashSet<(string From, string To)> pairs = [.. list.Select(edge => (edge.From.Text, edge.To.Text))];
        bool isSymmetric = list.TrueForAll(edge =>
            edge is { Component: null, Directed: false } && pairs.Contains((edge.To.Text, edge.From.Text))
        );
        if (isSymmetric && list.Exists(edge => edge.From.Text != edge.To.Text))
        {
            context.Findings.Add(
                Rule.LikelyTypo,
                list[0].Place,
                "Every link is also listed the other way round, and counts as two in parallel. A two-way link needs only one row."
            );
        }
    }
}
