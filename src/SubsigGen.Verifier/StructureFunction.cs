/// <summary>Calls the user's compiled method with a state of the components.</summary>
internal static class StructureFunction
{
    public static Predicate<bool[]>? Find(Type owner, Code code, int componentCount)
    {
        bool IsMeant(MethodInfo m) => m.Name == code.Method && m.GetParameters().Select(p => p.Name).SequenceEqual(code.Parameters);
        if (owner.GetMethods(AssemblyOutputs.Declared).Where(IsMeant).ToArray() is not [{ IsGenericMethod: false } method])
            return null;
        Type[] types = [.. AssemblyOutputs.Parameters(method), .. method.IsStatic ? Type.EmptyTypes : [owner]];
        Slot[][] slots = [.. code.Parameters.Append("this").Select(name => Below(code.Slots, name))];
        object?[] Arguments(bool[] state) => [.. types.Select((type, i) => Value(type, slots[i], state))];
        try
        {
            _ = Arguments(new bool[componentCount]);
        }
        catch (Exception failure) when (failure is MemberAccessException or NotSupportedException or InvalidOperationException)
        {
            // An interface, an abstract class or a ref struct cannot be made here.
            return null;
        }

        Callable run = AssemblyOutputs.Compile(method);
        return state => (bool)run(Arguments(state)) != code.TrueMeansFailed;
    }

    private static Slot[] Below(Slot[] slots, string step) =>
        [.. slots.Where(s => s.Path[0] == step).Select(s => s with { Path = s.Path[1..] })];

    /// <summary>The next step of a path is an element of an array, the value of a flag, or a field. No constructor is run.</summary>
    private static object? Value(Type type, Slot[] slots, bool[] state)
    {
        if (slots is [{ Path: [] } slot])
            return slot.Component is int i ? state[i] != slot.TrueMeansFailed : JsonSerializer.Deserialize(slot.Value, type);
        string[] steps = [.. slots.Select(slot => slot.Path[0]).Distinct()];
        if (steps.Length == 0 && !type.IsValueType)
            return type == typeof(string) || type.IsArray || type.IsAbstract ? null : RuntimeHelpers.GetUninitializedObject(type);
        bool IsSet(string step) => (bool)Value(typeof(bool), Below(slots, step), state)!;
        if (type.IsEnum)
            return Enum.ToObject(type, steps.Where(IsSet).Aggregate(0UL, (bits, flag) => bits | ulong.Parse(flag, provider: null)));

        // By way of JSON, the elements fill an array or any list.
        if (steps.Contains("0"))
            return JsonSerializer.SerializeToElement(steps.Select((_, index) => IsSet($"{index}"))).Deserialize(type);
        object holder = RuntimeHelpers.GetUninitializedObject(type);
        foreach (string step in steps)
        {
            FieldInfo field = Fields(type).First(f => f.Name == step || f.Name.Contains($"<{step}>", StringComparison.Ordinal));
            field.SetValue(holder, Value(field.FieldType, Below(slots, step), state));
        }

        return holder;
    }

    private static FieldInfo[] Fields(Type? type) =>
        type is null ? [] : [.. type.GetFields(AssemblyOutputs.Declared), .. Fields(type.BaseType)];
}
