namespace SubsigGen.Core.Formats;

/// <summary>Compares the paths of model files by their text. Nothing here looks at the disk.</summary>
internal static class ModelPaths
{
    private const string Parent = "..";
    private const string FileScheme = "file://";

    /// <summary>One text for all the ways of writing a path, relative or not.</summary>
    public static string Canonical(string path)
    {
        try
        {
            return Normalize(Path.GetFullPath(path.Replace('\\', '/')));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException or IOException)
        {
            return Normalize(path);
        }
    }

    /// <summary>The canonical path of the file that a reference in another file names.</summary>
    public static string Resolve(string referringFile, string reference)
    {
        string path = Uri.UnescapeDataString(reference);
        if (path.StartsWith(FileScheme + "/", StringComparison.OrdinalIgnoreCase))
        {
            path = path.Substring(FileScheme.Length);
        }

        if (path is ['/', _, ':', ..])
        {
            path = path.Substring(1);
        }

        bool isRooted = path is ['/' or '\\', ..] or [_, ':', ..];
        return Canonical(isRooted ? path : $"{referringFile}/{Parent}/{path}");
    }

    /// <summary>Whether a path ends with the given folders and file name. Leading ".." in the ending are passed over.</summary>
    public static bool EndsWith(string path, string ending)
    {
        string wanted = string.Join("/", Normalize(ending).Split('/').SkipWhile(part => part is Parent or ""));
        return ("/" + Normalize(path)).EndsWith("/" + wanted, StringComparison.Ordinal);
    }

    /// <summary>Forward slashes, and no "." or ".." where the text alone can resolve them.</summary>
    private static string Normalize(string path)
    {
        var parts = new List<string>();
        foreach (string part in path.Split('/', '\\'))
        {
            bool isRoot = part.Length == 0 && parts.Count == 0;
            if (part == Parent && parts is [.., not Parent])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (isRoot || part is not ("" or "."))
            {
                parts.Add(part);
            }
        }

        return string.Join("/", parts);
    }
}
