using Microsoft.CodeAnalysis;
using SubsigGen.Generator.Parsing.Methods.Source;
using SubsigGen.Generator.Parsing.Methods.Values;

namespace SubsigGen.Generator.Parsing.Methods.Constructs;

/// <summary>One branch of the code, as far as it has been run.</summary>
/// <param name="Memory">It counts only in the states that have taken no exit.</param>
/// <param name="Exits">One for each label that has been jumped to.</param>
/// <param name="HasEnded">Whether every state has taken an exit.</param>
internal sealed record Branch(Memory Memory, Exit[] Exits, bool HasEnded = false)
{
    public Exit? ExitTo(ILabelSymbol? label) => Array.Find(Exits, exit => Symbols.Same(exit.Label, label));

    public Exit[] ExitsBesides(ILabelSymbol? label) => Array.FindAll(Exits, exit => !Symbols.Same(exit.Label, label));
}

/// <summary>The states in which control has jumped to a label that is still ahead.</summary>
/// <param name="Label">The target of a break or a continue. Null stands for the end of the method.</param>
/// <param name="Condition">The conditions of different exits exclude each other.</param>
/// <param name="Result">What a return gave.</param>
/// <param name="Jumps">A state has made the first of these whose conditions hold.</param>
internal sealed record Exit(ILabelSymbol? Label, int Condition, Value Result, Jump[] Jumps);

/// <summary>
/// One break, continue or return, with the memory at that point. The memories are merged only at the label, from the last to the
/// first. Merging at each jump would give a counter in a loop a number of gates that is cubic in the number of rounds.
/// </summary>
internal sealed record Jump(int[] Conditions, Memory Memory)
{
    public Jump Under(int condition) => this with { Conditions = [.. Conditions, condition] };
}
