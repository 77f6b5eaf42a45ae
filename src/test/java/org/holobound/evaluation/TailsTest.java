package org.holobound.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holobound.evaluation.Operators.local;
import static org.holobound.evaluation.Operators.point;
import static org.holobound.evaluation.Operators.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.Mag;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
  private static final int BITS = 1500;

  /** The value by continuation, minus the terms below the order. */
  private static Mag trueTail(Solution solution, Point at, int order) {
    CanonicalBasis basis = solution.basis();
    Ball tail = Values.of(solution, List.of(basis.point(), at), 0, 300).values().get(0);
    Ball t = at.minus(basis.point(), BITS);
    Ball factor = basis.exponential().map(part -> part.taylor(t, 1)[0]).orElse(Ball.ONE);
    for (int j = 0; j < basis.size(); j++) {
      Ball[][] u = basis.series(j, order + 3, 300);
      Ball power =
          t.pow(basis.monomial(j).exponent(BITS))
              .mul(solution.coordinates().get(j).ball(BITS))
              .mul(factor);
      for (int n = 0; basis.monomial(j).compareRealPart(order - n) < 0; n++, power = power.mul(t)) {
        for (int k = 0; k < u[n].length; k++) {
          tail = tail.sub(power.mul(u[n][k]).mul(t.log().pow(k)).div(Gamma.factorial(k, BITS)));
        }
      }
    }
    return tail.absLower();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Dz - 1 | 0 | 1 | -20",
        "(1+z^2)*Dz^2 + 2*z*Dz | 0 | 0,1 | 9/10",
        "(1+z^2)*Dz^2 + 2*z*Dz | i | 1,3 | 1/2",
        "z*Dz^2 + Dz + z | 0 | 1,2 | -3",
        "z^2*Dz^2 + z*Dz + z + 2 | 0 | 1,i | 2+i",
        "z^2*(1-z)*Dz^2 + z*Dz - 9/4 | 0 | 1,1 | 1/2",
        "z^2*Dz + 1 - z^2 | 0 | 1 | 1/5"
      })
  void boundsHoldAndThoseAPosterioriAreSharp(
      String ode, String centre, String coordinates, String at) {
    Solution solution = local(ode, centre, coordinates);
    Tails tails = new Tails(solution, point(at));
    for (int order : new int[] {0, 7, 90}) {
      Mag truth = trueTail(solution, point(at), order);
      assertThat(tails.aPosteriori(order)).isBetween(truth, truth.mul(1.01));
      assertThat(tails.aPriori(order)).isGreaterThanOrEqualTo(truth);
    }
    Mag accuracy = Mag.twoTo(-25);
    int needed = (int) tails.orderAPosteriori(accuracy).order();
    assertThat(trueTail(solution, point(at), needed)).isLessThanOrEqualTo(accuracy);
    assertThat(trueTail(solution, point(at), needed - 1)).isGreaterThan(accuracy.mul(0.99));
    assertThat(tails.orderAPriori(accuracy).order()).isBetween((long) needed, 2L * needed + 20);
  }

  /** The solution z^(10i) / (1 + z) is e^(20π) times as large below the cut as above it. */
  @Test
  void aDiscAcrossTheCutIsBoundedOnBothSides() {
    Solution solution = local("z*(1+z)*Dz + z - 10*i*(1+z)", "0", "1");
    Mag bound = new Tails(solution, point("-0.9999+i/10^9 +/- 1e-8")).aPosteriori(0);
    assertThat(bound).isGreaterThan(point("9999*exp(10*pi)").centre(0).absUpper());
  }

  /** For 1/(1−z) the majorant of the tail from n is z^n/(1−z)², and so nearly tight at small z. */
  @Test
  void theMajorantAloneIsNearlyTight() {
    TailSeries geometric = TailSeries.of(series("(1-z)*Dz - 1", "1")).get(0);
    Mag radius = Mag.twoTo(-6);
    Mag truth = radius.pow(50).divLower(Mag.of(63.0 / 64));
    assertThat(
            geometric.majorant(geometric.residual(geometric.coefficients(50, 200), 50), 50, radius))
        .isBetween(truth, truth.mul(1.05));
  }

  @Test
  void boundsAPrioriReachOrdersThatCannotBeComputed() {
    long order = 1_000_000_000;
    Mag term = Ball.of(10).pow(order).div(Gamma.factorial(order, Ball.FAST_BITS)).absLower();
    Mag bound = new Tails(series("Dz - 1", "1"), point("10")).aPriori(order);
    assertThat(bound.log2() / term.log2()).isBetween(0.999, 1.0);
  }

  /** Every solution of this equation is analytic at 1; the series is that of exp. */
  @Test
  void apparentSingularPointsDoNotShrinkTheDisc() {
    for (String at : List.of("1", "3")) {
      Mag truth = trueTail(series("Dz - 1", "1"), point(at), 30);
      Tails tails = new Tails(series("(z-1)*Dz^2 - z*Dz + 1", "1,1"), point(at));
      assertThat(tails.aPosteriori(30)).isBetween(truth, truth.mul(1.01));
      assertThatThrownBy(() -> tails.aPriori(30)).hasMessageContaining("apparent");
    }
  }

  @Test
  void slowlyConvergingTailsAreSharpToo() {
    Solution log = series("(1-z)*Dz^2 - Dz", "0,1");
    Mag truth = trueTail(log, point("0.99999"), 10);
    assertThat(new Tails(log, point("0.99999")).aPosteriori(10)).isBetween(truth, truth.mul(1.01));
  }

  /** Only the terms at −30 and −29 are nonzero, and the recurrence carries them to 70 and 71. */
  @Test
  void termsBelowIndexZeroStillFeedTheTail() {
    List<Polynomial> coefficients = new ArrayList<>(Collections.nCopies(101, Polynomial.ZERO));
    coefficients.set(0, Polynomial.of(-1));
    coefficients.set(100, Polynomial.ONE);
    List<Gaussian> listed = new ArrayList<>(Collections.nCopies(100, Gaussian.ZERO));
    listed.set(69, Gaussian.ONE);
    listed.set(70, Gaussian.of(3));
    Sequence sequence = Sequence.of(Recurrence.of(coefficients, Polynomial.ZERO), -99, listed);
    Mag bound = new Tails(Solution.of(sequence), point("1/2")).aPosteriori(0);
    assertThat(bound.shift(70).toDouble()).isBetween(2.5, 2.51);
  }

  /** The numerator 1 + 9z of this generating function vanishes well inside the disc. */
  @Test
  void earlyTermsDoNotShrinkTheDisc() {
    Recurrence fibonacci =
        Recurrence.of(
            List.of(Polynomial.of(-1), Polynomial.of(-1), Polynomial.ONE), Polynomial.ZERO);
    Solution solution =
        Solution.of(Sequence.of(fibonacci, 0, List.of(Gaussian.ONE, Gaussian.of(10))));
    assertThat(new Tails(solution, point("1/2")).aPosteriori(2).toDouble()).isBetween(16.0, 16.02);
    assertThatThrownBy(() -> new Tails(solution, point("0.62")))
        .hasMessageContaining("may diverge");
  }
}
