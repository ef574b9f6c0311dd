using System.IO.Compression;

namespace SubsigGen.Package.Tests;

internal static class PackageContents
{
    public static IEnumerable<ZipArchiveEntry> OurAssemblies(this ZipArchive package) =>
        package.Entries.Where(entry =>
            entry.Name.StartsWith("SubsigGen", StringComparison.Ordinal) && entry.Name.EndsWith(".dll", StringComparison.Ordinal)
        );
}
