/// <summary>The format is in docs/verifier.md. A signal is the index of a component, or n plus the index of an earlier gate.</summary>
internal sealed record Certificate(int Version, string Fingerprint, string[] Components, Gate[] Gates, Description[] Descriptions)
{
    // The bound on false acceptance in Residue rests on this limit.
    private const int MostComponents = 2000;

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Strict) { PropertyNameCaseInsensitive = true };

    public required NamedSet[] Sets { get; init; }
    public double[]? Probabilities { get; init; }
    public Mission? Mission { get; init; }
    public required Bound[] Bounds { get; init; }
    public required int[] Order { get; init; }

    public static Certificate Parse(string? text)
    {
        Require(text is not null, "it has no certificate: build with SubsigGenCertificates, or analyze with --certificate");
        Require(JsonElement.Parse(text).GetProperty("version").GetRawText() == "1", "this verifier reads only certificates of version 1");
        Certificate certificate = JsonSerializer.Deserialize<Certificate>(text, Strict)!;
        int n = certificate.Components.Length;
        Require(n <= MostComponents && certificate.Components.Distinct().Count() == n, "the components are too many, or not distinct");
        Require(certificate.Order.Order().SequenceEqual(Enumerable.Range(0, n)), "the order must list each component once");
        bool IsSet(int[] members) => members.Intersect(certificate.Order).Count() == members.Length;
        Require(certificate.Sets.All(set => IsSet(set.Members)), "a named set repeats a member, or has one that is no component");
        return certificate;
    }
}

internal sealed record Gate(string Kind, string? Name = null, long Quota = 0, long[]? Weights = null, Network? Network = null)
{
    public int[] Inputs { get; init; } = [];
    public int[][] Sets { get; init; } = [];
}

internal sealed record Network(Point[] Points, Link[] Links, int[] Terminals);

internal sealed record Point(string Name, int? Needs = null);

internal sealed record Link(int From, int To, bool OneWay = false, int? Needs = null);

internal sealed record Description(string Title, int Signal, Code? Code = null);

internal sealed record Code(string[] Assumptions, string Method, string[] Parameters, Slot[] Slots, bool TrueMeansFailed = false);

/// <summary>The way from a parameter to one input of a structure function, and the component or the assumed value that it gets.</summary>
internal sealed record Slot(string[] Path, int? Component = null, bool TrueMeansFailed = false, string Value = "");

internal sealed record NamedSet(string Role, string Name, int[] Members);

internal sealed record Mission(double Hours, Cause[] Causes);

internal sealed record Cause(string Name, int[] Members, Mode[] Modes);

internal sealed record Mode(string Law, Dictionary<string, double> Values);

internal sealed record Bound(string Evaluator, int Roundings, int Underflows);
