internal static class Program
{
    private const int DefaultSeconds = 600;

    // Diagrams are built by recursion, which goes as deep as there are components, and inputs or links in one gate.
    private const int StackBytes = 512 << 20;

    private const string Usage = """
        Usage: subsig-verify FILE [--seconds 600]
        FILE is an assembly built with SubsigGenCertificates, which is loaded and run, or the JSON of subsig analyze --certificate.
        Exit codes: 0 verified; 1 refuted, or nothing to verify; 2 wrong usage; 3 past a limit.
        """;

    public static int Run(string[] arguments, TextWriter output)
    {
        int Exit(int code, string message)
        {
            output.WriteLine(message);
            return code;
        }

        ushort seconds = DefaultSeconds;
        if (arguments is ["--help" or "-h"])
            return Exit(0, Usage);
        if (arguments is not [_] && !(arguments is [_, "--seconds", string number] && ushort.TryParse(number, out seconds)))
            return Exit(2, Usage);
        if (!File.Exists(arguments[0]))
            return Exit(2, $"There is no file {arguments[0]}.");

        // The code under test may never return, so it runs on a thread that can be left behind.
        var report = new Report(output);
        var worker = new Thread(() => report.Guard(arguments[0], () => Verify(arguments[0], report)), StackBytes) { IsBackground = true };
        worker.Start();
        bool hasEnded = worker.Join(TimeSpan.FromSeconds(seconds));
        if (report.IsRefuted)
            return Exit(1, "Refuted.");
        if (!hasEnded || report.IsPastLimit)
            return Exit(3, hasEnded ? "Past a limit." : $"Past the limit of {seconds} seconds, which --seconds raises.");
        return Exit(0, "Verified, apart from what is listed as not verified.");
    }

    private static int Main(string[] arguments) => Run(arguments, Console.Out);

    private static void Verify(string path, Report report)
    {
        byte[] file = File.ReadAllBytes(path);
        Outputs[] systems = file.AsSpan().StartsWith("MZ"u8) ? AssemblyOutputs.Load(file, path) : JsonOutputs.Load(file);
        Require(systems.Length > 0, "there is nothing to verify, since it holds no system");
        foreach (Outputs outputs in systems)
            report.Guard(outputs.Name, () => Verify(outputs, report));
    }

    private static void Verify(Outputs outputs, Report report)
    {
        report.Line($"System {outputs.Name}");
        foreach (string line in new Wording(outputs.Certificate).Lines())
            report.Line("  " + line);
        Structure structure = Definition.Build(outputs.Certificate, commonCauses: []);
        report.Line("  verified: the definition is one semicoherent system");
        new TableChecks(structure, outputs, report).Run();
        MissionChecks.Run(structure, outputs, report);
        if (outputs is AssemblyOutputs assembly)
            new CodeChecks(structure, assembly, report).Run();
        report.Line($"  not verified: {string.Join(", ", outputs.Unread.Prepend("the fingerprint"))}");
    }
}
