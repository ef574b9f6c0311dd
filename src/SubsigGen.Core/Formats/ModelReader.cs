using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.OpenPsa;

namespace SubsigGen.Core.Formats;

/// <summary>Reads model files into descriptions. What a file is follows from its content, not from its name.</summary>
internal static class ModelReader
{
    /// <summary>Reads the files once. Null after an error.</summary>
    public static ParsedModel? Parse(ModelFiles model, Findings findings, WorkBudget work)
    {
        work.Cancellation.ThrowIfCancellationRequested();
        return findings.HasErrors ? null : new ParsedModel(model);
    }

    /// <summary>Empty after an error.</summary>
    public static List<Description> Read(ModelFiles model, List<ComponentData> data, Findings findings, WorkBudget work)
    {
        try
        {
            ModelText[] files = [.. model.Files.Distinct().OrderBy(file => FileName(file.Path), NaturalOrder.Instance)];
            ModelText[] trees = Array.FindAll(files, file => file.Text.TrimStart().StartsWith("<", StringComparison.Ordinal));
            if (files.Length == 0)
            {
                throw new ModelException(model.Place, "No model file is named.");
            }

            var tables = new TableReader(findings, work);
            Array.ForEach([.. files.Except(trees)], tables.Read);
            List<Description> descriptions = tables.Descriptions();
            if (trees.Length > 0)
            {
                descriptions.Add(FaultTreeReader.Read(model with { Files = trees }, data, findings, work));
            }
            else if (model.Top is not null)
            {
                throw new ModelException(
                    model.Place,
                    $"A top gate, {Prose.Quote(model.Top)}, is given, but the model is a table and has no gates."
                );
            }

            return descriptions;
        }
        catch (ModelException error)
        {
            findings.Add(error.Finding);
            return [];
        }
    }

    /// <summary>The text of a file, once what its decoding noticed has been reported.</summary>
    public static string Open(ModelText file, Findings findings, WorkBudget work)
    {
        if (file.Remark is { Severity: FindingSeverity.Error } error)
        {
            throw new ModelException(error.Place, error.Message);
        }

        if (file.Remark is not null)
        {
            findings.Add(file.Remark);
        }

        work.Charge(30.0 * file.Text.Length);
        return file.Text;
    }

    public static string FileName(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>Forward slashes, and no "." or ".." where the text alone can resolve them.</summary>
    public static string Normalize(string path)
    {
        var parts = new List<string>();
        foreach (string part in path.Split('/', '\\').Where((part, i) => part != "." && (part.Length > 0 || i == 0)))
        {
            if (part == ".." && parts.Count > 0 && parts[parts.Count - 1] != "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return string.Join("/", parts);
    }

    /// <summary>Whether a path ends with the given folders and file name. Leading ".." in the ending are passed over.</summary>
    public static bool EndsWith(string path, string ending)
    {
        string wanted = string.Join("/", Normalize(ending).Split('/').SkipWhile(part => part is ".." or ""));
        return ("/" + Normalize(path)).EndsWith("/" + wanted, StringComparison.Ordinal);
    }
}
