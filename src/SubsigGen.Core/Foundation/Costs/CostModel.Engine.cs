namespace SubsigGen.Core;

// The costs of decision diagrams, counting and exact arithmetic. An operation is about a nanosecond on one core. Each figure
// is the measured time of one unit of work, rounded, so that the count is the same on every machine.
internal static partial class CostModel
{
    // Formulas and orders of variables. The size of a formula is its gates plus their inputs.

    /// <summary>Rebuilding a formula hashes every gate again.</summary>
    public static double RewriteFormula(double size) => 300 * size;

    /// <summary>Even the smallest module has a formula and some tables of its own.</summary>
    public const double PrepareModule = 5000;

    /// <summary>A depth-first walk sorts the inputs of each gate.</summary>
    public static double DepthFirstOrder(double size) => 100 * size;

    /// <summary>One pass up a formula and one down, over plain arrays.</summary>
    public static double SpreadWeights(double size) => 4 * size;

    /// <summary>A round of FORCE spreads positions like weights, and then sorts the gates.</summary>
    public static double PullRound(double size, int gates) => SpreadWeights(size) + 150.0 * gates;

    /// <summary>A beam search copies and ranks each prefix that it keeps, and looks at the neighbours of its frontier.</summary>
    public static double BeamStep(int prefixes, int vertices, double neighboursSeen) =>
        prefixes * (300 + vertices / 50.0) + 10 * neighboursSeen;

    /// <summary>What a whole beam search is expected to cost, if each prefix looks at a quarter of the edges.</summary>
    public static double BeamSearch(int beamWidth, int vertices, long edges) =>
        vertices * BeamStep(beamWidth, vertices, beamWidth * edges / 4.0);

    /// <summary>Collecting and sorting the operands of a gate, before any step on their diagrams.</summary>
    public static double PrepareGate(int inputs) => 100.0 * (1 + inputs);

    /// <summary>A gate of a simulation reads each input once.</summary>
    public static double SimulateGate(int inputs) => 5.0 + inputs;

    /// <summary>A vote adds up its weights for each of the 64 states in turn.</summary>
    public static double SimulateVote(int inputs) => 5.0 + 70.0 * inputs;

    // Networks.

    /// <summary>Splitting a network into blocks and merging links, which makes a gate for most links.</summary>
    public static double ReduceNetwork(int links) => 1500.0 * links;

    /// <summary>Sorting the links along an order of vertices, and working out the frontier.</summary>
    public static double RateLinkOrder(int links) => 500.0 * links;

    /// <summary>A scan for the best of the vertices that wait.</summary>
    public static double ChooseVertex(int waiting) => 2.0 * waiting;

    /// <summary>A state that is packed in two words has two successors to find in a hash table.</summary>
    public const double PackedState = 50;

    /// <summary>A state of reachability is an array with a row for each slot, and is copied for both successors.</summary>
    public static double ReachabilityState(int slots) => 150 + 12 * slots;

    /// <summary>In nodes, the memory of such a state.</summary>
    public static double ReachabilityStateNodes(int slots) => 4.0 + slots;

    // Decision diagrams.

    /// <summary>The states of a vote are merged in order, without hashing.</summary>
    public const double VoteState = 15;

    /// <summary>Turning a state into a node takes one probe of a table that holds a single level.</summary>
    public const double ReduceState = 20;

    /// <summary>
    /// A step of an operation on diagrams is mostly waiting for memory, and waits longer as the table outgrows each cache.
    /// </summary>
    public static double DiagramStep(int nodesInTable) =>
        nodesInTable switch
        {
            < 100_000 => 80,
            < 1_000_000 => 200,
            _ => 400,
        };

    /// <summary>The calls that copy a diagram into a store, apart from the steps that they take.</summary>
    public static double ImportNodes(int nodes) => 10.0 * nodes;

    /// <summary>Two passes over the nodes of a store.</summary>
    public static double ExportNodes(int nodes) => 4.0 * nodes;

