using System.Text.Json.Nodes;

namespace SubsigGen.Testing;

/// <summary>Where the tests find the checkout, and the outside models with their expected values.</summary>
internal static class Folders
{
    public static string Repository(params string[] path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "SubsigGen.sln")))
        {
            folder = folder.Parent;
        }

        return Path.Combine([folder.FullName, .. path]);
    }

    /// <summary>Skips the test if the variable is not set.</summary>
    public static string FromEnvironment(string variable, string meaning)
    {
        string value = Environment.GetEnvironmentVariable(variable);
        Assert.SkipWhen(string.IsNullOrEmpty(value), $"Set {variable} to {meaning}.");
        return value;
    }

    public static string Data(string file) => Path.Combine(FromEnvironment("SUBSIGGEN_DATA", "the folder of outside models"), file);

    public static JsonNode[] Cases(string file) => [.. JsonNode.Parse(File.ReadAllText(Data(file))).AsArray()];

    public static string[] Strings(this JsonNode list) => [.. list.AsArray().Select(item => item.ToString())];

    public static int[] Numbers(this JsonNode list) => [.. list.AsArray().Select(item => (int)item)];
}

/// <summary>A folder outside the checkout that is gone after the test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("subsiggen-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
