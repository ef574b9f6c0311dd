using SubsigGen;

Console.WriteLine($"Signature          {string.Join(", ", Bridge.Exact.Signature)}");
Console.WriteLine($"Barlow-Proschan    {string.Join(", ", Bridge.Exact.BarlowProschan)}");
Console.WriteLine($"Inlet subsignature {string.Join(", ", Bridge.Exact.Subsignatures.Inlet)}");
Console.WriteLine($"As doubles         {string.Join(", ", Bridge.Signature.ToArray())}");
Console.WriteLine($"Unreliability      {Bridge.Unreliability(1e-9):G10} at q = 1e-9");

//       +--1--+--4--+
//   s --+     3     +-- t
//       +--2--+--5--+
[MinimalPathSet(1, 4)]
[MinimalPathSet(2, 5)]
[MinimalPathSet(1, 3, 5)]
[MinimalPathSet(2, 3, 4)]
[Subsignature("Inlet", 1, 2, 3)]
internal static partial class Bridge;
