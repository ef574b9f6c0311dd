using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;
using SubsigGen.Core.Formats.Graphs;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Tables of sets, of edges and of components, in CSV and its relatives. Tables of one kind add up.</summary>
internal sealed class TableFormat : IModelFormat
{
    public string Name => "tables with a header row";

    public bool Recognizes(ModelText file) => !XmlText.IsXml(file.Text) && Table.IsIn(file);

    public IModelContent Read(IReadOnlyList<ModelText> files, ReadingContext context)
    {
        var sets = new SetTables(context);
        var edges = new EdgeTables(context);
        var components = new List<ComponentData>();
        foreach (ModelText file in files)
        {
            List<Table> tables = Table.Split(file, context);
            sets.ReadFile(tables.FindAll(table => table.Header.Kind == TableKind.Sets));
            edges.ReadFile(tables.FindAll(table => table.Header.Kind == TableKind.Edges));
            components.AddRange(
                tables.Where(table => table.Header.Kind == TableKind.Components).SelectMany(table => ReadComponents(table, context))
            );
        }

        return new Content(sets.Families(), edges.Graphs(), components);
    }

    private static List<ComponentData> ReadComponents(Table table, ReadingContext context)
    {
        TableHeader header = table.Header;
        if (Array.Find(header.Headings, heading => heading.Field is Field.From or Field.To or Field.Target) is { } end)
        {
            throw end.Cell.Error($"The column {end.Quoted} has no partner. Links need 'from' and 'to', or 'source' and 'target'.");
        }

        header.RequireOnce(Field.Component);
        header.PassOverOthers(
            heading => heading.IsLaw || heading.Field is Field.Component or Field.Label,
            [.. Heading.LawNames, "label"],
            context.Findings
        );
        LawFields fields = table.NewLawFields(context.Work);
        var components = new List<ComponentData>();
        foreach (TableRow row in table.Rows)
        {
            row.RefuseStrayCells(column => header.FieldAt(column) != Field.None);
            components.Add(fields.Read(header.Fields(row)).For(row.RequiredName(header.Column(Field.Component), "'component'")));
        }

        return components;
    }

    private sealed class Content(List<SetFamily> families, List<Graph> graphs, List<ComponentData> components) : IModelContent
    {
        public IReadOnlyList<string> TopGates => [];

        public void AddTo(SystemDraft system)
        {
            foreach (SetFamily family in families)
            {
                system.Add(family);
            }

            foreach (Graph graph in graphs)
            {
                graph.AddTo(system);
            }

            system.Context.Work.Charge(CostModel.TableCell * components.Count);
            foreach (ComponentData component in components)
            {
                system.Add(component);
            }
        }
    }
}
