using SubsigGen.Package.Tests;

[assembly: AssemblyFixture(typeof(Consumers))]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace SubsigGen.Package.Tests;

/// <summary>Projects outside the checkout that see the packed packages, through a package cache of their own.</summary>
public sealed class Consumers : IDisposable
{
    public const string Reference = """<ItemGroup><PackageReference Include="SubsigGen" Version="*" /></ItemGroup>""";

    private readonly Scratch root = new();

    public static string Packages => Path.GetFullPath(Folders.FromEnvironment("SUBSIGGEN_PACKAGES", "the output folder of dotnet pack"));

    public Dictionary<string, string> Environment =>
        new()
        {
            ["NUGET_PACKAGES"] = root["cache"],
            ["DOTNET_CLI_UI_LANGUAGE"] = "en",
            ["MSBUILDDISABLENODEREUSE"] = "1",
        };

    /// <summary>Writes a project and its files, and gives its folder.</summary>
    public string Create(string name, string properties, string items, params (string Name, string Text)[] files)
    {
        root.Write(
            $"{name}/nuget.config",
            $"""<configuration><packageSources><add key="packed" value="{Packages}" /></packageSources></configuration>"""
        );
        root.Write(
            $"{name}/{name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <OutputType>Exe</OutputType>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                {properties}
              </PropertyGroup>
              {items}
            </Project>
            """
        );
        foreach ((string file, string text) in files)
        {
            root.Write($"{name}/{file}", text);
        }

        return root[name];
    }

    public string Folder(string name) => Directory.CreateDirectory(root[name]).FullName;

    public void Dispose() => root.Dispose();

    internal Command Dotnet(string folder, params string[] arguments) => Command.Run(folder, "dotnet", arguments, Environment);
}
