using System.Text;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Core.Tests.Formats;

public class EncodingTests
{
    [Theory]
    [InlineData("utf8", 65001, "Kühler")]
    [InlineData("UTF_8", 65001, "Kühler")]
    [InlineData("utf-8-sig", 65001, "Kühler")]
    [InlineData("UTF-16", 65001, "Kühler")]
    [InlineData("latin-1", 28591, "Kühler")]
    [InlineData("ISO8859_1", 28591, "Kühler")]
    [InlineData("iso8859-15", 28605, "€")]
    [InlineData("Cp1252", 1252, "€")]
    [InlineData("cp1251", 1251, "Насос")]
    [InlineData("cp850", 850, "Kühler")]
    [InlineData("KOI8_R", 20866, "Насос")]
    [InlineData("SJIS", 932, "弁あ")]
    [InlineData("cp932", 932, "弁あ")]
    [InlineData("EUC_JP", 51932, "弁あ")]
    [InlineData("GBK", 936, "阀门")]
    public void Usual_names_of_encodings_are_known(string name, int codePage, string word)
    {
        string text = $"<?xml version='1.0' encoding='{name}'?><a>{word}</a>";
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(new ModelText("m", text), TextDecoder.Decode("m", encoding.GetBytes(text), null));
    }

    [Theory]
    [InlineData("EUC-JP", "E5BC81E38182")]
    [InlineData("Shift_JIS", "8120")]
    [InlineData("Shift_JIS", "A0")]
    [InlineData("GB2312", "B020")]
    [InlineData("Big5", "A420")]
    [InlineData("EUC-KR", "B020")]
    [InlineData("windows-1252", "81")]
    [InlineData("windows-1253", "AA")]
    [InlineData("ISO-8859-8", "C0")]
    [InlineData("US-ASCII", "E4")]
    [InlineData("utf8", "E420")]
    public void Invalid_bytes_are_an_error_in_a_declared_encoding(string name, string hex)
    {
        byte[] bytes =
        [
            .. Encoding.ASCII.GetBytes($"<?xml version='1.0' encoding='{name}'?>\n<a>"),
            .. Convert.FromHexString(hex),
            .. "</a>"u8,
        ];
        Finding error = TextDecoder.Decode("m", bytes, null).Remark;
        Assert.Equal(("SSG013", 2), (error.Id, error.Line));
        Assert.Contains("not valid in that encoding", error.Message);
    }

    [Fact]
    public void Invalid_bytes_are_an_error_in_an_encoding_that_the_user_gives() =>
        Assert.Contains(
            "not valid",
            TextDecoder.Decode("m", [0x81, 0x20], CodePagesEncodingProvider.Instance.GetEncoding(932)).Remark.Message
        );

    [Fact]
    public void A_byte_order_mark_overrules_the_declaration()
    {
        const string Text = "<?xml version='1.0' encoding='windows-1252'?><a>Kühler</a>";
        Assert.Equal(Text, TextDecoder.Decode("m", Encoding.UTF8.GetBytes("\uFEFF" + Text), null).Text);
    }

    [Theory]
    [InlineData("m", "Creator \"x\"\ngraph [\n  node [ id 0 ]\n]", "GML", "GraphML")]
    [InlineData("m", "graph\n[\n  DateObtained \"3/02/11\"\n", "GML", "GraphML")]
    [InlineData("m", "// Bridge\nstrict graph \"G\" {\n s -- a\n}", "DOT", "source,target")]
    [InlineData("m", "digraph{graph [rankdir=LR]; s -> a}", "DOT", "source,target")]
    [InlineData("m", "?SNDlib native format; type: network; version: 1.0\n", "SNDlib", "GraphML")]
    [InlineData("m", "<network xmlns='http://sndlib.zib.de/network'><meta>x</meta></network>", "SNDlib", "GraphML")]
    [InlineData("m", "TOP + G1 A\nG1 * B C\nENDTREE\n", "CAFTA", "Open-PSA")]
    [InlineData("m.caf", "\u0001\0\0", "CAFTA", "Open-PSA")]
    [InlineData("m", "PLANT, AFW =\nAFW OR G1 A\nG1 AND B C\n", "SAPHIRE", "Open-PSA")]
    [InlineData("m", "{\"version\": \"1.0\", \"saphiresolveinput\": {}}", "SAPHIRE", "Open-PSA")]
    [InlineData("m", "<?mso-application progid='Excel.Sheet'?><Workbook/>", "workbook", "CSV")]
    [InlineData("m", "PK\u0003\u0004", "workbook", "CSV")]
    [InlineData("m", "{\"nodes\": []}", "JSON", "GraphML")]
    [InlineData("m", "<plant><pump>P1</pump></plant>", "<plant>", "<graphml>")]
    public void A_format_that_is_not_read_is_named_with_what_to_export(string path, string text, string format, string instead)
    {
        string message = new Models(TextDecoder.Decode(path, Encoding.UTF8.GetBytes(text), null)).Refusal().Message;
        Assert.Contains(format, message);
        Assert.Contains(instead, message);
        Assert.DoesNotContain("none of the formats", message);
    }
}
