package org.holobound.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.holonomic.DiffOperator;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationParserTest {
  /** The coefficients from the lowest shift on, scaled so that the last is monic, then the rest. */
  private static String meaning(String text, boolean differential) {
    Equation equation = EquationParser.parse(text, differential);
    assertThat(equation.differential()).isEqualTo(differential);
    long lowest = differential ? 0 : equation.coefficients().firstKey();
    Gaussian scale = equation.coefficients().get(equation.coefficients().lastKey()).leading().inv();
    List<String> parts = new ArrayList<>();
    equation
        .coefficients()
        .forEach((k, p) -> parts.add((k - lowest) + ": " + p.shift(-lowest).mul(scale)));
    return parts + " " + equation.free().shift(-lowest).mul(scale);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(n+1)*a(n) = (4*n-2)*a(n-1)",
        "(n+2)*a(n+1) - (4*n+2)*a(n)",
        "(n+1) a(n) = 2(2n-1) a(n-1)",
        "na(n) + a(n) = 4na(n-1) - 2a(n-1)",
        "a(n) = (4n-2)/(n+1) a(n-1)",
        "a(n) = a(n-1)*(4 - 6/(n+1))",
        "a(n) := 2*(2*n-1)*a(n-1)/(n+1);",
        "a(n) = (4n-2)*(n+1)**-1*a(n-1)",
        "(n + 1)·a(n) = (4n − 2)×a(n – 1)",
        "(n+1)\u00a0a(n)\u2009=\u200b(4n-2)a(n-1)",
        "(n+1)a[n] == (4n-2)a[n-1]",
        "(n+2) a_{n+1} = (4n+2) a_n",
        "(n+2)aₙ₊₁ = (4n+2)aₙ",
        "(𝑛+2)𝑎(𝑛+1) = (4𝑛+2)𝑎(𝑛)",
        "$C_{n+1} = \\frac{4n+2}{n+2} \\cdot C_{n}$",
        "\\left(k+2\\right) u_{k+1} = (4k+2)\\,u_k",
        "(m+1)*cat(m) = (4*m-2)*cat(m-1)",
        "(i+1)*x(i) = (4*i-2)*x(i-1)",
        "(N+1)*S(N) = (4*N-2)*S(N-1)",
        "(n+1)*D(n) = (4*n-2)*D(n-1)",
        "(n+1)*I(n) = (4*n-2)*I(n-1)",
        "a(n+1)/a(n) = (4n+2)/(n+2)",
        "This sequence is D-finite with 2-term recurrence (n+1)*a(n) = (4*n-2)*a(n-1)",
        "(n+2)S_{n+1} = (4n+2)S_n",
        "(n+1)*A000108(n) = (4*n-2)*A000108(n-1)",
        "(n+2)*Sn - (4*n+2)",
        "(n+2)S_n - 4n - 2",
        "Sn*(n+1) - 4n - 2",
        "(k+1) - (4k-2)*Sk^-1",
        "((n+2)Sn - (4n+2)) a(n) = 0",
        "0.5*(n+1)*a(n) = (2*n-1)*a(-1+n)",
        "D-finite with recurrence: (n+1)*a(n) = (4*n-2)*a(n-1).",
        "D-finite with recurrence +(n+1)*a(n) +2*(-2*n+1)*a(n-1)=0. - _A. B. Name_, Jan 01 2020",
        "Recurrence (of order 1): (n+1)*a(n) = (4*n-2)*a(n-1) - Václav Name, Jan 01 2020",
        "(n+1)*a(n) = (4*n-2)*a(n-1). — A. Name [corrected by B. Name] (End)",
        "(n+1)*a(n) = (4*n-2)*a(n-1) for all n. [Name]",
        "a(n) satisfies (n+1)*a(n) = (4*n-2)*a(n-1)",
        "{(n+2)*a(n+1) - (4*n+2)*a(n), a(0) = 1}"
      })
  void catalanInEverySpelling(String text) {
    assertThat(meaning(text, false)).isEqualTo("[0: -4*x-2, 1: x+2] 0");
    assertThat(EquationParser.isDifferential(text)).isFalse();
    assertThat(EquationParser.parse(text, false).conjectured()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z^2*Dz^2 + z*Dz + z^2 - 1",
        "x**2*Dx**2 + xDx + x**2 - 1",
        "z²Dz² + zDz + z² − 1",
        "t^2 D^2 + t D + t^2 - 1",
        "z^2 D_z^2 + z D_z + z^2 - 1",
        "z²∂² + z∂ + z² − 1",
        "theta^2 + z^2 - 1",
        "(θ-1)(θ+1) + x²",
        "(z*Dz - 1)*(z*Dz + 1) + z^2",
        "z*Dz*z*Dz + z^2 = 1",
        "x^2*y''(x) + x*y'(x) + (x^2-1)*y(x) = 0",
        "x²y″ + xy′ + x²y = y",
        "t^2 f^(2)(t) + t f^(1)(t) + (t^2-1) f(t)",
        "x^2*diff(y(x),x,2) + x*diff(y(x),x) + (x^2-1)*y(x)",
        "x^2*diff(y(x),x$2) + x*diff(y,x) + (x^2-1)*y",
        "x^2*diff(y(x),x,x) + x*Derivative(y(x),(x,1)) + (x^2-1)*y(x)",
        "x*diff(x*diff(y(x),x),x) + (x^2-1)*y(x) = 0",
        "x^2 y''[x] + x D[y[x],{x,1}] + (x^2-1) y[x] == 0",
        "x^2 d^2y/dx^2 + x dy/dx + (x^2-1) y = 0",
        "z^2 \\frac{1}{1} d²/dz² + z d/dz + z^2 - 1",
        "y'' + y'/x + (1 - 1/x^2) y = 0",
        "(z^2 Dz^2 + z Dz + z^2 - 1) y = 0",
        "G.f. A(x) satisfies: x^2*A''(x) + x*A'(x) + (x^2-1)*A(x) = 0."
      })
  void besselInEverySpelling(String text) {
    assertThat(meaning(text, true)).isEqualTo("[0: x^2-1, 1: x, 2: x^2] 0");
    assertThat(EquationParser.isDifferential(text)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a(n) = a(n-1) + 1/n | false | [0: -x-1, 1: x+1] -1",
        "a(n) = 2n(n+1) a(n-1) | false | [0: -2*x^2-6*x-4, 1: 1] 0",
        "a(n) = -n^2 + 2^3n | false | [0: 1] x^2-8*x",
        "a(n) = 2^3^2 + 1e2 + 1/2 n | false | [0: 1] -1/2*x-612",
        "a(n) = (3/5+4/5i)*a(n-1) | false | [0: (-3/5-4/5*i), 1: 1] 0",
        "y' = y + x^2 | true | [0: -1, 1: 1] -x^2",
        "Dz*(1/z) | true | [0: -1, 1: x] 0",
        "(1-z)*y(z) = 1 | true | [0: x-1] 1"
      })
  void precedenceAndFreeTerms(String text, boolean differential, String expected) {
    assertThat(meaning(text, differential)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(n) = a(n-1) for n > 3",
        "a(n) = a(n-1), n>=4.",
        "a(n) = a(n-1) for all n ≥ 4. - _A. Name_, Jan 01 2020",
        "a(n) = a(n-1) (n>3)",
        "a(n) = a(n-1) (for n >= 4)",
        "For n>3, a(n) = a(n-1)",
        "a(n) = a(n-1) if 3 < n",
        "a(n) = a(n-1) for n = 4, 5, 6, ...",
        "a_{n} = a_{n-1} \\quad (n \\geq 4)"
      })
  void statedRanges(String text) {
    assertThat(EquationParser.parse(text, false).holdsFrom()).hasValue(4);
    assertThat(meaning(text, false)).isEqualTo("[0: -1, 1: 1] 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(n) = a(n-1) + a(n-2), a(1) = 2, a(2) = 2",
        "a(1)=a(2)=2; thereafter a(n) = a(n-1) + a(n-2).",
        "a(n) = a(n-1) + a(n-2) for n > 2 with a(1) = 2 and a(2) = 4/2.",
        "a(n) = a(n-1) + a(n-2) (with a(1) = 2, a(2) = 2).",
        "F_1 = 2, F_{2} = 2, F_n = F_{n-1} + F_{n-2}",
        "{a[1]==2, a[2]==2, a[n]==a[n-1]+a[n-2]}"
      })
  void inlineValues(String text) {
    assertThat(EquationParser.parse(text, false).values())
        .isEqualTo(Map.of(1L, Gaussian.of(2), 2L, Gaussian.of(2)));
    assertThat(meaning(text, false)).isEqualTo("[0: -1, 1: -1, 2: 1] 0");
  }

  @Test
  void derivativesAtZeroBecomeTaylorCoefficients() {
    Equation equation =
        EquationParser.parse("y'''' = y, y(0)=1, y'(0)=2, y''(0)=6, y^(3)(0)=24", true);
    assertThat(equation.values().values())
        .map(Gaussian::toString)
        .containsExactly("1", "2", "3", "4");
    assertThat(EquationParser.parse("Dz^4 - 1, a(0)=1, a(1)=2, a(2)=3, a(3)=4", true))
        .isEqualTo(equation);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Conjecture: a(n) = a(n-1)",
        "Conjecture D-finite with recurrence a(n) = a(n-1)",
        "Empirical: a(n) = a(n-1)",
        "Conjectured to be D-finite with recurrence: a(n) = a(n-1)",
        "It appears that a(n) = a(n-1).",
        "a(n) = a(n-1) (conjectured). - _A. Name_, Jan 01 2020",
        "a(n) = a(n-1)?"
      })
  void conjectures(String text) {
    assertThat(EquationParser.parse(text, false).conjectured()).isTrue();
    assertThat(meaning(text, false)).isEqualTo("[0: -1, 1: 1] 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a(n) = (n+1*a(n-1) | column 19: expected an operator or ')', but the text ends",
        "a(n) = n²·a(n−1) + * 2 | column 20: expected a number",
        "a(n) = a(n-1)*a(n-2) | column 15: the equation must be linear",
        "a(n) = a(n-1)^2 | column 15: the equation must be linear",
        "a(n) = 1/a(n-1) | column 10: the equation must be linear",
        "a(n) = a(2n) | column 9: expected an index",
        "a(n) = a(n-1/2) | column 9: expected an index",
        "a(n) = a(n-1) + a(3) | column 18: expected an index",
        "a(n) = a(n-1) + 2^n | column 19: expected a whole number as the exponent",
        "a(n) = q*a(n-1) | column 8: expected a polynomial in n or a term of a, but found 'q'",
        "a(n) = a(n-1) - A000108(n) | found 'A000108'",
        "a(n) = a(n-1) - Fibonacci(n) | found 'Fibonacci'",
        "a(n) = a(n-1) - Euler Phi(n) | found 'Euler'",
        "a(n)/a(n-1) = a(n-2) | column 15: the equation must be linear",
        "a(n) = a(n-1) + sin(n) | found 'sin'",
        "a(n) = n!*a(n-1) | column 9: expected an operator or the end",
        "a(n) = n2*a(n-1) | found 'n2'",
        "a(n) = 2 3 a(n-1) | column 10",
        "a(n) = 1½ a(n-1) | column 9",
        "a(n) = a(n-1)/(n-n) | column 15: division by zero",
        "a(n) = a(n-1)/2n | column 16: expected '*' here, or brackets",
        "a(n) = a(n-1)/(n+1)(n+2) | column 20: expected '*' here, or brackets",
        "a_n+1 = 2a_n | column 4: expected braces",
        "a(n) = 0,5*a(n-1) | second equation",
        "a(n) = a(n-1) for even n | found 'even'",
        "a(n) = a(n-1) if n is odd | column 18",
        "a(n) = a(n-1). (For even n.) | column",
        "a(n) = a(n-1) for n < 9 | column",
        "a(n) = a(n-1) for n = 2, 4, 6, ... | column",
        "E.g.f. satisfies y' = y | not of an e.g.f.",
        "a(n) = a(n-1), a(0) = 1, a(0) = 2 | stated twice",
        "a(n) = a(n) | the terms cancel",
        "n^2 + 1 | expected a recurrence",
        "Dz/z + 1 | ambiguous",
        "y'(2x) = y(x) | expected (x) as the argument",
        "y' = y, y(1) = 1 | initial value at 0"
      })
  void errorsNameTheColumnAndWhatWasExpected(String text, String reason) {
    assertThatThrownBy(() -> EquationParser.parse(text, false))
        .isInstanceOfSatisfying(
            Refusal.class, e -> assertThat(e.kind()).isEqualTo(Refusal.Kind.INVALID))
        .hasMessageContaining(reason);
  }

  @Test
  void productsOfOperatorsAreCompositions() {
    Random random = new Random(4);
    for (int round = 0; round < 100; round++) {
      DiffOperator left = operator(random);
      DiffOperator right = operator(random);
      Equation product = EquationParser.parse("(" + left + ")*(" + right + ")", true);
      DiffOperator expected = left.mul(right);
      for (int k = 0; k <= expected.order(); k++) {
        assertThat(product.coefficients().getOrDefault((long) k, Polynomial.ZERO))
            .isEqualTo(expected.coefficient(k));
      }
    }
  }

  private static DiffOperator operator(Random random) {
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 2 + random.nextInt(3); k > 0; k--) {
      coefficients.add(Polynomial.of(random.longs(1 + random.nextInt(4), 1, 9).toArray()));
    }
    return DiffOperator.of(coefficients);
  }

  @Test
  void matrixRowsAreTheFreeTermAndThenRisingShifts() {
    Equation equation = CoefficientMatrix.parse("[[5],[2,-4],[0],[1,1]]", 1);
    assertThat(equation.free()).isEqualTo(Polynomial.of(5));
    assertThat(equation.coefficients())
        .isEqualTo(Map.of(-1L, Polynomial.of(2, -4), 1L, Polynomial.of(1, 1)));
  }
}
