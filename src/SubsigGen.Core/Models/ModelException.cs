using SubsigGen.Core.Checks;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Models;

/// <summary>Ends the reading of a model. It never leaves <see cref="ModelReader"/>.</summary>
internal sealed class ModelException(Place place, string message) : Exception(message)
{
    public Finding Finding { get; } = new(Rule.BadModelFile, place, message);
}
