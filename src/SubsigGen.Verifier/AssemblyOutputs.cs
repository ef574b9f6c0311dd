using System.Linq.Expressions;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

internal delegate object Callable(params object?[] arguments);

internal sealed class AssemblyOutputs : Outputs
{
    public const BindingFlags Declared = Visible | BindingFlags.NonPublic | BindingFlags.Instance;
    private const BindingFlags Visible = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;
    private const string Support = "SubsigGenSupport";

    private AssemblyOutputs(Type type)
        : base(type.FullName!, (string?)type.GetNestedType(Support, Declared)!.GetField("Certificate", Declared)?.GetRawConstantValue())
    {
        Type = Closed(type);
        Add(Type, "", "Component(Count|Names)|(Tail)?Signature|BarlowProschan|FaultTolerance|MeanLifetimeFactor|FailureProbabilities");
    }

    public Type Type { get; }

    /// <summary>Only the systems are loaded, since other types may need libraries that are not here.</summary>
    public static Outputs[] Load(byte[] image, string path)
    {
        var context = new System.Runtime.Loader.AssemblyLoadContext(path);
        string Beside(AssemblyName name) => Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, name.Name + ".dll");
        context.Resolving += (_, name) => File.Exists(Beside(name)) ? context.LoadFromAssemblyPath(Beside(name)) : null;
        Module module = context.LoadFromStream(new MemoryStream(image)).ManifestModule;
        using var file = new System.Reflection.PortableExecutable.PEReader(new MemoryStream(image));
        MetadataReader metadata = file.GetMetadataReader();
        var supports = metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).Where(type => metadata.GetString(type.Name) == Support);
        return [.. supports.Select(type => new AssemblyOutputs(module.ResolveType(MetadataTokens.GetToken(type.GetDeclaringType()))))];
    }

    /// <summary>Reflection cannot pass or return a span, so the call is compiled, with arrays for spans. An instance comes last.</summary>
    public static Callable Compile(MethodInfo method)
    {
        ParameterExpression all = Expression.Parameter(typeof(object[]));
        Expression Argument(int index, Type type) =>
            Expression.Convert(Expression.Convert(Expression.ArrayIndex(all, Expression.Constant(index)), Boxable(type)), Plain(type));
        Expression? target = method.IsStatic ? null : Argument(method.GetParameters().Length, method.DeclaringType!);
        Expression call = Expression.Call(target, method, method.GetParameters().Select(p => Argument(p.Position, p.ParameterType)));
        call = call.Type.IsByRefLike ? Expression.Call(call, "ToArray", null) : call;
        call = call.Type == typeof(void) ? Expression.Block(call, all) : Expression.Convert(call, typeof(object));
        return Expression.Lambda<Callable>(call, all).Compile();
    }

    public static Type[] Parameters(MethodInfo method) => [.. method.GetParameters().Select(parameter => Boxable(parameter.ParameterType))];

    /// <summary>The user may have written an overload for arrays, beside the generated one for spans.</summary>
    public Callable? Method(string name, params Type[] types)
    {
        var overloads = Type.GetMethods(Visible).Where(m => m.Name == name && Parameters(m).SequenceEqual(types));
        return overloads.OrderBy(m => m.GetParameters().Count(p => p.ParameterType.IsArray)).Select(Compile).FirstOrDefault();
    }

    private static Type Plain(Type type) => type.IsByRef ? type.GetElementType()! : type;

    private static Type Boxable(Type type) =>
        Plain(type) is { Name: "Span`1" or "ReadOnlySpan`1" } span ? span.GenericTypeArguments[0].MakeArrayType() : Plain(type);

    /// <summary>No generated member depends on a type argument, so any that meets the constraints will do.</summary>
    private static Type Closed(Type type)
    {
        Type Bound(Type parameter) => parameter.GetGenericParameterConstraints().FirstOrDefault(typeof(object));
        Type Argument(Type parameter) => parameter.BaseType == typeof(ValueType) ? typeof(int) : Bound(parameter);
        return type.IsGenericTypeDefinition ? type.MakeGenericType([.. type.GetGenericArguments().Select(Argument)]) : type;
    }

    private void Add(Type type, string prefix, string names)
    {
        foreach (MemberInfo member in type.GetMembers(Visible))
        {
            bool isWanted = Regex.IsMatch(member.Name, $"^({names})$");
            if (member is Type nested && (isWanted || member.Name is "Exact" or "IndexOf" or "Mission" or "Modules" or "Subsignatures"))
                Add(Closed(nested), $"{prefix}{nested.Name}.", ".*");
            else if (member is FieldInfo field && isWanted)
                Members[prefix + member.Name] = () => field.GetValue(null);
            else if (member is PropertyInfo property && isWanted)
                Members[prefix + member.Name] = () => Compile(property.GetMethod!)();
            else if (member is MethodInfo { Name: "Subsignature" } byMask)
                Members[prefix + member.Name] = () => ForEveryMask(Compile(byMask));
            else if (member is MethodInfo { Name: "SurvivalSignature" } byCounts)
                Members[prefix + member.Name] = () => ForAllCounts(byCounts);
        }
    }

    private IEnumerable<object[]> ForEveryMask(Callable subsignature)
    {
        for (int mask = 1; mask < 1 << Certificate.Components.Length; mask++)
        {
            object[] table = Entries(subsignature(mask));
            Require(table.Length == int.PopCount(mask), $"the table for mask {mask} must have one entry for each member");
            yield return table;
        }
    }

    /// <summary>The last count varies fastest.</summary>
    private IEnumerable<object> ForAllCounts(MethodInfo method)
    {
        NamedSet[] types = [.. Certificate.Sets.Where(set => set.Role == "type")];
        Require(method.GetParameters().Select(p => p.Name).SequenceEqual(types.Select(t => t.Name)), "its parameters are not the types");
        IEnumerable<object[]> choices = [Array.Empty<object>()];
        foreach (NamedSet type in types)
            choices = choices.SelectMany(_ => Enumerable.Range(0, type.Members.Length + 1), object[] (first, count) => [.. first, count]);
        return choices.Select(Compile(method).Invoke);
    }
}
