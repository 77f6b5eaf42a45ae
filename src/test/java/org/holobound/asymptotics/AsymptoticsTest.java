package org.holobound.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.holobound.holonomic.Examples.operator;
import static org.holobound.holonomic.Examples.recurrence;
import static org.holobound.holonomic.Examples.terms;

import java.math.BigDecimal;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Examples;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole expansions. The numbered examples are those of Dong, Melczer and Mezzarobba. */
class AsymptoticsTest {
  private static final Sequence QUARTER_PLANE =
      Sequence.of(
          operator(
              "4*(16*z+3)", "2*(112*z^2+14*z-3)", "2*z*(4*z+1)*(16*z-3)", "z^2*(4*z-1)*(4*z+1)"),
          terms("1,2,6"));

  private static Expansion checked(Sequence sequence, int order, long from) {
    Expansion expansion = Asymptotics.expand(sequence, Request.of(order, from, 15));
    assertThat(expansion.validFrom()).isEqualTo(from);
    assertThat(expansion.sharp()).isTrue();
    Claims.check(expansion, sequence, 600);
    return expansion;
  }

  private static void assertCoefficient(Term term, double re, double im, double tolerance) {
    assertThat(term.coefficient().reDouble()).isCloseTo(re, within(tolerance));
    assertThat(term.coefficient().imDouble()).isCloseTo(im, within(tolerance));
  }

  @Test
  void quarterPlaneWalksOfExample11() {
    Expansion expansion = checked(QUARTER_PLANE, 3, 1);
    double[] timesPi = {4, -6, 9.5, 1};
    assertThat(expansion.terms()).hasSize(4);
    for (int i = 0; i < timesPi.length; i++) {
      assertCoefficient(expansion.terms().get(i), timesPi[i] / Math.PI, 0, 1e-14);
    }
    assertThat(expansion.terms().get(3).growthPolynomial()).isEqualTo(Polynomial.of(4, 1));
    assertThat(expansion.terms().get(3).exponentPolynomial()).isEqualTo(Polynomial.of(3, 1));
    assertThat(expansion.errors())
        .singleElement()
        .satisfies(error -> assertThat(error.logPower()).isZero());
    assertThat(Claims.check(expansion, QUARTER_PLANE, 600)).isGreaterThan(0.75);
  }

  @Test
  void aMillionStepsInTheQuarterPlane() {
    Expansion expansion = checked(QUARTER_PLANE, 6, 50);
    Ball probability =
        Claims.terms(expansion, 1_000_000)
            .widenComplex(Claims.bound(expansion, 1_000_000))
            .shift(-2_000_000);
    assertThat(
            probability
                .sub(Ball.of(new BigDecimal("1.27323763487919e-6"), 104))
                .absUpper()
                .toDouble())
        .isLessThan(0.5e-20);
  }

  @Test
  void coefficientsReachHundredsOfDigits() {
    Term leading = Asymptotics.expand(QUARTER_PLANE, Request.of(8, 50, 300)).terms().get(0);
    assertThat(leading.coefficient().overlaps(Ball.of(4, 1200).div(Ball.pi(1200)))).isTrue();
    assertThat(leading.coefficient().accurateBits()).isGreaterThan(997);
  }

  @Test
  void diagonalOfExample71() {
    DiffOperator diagonal =
        operator(
            "9*28^6*z^5-3*28^5*z^4-6*28^4*z^3+18*28^3*z^2-360*28^2*z^2+13*28^2*z-384*28*z+4",
            "(28*z+1)*(63*28^5*z^5-3*28^4*z^4-66*28^3*z^3+18*28^2*z^2+720*28*z^2+19*28*z-816*z+1)",
            "3*z*(84*z-1)*(6*28^5*z^5+15*28^4*z^4+8*28^3*z^3-6*28^2*z^2-384*28*z^2-6*28*z+384*z-1)",
            "z^2*((28*z+1)^4-256*z)*(84*z-1)^2");
    List<Term> terms = checked(Sequence.of(diagonal, terms("1,-4,-56")), 2, 50).terms();
    assertThat(terms.get(0).growth().imDouble()).isCloseTo(25.48, within(0.01));
    assertCoefficient(terms.get(0), 0.03112, 0.03452, 1e-5);
    assertCoefficient(terms.get(2), -0.05027, 0.02982, 1e-5);
  }

  @Test
  void complexExponentsOfExample72() {
    Expansion expansion =
        checked(Sequence.of(operator("1", "z*(z-2)", "(z-2)^2"), terms("1,2,-1/8")), 2, 50);
    assertThat(expansion.terms().get(0).exponent().imDouble()).isPositive();
    assertCoefficient(expansion.terms().get(0), 1.12434, 0.46222, 1e-5);
    assertThat(expansion.errors().get(0).exponent()).isEqualByComparingTo("-2.5");
  }

