using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SubsigGen.Core.Algebra;

/// <summary>Polynomials as a person writes them.</summary>
internal static class PolynomialText
{
    private const string Term =
        @"\G\s*(?<sign>[-+−])?\s*(?=[0-9A-Za-z])(?:(?<number>[0-9]+(?:\.[0-9]+)?)(?:\s*/\s*(?<over>0*[1-9][0-9]*))?)?"
        + @"(?:\s*\*?\s*(?<variable>[A-Za-z][0-9]*)(?<power>(?:\s*\^\s*[0-9]{1,6})?))*\s*";

    public static bool IsVariable([System.Diagnostics.CodeAnalysis.NotNullWhen(true)] string? name) =>
        name is { Length: > 0 } && name[0] is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') && name.Skip(1).All(c => c is >= '0' and <= '9');

    public static string Format(string[] variables, IEnumerable<(int[] Exponents, Rational Coefficient)> terms)
    {
        var text = new StringBuilder();

        // The terms arrive with the first variable's power rising; within a degree it should fall.
        foreach ((int[] exponents, Rational coefficient) in terms.Reverse().OrderBy(term => term.Exponents.Sum()))
        {
            bool negative = coefficient.Numerator.Sign < 0;
            string number = Fractions.Text(coefficient).TrimStart('-');
            string powers = string.Join(
                " ",
                Arrays
                    .Where(variables.Length, i => exponents[i] > 0)
                    .Select(i => exponents[i] == 1 ? variables[i] : $"{variables[i]}^{Prose.Digits(exponents[i])}")
            );
            text.Append(text.Length == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "))
                .Append(
                    powers.Length == 0 ? number
                    : number == "1" ? powers
                    : coefficient.Denominator.IsOne ? number + powers
                    : $"{number} {powers}"
                );
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    public static Polynomial Parse(string text)
    {
        var pattern = new Regex(Term, RegexOptions.CultureInvariant);
        Polynomial sum = 0;
        int position = 0;
        do
        {
            Match term = pattern.Match(text, position);
            if (!term.Success || (position > 0 && !term.Groups["sign"].Success))
            {
                throw new FormatException(
                    $"Expected a term such as '- 3/2 x^2 z' at character {Prose.Digits(position + 1)} of {Prose.Quote(text)}."
                );
            }

            sum += term.Groups["sign"].Value is "" or "+" ? Product(term) : -Product(term);
            position += term.Length;
        } while (position < text.Length);
        return sum;
    }

    private static Polynomial Product(Match term)
    {
        BigInteger Integer(string digits) => digits.Length == 0 ? 1 : BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        string[] number = term.Groups["number"].Value.Split('.');
        Polynomial product = new Rational(
            Integer(string.Concat(number)),
            Integer(term.Groups["over"].Value) * BigInteger.Pow(10, number.Length > 1 ? number[1].Length : 0)
        );
        for (int i = 0; i < term.Groups["variable"].Captures.Count; i++)
        {
            int power = (int)Integer(term.Groups["power"].Captures[i].Value.Replace("^", "").Trim());
            product *= Polynomial.Constant(1).Reflect(term.Groups["variable"].Captures[i].Value, power);
        }

        return product;
    }
}
