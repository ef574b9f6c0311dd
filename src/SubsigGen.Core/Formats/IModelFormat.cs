using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats;

/// <summary>A format of model files. A new one implements this, and is added to the list in <see cref="ModelReader"/>.</summary>
internal interface IModelFormat
{
    /// <summary>What messages call it.</summary>
    string Name { get; }

    /// <summary>Whether a file is meant to be in this format. It judges by the content, and does not check the file.</summary>
    bool Recognizes(ModelText file);

    /// <summary>Reads all the files of a model that are in this format. A fault is a <see cref="ModelException"/>.</summary>
    IModelContent Read(IReadOnlyList<ModelText> files, ReadingContext context);
}

/// <summary>What the files of one format say. It does not change, so it can serve several systems at once.</summary>
internal interface IModelContent
{
    /// <summary>The names of the gates that are no input of another; none unless the format has gates.</summary>
    IReadOnlyList<string> TopGates { get; }

    /// <summary>Adds what the files say about one system. A fault is a <see cref="ModelException"/>.</summary>
    void AddTo(SystemDraft system);
}
