using SubsigGen.Core.Analysis;
using SubsigGen.Core.Counting;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>The figures that follow from the structure alone. All are exact. A new one is declared here, and nowhere else.</summary>
internal sealed class StructuralFigures(CheckedSystem source, ResultRequest request, WorkBudget work)
{
    private const int NamedMembers = 12;

    private readonly CompiledSystem system = source.System;
    private readonly Axis components = Axis.Components(source.System.Names);

    public static ResultFigure Names(string[] names) =>
        new("components", "Components", ResultValues.Of(Axis.Ranks, names)) { View = FigureView.Hidden };

    public static string Among(ComponentGroup group, CompiledSystem system) => Prose.Names(system.NamesOf(group.Members), NamedMembers);

    /// <summary>What names the system and its components.</summary>
    public IEnumerable<ResultItem> Identity()
    {
        if (request.Has(ResultParts.Details))
        {
            yield return new ResultFigure("fingerprint", "Fingerprint", ResultValues.Of(Fingerprint.Of(source)))
            {
                View = FigureView.Hidden,
            };
        }

        yield return Names(system.Names);
        string[] labels = Array.ConvertAll(source.Components, component => component.Label);
        if (request.Has(ResultParts.Details) && Array.Exists(labels, label => label.Length > 0))
        {
            yield return new ResultFigure("labels", "Labels", ResultValues.Of(components, labels)) { View = FigureView.Hidden };
        }

        if (source.Definition.Descriptions.OfType<Wiring>().FirstOrDefault() is { } graph)
        {
            yield return Failing(graph.Failing);
        }
    }

    public IEnumerable<ResultItem> Tables()
    {
        // The dearest table is computed first, so that a system past the budget is refused before any other is.
        Rational[]? indexes = request.Has(ResultParts.BarlowProschan) ? system.BarlowProschan(work) : null;
        if (request.Has(ResultParts.Signature))
        {
            yield return new ResultFigure("signature", "Signature", ResultValues.Of(Axis.Ranks, system.Signature(work)))
            {
                Description = "the probability that the k-th failure fails the system",
                MemberName = "Signature",
            };
        }

        if (request.Has(ResultParts.Details))
        {
            yield return new ResultFigure("tailSignature", "Tail signature", ResultValues.Of(Axis.Counts, system.TailSignature(work)))
            {
                Description = "the probability that the system works after k failures",
                MemberName = "TailSignature",
                View = FigureView.Hidden,
            };
        }

        if (indexes is not null)
        {
            yield return new ResultFigure("barlowProschan", "Barlow-Proschan importance", ResultValues.Of(components, indexes))
            {
                Description = "the probability that this component's failure fails the system",
                MemberName = "BarlowProschan",
            };
        }

        if (request.Has(ResultParts.Subsignatures))
        {
            foreach (ResultGroup group in Subsets())
            {
                yield return group;
            }
        }

        if (request.Has(ResultParts.Details) && source.Types.Length > 0)
        {
            yield return SurvivalSignature(source.Types);
        }
    }

    /// <param name="fatalCommonCauses">The names of the common causes that fail the system alone.</param>
    public IEnumerable<ResultItem> Values(string[] fatalCommonCauses)
    {
        yield return FaultTolerance(fatalCommonCauses);
        if (request.Has(ResultParts.Details))
        {
            Rational factor = Signatures.MeanLifetimeFactor(system.Signature(work));
            yield return new ResultFigure("meanLifetimeFactor", "Mean lifetime", ResultValues.Of(factor))
            {
                Reading = $"{ResultText.Rounded(factor)} times a component's, for like exponential components",
                MemberName = "MeanLifetimeFactor",
            };
        }
    }

    /// <summary>The tables that only generated code has.</summary>
    public IEnumerable<ResultItem> ForCodeOnly()
    {
        Rational[] coefficients = system.ReliabilityPolynomial(work).Coefficients(Marichal.X, system.Count);
        yield return new ResultFigure("reliabilityPolynomial", "Reliability polynomial", ResultValues.Of(Axis.Counts, coefficients))
        {
            Description = "the integer coefficient of x^k in h(x)",
            MemberName = "ReliabilityPolynomial",
            IsExactOnly = true,
        };
        if (source.Definition.AllSubsignatures is not null)
        {
            yield return AllSubsignatures();
        }

        if (source.FailureProbabilities() is { } probabilities)
        {
            yield return new ResultFigure("failureProbabilities", "Failure probabilities", ResultValues.Of(components, probabilities))
            {
                Description = "the probability that each component has failed, as the model file gives it",
                MemberName = "FailureProbabilities",
            };
        }
    }

    private static ResultFigure Failing(FailingParts parts)
    {
        string reading = parts switch
        {
            FailingParts.Links => "the links; nodes never do",
            FailingParts.Nodes => "the nodes other than the terminals; links never do",
            FailingParts.Both => "the links, and the nodes other than the terminals",
            _ => throw new ArgumentOutOfRangeException(nameof(parts)),
        };
        return new ResultFigure("failing", "What fails", ResultValues.Of(parts.ToString().ToLowerInvariant())) { Reading = reading };
    }

