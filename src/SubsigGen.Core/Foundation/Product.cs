namespace SubsigGen.Core;

internal static class Product
{
    /// <summary>The one version of all the packages.</summary>
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
