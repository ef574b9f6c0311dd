using Rationals;
using SubsigGen.Core;
using SubsigGen.Core.Counting;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>A table with a few words on each of its entries.</summary>
internal sealed record Table(string Name, string Summary, Rational[] Values, Func<int, string> Label);

/// <summary>One of the two forms in which every table is written: doubles, or exact fractions.</summary>
internal interface ITableForm
{
    string ListType { get; }

    string EntryType { get; }

    /// <summary>Writes a public property.</summary>
    void Property(Table table);

    /// <summary>Writes a table that only generated methods read, and gives the expression for it.</summary>
    string Hidden(Table table);

    string Slice(string table, string start, string length);
}

/// <summary>Which tables a system has, and where each stands. It is run once for each form, so the two cannot differ.</summary>
internal sealed class TableLayout(SourceFile file, SystemTables tables, ITableForm form)
{
    private readonly CodeWriter code = file.Main;
    private readonly string[] names = tables.Source.System.Names;

    public static void Write(SourceFile file, SystemTables tables, ITableForm form) => new TableLayout(file, tables, form).Write();

    public static string AfterFailures(int count) => $"after {Prose.Count(count, "failure")}";

    private static string Failure(int index) => $"failure {Prose.Digits(index + 1)}";

    private void Write()
    {
        form.Property(
            new Table("Signature", "Index k - 1 is the chance that the k-th failure fails the system.", tables.Signature, Failure)
        );
        form.Property(
            new Table("TailSignature", "Index k is the chance that the system works after k failures.", tables.TailSignature, AfterFailures)
        );
        form.Property(
            new Table(
                "BarlowProschan",
                "The chance, for each component, that its failure fails the system.",
                tables.BarlowProschan,
                c => Prose.Quote(names[c])
            )
        );
        Class(
            "Subsignatures",
            "For each named set, index k - 1 is the chance that the k-th failure in the set fails the system.",
            tables.Subsets,
            subset =>
                form.Property(new Table(subset.Group.Name, $"The subsignature of {Members(subset.Group)}.", subset.Subsignature, Failure))
        );
        Class(
            "Modules",
            "For each modular set, two tables whose product, entry by entry, is its subsignature.",
            Array.FindAll(tables.Subsets, subset => subset.Weights is not null),
            Module
        );
        if (tables.AllSubsignatures is { } all)
        {
            AllSubsignatures(all);
        }

        if (tables.SurvivalSignature is { } survival)
        {
            SurvivalSignature(survival, tables.Source.Types);
        }
    }

    private string Members(ComponentGroup group) => Identifiers.Xml(Prose.Names(group.Members.Select(member => names[member]), 12));

    private void Class(string name, string summary, SubsetTables[] subsets, Action<SubsetTables> write)
    {
        if (subsets.Length > 0)
        {
            code.Member(summary);
            code.Block($"public static class {name}", () => Array.ForEach(subsets, write));
        }
    }

    private void Module(SubsetTables module)
    {
        code.Member($"The module of {Members(module.Group)}.");
        code.Block(
            $"public {Identifiers.Hiding(module.Group.Name)}static class {Identifiers.Type(module.Group.Name)}",
            () =>
            {
                form.Property(
                    new Table("Signature", "The signature of the module as a system of its own.", module.ModuleSignature!, Failure)
                );
                form.Property(
                    new Table(
                        "Weights",
                        "Index k - 1 is the chance that the module is decisive at its k-th failure.",
                        module.Weights!,
                        Failure
                    )
                );
            }
        );
    }

    private void AllSubsignatures(Rational[][] all)
    {
        (int Mask, int Rank)[] entries = [.. all.SelectMany((row, index) => row.Select((_, rank) => (index + 1, rank)))];
        string table = form.Hidden(
            new Table(
                "AllSubsignatures",
                "",
                [.. all.SelectMany(row => row)],
                i => $"mask {Prose.Digits(entries[i].Mask)}, {Failure(entries[i].Rank)}"
            )
        );
        string error = file.OutOfRange(),
            offset = file.Use(
                "Offset",
                """
                // The entries before those of a mask: for each bit, the smaller masks that have it.
                internal static int Offset(int mask)
                {
                    int offset = 0;
                    for (int bit = 1; bit <= mask; bit *= 2)
                    {
                        offset += mask / (2 * bit) * bit + ((mask & bit) != 0 ? mask % bit : 0);
                    }

                    return offset;
                }
                """
            );
        code.Member("The subsignature of any set. Bit i of the mask is the component at index i.");
        code.Block(
            $"public static {form.ListType} Subsignature(int mask)",
            () =>
                code.Lines(
                    $"""
                    if (mask < 1 || mask > {Prose.Digits(
                        all.Length
                    )}) throw {error}("mask", mask, "The mask must be from 1 to {Prose.Digits(all.Length)}.");
                    int start = {offset}(mask);
                    return {form.Slice(table, "start", $"{offset}(mask + 1) - start")};
                    """
                )
        );
    }

    private void SurvivalSignature(SurvivalSignature survival, ComponentGroup[] types)
    {
        int[] strides = StateCounts.Strides([.. survival.TypeSizes]);
        string Counts(int entry) =>
            string.Join(", ", strides.Select((stride, type) => Prose.Digits(entry / stride % (survival.TypeSizes[type] + 1))));
        string table = form.Hidden(new Table("SurvivalSignature", "", [.. survival.Values], entry => $"({Counts(entry)}) working")),
            error = file.OutOfRange();
        string[] parameters = Array.ConvertAll(types, type => Identifiers.Member(type.Name));
        code.Member("The chance that the system works, given how many components of each type work.");
        Array.ForEach(types, type => code.Line($"/// <param name=\"{type.Name}\">How many work among {Members(type)}.</param>"));
        code.Block(
            $"public static {form.EntryType} SurvivalSignature({string.Join(", ", parameters.Select(name => "int " + name))})",
            () =>
            {
                foreach ((string name, ComponentGroup type) in parameters.Zip(types, (name, type) => (name, type)))
                {
                    string size = Prose.Digits(type.Members.Length);
                    code.Line(
                        $"if ({name} < 0 || {name} > {size}) throw {error}({Identifiers.Literal(type.Name)}, {name}, \"The count must be from 0 to {size}.\");"
                    );
                }

                code.Line(
                    $"return {table}[{string.Join(" + ", parameters.Zip(strides, (name, stride) => stride == 1 ? name : $"{Prose.Digits(stride)} * {name}"))}];"
                );
            }
        );
    }
}
