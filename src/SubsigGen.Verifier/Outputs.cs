/// <summary>What is claimed about one system, under the names of the generated members. Each is read only when a check takes it.</summary>
internal abstract class Outputs(string name, string? certificate)
{
    public string Name => name;
    public Certificate Certificate => field ??= Certificate.Parse(certificate);
    public IEnumerable<string> Unread => Members.Keys;
    protected Dictionary<string, Func<object?>> Members { get; } = [];

    public bool Has(string member) => Members.ContainsKey(member);

    public object[] Take(string member) =>
        Members.Remove(member, out Func<object?>? read) ? Entries(read()) : throw new InvalidDataException($"{member} is missing");

    protected static object[] Entries(object? value) =>
        value is System.Collections.IEnumerable list and not string ? [.. list.Cast<object>().SelectMany(Entries)] : [value!];
}

internal sealed class JsonOutputs : Outputs
{
    private const string ExactKeys = "^((Tail|Survival)?Signature$|BarlowProschan|MeanLifetimeFactor|Subsignatures|Modules)";

    private JsonOutputs(JsonElement system)
        : base($"{system.GetProperty("name")}", system.TryGetProperty("certificate", out JsonElement text) ? text.GetRawText() : null) =>
        Add("", system);

    public static Outputs[] Load(byte[] file)
    {
        JsonElement root = JsonDocument.Parse(new MemoryStream(file)).RootElement;
        JsonElement[] systems = root.ValueKind == JsonValueKind.Array ? [.. root.EnumerateArray()] : [root];
        return [.. systems.Select(system => new JsonOutputs(system))];
    }

    private static object? Read(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array)
            return value.EnumerateArray().Select(Read);
        return value.ValueKind == JsonValueKind.Number ? value.GetDouble() : value.GetString();
    }

    private void Add(string prefix, JsonElement group)
    {
        if (prefix == "SurvivalSignature.Types.")
            Members.Add("SurvivalSignature.Types", () => group.EnumerateObject().Select(type => type.Name));
        bool keysAreNames = prefix is "Subsignatures." or "Modules." or "SurvivalSignature.Types.";
        foreach (JsonProperty key in group.EnumerateObject().Where(key => prefix + key.Name is not ("name" or "certificate")))
        {
            string path = prefix + (keysAreNames ? key.Name : char.ToUpperInvariant(key.Name[0]) + key.Name[1..]);
            path = Regex.Replace(Regex.Replace(path, "^Components$", "ComponentNames"), @"(?<=^SurvivalSignature)\.Values$", "");
            if (key.Value.ValueKind == JsonValueKind.Object)
                Add(path + ".", key.Value);
            else
                Members.Add(Regex.IsMatch(path, ExactKeys) ? "Exact." + path : path, () => Read(key.Value));
        }
    }
}
