using System.Collections.Concurrent;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>
/// Gives equal messages one instance. Roslyn compares the arguments of diagnostics by reference, and prints an error
/// of the generator and the same one of the analyzer once only if they are equal. Interning would never free them.
/// </summary>
internal static class MessagePool
{
    private const int Capacity = 10_000;

    private static readonly ConcurrentDictionary<string, string> Messages = new();

    public static string Share(string message)
    {
        if (Messages.Count >= Capacity)
        {
            Messages.Clear();
        }

        return Messages.GetOrAdd(message, message);
    }
}
