/// <summary>The probability that the system has failed at the end of its mission.</summary>
internal static class MissionChecks
{
    // A relative error of 1e-9, which is the stated accuracy of a mission. Far below the smallest normal double, nothing is stated.
    private static readonly Bound Accuracy = new("", Roundings: 9_007_199, Underflows: int.MaxValue);

    // A test this close to the end, relatively, is due at the end and has not taken place.
    private const double EndTolerance = 1e-12;

    public static void Run(Structure structure, Outputs outputs, Report report)
    {
        void Compare(string name, BigInteger exact)
        {
            if (outputs.Has(name))
                report.Check($"{name}, to 1e-9 of its value", () => Fixed.IsWithin((double)outputs.Take(name).Single(), exact, Accuracy));
        }

        if (outputs.Certificate.Mission is (double hours, Cause[] causes) && causes.All(cause => cause.Modes.All(m => m.Law != "other")))
        {
            int n = structure.Count;
            Require(Enumerable.Range(0, n).All(i => causes[i].Members.SequenceEqual([i])), "the first causes must be the components");
            int[][] common = [.. causes[n..].Select(cause => cause.Members)];
            Structure overCauses = common.Length == 0 ? structure : Definition.Build(outputs.Certificate, common);
            double Failed(Cause cause) => cause.Modes.Aggregate(0.0, (q, mode) => q + (1 - q) * AtEnd(mode.Law, mode.Values, hours));
            BigInteger probability = overCauses.Unreliability([.. causes.Select(Failed)]);
            Compare("Mission.FailureProbability", probability);
            Compare("FailureProbability", probability);
        }

        if (outputs.Certificate.Probabilities is { } given)
            Compare("FailureProbability", structure.Unreliability(given));
    }

    private static double AtEnd(string name, Dictionary<string, double> law, double hours)
    {
        double share = law.GetValueOrDefault("share", 1);
        double repairRate = law.GetValueOrDefault("repairRate", double.PositiveInfinity);
        double probability = name switch
        {
            "constant" or "expression" => law["probability"],
            "exponential" => Occurs(share * law["rate"] * hours),
            "weibull" => Occurs(share * Math.Pow(Math.Max(0, hours - law["location"]) / law["scale"], law["shape"])),
            "repaired" => Repaired(share * law["rate"], repairRate, law["probability"], hours),
            "tested" => Tested(share * law["rate"], repairRate, law["firstTest"], law["interval"], hours),
            _ => throw new InvalidDataException($"the certificate has the unknown law '{name}'"),
        };
        return law.GetValueOrDefault("factor", 1) * probability;
    }

    /// <summary>1 - exp(-hazard), without the cancellation.</summary>
    private static double Occurs(double hazard) => hazard < 1 ? 2 * Math.Exp(-hazard / 2) * Math.Sinh(hazard / 2) : 1 - Math.Exp(-hazard);

    /// <summary>The integral of exp(-rate t) over these hours.</summary>
    private static double Discounted(double rate, double hours) => rate == 0 ? hours : Occurs(rate * hours) / rate;

    private static double Repaired(double rate, double repairRate, double atStart, double hours) =>
        atStart * Math.Exp(-(rate + repairRate) * hours) + rate * Discounted(rate + repairRate, hours);

    /// <summary>At each test, whatever is down goes into repair. It is restored if that has ended and it has not failed again.</summary>
    private static double Tested(double rate, double repairRate, double firstTest, double interval, double hours)
    {
        Require(interval > 0 && hours / interval < int.MaxValue, "a test interval is not positive, or far too short");
        double down = Occurs(rate * (firstTest < hours * (1 - EndTolerance) ? firstTest : hours));
        for (long done = 0; firstTest + done * interval < hours * (1 - EndTolerance); done++)
        {
            double time = Math.Min(interval, hours - (firstTest + done * interval));
            double restored = repairRate * Math.Exp(-Math.Min(rate, repairRate) * time) * Discounted(Math.Abs(repairRate - rate), time);
            down = double.IsInfinity(repairRate) ? Occurs(rate * time) : (1 - down) * Occurs(rate * time) + down * (1 - restored);
        }

        return down;
    }
}
