using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats;

/// <summary>What every reader needs beside its files.</summary>
/// <param name="Model">All the files, and what the user has chosen.</param>
/// <param name="Findings">Receives warnings and notes.</param>
/// <param name="Work">Is charged for the reading.</param>
internal sealed record ReadingContext(ModelFiles Model, Findings Findings, WorkBudget Work)
{
    /// <summary>Reports what the decoding of a file noticed, and charges for reading it.</summary>
    public void Open(ModelText file)
    {
        if (file.Remark is { Severity: FindingSeverity.Error } error)
        {
            throw new ModelException(error.Place, error.Message);
        }

        if (file.Remark is not null)
        {
            Findings.Add(file.Remark);
        }

        Work.Charge(CostModel.FileCharacter * file.Text.Length);
    }
}