    private ResultFigure FaultTolerance(string[] fatalCommonCauses)
    {
        int tolerance = system.FaultTolerance;
        string reading = tolerance == 0 ? "0: one failure can fail it" : $"survives any {Prose.Count(tolerance, "failure")}";
        if (fatalCommonCauses.Length > 0)
        {
            string remark = tolerance == 0 ? "so can a common cause alone" : "but a common cause alone can fail it";
            reading += $"; {remark}: {Prose.Names(fatalCommonCauses, most: 3)}";
        }

        return new ResultFigure("faultTolerance", "Fault tolerance", ResultValues.Of(tolerance))
        {
            Description =
                $"one less than the size of a smallest cut set, such as {Prose.Names(system.NamesOf(system.SmallestCutSet), NamedMembers)}",
            Reading = reading,
            MemberName = "FaultTolerance",
        };
    }

    private List<ResultGroup> Subsets()
    {
        var subsignatures = new List<ResultItem>();
        var modules = new List<ResultItem>();
        foreach (ComponentGroup subset in source.Subsets)
        {
            ModuleFactors? factors = subset.Factors is null ? null : system.Factorize(subset.Members, subset.Factors, work);
            Rational[] table = factors?.Product ?? system.Subsignature(subset.Members, work);
            subsignatures.Add(
                new ResultFigure(subset.Name, $"Subsignature of {subset.Name}", ResultValues.Of(Axis.Ranks, table))
                {
                    Description = $"the probability that the k-th failure among {Among(subset, system)} fails the system",
                    TableName = "subsignature",
                    SetName = subset.Name,
                    MemberName = subset.Name,
                }
            );
            if (factors is not null)
            {
                modules.Add(Module(subset, factors));
            }
        }

        List<ResultGroup> groups =
        [
            new("subsignatures", "Subsignatures", subsignatures)
            {
                Description = "a table for each named set",
                MemberName = "Subsignatures",
            },
        ];
        if (modules.Count > 0)
        {
            const string Meaning = "for each modular set, two tables whose product, entry by entry, is its subsignature";
            groups.Add(new ResultGroup("modules", "Modules", modules) { Description = Meaning, MemberName = "Modules" });
        }

        return groups;
    }

    private ResultGroup Module(ComponentGroup module, ModuleFactors factors)
    {
        ResultFigure Factor(string key, string name, Rational[] values, string description) =>
            new(key, name, ResultValues.Of(Axis.Ranks, values))
            {
                Description = description,
                TableName = $"module{name}",
                SetName = module.Name,
                MemberName = name,
                View = FigureView.Hidden,
            };

        ResultItem[] tables =
        [
            Factor("signature", "Signature", factors.Signature, "that of the module as a system of its own"),
            Factor("weights", "Weights", factors.Weights, "the probability that the module is decisive at its k-th failure"),
        ];
        return new ResultGroup(module.Name, $"The module of {Among(module, system)}", tables) { MemberName = module.Name };
    }

    private ResultGroup SurvivalSignature(ComponentGroup[] types)
    {
        SurvivalSignature survival = system.SurvivalSignature(Array.ConvertAll(types, type => type.Members), work);
        int[] strides = StateCounts.Strides([.. survival.TypeSizes]);
        string Counts(int entry) =>
            string.Join(", ", strides.Select((stride, type) => Prose.Digits(entry / stride % (survival.TypeSizes[type] + 1))));
        IEnumerable<ResultItem> members = types.Select(type => new ResultFigure(
            type.Name,
            type.Name,
            ResultValues.Of(Axis.Ranks, system.NamesOf(type.Members))
        )
        {
            TableName = "type",
            SetName = type.Name,
            View = FigureView.Hidden,
        });
        var values = new ResultFigure(
            "values",
            "Survival signature",
            ResultValues.Of(new Axis(FigureAxis.TypeCounts, Counts), survival.Values)
        )
        {
            Description = "the probability that the system works, given how many components of each type work",
            TableName = "survivalSignature",
            MemberName = "SurvivalSignature",
            View = FigureView.Hidden,
        };
        return new ResultGroup("survivalSignature", "Survival signature", [new ResultGroup("types", "Types", members), values]);
    }

    private ResultFigure AllSubsignatures()
    {
        var entries = new List<ResultEntry>();
        for (int mask = 1; mask < 1 << system.Count; mask++)
        {
            Rational[] table = system.Subsignature(Arrays.Where(system.Count, component => ((mask >> component) & 1) != 0), work);
            entries.AddRange(
                table.Select((value, k) => new ResultEntry($"mask {Prose.Digits(mask)}, failure {Prose.Digits(k + 1)}", value))
            );
        }

        return new ResultFigure(
            "allSubsignatures",
            "The subsignature of any set",
            new ResultValues(FigureKind.Fraction, FigureAxis.SetAndRank, [.. entries])
        )
        {
            Description = "bit i of the mask is the component at index i",
            MemberName = "Subsignature",
        };
    }
}
