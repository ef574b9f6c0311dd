using System.Diagnostics;

namespace SubsigGen;

/// <summary>Emits the M-signature of this set as Subsignatures.Name.</summary>
/// <param name="name">A C# identifier.</param>
/// <param name="components">Numbers from 1, names or enum members.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class SubsignatureAttribute(string name, params object[] components) : Attribute
{
    /// <summary>A C# identifier.</summary>
    public string Name { get; } = name;

    /// <summary>Numbers from 1, names or enum members.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}

/// <summary>Emits the subsignature of every nonempty set as Subsignature(mask), for at most 14 components.</summary>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class AllSubsignaturesAttribute : Attribute;

/// <summary>
/// Like <see cref="SubsignatureAttribute"/>; also proves that the set is a module, and emits its two factors as Modules.Name.
/// </summary>
/// <param name="name">A C# identifier.</param>
/// <param name="components">Numbers from 1, names or enum members.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class ModularSetAttribute(string name, params object[] components) : Attribute
{
    /// <summary>A C# identifier.</summary>
    public string Name { get; } = name;

    /// <summary>Numbers from 1, names or enum members.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}

/// <summary>One type of component. The types must partition the components, and give SurvivalSignature its arguments.</summary>
/// <param name="name">A C# identifier.</param>
/// <param name="components">Numbers from 1, names or enum members.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class ComponentTypeAttribute(string name, params object[] components) : Attribute
{
    /// <summary>A C# identifier.</summary>
    public string Name { get; } = name;

    /// <summary>Numbers from 1, names or enum members.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}
