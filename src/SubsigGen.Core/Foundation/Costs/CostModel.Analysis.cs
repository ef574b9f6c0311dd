namespace SubsigGen.Core;

// The costs of validation, the tables, missions and generated code.
internal static partial class CostModel
{
    /// <summary>Resolving one name of a set or a block, or starting a set.</summary>
    public const double SetMember = 300;

    /// <summary>Trying whether one set contains another, which mostly ends at the first member.</summary>
    public const double SubsetTrial = 5;

    /// <summary>Sorting one wire, and looking up its ends.</summary>
    public const double Wire = 2000;

    /// <summary>Finding the shortest decimal text of a double.</summary>
    public const double DoubleLiteral = 5000;

    /// <summary>Carrying the state of a tested component over one test.</summary>
    public const double ProofTest = 1000;

    /// <summary>The memory of that state and its period, in decision nodes.</summary>
    public const double NodesPerProofTest = 8;

    /// <summary>One law at one time: two exponentials, or a logarithm and an exponential.</summary>
    public const double LawEvaluation = 80;

    /// <summary>Passing the state of one cause on, and adding its value to a panel.</summary>
    public const double CauseEvaluation = 10;

    /// <summary>Both probabilities of one node, in doubles.</summary>
    public const double ProbabilityNode = 3;

    /// <summary>What the integrals of a mission typically spend on one node: three passes at some sixty points.</summary>
    public const double MissionNode = 180 * ProbabilityNode;

    /// <summary>Judging the error of one function on one panel.</summary>
    public const double PanelEntry = 10;

    /// <summary>One visit to a pair of nodes, which is mostly a wait for memory.</summary>
    public const double GapStep = 15;

    /// <summary>Entering a pair of nodes into a hash table.</summary>
    public const double NewNodePair = 150;

    /// <summary>The memory of such a pair, in decision nodes.</summary>
    public const double NodesPerPair = 2;

    /// <summary>Starting on one polynomial of a mission's signature.</summary>
    public const double FatalRatePosition = 4;

    /// <summary>One term of such a polynomial.</summary>
    public const double FatalRateTerm = 1;

    /// <summary>The evaluations of a mission's signature that are charged in advance, so that a hopeless one is refused early.</summary>
    public const double FatalRateEvaluations = 60;

    /// <summary>Writing a line or an element of generated code, which the compiler must then parse.</summary>
    public static double GeneratedText(int characters) => 30 + 10.0 * characters;

    /// <summary>Algorithm 3, which multiplies dense polynomials in three variables.</summary>
    public static double GeneratingFunction(int m, int otherDegree) => 300.0 * m * m * (otherDegree + m) * (otherDegree + m);

    /// <summary>
    /// One integral of Algorithm 2: a term for each power of z, a binomial coefficient, and two long fractions to reduce.
    /// </summary>
    public static double BetaIntegral(int m, int otherDegree)
    {
        double n = m + otherDegree;
        double terms = (otherDegree + 1) * (150 + n * n / 1000);
        double binomial = m * (30 + n / 20);
        return terms + binomial + 2 * ReduceFraction((int)(1.5 * n)) + 2000;
    }

    /// <summary>Three orders and a tail for each rank, on cross products of twice the length.</summary>
    public static double SignatureComparison(int n) => 4 * n * ReduceFraction(2 * n);
}
