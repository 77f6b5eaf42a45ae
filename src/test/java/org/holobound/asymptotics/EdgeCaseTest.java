package org.holobound.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;

/** Moduli and exponents that differ by as little as the engine's thresholds; false declarations. */
class EdgeCaseTest {
  private static final int LAST = 400;
  private static final Gaussian HALF = Gaussian.of(Rational.of(1, 2));

  /** The summand weight / (point − z)^power of a logarithmic derivative. */
  private record Summand(Gaussian weight, Gaussian point, int power) {}

  @Test
  void anExponentJustBesideAnIntegerGetsAnUnsharpenedBound() {
    for (Gaussian weight : List.of(tenTo(-12), tenTo(-12).neg(), tenTo(-10).add(Gaussian.of(2)))) {
      Sequence sequence = product(new Summand(weight, Gaussian.ONE, 1));
      Expansion expansion =
          Asymptotics.expand(sequence, new Request(3, 50, 15, List.of(), 1, false));
      assertThat(expansion.terms()).hasSize(3);
      Claims.check(expansion, sequence, LAST);
    }
  }

  @Test
  void theBigCircleStaysBelowPolesThatCrowdAnIrregularPoint() {
    Gaussian modulus = Gaussian.of(Rational.of(26, 25));
    Gaussian step = tenTo(-10).mul(Gaussian.of(6));
    Sequence sequence =
        product(
            new Summand(HALF, Gaussian.ONE, 1),
            new Summand(Gaussian.ONE, modulus.mul(Gaussian.I), 1),
            new Summand(Gaussian.ONE, modulus.add(step).neg(), 1),
            new Summand(tenTo(-30), modulus.add(step).add(step).mul(Gaussian.I).neg(), 2));
    Expansion expansion = Asymptotics.expand(sequence, new Request(3, 50, 15, List.of(), 1, false));
    assertThat(expansion.contour().points())
        .extracting(Contour.Mark::role)
        .containsExactly(
            Contour.Role.EXPANDED,
            Contour.Role.OUTSIDE,
            Contour.Role.OUTSIDE,
            Contour.Role.OUTSIDE);
    Claims.check(expansion, sequence, LAST);
  }

  @Test
  void aDeclaredIrregularPointJustBehindACutIsRefused() {
    Gaussian point = Gaussian.ONE.add(tenTo(-10)).neg();
    Sequence sequence =
        product(new Summand(HALF, Gaussian.ONE, 1), new Summand(Gaussian.ONE, point, 2));
    assertThatThrownBy(
            () -> Asymptotics.expand(sequence, new Request(3, 50, 15, List.of(point), 1, false)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("irregular");
  }

  @Test
  void aDeclarationThatExactTermsRefuteIsInvalid() {
    Sequence sequence =
        product(
            new Summand(Gaussian.ONE, Gaussian.ONE, 1),
            new Summand(HALF, Gaussian.of(2), 1),
            new Summand(Gaussian.ONE, HALF.neg(), 2));
    Request request = new Request(3, 50, 15, List.of(HALF.neg()), 1, true);
    assertThatThrownBy(() -> Asymptotics.expand(sequence, request))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.INVALID))
        .hasMessageContaining("analytic at z = -1/2");
  }

  /** The series f with f(0) = 1 whose logarithmic derivative is the given sum. */
  private static Sequence product(Summand... summands) {
    Polynomial above = Polynomial.ZERO;
    Polynomial below = Polynomial.ONE;
    for (Summand summand : summands) {
      Polynomial factor = Polynomial.of(summand.point(), Gaussian.of(-1)).pow(summand.power());
      above = above.mul(factor).add(below.mul(summand.weight()));
      below = below.mul(factor);
    }
    return Sequence.of(DiffOperator.of(List.of(above.neg(), below)), List.of(Gaussian.ONE));
  }

  private static Gaussian tenTo(int power) {
    return Gaussian.of(10).pow(power);
  }
}
