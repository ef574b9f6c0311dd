using System.Text.RegularExpressions;

namespace SubsigGen.Generator.Parsing.Methods.Inputs;

/// <summary>What the English words of an identifier suggest. A warning can break a build, so a name in doubt suggests nothing.</summary>
internal static class NameMeanings
{
    // Runs of capitals, words, and numbers: "isESDTripped2" is "is", "ESD", "Tripped" and "2".
    private static readonly Regex Word = new("[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[0-9]+", RegexOptions.CultureInvariant);

    // These say that something has failed, wherever they stand in a name.
    private static readonly HashSet<string> FailedStates = Set(
        "failed fails failing faulty faulted broken tripped alarmed alarming errored lost unhealthy unavailable unreachable unsafe "
            + "unresponsive offline dead crashed degraded stuck jammed blown aborted halted stopped disconnected defective inoperable "
            + "inoperative invalid missing overheated overloaded"
    );

    // These say so only as the head of a name: "pumpTrip" is true on failure, but a "tripRelay" is a thing that works.
    private static readonly HashSet<string> Failures = Set(
        "fail failure failures fault faults trip trips alarm alarms error errors err down stop stops estop shutdown abort halt scram "
            + "outage loss leak crash malfunction timeout emergency hazard danger panic bad breach violation lockout overload overheat "
            + "overspeed overpressure overtemp overtemperature overcurrent overvoltage undervoltage"
    );

    // These may follow the head without changing its sense.
    private static readonly HashSet<string> Qualifiers = Set(
        "active activated detected present raised occurred occurs pressed pushed required requested request needed demanded demand "
            + "triggered latched asserted set flag bit condition state now is has was"
    );

    // What follows one of these only says where or of what: "lossOfPower".
    private static readonly HashSet<string> Prepositions = Set("of on in at from");

    // With one of these, a name says that failure is absent, borne or provided for.
    private static readonly HashSet<string> Denials = Set(
        "no not non never without un de zero none free ok okay good healthy clear cleared reset ready safe tolerant tolerates tolerate "
            + "survives survive withstands despite can could may able available works working recovered handled handles detects "
            + "protected allowed permitted inactive absent released prevents avoids"
    );

    // Ordinary phrases that end in a word for failure.
    private static readonly HashSet<string> Idioms = Set(
        "cooldown countdown pulldown stepdown rampdown slowdown spindown topdown dropdown geardown keydown buttondown guarddown "
            + "roundtrip endstop backstop fieldtrip"
    );

    // A name without word breaks, such as "pumpfailed", is known by these endings.
    private static readonly string[] FailureEndings = ["failed", "fails", "failure", "fault", "faulty", "broken"];
    private static readonly string[] DenyingPrefixes = ["not", "no", "un", "never", "de"];

    private static readonly HashSet<string> Modes = Set(
        "bypass bypassed override overridden overrides force forced inhibit inhibited mute muted muting defeat defeated ignore skip "
            + "mode maintenance simulate simulated simulation"
    );

    private static readonly HashSet<string> Equipment = Set("valve pump line pipe damper diode fan feeder breaker supply");

    public static bool SpeaksOfFailure(string identifier)
    {
        List<string> words = WordsOf(identifier);
        if (words.Any(Denials.Contains))
        {
            return false;
        }

        if (words.Any(FailedStates.Contains))
        {
            return true;
        }

        // Numbers and single letters only tell channels apart.
        List<string> phrase = [.. words.Where(word => word.Length > 1 && !char.IsDigit(word[0]))];
        int preposition = phrase.Count == 0 ? -1 : phrase.FindIndex(1, Prepositions.Contains);
        if (preposition >= 0)
        {
            phrase = phrase.GetRange(0, preposition);
        }

        int head = phrase.FindLastIndex(word => !Qualifiers.Contains(word));
        if (head < 0)
        {
            return false;
        }

        string compound = head > 0 ? phrase[head - 1] + phrase[head] : "";
        return !Idioms.Contains(compound)
            && (Failures.Contains(phrase[head]) || Failures.Contains(compound) || EndsInFailure(phrase[head]));
    }

    public static bool SpeaksOfMode(string identifier)
    {
        List<string> words = WordsOf(identifier);
        return words.Any(Modes.Contains) && !words.Any(Equipment.Contains);
    }

    private static bool EndsInFailure(string word) =>
        FailureEndings.Any(ending =>
            word.EndsWith(ending, StringComparison.Ordinal)
            && !DenyingPrefixes.Any(prefix => word.EndsWith(prefix + ending, StringComparison.Ordinal))
        );

    private static List<string> WordsOf(string identifier) =>
        [.. Word.Matches(identifier).Cast<Match>().Select(word => word.Value.ToLowerInvariant())];

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
