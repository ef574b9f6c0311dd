using System.Text;
using System.Text.Json.Nodes;

namespace SubsigGen.Cli.Tests;

/// <summary>Nothing of the user's is lost by writing a report or a certificate.</summary>
public class OutputFileTests : Tool
{
    private const string Page = "<!DOCTYPE html>";

    [Theory]
    [InlineData("ln -s bridge.csv out.html", "out.html")]
    [InlineData("ln bridge.csv out.html", "out.html")]
    [InlineData("ln -s . here", "here/bridge.csv")]
    [InlineData("mkdir sub", "sub/../bridge.csv")]
    public void An_input_is_not_overwritten_under_another_name(string preparation, string output)
    {
        string input = Bridge;
        Shell(preparation).Succeeded();
        Assert.All(
            [Run("report", input, "-o", Folder[output]), Run("analyze", input, "--certificate", Folder[output])],
            run =>
            {
                Assert.Equal((2, ""), (run.ExitCode, run.Output));
                Assert.Contains("one of the files to read", run.Error);
            }
        );
        Assert.Equal(BridgeLinks, File.ReadAllText(input));
    }

    [Theory]
    [InlineData("a.csv", "half typed", "utf-8")]
    [InlineData("a.html", "path set,components\n1,a,b", "utf-8")]
    [InlineData("a.txt", "# Pumps\nNo.;Probability;Members\n1;0,1;Kühler", "utf-16")]
    [InlineData("a", "<opsa-mef><define-gate name='unfinished'>", "utf-16BE")]
    [InlineData("a.bak", "<?xml version='1.0'?>\n<graphml/>", "utf-8")]
    [InlineData("a.txt", "toplevel \"T\"", "utf-8")]
    [InlineData("a.json", "[MinimalPathSet(1)] partial class S { }", "utf-8")]
    public void A_model_or_a_source_file_is_not_overwritten(string name, string text, string encoding)
    {
        byte[] bytes = [.. Encoding.GetEncoding(encoding).GetPreamble(), .. Encoding.GetEncoding(encoding).GetBytes(text)];
        Command run = Run("report", "-o", Folder.Write(name, bytes), Bridge);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("looks like a model or a source file", run.Error);
        Assert.Equal(bytes, File.ReadAllBytes(Folder[name]));
    }

    [Theory]
    [InlineData("out.html")]
    [InlineData("out.xml")]
    public void An_earlier_report_or_certificate_is_replaced_whole(string name)
    {
        Run("report", Cooling, "-o", Folder[name]).Succeeded();
        Run("analyze", Bridge, "--certificate", Folder[name]).Succeeded();
        Assert.True(JsonNode.Parse(File.ReadAllText(Folder[name])).AsObject().ContainsKey("certificate"));
        Run("report", Bridge, "-o", Folder[name]).Succeeded();
        Assert.Equal(Run("report", Bridge, "-o", "-").Succeeded(), File.ReadAllText(Folder[name]));
    }

    [Fact]
    public void Links_are_written_through_and_a_file_keeps_its_mode()
    {
        Shell("echo old > real.html; chmod 640 real.html; ln real.html hard.html; ln -s real.html soft.html; ln -s new.html loose.html")
            .Succeeded();
        Run("report", Bridge, "-o", Folder["soft.html"]).Succeeded();
        Run("report", Bridge, "-o", Folder["loose.html"]).Succeeded();
        Assert.StartsWith(Page, File.ReadAllText(Folder["hard.html"]));
        Assert.StartsWith(Page, File.ReadAllText(Folder["new.html"]));
        Assert.StartsWith("-rw-r-----", Shell("test -L soft.html && test -L loose.html && ls -l real.html").Succeeded());
    }

    [Fact]
    public void Pipes_and_devices_are_written_through()
    {
        string page = Run("report", Bridge, "-o", "-").Succeeded();
        Assert.StartsWith(Page, page);
        Assert.Equal(page, Shell("mkfifo pipe; cat pipe & subsig report bridge.csv -o pipe; wait; test -p pipe").Succeeded());
        Assert.Equal(page, Shell("subsig report bridge.csv -o /dev/stdout").Succeeded());
    }

    [Fact]
    public void A_certificate_on_standard_output_is_all_that_is_printed() =>
        Assert.Equal("1/5", JsonNode.Parse(Run("analyze", Bridge, "--certificate", "-").Succeeded())["signature"].Strings()[1]);

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_file_and_no_new_one()
    {
        Folder.Write("bridge.csv", BridgeLinks);

        // The runtime maps its own code from a file, which the limit must not hit.
        Command run = Shell(
            """
            echo old > old.html; trap '' XFSZ; ulimit -f 2; export DOTNET_EnableWriteXorExecute=0
            subsig report bridge.csv -o old.html; echo $?; subsig report bridge.csv -o new.html; echo $?; cat old.html; ls *.html
            """
        );
        Assert.Equal("2\n2\nold\nold.html\n", run.Output);
    }

    [Theory]
    [InlineData("exec 4> /dev/full")]
    [InlineData("mkfifo pipe; exec 3<> pipe 4> pipe 3<&-")]
    public void A_failed_write_to_standard_output_is_one_line_and_exit_code_2(string opening)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The test needs /dev/full.");
        Folder.Write("bridge.csv", BridgeLinks);
        Command run = Shell($"{opening}; subsig analyze bridge.csv --only signature >&4");
        Assert.Equal(2, run.ExitCode);
        Assert.Matches(@"^subsig: Cannot write to standard output\. .+\n$", run.Error);
    }

    [Fact]
    public void Output_to_a_file_follows_what_the_script_wrote_before() =>
        Assert.Matches(
            @"^before\nbridge\.csv: valid.*\nafter\n$",
            Shell($"(echo before; subsig check '{Bridge}'; echo after) > log; cat log").Succeeded()
        );
}
