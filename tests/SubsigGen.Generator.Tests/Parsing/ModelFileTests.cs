using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator.Tests.Parsing;

public class ModelFileTests
{
    private const string Type = " static partial class S { }";

    [Theory]
    [InlineData(65001, true, "windows-1252", "Kühler")]
    [InlineData(65001, true, "utf-8", "Kühler")]
    [InlineData(65001, false, "utf8", "Kühler")]
    [InlineData(65001, false, "", "Kühler")]
    [InlineData(1200, true, "utf-8", "Kühler")]
    [InlineData(1200, false, "utf-16", "Kühler")]
    [InlineData(1200, false, "utf-16", "Pump")]
    [InlineData(1201, true, "utf-16", "Насос")]
    [InlineData(1201, false, "", "Насос")]
    [InlineData(12000, true, "", "Kühler")]
    [InlineData(12001, true, "", "Kühler")]
    [InlineData(1252, false, "", "Kühler€")]
    [InlineData(1252, false, "windows-1252", "KÃ¼hler")]
    [InlineData(28591, false, "ISO-8859-1", "Kühler")]
    [InlineData(1251, false, "windows-1251", "Насос")]
    [InlineData(932, false, "Shift_JIS", "弁あ")]
    [InlineData(51932, false, "EUC-JP", "弁あ")]
    [InlineData(50220, false, "ISO-2022-JP", "弁あ")]
    public void The_generator_gets_the_text_that_the_tool_gets_on_any_machine(int codePage, bool marked, string declared, string name)
    {
        string text = (declared == "" ? "" : $"<?xml version='1.0' encoding='{declared}'?>") + $"<opsa-mef><a name='{name}'/></opsa-mef>";
        Encoding encoding = CodePage(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        using var folder = new Scratch();
        string path = folder.Write("m.xml", bytes);
        ModelText ofTool = TextDecoder.Load(path, fallback: null);
        Assert.Equal(text, ofTool.Text);

        // Hosts read an unmarked file as UTF-8, with or without a mark in that encoding, or in the code page of their machine.
        foreach (Encoding guess in (Encoding[])[new UTF8Encoding(false), Encoding.UTF8, Encoding.Latin1, CodePage(1252), CodePage(932)])
        {
            Assert.Equal(ofTool, Load(path, SourceText.From(bytes, bytes.Length, guess)));
        }
    }

    [Fact]
    public void Invalid_bytes_are_an_error_in_the_generator_too()
    {
        byte[] bytes = Encoding.UTF8.GetBytes("<?xml version='1.0' encoding='EUC-JP'?><a name='弁あ'/>");
        Assert.Equal("SSG013", Load("m.xml", SourceText.From(bytes, bytes.Length, new UTF8Encoding(false))).Remark.Id);
    }

    [Fact]
    public void The_unsaved_text_of_an_editor_counts()
    {
        Encoding[] encodings = [null, Encoding.UTF8, Encoding.Unicode, Encoding.Latin1];
        Assert.All(encodings, encoding => Assert.Equal(new ModelText("m.csv", "Насос"), Load("m.csv", SourceText.From("Насос", encoding))));
    }

    [Fact]
    public void Only_the_files_that_includes_name_are_read()
    {
        var loaded = new List<string>();
        AdditionalFile File(string path, string text) =>
            new(
                path,
                () =>
                {
                    loaded.Add(path);
                    return new ModelText(path, text);
                }
            );
        ModelReference.Resolve(
            SystemDefinition.Of(new ModelReference(new[] { "top.xml" }, null, 1, SourceReference.WholeSystem)),
            [
                File("/p/unit1/top.xml", "<opsa-mef><include file='a&amp;b%20c.xml'/><!-- data.xml --></opsa-mef>"),
                File("/p/unit1/a&b c.xml", "<opsa-mef><include file='../unit2/data.xml'/><include file='top.xml'/></opsa-mef>"),
                File("/p/unit1/data.xml", ""),
                File("/p/unit2/data.xml", ""),
            ]
        );
        Assert.Equal(["/p/unit1/top.xml", "/p/unit1/a&b c.xml", "/p/unit2/data.xml"], loaded);
    }

    [Fact]
    public void An_include_does_not_reach_a_file_of_the_same_name_in_another_folder()
    {
        var build = new Build("[ModelFile(\"top.xml\")]" + Type)
        {
            Files = [("/p/unit1/top.xml", "<opsa-mef><include file='data.xml'/></opsa-mef>"), ("/p/unit2/data.xml", "<opsa-mef/>")],
        };
        Assert.Contains("'data.xml' is not among the files", Assert.Single(build.Problems).GetMessage());
    }

    [Theory]
    [InlineData("toplevel T; T and A B; A; B;")]
    [InlineData("source,target,weight\ns,t,1\ns,t,2")]
    [InlineData("<graphml><graph><node id='s'/><node id='t'/><edge source='s' target='t'/><edge source='t' target='s'/></graph></graphml>")]
    public void Each_format_gives_tables(string text) =>
        Assert.Equal([0.0, 1.0], Run(new Build("[ModelFile(\"m.txt\")]" + Type) { Files = [("m.txt", text)] }).Table("Signature"));

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);

    private static ModelText Load(string path, SourceText text) => AdditionalFile.Of([new HostText(path, text)], default).Single().Load();

    private sealed class HostText(string path, SourceText text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
