namespace SubsigGen.Core.Results;

/// <summary>Computes the results that are not worth losing the others for. One that is past a limit is left out, with a note.</summary>
internal sealed class OptionalResults(ResultRequest request, Findings findings, CancellationToken cancellation)
{
    // A mission's signatures can cost a thousand times its other figures. Unless only the mission is asked for, they get
    // a part of the budget that takes about a second at the defaults.
    private const int SignatureShareInCode = 5;
    private const int SignatureShare = 30;

    /// <summary>A budget of its own, so that the exact tables have all of theirs.</summary>
    public WorkBudget StartWork() => request.Options.StartWork(cancellation);

    /// <summary>Generated code has every member that is documented, so there a limit is an error.</summary>
    /// <param name="subject">The start of the note, such as "The causes were".</param>
    /// <param name="compute">The computation.</param>
    public T? Compute<T>(string subject, Func<T?> compute)
        where T : class
    {
        try
        {
            return compute();
        }
        catch (LimitExceededException limit) when (!request.IsForCode)
        {
            Note($"{subject} left out. {limit.Explain(request.Options.BudgetAdvice)}.");
            return null;
        }
    }

    /// <summary>Null past their part of the budget, even in generated code, which then has a warning.</summary>
    public List<ResultItem>? ComputeSignatures(Func<WorkBudget, List<ResultItem>> compute)
    {
        bool isAlone = request.Parts == ResultParts.Mission;
        int share = request.IsForCode ? SignatureShareInCode : SignatureShare;
        int part = Math.Max(1, request.Options.WorkBudget / share);
        try
        {
            return compute(isAlone ? StartWork() : new WorkBudget(part, request.Options.Threads, cancellation));
        }
        catch (LimitExceededException)
        {
            string allowed = isAlone ? "the work budget" : $"1/{Prose.Digits(share)} of the work budget";
            string message =
                $"The mission's signature and subsignatures were left out: they need more than {allowed}. {request.Options.BudgetAdvice}";
            if (request.IsForCode)
            {
                findings.Add(Rule.EvaluatorOmitted, SourceReference.WholeSystem, message + ".");
            }
            else
            {
                Note(isAlone ? message + "." : message + ", or ask for the mission alone.");
            }

            return null;
        }
    }

    public void Note(string message) => findings.Add(Rule.PassedOver, SourceReference.WholeSystem, message);
}