  @Test
  void hiddenAnalyticPointOfExample73NeedsNoDeclaration() {
    Sequence sequence =
        Sequence.of(recurrence("(n+4)*(n+1)/2", "-(n+2)*(3*n+11)/2", "(n+3)^2"), 0, terms("1,1/4"));
    Expansion expansion = checked(sequence, 2, 50);
    assertThat(expansion.assumptions()).isEmpty();
    assertThat(expansion.terms()).hasSize(2).allMatch(term -> term.growth().overlaps(Ball.of(0.5)));
    assertCoefficient(expansion.terms().get(0), 1, 0, 1e-15);
    assertCoefficient(expansion.terms().get(1), -1, 0, 1e-15);
  }

  /** sqrt((1 + s)/3) with s = sqrt(4 − 3z), which branches at z = 1 only where s = −1. */
  private static Sequence otherSheet() {
    return Sequence.of(operator("-3", "8*(6*z-7)", "16*(1-z)*(4-3*z)"), terms("1,-1/8"));
  }

  @Test
  void hiddenPointWithoutSmallerOperatorKeepsATinyTerm() {
    Expansion expansion = checked(otherSheet(), 3, 50);
    assertThat(expansion.assumptions()).isEmpty();
    assertThat(expansion.terms().get(0).growth().overlaps(Ball.of(0.75))).isTrue();
    Term hidden = expansion.terms().get(expansion.terms().size() - 1);
    assertThat(hidden.coefficient().containsZero()).isTrue();
    assertThat(hidden.coefficient().rad().log2()).isLessThan(-800);
    assertThat(
            Claims.bound(expansion, 1500).div(Claims.terms(expansion, 1500).absLower()).toDouble())
        .isLessThan(1e-6);
  }

  @Test
  void declaredPointIsAnAssumptionAndIsCheckedWherePossible() {
    Request request = new Request(3, 50, 15, List.of(Gaussian.ONE), 1, true);
    Expansion expansion = Asymptotics.expand(otherSheet(), request);
    assertThat(expansion.assumptions())
        .containsExactly("the generating function is analytic at z = 1");
    assertThat(expansion.terms()).hasSize(3);
    Claims.check(expansion, otherSheet(), 600);
    assertThatThrownBy(
            () -> Asymptotics.expand(Sequence.of(operator("1", "2*(1-z)"), terms("1")), request))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("it is singular there");
  }

