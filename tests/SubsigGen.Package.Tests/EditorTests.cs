using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using StreamJsonRpc;

namespace SubsigGen.Package.Tests;

/// <summary>Drives the language server csharp-ls as an editor does.</summary>
public class EditorTests(Consumers consumers)
{
    private static readonly string[] Lines =
    [
        "using SubsigGen;",
        "System.Console.WriteLine(Bridge.Signature[2]);",
        "[MinimalPathSet(1, 4), MinimalPathSet(2, 5), MinimalPathSet(1, 3, 5), MinimalPathSet(2, 3, 4)]",
        "[MinimalPathSet(1, 2, 4)]",
        "static partial class Bridge;",
        "static partial class Voter",
        "{",
        "    [StructureFunction] public static bool Works(bool a, bool b, bool c) => a || (b && c);",
        "}",
        "",
    ];

    [Fact]
    public async Task An_editor_shows_the_finding_as_it_is_typed_applies_a_fix_and_shows_the_values()
    {
        string program = Folders.FromEnvironment("SUBSIGGEN_LANGUAGE_SERVER", "the path of csharp-ls"),
            text = string.Join("\n", Lines);
        string folder = consumers.Create(
            "editor",
            "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>",
            Consumers.Reference,
            ("Program.cs", text)
        );
        consumers.Dotnet(folder, "restore").Succeeded();
        using Process server = Command.Start(folder, program, [], consumers.Environment);
        try
        {
            _ = server.StandardError.ReadToEndAsync();
            using var rpc = new JsonRpc(
                new HeaderDelimitedMessageHandler(
                    server.StandardInput.BaseStream,
                    server.StandardOutput.BaseStream,
                    new SystemTextJsonFormatter()
                ),
                new Editor()
            );
            rpc.StartListening();
            await Edit(rpc, folder, text).WaitAsync(TimeSpan.FromMinutes(5));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    private async Task Edit(JsonRpc rpc, string folder, string text)
    {
        string uri = new Uri(Path.Combine(folder, "Program.cs")).AbsoluteUri;
        var textDocument = new { uri };
        int version = 1;
        Task<JsonNode> Ask(string method, object parameters) => rpc.InvokeWithParameterObjectAsync<JsonNode>(method, parameters);
        async Task<JsonNode[]> Findings() =>
            [
                .. (await Ask("textDocument/diagnostic", new { textDocument }))["items"]
                    .AsArray()
                    .Where(item => $"{item["code"]}".StartsWith("SSG00", StringComparison.Ordinal)),
            ];
        Task Type(string changed) =>
            rpc.NotifyWithParameterObjectAsync(
                "textDocument/didChange",
                new { textDocument = new { uri, version = ++version }, contentChanges = new[] { new { text = changed } } }
            );

        await Ask(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri = new Uri(folder).AbsoluteUri,
                capabilities = new
                {
                    workspace = new { configuration = true },
                    textDocument = new { diagnostic = new { }, hover = new { } },
                },
            }
        );
        await rpc.NotifyWithParameterObjectAsync("initialized", new { });
        await rpc.NotifyWithParameterObjectAsync(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri,
                    languageId = "csharp",
                    version,
                    text,
                },
            }
        );

        JsonNode redundant = Assert.Single(await Findings());
        Assert.Equal(("SSG004", 3), ((string)redundant["code"], (int)redundant["range"]["start"]["line"]));
        text = await Fix(text, "SSG004");
        Assert.Equal(string.Join("\n", Lines.Where((_, line) => line != 3)), text);
        await Type(text);
        Assert.Empty(await Findings());
        Assert.Contains(
            "0, 1/5, 3/5, 1/5, 0",
            (
                await Ask(
                    "textDocument/hover",
                    new { textDocument, position = new { line = 1, character = Lines[1].IndexOf("Signature", StringComparison.Ordinal) } }
                )
            ).ToString()
        );

        await Type(text.Replace("b && c", "b && !c"));
        JsonNode finding = Assert.Single(await Findings());
        int column = Lines[7].IndexOf("c)", StringComparison.Ordinal);
        Assert.Equal(
            ("SSG001", 6, column, column + 1),
            (
                (string)finding["code"],
                (int)finding["range"]["start"]["line"],
                (int)finding["range"]["start"]["character"],
                (int)finding["range"]["end"]["character"]
            )
        );
    }

    /// <summary>csharp-ls offers only Roslyn's built-in fixes, so the restored package's are applied in Roslyn's own workspace.</summary>
    private async Task<string> Fix(string text, string id)
    {
        string[] files = Directory.GetFiles(
            Path.Combine(consumers.Environment["NUGET_PACKAGES"], "subsiggen"),
            "*.dll",
            SearchOption.AllDirectories
        );
        Type[] exported =
        [
            .. files
                .Where(file => file.Contains("analyzers"))
                .SelectMany(file => System.Reflection.Assembly.LoadFrom(file).GetExportedTypes()),
        ];
        T[] Exports<T, TAttribute>() =>
            [.. exported.Where(type => type.IsDefined(typeof(TAttribute), inherit: false)).Select(Activator.CreateInstance).Cast<T>()];
        using var workspace = new AdhocWorkspace();
        Document document = workspace
            .AddProject("P", LanguageNames.CSharp)
            .AddMetadataReferences(
                Basic.Reference.Assemblies.Net100.References.All.Append(
                    MetadataReference.CreateFromFile(files.Single(file => file.EndsWith("Attributes.dll", StringComparison.Ordinal)))
                )
            )
            .AddDocument("Program.cs", text);
        Diagnostic finding = (
            await (await document.Project.GetCompilationAsync())
                .WithAnalyzers([.. Exports<DiagnosticAnalyzer, DiagnosticAnalyzerAttribute>()])
                .GetAnalyzerDiagnosticsAsync()
        ).Single(found => found.Id == id);
        CodeAction action = null;
        await Exports<CodeFixProvider, ExportCodeFixProviderAttribute>()
            .Single(fix => fix.FixableDiagnosticIds.Contains(id))
            .RegisterCodeFixesAsync(new CodeFixContext(document, finding, (offered, _) => action = offered, default));
        return (
            await ((ApplyChangesOperation)(await action.GetOperationsAsync(default)).Single())
                .ChangedSolution.GetDocument(document.Id)
                .GetTextAsync()
        ).ToString();
    }

    /// <summary>What the server asks of its client.</summary>
    private sealed class Editor
    {
        [JsonRpcMethod("workspace/configuration", UseSingleObjectParameterDeserialization = true)]
        public static object[] Configuration(JsonElement request) =>
            [.. request.GetProperty("items").EnumerateArray().Select(_ => new { analyzersEnabled = true })];

        [JsonRpcMethod("client/registerCapability", UseSingleObjectParameterDeserialization = true)]
        public static object Register(JsonElement _) => null;
    }
}
