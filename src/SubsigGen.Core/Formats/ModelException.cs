namespace SubsigGen.Core.Formats;

/// <summary>Ends the reading of a model. <see cref="ModelReader"/> and <see cref="ParsedModel"/> turn it into a finding.</summary>
internal sealed class ModelException(SourceReference place, string message) : Exception(message)
{
    public Finding Finding { get; } = new(Rule.BadModelFile, place, message);
}