  @Test
  void singularityBelowTheWorkingPrecisionIsFound() {
    var form =
        new ClosedForm(
            List.of(
                new ClosedForm.Part(Gaussian.of(10).pow(-60), Gaussian.ONE, terms("1/2").get(0), 0),
                new ClosedForm.Part(Gaussian.ONE, Gaussian.of(2), terms("1/3").get(0), 0)));
    Term leading = checked(form.sequence(), 2, 50).terms().get(0);
    assertThat(leading.coefficient().reDouble() * 2 * Math.sqrt(Math.PI))
        .isCloseTo(-1e-60, within(1e-73));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Derangements, exp(z), J_0(2√z), double factorials and their reciprocals.
        "-(n+1); -(n+1); 1 | 1,0 | 1",
        "-1; n+1 | 1 | -1",
        "1; (n+1)^2 | 1 | -2",
        "-(n+2); 0; 1 | 1,1 | 1/2",
        "-1; 0; n+2 | 1,3 | -1/2",
        "-3*n^4-1; 0; 0; -n^2; 0; 0; 1 | 1,1,2,0,7,1 | 2/3"
      })
  void factorialGrowthAndDecay(String coefficients, String initial, String power) {
    Sequence sequence = Sequence.of(recurrence(coefficients.split(";")), 0, terms(initial));
    Expansion expansion = checked(sequence, 2, 1);
    assertThat(expansion.factorialPower()).hasToString(power);
    assertThat(expansion.terms().get(0).coefficient().accurateBits()).isGreaterThan(50);
    assertThat(
            expansion.terms().stream()
                .map(t -> t.growth().roundedMid(30) + " " + t.exponent().roundedMid(30)))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-(n+1); -1; 1 | 1,1 | exp(c·√n)",
        "n*(n+1); -(2*n+3); 1 | 1,1 | exp(c·√n)",
        "-(n+1)*(n+2); 0; -1; 1 | 1,1,1 | exp(c·n^(1/3))"
      })
  void refusalsNameTheFactorOutOfReach(String coefficients, String initial, String factor) {
    Sequence sequence = Sequence.of(recurrence(coefficients.split(";")), 0, terms(initial));
    assertThatThrownBy(() -> Asymptotics.expand(sequence, Request.of(3, 50, 15)))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.UNSUPPORTED))
        .hasMessageContaining(factor);
  }

  /** The exponential generating function exp(z·C(z)²) converges; the other branch of C does not. */
  @Test
  void convergenceAtAnIrregularOriginIsAnAssumption() {
    Sequence sequence =
        Sequence.of(recurrence("2*n*(n+2)*(2*n+1)", "-n^2+n+5", "-1"), 0, terms("1,1,5,43"));
    Expansion expansion = checked(sequence, 3, 50);
    assertThat(expansion.factorialPower()).hasToString("1");
    assertThat(expansion.assumptions()).singleElement().asString().contains("converges");
    assertCoefficient(expansion.terms().get(0), Math.E / Math.sqrt(Math.PI), 0, 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Zero, eventually zero, n^5, period 3, and −1/n.
        "-4*n-2; n+2 | 0 | 0",
        "3-n; -(n+1) | 1 | 0",
        "-(n+2)^5; (n+1)^5 | 1 | 6",
        "-1; 0; 0; 1 | 1,2,4 | 3",
        "-n; n+1 | 0,-1 | 1"
      })
  void degenerateSequencesAreExact(String coefficients, String initial, int count) {
    List<Gaussian> listed = terms(initial);
    var recurrence = recurrence(coefficients.split(";"));
    Expansion expansion =
        checked(Sequence.of(recurrence, 0, listed, listed.size() - recurrence.order()), 3, 50);
    assertThat(expansion.terms()).hasSize(count);
    assertThat(expansion.errors()).isEmpty();
    assertThat(expansion.exactFrom()).isPresent();
  }

  @Test
  void whereTheExpansionEndsTheNextSingularitySetsTheError() {
    Expansion fibonacci = checked(Sequence.of(recurrence("-1", "-1", "1"), 0, terms("0,1")), 3, 1);
    assertThat(fibonacci.errors().get(0).growth().doubleValue())
        .isCloseTo((Math.sqrt(5) - 1) / 2, within(1e-15));
    assertThat(fibonacci.errors().get(0).constant().doubleValue() * Math.sqrt(5))
        .isBetween(1.0, 1.01);
    // Partial sums of the coefficients of sqrt(1 − z/3): a pole at 1, then a branch point.
    Sequence sums = Sequence.of(operator("z-5", "2*(1-z)*(3-z)"), terms("1"));
    ErrorTerm error = checked(sums, 3, 50).errors().get(0);
    assertThat(error.growth().doubleValue()).isCloseTo(1.0 / 3, within(1e-15));
    assertThat(error.exponent()).isEqualByComparingTo("-1.5");
  }

  @Test
  void errorHasTheTruePowerOfTheLogarithm() {
    Sequence harmonic = Sequence.of(operator("1", "-3*(1-z)", "(1-z)^2"), terms("0,1"));
    assertThat(checked(harmonic, 1, 1).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.logPower()).isZero());
  }

  /**
   * Six hundred leading zeros make the operator stiff, and its other solution huge on wide discs.
   */
  @Test
  void largeOffsetKeepsASharpBound() {
    Sequence late = Sequence.of(Examples.catalan().recurrence(), 600, terms("1"));
    Expansion expansion = Asymptotics.expand(late, Request.of(3, 50, 15));
    assertThat(expansion.validFrom()).isEqualTo(600);
    assertThat(expansion.sharp()).isTrue();
    assertThat(Claims.check(expansion, late, 2000)).isGreaterThan(0.9);
  }

  /** a(n) = c · 3^n + 1 with a 200-digit c: the error is exactly 1. */
  @Test
  void hugeLeadingCoefficientKeepsASharpConstant() {
    Sequence sequence =
        Sequence.of(recurrence("3", "-4", "1"), 0, terms("10^200/7+1,3*10^200/7+1"));
    assertThat(checked(sequence, 3, 1).errors().get(0).constant().doubleValue())
        .isBetween(1.0, 1.01);
  }

  @Test
  void tooLittleWorkLeavesTheBoundUnsharpened() {
    Expansion expansion =
        Asymptotics.expand(Examples.catalan(), new Request(3, 5, 15, List.of(), 1, 1000L));
    assertThat(expansion.sharp()).isFalse();
    assertThat(Claims.check(expansion, Examples.catalan(), 2000)).isGreaterThan(0.5);
  }
}
