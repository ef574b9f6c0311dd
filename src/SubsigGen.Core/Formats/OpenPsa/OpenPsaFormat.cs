using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The Open-PSA Model Exchange Format.</summary>
internal sealed class OpenPsaFormat : IModelFormat
{
    public string Name => "Open-PSA XML";

    /// <summary>A file that is there to be included may have any root, so all XML counts that is not known as something else.</summary>
    public bool Recognizes(ModelText file) => XmlText.IsXml(file.Text) && ForeignFormats.Advice(file.Text) is null;

    public IModelContent Read(IReadOnlyList<ModelText> files, ReadingContext context) =>
        new OpenPsaModel(new ModelIndex(new Documents(files, context), context), new FilePosition(files[0].Path, 1, 1), context);
}
