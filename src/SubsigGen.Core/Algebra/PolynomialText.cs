using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SubsigGen.Core.Algebra;

/// <summary>Polynomials as a person writes them.</summary>
internal static class PolynomialText
{
    // A term is a sign, a number and some powers. Each is optional, but a digit or a letter must follow the sign.
    private const string Sign = @"\s*(?<sign>[-+−])?\s*(?=[0-9A-Za-z])";
    private const string Number = @"(?:(?<number>[0-9]+(?:\.[0-9]+)?)(?:\s*/\s*(?<over>0*[1-9][0-9]*))?)?";
    private const string Powers = @"(?:\s*\*?\s*(?<variable>[A-Za-z][0-9]*)(?<power>(?:\s*\^\s*[0-9]{1,6})?))*";
    private const string Term = @"\G" + Sign + Number + Powers + @"\s*";

    /// <summary>Whether a name is a letter, and perhaps digits after it.</summary>
    public static bool IsVariable([NotNullWhen(true)] string? name) =>
        name is { Length: > 0 } && name[0] is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') && name.Skip(1).All(c => c is >= '0' and <= '9');

    public static string Format(string[] variables, IEnumerable<(int[] Exponents, Rational Coefficient)> terms)
    {
        var text = new StringBuilder();

        // The terms arrive with the first variable's power rising; within a degree it should fall.
        foreach ((int[] exponents, Rational coefficient) in terms.Reverse().OrderBy(term => term.Exponents.Sum()))
        {
            bool negative = coefficient.Numerator.Sign < 0;
            if (text.Length > 0)
            {
                text.Append(negative ? " - " : " + ");
            }
            else if (negative)
            {
                text.Append('-');
            }

            text.Append(WithoutSign(variables, exponents, coefficient));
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

            bool positive = term.Groups["sign"].Value is "" or "+";
            sum += positive ? Product(term) : -Product(term);
            position += term.Length;
        } while (position < text.Length);
        return sum;
    }

    private static string WithoutSign(string[] variables, int[] exponents, Rational coefficient)
    {
        string Power(int i) => exponents[i] == 1 ? variables[i] : $"{variables[i]}^{Prose.Digits(exponents[i])}";
        string powers = string.Join(" ", Arrays.Where(variables.Length, i => exponents[i] > 0).Select(Power));
        string number = Fractions.Text(coefficient).TrimStart('-');
        if (powers.Length == 0)
        {
            return number;
        }

        if (number == "1")
        {
            return powers;
        }

        return coefficient.Denominator.IsOne ? number + powers : $"{number} {powers}";
    }

    private static Polynomial Product(Match term)
    {
        string[] wholeAndDecimals = term.Groups["number"].Value.Split('.');
        int decimalPlaces = wholeAndDecimals.Length > 1 ? wholeAndDecimals[1].Length : 0;
        BigInteger denominator = IntegerOrOne(term.Groups["over"].Value) * BigInteger.Pow(10, decimalPlaces);
        Polynomial product = new Rational(IntegerOrOne(string.Concat(wholeAndDecimals)), denominator);
        for (int i = 0; i < term.Groups["variable"].Captures.Count; i++)
        {
            // The n-reflection of the constant 1 is x^n.
            int power = (int)IntegerOrOne(term.Groups["power"].Captures[i].Value.Replace("^", "").Trim());
            product *= Polynomial.Constant(1).Reflect(term.Groups["variable"].Captures[i].Value, power);
        }

        return product;
    }

    private static BigInteger IntegerOrOne(string digits) =>
        digits.Length == 0 ? 1 : BigInteger.Parse(digits, CultureInfo.InvariantCulture);
}
