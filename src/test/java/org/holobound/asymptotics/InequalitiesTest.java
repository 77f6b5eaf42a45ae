package org.holobound.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.holonomic.Examples.operator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.Mag;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Examples;
import org.holobound.holonomic.Sequence;
import org.holobound.local.BallOperator;
import org.holobound.local.Exponent;
import org.holobound.local.Singularities;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each inequality of docs/methods/asymptotics.md alone, where it is nearly tight. */
class InequalitiesTest {
  private static final int BITS = Ball.FAST_BITS;
  private static final Growth ONE = new Growth(Algebraic.of(Gaussian.ONE));

  private static double size(List<Remainder> remainders, long n) {
    return new Estimate(List.of(), remainders).at(n, BITS).absUpper().toDouble();
  }

  /** The heavy tails on which the printed Lemma 5.3 fails are among these exponents. */
  @ParameterizedTest
  @ValueSource(strings = {"1/2", "-7/3", "13/2", "21/2", "1/1000000", "1/3+2*i"})
  void localErrorIsAttainedByAPower(String exponent) {
    Ball leader = Numbers.parse(exponent).toBall(BITS);
    int terms = 4;
    double length = 0.25;
    var remainders = new LocalError(ONE, length, 0).boundInLogVariable(leader, Mag.ONE, 1, terms);
    for (long n : new long[] {1, 300, 1_000_000}) {
      Ball nu = leader.add(terms);
      Ball exact =
          Ball.of(n)
              .pow(nu.add(1).neg())
              .mul(Gamma.rgamma(nu.neg()))
              .div(Ball.of(length).pow(terms));
      assertThat(size(remainders, n) / exact.absUpper().toDouble())
          .isBetween(1.0, leader.isReal() ? 1.001 : 1.6);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,1,0", "0,2,0", "1/2,1,0.6", "-3/2+i,3,0.3"})
  void localErrorCoversLogarithms(String exponent, int k, double slope) {
    Ball leader = Numbers.parse(exponent).toBall(BITS);
    int terms = 5;
    var remainders =
        new LocalError(ONE, 0.25, slope).boundInLogVariable(leader, Mag.ONE, k + 1, terms);
    Ball nu = leader.add(terms);
    Ball[] reciprocal = Gamma.rgammaSeries(nu.neg(), k + 1);
    double closest = 0;
    for (long n : new long[] {1, 5, 40, 100_000}) {
      Ball sum = Ball.ZERO;
      for (int p = 0; p <= k; p++) {
        sum = sum.add(reciprocal[k - p].mul(Ball.of(n).log().pow(p)).div(Gamma.factorial(p, BITS)));
      }
      Ball exact =
          sum.mul(Ball.of(n).pow(nu.add(1).neg()))
              .div(Ball.of(0.25 * Math.hypot(1, slope)).pow(terms));
      closest = Math.max(closest, exact.absUpper().toDouble() / size(remainders, n));
    }
    assertThat(closest).isBetween(leader.isReal() ? 0.01 : 1e-4, 1.0);
  }

  /** For t^λ with λ < 0 and small δ, the coefficients of E^λ that matter are all positive. */
  @ParameterizedTest
  @CsvSource({"-21/2,0.05,1.001", "-21/2,0.9,2.1", "7/2,0.5,1.001"})
  void substitutionConstantIsNearlyAttained(String exponent, double length, double slack) {
    Ball leader = Numbers.parse(exponent).toBall(BITS);
    Ball[][] u = new Ball[40][];
    Arrays.setAll(u, i -> new Ball[] {i == 0 ? Ball.ONE : Ball.ZERO});
    Mag exact = Mag.ZERO;
    Ball[] g = ExplicitPart.inLogVariable(leader, u, BITS)[0];
    for (int i = 0; i < g.length; i++) {
      exact = exact.add(g[i].absLower().mul(Math.pow(length, i)));
    }
    LocalError error = new LocalError(ONE, length, 0);
    double ratio =
        size(error.bound(leader, Mag.ONE, 1, 12), 10)
            / size(error.boundInLogVariable(leader, exact, 1, 12), 10);
    assertThat(ratio).isBetween(1.0, slack + 0.01);
  }

  @Test
  void explicitPartOfHarmonicNumbers() {
    // log(1/t)/t, whose coefficients are log n + γ + 1/(2n) − 1/(12n²) + …
    Ball[][] u = new Ball[3][];
    Arrays.setAll(u, i -> new Ball[] {Ball.ZERO, i == 0 ? Ball.of(-1) : Ball.ZERO});
    Family family = Family.of(ONE, Exponent.of(Rational.of(-1)), BITS);
    List<Monomial> terms = ExplicitPart.terms(family, Ball.of(-1), u, BITS);
    assertThat(terms.stream().map(term -> term.shift() + "," + term.logPower()))
        .containsExactly("0,0", "0,1", "1,0", "2,0");
    Ball[] expected = {
      Gamma.polygamma(0, Ball.ONE).neg(), Ball.ONE, Ball.of(0.5), Ball.of(-1).div(12)
    };
    for (int i = 0; i < expected.length; i++) {
      assertThat(terms.get(i).coefficient().overlaps(expected[i])).isTrue();
      assertThat(terms.get(i).coefficient().accurateBits()).isGreaterThan(80);
    }
  }

  @Test
  void supremumOfARatioIsCoveredAndNearlyAttained() {
    Random random = new Random(3);
    for (int trial = 0; trial < 400; trial++) {
      double decay = trial % 2 == 0 ? 0 : Math.pow(10, -3 * random.nextDouble());
      double power = decay == 0 ? -0.3 - 3 * random.nextDouble() : 6 * random.nextDouble() - 3;
      Ratio ratio = new Ratio(0, decay, power, random.nextInt(4) - 1);
      double start = 3 + random.nextInt(200);
      double largest = Double.NEGATIVE_INFINITY;
      for (double n = start; n < 1e7; n *= 1.01) {
        largest =
            Math.max(
                largest, -decay * n + power * Math.log(n) + ratio.logs() * Math.log(Math.log(n)));
      }
      assertThat(ratio.logSupremum(start) - largest)
          .isBetween(0.0, ratio.logs() == 0 ? 0.001 : 2.5);
    }
  }

  /** The terms log n − 10 partly cancel from n = 100 on, where |1 − 10/log n| is largest. */
  @Test
  void foldLetsLogarithmsCancel() {
    Family family = Family.ofPole(ONE, 1);
    Estimate estimate =
        Estimate.exactly(
            List.of(
                new Monomial(family, 0, 1, Ball.ONE), new Monomial(family, 0, 0, Ball.of(-10))));
    double constant = Math.exp(new Fold(Shape.covering(estimate), estimate).logTotal(100));
    assertThat(constant / (10 / Math.log(100) - 1)).isBetween(1.0, 1.001);
  }

  /** 1 − 50/n stays below its limit from n = 25 on, and 1 + 50/n starts above it. */
  @ParameterizedTest
  @CsvSource({"-50,100,1", "-50,10,4", "50,100,1.5"})
  void foldLetsTheFirstCorrectionCancel(long correction, long start, double supremum) {
    Family family = Family.ofPole(ONE, 2);
    Estimate estimate =
        Estimate.exactly(
            List.of(
                new Monomial(family, 0, 0, Ball.ONE),
                new Monomial(family, 1, 0, Ball.of(correction))));
    assertThat(Math.exp(new Fold(Shape.covering(estimate), estimate).logTotal(start)) / supremum)
        .isBetween(1.0, 1.0001);
  }

  @ParameterizedTest
  @CsvSource({"1,2", "-1,2", "2,3", "5,4"})
  void stirlingQuotientEnclosesTheMultifactorial(int p, int q) {
    int length = 6;
    for (int residue = 0; residue < q; residue++) {
      var quotient = new Multifactorial(p, q).quotient(residue, length, 200);
      for (long n : new long[] {quotient.firstIndex() + residue, 100L * q + residue}) {
        Ball exact = Ball.of(1, 200);
        for (long factor = n; factor >= q; factor -= q) {
          exact = exact.mul(factor);
        }
        Ball index = Ball.of(n, 200);
        exact = exact.pow(p).div(Gamma.factorial(n, 200).pow(Rational.of(p, q).toBall(200)));
        Ball bracket =
            exact.div(quotient.constant()).div(index.pow(quotient.exponent().toBall(200)));
        assertThat(bracket.absUpper()).isLessThanOrEqualTo(quotient.size());
        assertThat(quotient.size().toDouble()).isLessThan(1.1);
        for (int i = 0; i < length; i++) {
          bracket = bracket.sub(quotient.series()[i].div(index.pow(i)));
        }
        assertThat(bracket.mul(index.pow(length)).absUpper())
            .isLessThanOrEqualTo(quotient.remainder());
      }
    }
  }

  private static Atlas reached(DiffOperator operator, String initial, int points, double top) {
    Atlas atlas =
        new Atlas(
            new BallOperator(operator, Singularities.of(operator), BITS),
            Sequence.of(operator, Examples.terms(initial)),
            50);
    atlas.reach(
        atlas.places().stream().filter(place -> !place.point().isApparent()).limit(points).toList(),
        top);
    return atlas;
  }

  /**
   * (1 − z)^(1/2) · (1001 − 1000z), in whose local series 1 + 1000t the zero is an apparent point.
   */
  @Test
  void wideDiscBoundsASeriesPastAnApparentPoint() {
    Atlas atlas = reached(operator("3001-3000*z", "2*(1-z)*(1001-1000*z)"), "1001", 1, 0.4);
    Singularity singularity = atlas.at(atlas.reached().get(0));
    WideDisc disc = singularity.site().wideDisc().orElseThrow();
    assertThat(disc.reach()).isGreaterThan(0.3);
    ClassPart part = singularity.parts().get(0);
    BallOperator cover =
        new BallOperator(atlas.operator().exact(), atlas.operator().singularities(), Cover.BITS);
    double bound = disc.absoluteSum(cover, part, part.branch(), Mag.of(0.3)).toDouble();
    assertThat(bound / 301).isBetween(1.0, 12.0);
  }

  /** On |z| = e the function exp(z)/(1 − z) is largest at z = e. */
  @Test
  void bigCircleBoundsTheFunction() {
    Atlas atlas = reached(operator("z-2", "1-z"), "1", 1, 1);
    BallOperator cover =
        new BallOperator(atlas.operator().exact(), atlas.operator().singularities(), Cover.BITS);
    double mean = 0;
    for (int i = 0; i < 1000; i++) {
      Ball z = Ball.of(1, Math.PI * (i + 0.5) / 1000).exp();
      mean += z.exp().div(z.sub(1)).absUpper().toDouble() / 1000;
    }
    assertThat(Cover.whole(atlas, cover, 1).mean().toDouble() / mean).isBetween(1.0, 25.0);
  }

  /** Around a cut that outruns its local series, all parts together still enclose a coefficient. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.4, 2})
  void partsOfTheContourAddUpToTheCoefficient(double height) {
    Atlas atlas = reached(operator("1", "3*(1-z)"), "1", 1, height);
    Place place = atlas.reached().get(0);
    var share =
        new ContourIntegral(atlas, height)
            .shares(List.of(new ContourIntegral.Plan(place, Optional.of(new Depth(-2, -2)))))
            .get(place);
    Estimate whole = Estimate.sum(List.of(share.singularPart(), share.arcs()));
    var form =
        new ClosedForm(
            List.of(new ClosedForm.Part(Gaussian.ONE, Gaussian.ONE, Numbers.parse("1/3"), 0)));
    for (long n : new long[] {1, 2, 10, 1000}) {
      assertThat(whole.at(n, BITS).contains(form.at(n))).isTrue();
    }
    // With one term, the local error is about (4/3) / (δn) of it.
    assertThat(whole.at(1000, BITS).rad().div(form.at(1000).absLower()).toDouble())
        .isLessThan(0.04);
  }
}
