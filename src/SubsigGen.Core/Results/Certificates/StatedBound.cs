namespace SubsigGen.Core.Results.Certificates;

/// <summary>The error of an evaluator is at most so many times 2^−53 of its result, plus so many times the smallest double.</summary>
internal sealed record StatedBound(string Evaluator, int Roundings, int Underflows);
