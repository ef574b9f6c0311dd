using static SubsigGen.Testing.MissionCases;

namespace SubsigGen.Core.Tests.Analysis.Missions;

public class PropertyTests
{
    private const double Forever = double.PositiveInfinity;

    [Fact]
    public void Equal_rates_for_ever_and_certain_failure_give_the_papers_tables()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(25, 6))
        {
            int members = random.Next(1, oracle.All + 1);
            MissionResults[] missions =
            [
                system.Mission(Forever, [FailureMode.Rate(0.37, system.ComponentNames)]),
                system.Mission(Forever, [FailureMode.Weibull(5e4, 0.3 + 4 * random.NextDouble(), system.ComponentNames)]),
                system.Mission(1, [FailureMode.Probability(1, system.ComponentNames)]),
            ];
            foreach (MissionResults mission in missions)
            {
                AssertClose(Doubles(oracle.BarlowProschan()), mission.Causes, "A cause");
                AssertClose(Doubles(oracle.Subsignature(oracle.All)), mission.Signature(), "The signature");
                AssertClose(Doubles(oracle.Subsignature(members)), mission.Subsignature(Numbers(members)), "A subsignature");
            }
        }
    }

    /// <summary>In each state, the next to fail is a working component with the probability of its share of their rates.</summary>
    [Fact]
    public void Unequal_rates_agree_with_a_race_of_exponentials()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(40, 7))
        {
            double[] rates = [.. Upto(oracle.N).Select(_ => Math.Pow(10, -12 * random.NextDouble()))];
            int members = random.Next(1, oracle.All + 1);
            var reached = new double[oracle.All + 1];
            var causes = new double[oracle.N];
            var subsignature = new double[Size(members)];
            double lifetime = 0;
            reached[oracle.All] = 1;
            foreach (int state in oracle.States.Reverse().Where(state => oracle.Phi[state]))
            {
                double total = Bits(state).Sum(j => rates[j]);
                lifetime += reached[state] / total;
                foreach (int j in Bits(state))
                {
                    double step = reached[state] * rates[j] / total;
                    reached[state ^ (1 << j)] += step;
                    if (!oracle.Phi[state ^ (1 << j)])
                    {
                        causes[j] += step;
                        if (((members >> j) & 1) != 0)
                        {
                            subsignature[Size(members & ~state)] += step;
                        }
                    }
                }
            }

            MissionResults mission = system.Mission(Forever, rates.Select((rate, j) => FailureMode.Rate(rate, j + 1)));
            AssertClose(causes, mission.Causes, "A cause");
            AssertClose(subsignature, mission.Subsignature(Numbers(members)), "A subsignature");
            AssertClose(lifetime, mission.MeanTimeToFailure.Value, "The mean time to failure");
        }
    }

    /// <summary>Probabilities from 1e-30 to nearly 1 make every subtraction in doubles useless.</summary>
    [Fact]
    public void Importance_keeps_its_digits_against_exact_arithmetic()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(40, 7))
        {
            double[] q =
            [
                .. Upto(oracle.N)
                    .Select(_ =>
                        random.Next(4) == 0 ? 1 - Math.Pow(10, -12 * random.NextDouble()) : Math.Pow(10, -30 * random.NextDouble())
                    ),
            ];
            Rational Failure(int fixedOne, Rational value) =>
                1 - oracle.Reliability([.. q.Select((each, j) => 1 - (j == fixedOne ? value : Exactly(each)))]);
            MissionResults mission = system.Mission(1, q.Select((each, j) => FailureMode.Probability(each, j + 1)));
            Rational failure = Failure(-1, 0);
            for (int j = 0; j < oracle.N; j++)
            {
                Rational with = Failure(j, 1);
                Rational without = Failure(j, 0);
                AssertClose((with - without).ToDouble(), mission.Birnbaum[j], "Birnbaum");
                AssertClose((Exactly(q[j]) * with / failure).ToDouble(), mission.Diagnostic[j], "Diagnostic");
                AssertClose(without.IsZero ? Forever : (failure / without).ToDouble(), mission.RiskReductionWorth[j], "Risk reduction");
            }
        }
    }

    private static IEnumerable<double> Doubles(string[] fractions) => fractions.Select(text => Rational.Parse(text).ToDouble());
}
