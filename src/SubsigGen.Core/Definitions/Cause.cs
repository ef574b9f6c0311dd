namespace SubsigGen.Core.Definitions;

/// <summary>A checked law, of whose hazard this mode has a share. The rest belongs to a common cause, or to the components alone.</summary>
internal sealed record CauseMode(FailureLaw Law, double HazardShare = 1);

/// <summary>Something that occurs independently of all else, and fails components: a component's own failure, or a common cause.</summary>
/// <param name="Name">The name of the component, or one that is made for the common cause.</param>
/// <param name="Modes">Independent failure modes, any of which is enough.</param>
/// <param name="Members">The components that it fails, ascending.</param>
internal sealed record Cause(string Name, EquatableArray<CauseMode> Modes, EquatableArray<int> Members);