    /// <summary>Marking and moving the nodes of a store, and hashing those that stay.</summary>
    public static double CollectNodes(int nodes) => 30.0 * nodes;

    /// <summary>Each node of a family of sets is looked up once, and later counted with long integers.</summary>
    public static double FamilyNodes(long nodes) => 40.0 * nodes;

    /// <summary>Exchanging two levels hashes the nodes of the upper one, and only scans those of the lower.</summary>
    public static double SwapLevels(int upperNodes, int lowerNodes) => 40 + 25.0 * upperNodes + 3.0 * lowerNodes;

    // Counting. A residue is one entry of a table modulo one prime, and takes one sweep at one point.

    /// <summary>Setting the point of a residue, and its share of the Chinese remainder theorem.</summary>
    public const double Residue = 150;

    /// <summary>In nodes, the memory of a residue.</summary>
    public const double ResidueNodes = 0.5;

    /// <summary>Laying the nodes out for the sweeps.</summary>
    public static double PlanSweep(long nodes) => 10.0 * nodes;

    /// <summary>A vote of like components takes three multiplications for each term of its shorter tail, and two powers.</summary>
    public static double ClosedFormNodes(int terms) => 3.0 * terms + 40;

    /// <summary>One multiplication for a node at one point. A vector does several points at once.</summary>
    public const double CountingNode = 0.35;

    /// <summary>Four multiplications for a node at one point, and a value that is kept from the sweep up to the sweep down.</summary>
    public const double GradientNode = 1.5;

    /// <summary>The same where the kept values no longer fit the processor's cache, which is from about half a million nodes.</summary>
    private const double UncachedGradientNode = 3.5;
    private const double MostCachedNodes = 500_000;

    /// <summary>A sweep up at one point, and that point's share of the interpolation.</summary>
    public static double CountingSweep(double nodes, int components) => CountingNode * nodes + components;

    /// <summary>A sweep up and down at one point, and that point's share of the quadrature weights and of each component's sum.</summary>
    public static double GradientSweep(double nodes, int components) =>
        nodes * (nodes < MostCachedNodes ? GradientNode : UncachedGradientNode) + 2 * components + Residue;

    /// <summary>In nodes, the memory of what a sweep up leaves for the sweep down.</summary>
    public static double GradientSweepNodes(double nodes) => 2 * nodes;

    /// <summary>
    /// Roughly what each node of a diagram adds to the signature and the indexes of so many components, since both the points and
    /// the primes grow with their number. It decides how much a better order of variables is worth.
    /// </summary>
    public static double TablesPerNode(int components) => components * (double)components / 20;

    /// <summary>A sweep up and down at a single point, without vectors.</summary>
    public static double PlainSweep(long nodes, int components) => 25.0 * nodes + 100.0 * components;

    /// <summary>Listing the components that are outside a set takes a hash set.</summary>
    public static double ListOutsiders(int components) => 40.0 * components;

    /// <summary>Comparing two colours for each of so many components.</summary>
    public static double CompareColours(int components) => 10.0 * components;

    /// <summary>A step of an evaluator is hashed, so that equal steps are shared.</summary>
    public const double EvaluatorStep = 150;

    // Long integers, whose lengths are in words of 32 bits.

    /// <summary>Euclid's algorithm is quadratic in the length of a fraction.</summary>
    public static double ReduceFraction(int bits) => 200 + 5.0 * bits + bits * (double)bits / 200;

    /// <summary>An exact probability at a node takes a division and a multiplication by a number of a few words.</summary>
    public static double ExactNode(double words, double factorWords) => 100 + 4 * words * factorWords;

    /// <summary>In nodes, the memory of such a probability.</summary>
    public static double ExactNodeNodes(double words) => 1 + words / 8;

    /// <summary>Horner's rule on long integers, each of whose sums is a new object.</summary>
    public static double PlainTaylorShift(int length, int words) => length * (length * (15.0 + words));

    /// <summary>The same on vectors of digits, with the conversions on the way in and out.</summary>
    public static double TunedTaylorShift(int length, int words) => length * (words * (length / 5.0 + 20));
}
