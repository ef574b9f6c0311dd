using SubsigGen.Core;
using SubsigGen.Core.Counting;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>Writes the results as members: a group as a class, a value as a constant, and a table as a property or a method.</summary>
internal sealed class FigureEmitter(SourceFile file, CheckedSystem system, ITableForm form)
{
    private readonly CodeWriter code = file.Main;

    /// <summary>The doc comment of a member, in XML.</summary>
    public static string Summary(ResultItem item)
    {
        string summary = item.Description.Length == 0 ? $"{item.Title}." : $"{item.Title}: {item.Description}.";
        string indexing = item switch
        {
            ResultFigure { Axis: FigureAxis.Rank, Kind: not FigureKind.Text } => " The index is k - 1.",
            ResultFigure { Axis: FigureAxis.Count } => " The index is k.",
            ResultFigure { Axis: FigureAxis.Cause } => " The order is that of CauseNames.",
            _ => "",
        };
        return Identifiers.Xml(summary) + indexing;
    }

    public void Write(ResultGroup group)
    {
        foreach (ResultItem item in group.Items)
        {
            if (item is ResultGroup inner && inner.AllFigures.Any(IsGenerated))
            {
                Group(inner);
            }
            else if (item is ResultFigure figure && IsGenerated(figure))
            {
                Figure(figure);
            }
        }
    }

    private bool IsGenerated(ResultFigure figure) => figure.MemberName is not null && form.Has(figure);

    private void Group(ResultGroup group)
    {
        if (group.MemberName is not { } name)
        {
            Write(group);
            return;
        }

        code.Member(Summary(group));
        code.Block($"public {Identifiers.Hiding(name)}static class {Identifiers.Type(name)}", () => Write(group));
    }

    private void Figure(ResultFigure figure)
    {
        switch (figure.Axis)
        {
            case FigureAxis.None:
                form.Constant(figure);
                break;
            case FigureAxis.TypeCounts:
                ByTypeCounts(figure, system.Types);
                break;
            case FigureAxis.SetAndRank:
                BySet(figure);
                break;
            default:
                form.Property(figure);
                break;
        }
    }

    private void BySet(ResultFigure figure)
    {
        string table = form.Hidden(figure);
        string error = file.OutOfRange();
        string offset = file.Use(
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
        string last = Prose.Digits((1 << system.System.Count) - 1);
        code.Member(Summary(figure));
        code.Open($"public static {form.ListType} {figure.MemberName}(int mask)");
        code.Line($"if (mask < 1 || mask > {last}) throw {error}(\"mask\", mask, \"The mask must be from 1 to {last}.\");");
        code.Line($"int start = {offset}(mask);");
        code.Line($"return {form.Slice(table, "start", $"{offset}(mask + 1) - start")};");
        code.Close();
    }

    private void ByTypeCounts(ResultFigure figure, ComponentGroup[] types)
    {
        string table = form.Hidden(figure);
        string error = file.OutOfRange();
        int[] strides = StateCounts.Strides(Array.ConvertAll(types, type => type.Members.Length));
        string[] parameters = Array.ConvertAll(types, type => Identifiers.Member(type.Name));
        string Documentation(ComponentGroup type) =>
            $"<param name=\"{type.Name}\">How many work among {Identifiers.Xml(StructuralFigures.Among(type, system.System))}.</param>";

        code.Member([Summary(figure)], types.Select(Documentation));
        code.Open($"public static {form.EntryType} {figure.MemberName}({string.Join(", ", parameters.Select(name => "int " + name))})");
        for (int i = 0; i < types.Length; i++)
        {
            string name = parameters[i];
            string size = Prose.Digits(types[i].Members.Length);
            string failure = $"{error}({Identifiers.Literal(types[i].Name)}, {name}, \"The count must be from 0 to {size}.\")";
            code.Line($"if ({name} < 0 || {name} > {size}) throw {failure};");
        }

        IEnumerable<string> terms = parameters.Zip(strides, (name, stride) => stride == 1 ? name : $"{Prose.Digits(stride)} * {name}");
        code.Line($"return {table}[{string.Join(" + ", terms)}];");
        code.Close();
    }
}
