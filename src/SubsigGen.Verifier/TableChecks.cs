/// <summary>
/// Each table is the list of coefficients of a polynomial that the structure function determines, and the two are compared at a random
/// point. Exchangeable lifetimes all give the same tables, so take independent uniform ones: x is the probability that one still works.
/// </summary>
internal sealed class TableChecks(Structure structure, Outputs outputs, Report report)
{
    private readonly int n = structure.Count;
    private readonly int[] everything = structure.Each(i => i);
    private readonly Residue[] quadrature = QuadratureWeights(structure.Count);

    public void Run()
    {
        Certificate certificate = outputs.Certificate;
        Require(!outputs.Has("Fingerprint") || outputs.Take("Fingerprint")[0].Equals(certificate.Fingerprint), "it has two fingerprints");
        Same("ComponentNames", certificate.Components);
        Same("ComponentCount", n);
        Same("FaultTolerance", structure.Tolerance(structure.Each(_ => true)));
        if (certificate.Probabilities is { } probabilities)
            Same("FailureProbabilities", [.. probabilities]);
        if (certificate.Mission is { } mission)
            Same("Mission.Hours", mission.Hours);

        Residue x = Residue.Random();
        Residue h = structure.H(structure.Each(_ => x));
        Table("Signature", n, table => Reliability(table, x) == h);
        Table("TailSignature", n + 1, table => Dot(table.Reverse(), Binomial(n, x)) == h);
        Table("BarlowProschan", n, IsBarlowProschan);
        Table("MeanLifetimeFactor", 1, table => table[0] == Integral(at => structure.H(structure.Each(_ => at)) / at));
        Table("ReliabilityPolynomial", n + 1, table => Polynomial(table, x) == h);
        Table("WorkingStateCounts", n + 1, table => Polynomial(table, x / (1 - x)) * (1 - x).Power((ulong)n) == h);
        foreach (NamedSet set in certificate.Sets.Where(set => set.Role != "type"))
        {
            Table($"Subsignatures.{set.Name}", set.Members.Length, table => IsSubsignature(table, set.Members));
            if (set.Role == "module")
                Module(set.Name, set.Members);
        }

        if (outputs.Has("Exact.Subsignature"))
            Table("Subsignature", n << (n - 1), AreAllSubsignatures);
        if (certificate.Sets.Where(set => set.Role == "type").ToArray() is [_, ..] types)
            Survival(types);
        string[] unlisted = [.. outputs.Unread.Where(name => name.StartsWith("Exact.", StringComparison.Ordinal))];
        Require(unlisted.Length == 0, $"the certificate has no sets for {string.Join(", ", unlisted)}");
    }

    private static Residue Dot(IEnumerable<Residue> a, IEnumerable<Residue> b) => a.Zip(b, (x, y) => x * y).Aggregate((x, y) => x + y);

    private static Residue Polynomial(Residue[] coefficients, Residue x) => coefficients.Reverse().Aggregate((sum, next) => sum * x + next);

    /// <summary>The probability that the system works, if its k-th failure is fatal with the k-th of these probabilities.</summary>
    private static Residue Reliability(Residue[] signature, Residue x)
    {
        List<Residue> tail = [1];
        foreach (Residue entry in signature)
            tail.Add(tail[^1] - entry);
        return Dot(Enumerable.Reverse(tail), Binomial(signature.Length, x));
    }

    /// <summary>The probabilities that 0, 1, ..., m of m components work.</summary>
    private static Residue[] Binomial(int m, Residue x)
    {
        List<Residue> terms = [(1 - x).Power((ulong)m)];
        for (int k = 1; k <= m; k++)
            terms.Add(terms[^1] * x * (m - k + 1) / ((1 - x) * k));
        return [.. terms];
    }

    /// <summary>The integral from 0 to 1 of each of Lagrange's polynomials for the points 2, 3, ..., n + 1.</summary>
    private static Residue[] QuadratureWeights(int n)
    {
        Residue[] product = [1];
        for (int point = 2; point < n + 2; point++)
            product = [.. product.Append(0).Zip(product.Prepend(0), (same, lower) => lower - same * point)];
        Residue[] integralsOfPowers = [.. Enumerable.Range(1, n).Select(k => (Residue)1 / k)];
        Residue Weight(int point)
        {
            var quotient = new Residue[n + 1];
            for (int power = n - 1; power >= 0; power--)
                quotient[power] = product[power + 1] + quotient[power + 1] * point;
            return Dot(quotient, integralsOfPowers) / Polynomial(quotient, point);
        }

        return [.. Enumerable.Range(2, n).Select(Weight)];
    }

    /// <summary>The integral from 0 to 1 of a polynomial of degree below n.</summary>
    private Residue Integral(Func<Residue, Residue> f) => Dot(quadrature, everything.Select(i => f(i + 2)));

