package org.holobound.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactSummation.Method;
import org.holobound.evaluation.Operators;
import org.holobound.holonomic.DiffOperator;
import org.holobound.local.BallOperator;
import org.holobound.local.SingularPoint;
import org.holobound.local.Singularities;
import org.holobound.majorant.IndicialBound;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactSummationTest {
  private static final int BITS = 700;

  /** The sums with ball coefficients share only the majorant with the exact ones. */
  @ParameterizedTest
  @CsvSource({
    "z*(1-z)*Dz^2 + (1-2*z)*Dz - 1/4, 0, 1/3, true",
    "z*(1-z)*Dz^3 + (2-3*z)*Dz^2 - Dz, 1, 3/4+i/5, true",
    "z^2*Dz^2 + z*Dz + z^2 - 9/4, 0, -5, true",
    "z^2*Dz^2 + z*Dz + z^2 + 4, 0, 2, true",
    "(z^2+1)*(z-3)*Dz^2 + (i*z+1/3)*Dz + z^3, i, 1/2+i/2, true",
    "z^2*Dz^2 + z*Dz + z - 2, 0, 3/2, false",
    "z^2*(z^2-34*z+1)*Dz^3 + (6*z^3-153*z^2+3*z)*Dz^2 + (7*z^2-112*z+1)*Dz + z-5, 0.03, 1/48, false",
    "(3*z^3-2)*Dz^2 + (z+1)*Dz + 1, 0.87, 1/2+i/4, false",
    "(2*z^2-1)^2*Dz^2 + (2*z^2-1)*4*z*Dz + (2*z^2-1), 0.7, 1/2, false"
  })
  void agreesWithSummationOnBalls(String ode, String near, String target, boolean gaussian) {
    DiffOperator operator = Operators.parse(ode);
    Singularities singularities = Singularities.of(operator);
    Ball guess = Numbers.parse(near).toBall(BITS).widenComplex(Mag.of(0.01));
    SingularPoint centre =
        singularities.points().stream()
            .filter(p -> p.ball(BITS).overlaps(guess))
            .findFirst()
            .orElseThrow();
    Gaussian z = Numbers.parse(target);
    int bits = BITS + 200;
    Ball t = z.toBall(bits).sub(centre.ball(bits));
    LocalBasis basis =
        new LocalBasis(
            new BallOperator(operator, singularities, bits).at(centre),
            centre.classes(),
            t.absUpper(),
            bits);
    ExactStep step = new ExactStep(operator, centre.location(), centre.multiplicity(), z);
    int order = operator.order();
    for (LocalBasis.Part part : basis.parts()) {
      List<Ball[][]> heads =
          IntStream.range(0, part.exponents().size())
              .mapToObj(part.series()::basisSolution)
              .toList();
      List<SeriesSum> expected =
          basis.neighbourhood().sum(part.series().leader(), part.indicial(), heads, t, order, bits);
      for (Method method : gaussian ? Method.values() : new Method[] {Method.SPLITTING}) {
        List<SeriesSum> sums =
            new ExactSummation(step, part.exponents().leader(), BITS)
                .sum(basis.neighbourhood(), part.indicial(), heads, t, order, Optional.of(method));
        for (int j = 0; j < heads.size(); j++) {
          for (int d = 0; d < order; d++) {
            for (int k = 0; k < order; k++) {
              Ball component = sums.get(j).component(d, k);
              assertThat(component.overlaps(expected.get(j).component(d, k)))
                  .as("%s %d %d %d", method, j, d, k)
                  .isTrue();
              assertThat(component.rad()).isLessThan(Mag.twoTo(24 - BITS));
            }
          }
        }
      }
    }
  }

  /** The terms of exp(t) from a changed one on are that change times 1, t/n, t²/(n(n+1)), .... */
  @Test
  void theEffectOfAChangedTermIsBoundedNearlyTightly() {
    DiffOperator operator = Operators.parse("Dz - 1");
    var local =
        new BallOperator(operator, Singularities.of(operator), Ball.FAST_BITS).at(Ball.ZERO);
    IndicialBound indicial = new IndicialBound(local.exponents(), Ball.ZERO, 1);
    Mag t = Mag.of(0.01);
    double[] amplification =
        new Neighbourhood(local, t).bound().amplification(indicial, indicial.firstIndex(), t, 2);
    ResidualLedger changed = new ResidualLedger(local, Ball.ZERO, indicial, t, 2);
    changed.addChange(100, Mag.ONE);
    double first = 0.01 / 100;
    double second = first * 0.01 / 101;
    assertThat(changed.error(0, amplification).toDouble()).isBetween(first + second, 1.05 * first);
    assertThat(changed.error(1, amplification).toDouble())
        .isBetween(100 * first + 101 * second, 105 * first);
    ResidualLedger rounded = new ResidualLedger(local, Ball.ZERO, indicial, t, 2);
    rounded.addRounding(1000, 1008, Mag.ONE);
    assertThat(rounded.error(0, amplification).toDouble()).isBetween(8.0001, 8.4);
  }
}
