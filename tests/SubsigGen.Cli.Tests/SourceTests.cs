using System.Text;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SubsigGen.Cli.Tests;

/// <summary>The tool must read from C# files the system that a build reads from them.</summary>
public class SourceTests : Tool
{
    private const string Conditional =
        "using SubsigGen;\n[MinimalPathSet(1, 2)]\n#if !DEBUG\n[MinimalPathSet(3)]\n#endif\nstatic partial class S { }";
    private const string Names = "using SubsigGen; [MinimalPathSet(\"Kühler\", \"Lüfter\"), MinimalPathSet(\"Öl\")] partial class S;";
    private const string Tree =
        "<opsa-mef><define-fault-tree name='F'><define-gate name='t'><and><basic-event name='Kühler'/><basic-event name='Lüfter'/></and>"
        + "</define-gate></define-fault-tree></opsa-mef>";

    [Theory]
    [InlineData("", 3)]
    [InlineData("DEBUG", 2)]
    [InlineData("TRACE;DEBUG", 2)]
    [InlineData("TRACE, DEBUG;", 2)]
    [InlineData("TRACE DEBUGGING", 3)]
    public void Symbols_are_split_as_in_a_project_and_any_if_gets_a_note(string symbols, int components)
    {
        Command run = Run("analyze", Folder.Write("s.cs", Conditional), "--define", symbols, "--format", "json");
        Assert.Equal(components, JsonNode.Parse(run.Succeeded())["components"].AsArray().Count);
        Assert.Contains("s.cs(3,1): info SSG021: This file has #if", run.Error);
    }

    [Fact]
    public void A_symbol_that_is_no_name_is_refused() =>
        Assert.Contains("'DEBUG=1' is none", Run("analyze", Folder.Write("s.cs", Conditional), "--define", "DEBUG=1").Error);

    [Theory]
    [InlineData("#!/usr/bin/env dotnet\n#:package SubsigGen@1.0.0\nConsole.WriteLine(S.Signature[1]);\n[KOutOfN(2, 3)] partial class S;")]
    [InlineData("#:property DefineConstants=$(DefineConstants);VOTE\n#if VOTE\n[KOutOfN(2, 3)]\n#endif\npartial class S;")]
    [InlineData("[KOutOfN((int)SearchOption.AllDirectories + 1, (int)System.Text.Json.JsonValueKind.String)] partial class S;")]
    [InlineData(
        "using Plant; namespace Plant { enum Path { A, B, C } } [KOutOfN(2, 3), Components(Path.A, Path.B, Path.C)] partial class S;"
    )]
    public void Programs_are_read_with_the_usings_and_libraries_of_a_project(string source) =>
        Assert.Equal(["0", "1", "0"], Json("analyze", Folder.Write("s.cs", source))["signature"].Strings());

    [Fact]
    public void A_captured_name_is_an_error_as_in_a_build()
    {
        const string Source = "class B { public const int FaultTolerance = 2; }\n[KOutOfN(FaultTolerance, 3)] partial class S : B;";
        Command run = Run("analyze", Folder.Write("s.cs", Source));
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("s.cs(2,10): error SSG026", run.Error);
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void A_source_file_has_one_fingerprint_in_every_encoding(string encoding, bool marked)
    {
        string path = Folder.Write("s.cs", Encode(Names, encoding, marked));
        AssertAgreement(new Build(new FileOnDisk(path).GetText().ToString()), path);
    }

    /// <summary>The compiler reads such a file in the code page of the project or of Windows, and elsewhere as UTF-8.</summary>
    [Fact]
    public void A_source_file_in_a_code_page_has_one_fingerprint_or_the_build_warns()
    {
        string path = Folder.Write("s.cs", Encode(Names, "latin1", marked: false));
        Assert.Contains("warning SSG023", Run("analyze", path).Error);
        AssertAgreement(new Build(File.ReadAllText(path, Encoding.Latin1)), path);

        Diagnostic[] problems = new Build(new FileOnDisk(path).GetText().ToString()).Problems;
        Assert.Equal(3, problems.Count(problem => problem.Id == "SSG017" && problem.GetMessage().Contains("lost a character")));
    }

    [Theory]
    [InlineData("m.xml", Tree, "utf-8", false)]
    [InlineData("m.xml", Tree, "utf-8", true)]
    [InlineData("m.xml", Tree, "utf-16", true)]
    [InlineData("m.xml", Tree, "utf-16BE", true)]
    [InlineData("m.xml", Tree, "utf-32", true)]
    [InlineData("m.xml", Tree, "utf-32BE", true)]
    [InlineData("m.xml", "<?xml version='1.0' encoding='windows-1252'?>" + Tree, "latin1", false)]
    [InlineData("m.xml", "<?xml version='1.0' encoding='iso-8859-1'?>" + Tree, "latin1", false)]
    [InlineData("m.xml", "<?xml version='1.0' encoding='windows-1252'?>" + Tree, "utf-8", true)]
    [InlineData("m.xml", "<?xml version='1.0' encoding='windows-1252'?>" + Tree, "utf-16", true)]
    [InlineData("m.csv", "cut set,components\n1,Kühler,Lüfter", "utf-8", false)]
    [InlineData("m.csv", "cut set,components\n1,Kühler,Lüfter", "utf-16", true)]
    [InlineData("m.csv", "cut set,components\n1,Kühler,Lüfter", "latin1", false)]
    public void A_model_file_has_one_fingerprint_in_every_encoding(string name, string text, string encoding, bool marked)
    {
        string model = Folder.Write(name, Encode(text, encoding, marked));
        var build = new Build($"[ModelFile(\"{name}\")] partial class S;") { Texts = [new FileOnDisk(model)] };
        AssertAgreement(build, model);
        AssertAgreement(build, Folder.Write("s.cs", build.Sources[0]), model);
    }

    private static byte[] Encode(string text, string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        return [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }

    private static void AssertAgreement(Build build, params string[] files)
    {
        JsonNode result = Json(["analyze", .. files]);
        string generated = Assert.Single(build.Generated).ToString();
        Assert.Contains($"Fingerprint of the definition: {(string)result["fingerprint"]}", generated);
        Assert.Contains("\"Kühler\"", generated);
        Assert.Contains("Kühler", result["components"].Strings());
    }

    /// <summary>Decoded as the compiler does it: by its mark, or else as UTF-8 with bad bytes replaced.</summary>
    private sealed class FileOnDisk(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            using FileStream stream = File.OpenRead(path);
            return SourceText.From(stream);
        }
    }
}
