package org.holobound.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.holonomic.Examples.operator;
import static org.holobound.holonomic.Examples.terms;

import java.util.List;
import java.util.Random;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Sequence;
import org.holobound.local.BallOperator;
import org.holobound.local.SingularPoint;
import org.holobound.local.Singularities;
import org.holobound.majorant.IndicialBound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums of local series against closed forms, in each tier. */
class SummationTest {
  private static final int REFERENCE = 500;

  static BallOperator at(DiffOperator operator, int bits) {
    return new BallOperator(operator, Singularities.of(operator), bits);
  }

  /** Low precisions leave truncation as the main error, and 53 bits and more leave rounding. */
  @ParameterizedTest
  @ValueSource(ints = {12, 36, 53, 104, 156, 250})
  void stepsOfArctangentEncloseItAndLoseFewBits(int bits) {
    Random random = new Random(bits);
    BallOperator operator = at(operator("0", "2*z", "1+z^2"), bits);
    for (int trial = 0; trial < 25; trial++) {
      Ball center = Ball.of(3 * random.nextDouble() + 0.1, random.nextDouble() - 0.5);
      OrdinaryDisc disc = new OrdinaryDisc(operator, center, Mag.of(10));
      Ball direction = Ball.of(2 * random.nextDouble()).expPiI();
      Ball target = center.add(direction.mul(Ball.of(disc.reach()))).roundedMid(40);
      Jet end = disc.stepTo(target).apply(arctangent(center));
      for (int d = 0; d < 2; d++) {
        assertThat(end.coefficient(d).overlaps(arctangent(target).coefficient(d))).isTrue();
        assertThat(end.coefficient(d).rad().log2()).isLessThan(loss(bits) - bits);
      }
    }
  }

  /** With positive terms and few of them, the bound on truncation is close to the true tail. */
  @Test
  void truncationBoundIsNearlyTight() {
    Ball target = Ball.of(0.125);
    Jet end =
        new OrdinaryDisc(at(operator("-1", "1-z"), 20), Ball.ZERO, Mag.ONE)
            .stepTo(target)
            .apply(new Jet(Ball.ZERO, new Ball[] {Ball.ONE}));
    Ball error = end.coefficient(0).mid().sub(Ball.of(8).div(7));
    assertThat(end.coefficient(0).rad().div(error.absUpper()).toDouble()).isBetween(1.0, 1.3);
  }

  /** The solutions are z^(1/3) · log(z)^k / (k! · (1 − z)) for k < 3. */
  @ParameterizedTest
  @ValueSource(ints = {16, 53, 104, 156, 250})
  void logarithmicSeriesEncloseTheirClosedForm(int bits) {
    DiffOperator shifted = operator("-1/3", "z");
    DiffOperator exact = shifted.mul(shifted).mul(shifted).mul(operator("1-z")).normalized();
    BallOperator operator = at(exact, bits);
    SingularPoint origin =
        operator.singularities().points().stream()
            .filter(SingularPoint::isOrigin)
            .findFirst()
            .orElseThrow();
    LocalBasis basis = new LocalBasis(operator.at(origin), origin.classes(), Mag.ONE, bits);
    Ball t = Ball.of(-0.125, 0.25).withBits(operator.ballBits());
    Ball[] coordinates = {Ball.ZERO, Ball.ZERO, Ball.ONE};
    SeriesSum sum = basis.sum(basis.parts().get(0), coordinates, t, 2, bits);
    Ball z = t.withBits(REFERENCE);
    Ball log = z.log();
    Ball plain = log.div(3).exp().div(z.neg().add(1));
    Ball value = plain.mul(log.pow(2)).div(2);
    Ball scaledDerivative =
        value.mul(Ball.of(1, REFERENCE).div(3).add(z.div(z.neg().add(1)))).add(plain.mul(log));
    Ball[] values = sum.values(t.log());
    assertThat(values[0].overlaps(value)).isTrue();
    assertThat(values[1].overlaps(scaledDerivative)).isTrue();
    assertThat(values[1].rad().log2()).isLessThan(loss(bits) + 4 - bits);
    assertThat(sum.lowered(2).values(t.log())[0].overlaps(plain)).isTrue();
    double geometric = 1 / (1 - SeriesSum.MARGIN * t.absUpper().toDouble());
    assertThat(sum.absoluteSum().toDouble() / geometric).isBetween(1.0, 1.42);
  }

  /** The radius of a first term must reach the sum, not only through the term itself. */
  @Test
  void uncertainFirstTermsWidenTheSum() {
    BallOperator operator = at(operator("-1", "1-z"), Ball.FAST_BITS);
    Neighbourhood disc = new Neighbourhood(operator.at(Ball.ZERO), Mag.ONE);
    var indicial = new IndicialBound(disc.operator().exponents(), Ball.ZERO, 1);
    Ball[][] head = {{Ball.ONE.widen(Mag.of(1e-6))}};
    Ball sum =
        disc.sum(Ball.ZERO, indicial, List.<Ball[][]>of(head), Ball.of(0.25), 1, 104)
            .get(0)
            .component(0, 0);
    // The majorant gives 1 + 4/9 for the true 4/3, and truncation may add twice the 4/9.
    assertThat(sum.rad().toDouble() / (1e-6 * 4 / 3)).isBetween(1.0, 1.75);
  }

  /** 1/(1 − z) is the one convergent solution of an operator that also kills exp(1/z). */
  @Test
  void convergentSeriesAtAnIrregularOrigin() {
    DiffOperator first = operator("-1", "1-z");
    DiffOperator exact = operator("z^2-z+1", "z^2").mul(first).normalized();
    Sequence ones = Sequence.of(first, terms("1"));
    ConvergentSeries series = new ConvergentSeries(at(exact, Ball.FAST_BITS), ones, Mag.ONE);
    Ball z = Ball.of(series.reach()).mulI();
    Jet jet = series.jetAt(z);
    Ball value = z.withBits(REFERENCE).neg().add(1).inv();
    assertThat(jet.coefficient(0).overlaps(value)).isTrue();
    assertThat(jet.coefficient(1).overlaps(value.pow(2))).isTrue();
    assertThat(jet.coefficient(1).accurateBits()).isGreaterThan(90);
  }

  /**
   * The bits that a sum of this length may lose; in triple-double, rounding grows like its cube.
   */
  private static int loss(int bits) {
    return bits == Neighbourhood.TRIPLE_BITS ? 26 : 20;
  }

  private static Jet arctangent(Ball point) {
    Ball z = point.withBits(REFERENCE);
    return new Jet(point, new Ball[] {z.atan(), z.pow(2).add(1).inv()});
  }
}
