namespace SubsigGen.Core.Formats;

/// <summary>Ends the reading of a model. It never leaves <see cref="ModelReader"/>.</summary>
internal sealed class ModelException(SourceReference place, string message) : Exception(message)
{
    public Finding Finding { get; } = new(Rule.BadModelFile, place, message);
}
