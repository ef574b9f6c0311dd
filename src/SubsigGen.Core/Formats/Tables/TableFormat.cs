using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Tables in CSV and its relatives.</summary>
internal sealed class TableFormat : IModelFormat
{
    public string Name => "tables with a header row";

    public bool Recognizes(ModelText file) => !XmlText.IsXml(file.Text);

    public IModelContent Read(IReadOnlyList<ModelText> files, ReadingContext context)
    {
        var reader = new TableReader(context.Findings, context.Work);
        foreach (ModelText file in files)
        {
            reader.Read(file);
        }

        return new Content(reader.Descriptions());
    }

    private sealed class Content(List<Description> descriptions) : IModelContent
    {
        public IReadOnlyList<string> TopGates => [];

        public void AddTo(SystemDraft system)
        {
            foreach (Description description in descriptions)
            {
                system.Add(description);
            }
        }
    }
}
