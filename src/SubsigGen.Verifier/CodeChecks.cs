/// <summary>Runs the compiled evaluators and structure functions. Unless it covers all states, this is a test and no proof.</summary>
internal sealed class CodeChecks(Structure structure, AssemblyOutputs assembly, Report report)
{
    private const int MostComponentsForAllStates = 16;

    // A smaller system gets more trials, so that each check takes about this many steps.
    private const int Effort = 1_000_000;

    private readonly int n = structure.Count;
    private readonly string[] names = assembly.Certificate.Components;
    private readonly int trials = Math.Clamp(Effort / (structure.Nodes.Length + structure.Count * structure.Count / 8), 12, 300);

    public void Run()
    {
        string Member(int i) => "IndexOf." + Regex.Replace(Regex.Replace(names[i], @"\W", "_"), @"^\d", "C$0");
        var indexes = structure.Each(i => i).GroupBy(Member).Where(alike => assembly.Has(alike.Key));
        int Owner(IGrouping<string, int> alike) => alike.FirstOrDefault(i => alike.Key == "IndexOf." + names[i], alike.First());
        report.Check("IndexOf", () => indexes.All(alike => assembly.Take(alike.Key)[0].Equals(Owner(alike))));
        Common("Reliability", structure.Reliability);
        Common("Unreliability", structure.Unreliability);
        if (assembly.Type.GetField("WorkspaceLength")?.GetValue(null) is int length)
        {
            Evaluators("");
            Evaluators(" with a workspace", Enumerable.Repeat(double.NaN, length).ToArray());
        }

        foreach ((string title, _, Code? code) in assembly.Certificate.Descriptions.Where(description => description.Code is not null))
        {
            if (StructureFunction.Find(assembly.Type, code!, n) is { } works)
                OnStates($"{title}, as compiled,", state => works(state) == structure.Works(state));
            else
                report.Line($"  not verified: that {title} agrees with the definition, since its form cannot be run");
        }
    }

    private void Common(string name, Func<double[], BigInteger> exact)
    {
        Callable run = assembly.Method(name, typeof(double)) ?? throw new InvalidDataException($"{name}(double) is missing");
        Bounded($"{name}(double)", "", p => [(double)run(p[0])], p => [exact(structure.Each(_ => p[0]))]);
    }

    private void Evaluators(string overload, params double[][] workspace)
    {
        Callable? Find(string name, params Type[] first) => assembly.Method(name, [.. first, .. workspace.Select(w => w.GetType())]);
        double[] Fill(Callable method, double[] p, double[] result)
        {
            method([p, result, .. workspace]);
            return result;
        }

        if (Find("Reliability", typeof(double[])) is { } reliability)
            Bounded("Reliability", overload, p => [(double)reliability([p, .. workspace])], p => [structure.Reliability(p)]);
        if (Find("Unreliability", typeof(double[])) is { } unreliability)
            Bounded("Unreliability", overload, q => [(double)unreliability([q, .. workspace])], q => [structure.Unreliability(q)]);
        if (Find("Birnbaum", typeof(double[]), typeof(double[])) is { } birnbaum)
            Bounded("Birnbaum", overload, p => Fill(birnbaum, p, structure.Each(_ => double.NaN)), structure.Birnbaum);
        if (Find("IsOperational", typeof(bool[])) is { } works)
            OnStates("IsOperational" + overload, state => structure.Works(state).Equals(works([state, .. workspace])));
        if (Find("RemainingFaultTolerance", typeof(bool[])) is { } tolerance)
            OnStates("RemainingFaultTolerance" + overload, state => structure.Tolerance(state).Equals(tolerance([state, .. workspace])));
    }

    private void Bounded(string name, string overload, Func<double[], double[]> run, Func<double[], BigInteger[]> exact)
    {
        Bound? bound = assembly.Certificate.Bounds.SingleOrDefault(bound => bound.Evaluator == name);
        Require(bound is not null, $"the certificate states no bound for {name}");
        bool IsWithin(double[] p) => exact(p).Zip(run(p)).All(pair => Fixed.IsWithin(pair.Second, pair.First, bound));
        string what = $"{name}{overload}, within {bound.Roundings} * 2^-53 and {bound.Underflows} * double.Epsilon at {trials} points";
        report.Check(what, () => Enumerable.Range(0, trials).Select(Probabilities).All(IsWithin), "it is outside that bound");
    }

    /// <summary>In turn: anywhere; all near 1 or 0; and near a minimal set, where terms count that are negligible elsewhere.</summary>
    private double[] Probabilities(int trial)
    {
        double scale = Math.Pow(2, -Math.Pow(2, 10 * Random.Shared.NextDouble()));
        double Near(bool one) => one ? 1 - scale * Random.Shared.NextDouble() : scale * Random.Shared.NextDouble();
        return (trial % 3) switch
        {
            0 => structure.Each(_ => Random.Shared.NextDouble()),
            1 => structure.Each(_ => Near(trial % 2 == 0)),
            _ => [.. structure.MinimalSet(Random.Shared.Next(2) == 0).Select(works => Near(works == (trial % 2 == 0)))],
        };
    }

    private void OnStates(string what, Predicate<bool[]> agrees)
    {
        bool[] RandomState(double p) => structure.Each(_ => Random.Shared.NextDouble() < p);
        bool[][] Sample(int trial) => [RandomState((double)trial / trials), structure.MinimalSet(true), structure.MinimalSet(false)];
        bool Agrees(bool[] state)
        {
            if (!agrees(state))
                throw new InvalidDataException($"it differs where only {{{string.Join(", ", names.Where((_, i) => state[i]))}}} work");
            return true;
        }

        bool[] State(int mask) => structure.Each(i => (mask & (1 << i)) != 0);
        string sampled = $"{what} on {trials} each of random states, minimal path sets and minimal cut sets";
        if (n <= MostComponentsForAllStates)
            report.Check($"{what} on all {1 << n} states", () => Enumerable.Range(0, 1 << n).Select(State).All(Agrees));
        else
            report.Check(sampled, () => Enumerable.Range(1, trials).SelectMany(Sample).All(Agrees));
    }
}
