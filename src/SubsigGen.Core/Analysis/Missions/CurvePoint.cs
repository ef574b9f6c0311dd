namespace SubsigGen.Core;

/// <summary>The probability that a system is failed at one time.</summary>
/// <param name="Hours">The time since the start of the mission.</param>
/// <param name="Probability">Q at that time.</param>
public readonly record struct CurvePoint(double Hours, double Probability);