    /// <summary>The index of a component is the integral of the probability that it decides.</summary>
    private bool IsBarlowProschan(Residue[] table)
    {
        Residue[] direction = structure.Each(_ => Residue.Random());
        return Dot(table, direction) == Integral(x => structure.Slope(structure.Each(_ => x), direction));
    }

    /// <summary>
    /// Entry k is the integral of the probability that a member decides while k others have failed. A factor y for each failed member
    /// makes that the coefficient of y^k. The two states of a member then weigh t = x + (1 - x) y together, so it works with x / t.
    /// </summary>
    private bool IsSubsignature(Residue[] table, int[] members)
    {
        Residue y = Residue.Random();
        Residue[] direction = With(members, 1, new Residue[n]);
        Residue Integrand(Residue x, Residue t) =>
            t.Power((ulong)members.Length - 1) * structure.Slope(With(members, x / t, structure.Each(_ => x)), direction);
        return Polynomial(table, y) == Integral(x => Integrand(x, x + (1 - x) * y));
    }

    private bool AreAllSubsignatures(Residue[] entries)
    {
        var rest = new Queue<Residue>(entries);
        var sets = Enumerable.Range(1, (1 << n) - 1).Select(mask => everything.Where(i => (mask & (1 << i)) != 0).ToArray());
        return sets.All(members => IsSubsignature([.. members.Select(_ => rest.Dequeue())], members));
    }

    /// <summary>The rest of the system sees a module through one probability, which must not depend on the state of the rest.</summary>
    private void Module(string name, int[] members)
    {
        int m = members.Length;
        Residue Decides(Residue[] p) => structure.H(With(members, 1, p)) - structure.H(With(members, 0, p));
        Residue Inner(Residue[] p) => (structure.H(p) - structure.H(With(members, 0, p))) / Decides(p);
        Residue[] point = structure.Each(_ => Residue.Random());
        Residue[] other = structure.Each(i => members.Contains(i) ? point[i] : Residue.Random());
        report.Check($"{name} is a module", () => Inner(point) == Inner(other));

        Residue y = Residue.Random();
        Table($"Modules.{name}.Signature", m, table => Reliability(table, y) == Inner(With(members, y, point)));
        Residue Integrand(Residue x) => m * (x + (1 - x) * y).Power((ulong)m - 1) * Decides(structure.Each(_ => x));
        Table($"Modules.{name}.Weights", m, table => Polynomial(table, y) == Integral(Integrand));
    }

    private void Survival(NamedSet[] types)
    {
        Require(types.SelectMany(type => type.Members).Order().SequenceEqual(everything), "the types do not partition the components");
        Same("SurvivalSignature.Types", [.. types.Select(type => type.Name)]);
        var p = new Residue[n];
        IEnumerable<Residue> probabilities = [1];
        foreach (NamedSet type in types)
        {
            Same($"SurvivalSignature.Types.{type.Name}", [.. type.Members.Select(i => outputs.Certificate.Components[i])]);
            Residue x = Residue.Random();
            Residue[] counts = Binomial(type.Members.Length, x);
            p = With(type.Members, x, p);
            probabilities = probabilities.SelectMany(_ => counts, (before, count) => before * count);
        }

        int length = types.Aggregate(1, (product, type) => checked(product * (type.Members.Length + 1)));
        Table("SurvivalSignature", length, table => Dot(table, probabilities) == structure.H(p));
    }

    private Residue[] With(int[] members, Residue value, Residue[] others) => structure.Each(i => members.Contains(i) ? value : others[i]);

    private void Same(string name, params object[] expected)
    {
        string text = JsonSerializer.Serialize(expected);
        if (outputs.Has(name))
            report.Check(name, () => JsonSerializer.Serialize(outputs.Take(name)) == text, $"by the definition it is {text}");
    }

    /// <summary>An assembly must have every table, but the tool can be asked for only some.</summary>
    private void Table(string name, int length, Predicate<Residue[]> follows)
    {
        bool hasDoubles = outputs is AssemblyOutputs && name is not ("ReliabilityPolynomial" or "WorkingStateCounts");
        bool Holds()
        {
            object[] texts = outputs.Take("Exact." + name);
            object[] doubles = hasDoubles ? outputs.Take(name) : [];
            Fraction[] exact = [.. (name == "WorkingStateCounts" ? ((string)texts[0]).Split(' ') : texts).Select(Fraction.Parse)];
            Require(exact.Length == length && (!hasDoubles || doubles.Length == length), $"it must have {length} entries");
            foreach ((int index, object value) in doubles.Index())
                Require(exact[index].RoundsTo((double)value), $"{value} at index {index} is not the double nearest to its fraction");
            return follows([.. exact.Select(entry => entry.Residue)]);
        }

        if (outputs is AssemblyOutputs || outputs.Has("Exact." + name))
            report.Check(hasDoubles ? $"{name}, as fractions and as doubles" : name, Holds);
    }
}
