package org.holobound.continuation;

import java.math.BigInteger;
import java.util.Optional;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.holonomic.DiffOperator;
import org.holobound.local.BallOperator;
import org.holobound.local.SingularPoint;

/**
 * The exact data of one summation: from an ordinary or regular singular centre to a target.
 *
 * @param multiplicity of the centre as a root of the leading coefficient
 */
public record ExactStep(
    DiffOperator operator, Algebraic centre, int multiplicity, Gaussian target) {
  /** The step from a singular point, if the target is exact and the precision high. */
  public static Optional<ExactStep> from(BallOperator operator, SingularPoint centre, Ball target) {
    return exactly(operator, target)
        .map(z -> new ExactStep(operator.exact(), centre.location(), centre.multiplicity(), z));
  }

  /** The step from an ordinary point, if both points are exact and the precision high. */
  static Optional<ExactStep> from(BallOperator operator, Ball centre, Ball target) {
    return exactly(operator, centre)
        .flatMap(
            c ->
                exactly(operator, target)
                    .map(z -> new ExactStep(operator.exact(), Algebraic.of(c), 0, z)));
  }

  private static Optional<Gaussian> exactly(BallOperator operator, Ball point) {
    if (operator.bits() <= Ball.FAST_BITS || !point.isExact()) {
      return Optional.empty();
    }
    if (!point.isZero() && Math.abs(point.log2Abs()) > operator.bits()) {
      return Optional.empty();
    }
    Gaussian z =
        point.isZero() ? Gaussian.ZERO : rounded(point, point.bits() + 8 - (long) point.log2Abs());
    return z.toBall(point.bits() + 16).sub(point).isZero() ? Optional.of(z) : Optional.empty();
  }

  /** The multiple of 2^−fractionBits nearest to the ball's centre. */
  public static Gaussian rounded(Ball point, long fractionBits) {
    BigInteger re = point.shift(fractionBits).nearestInteger();
    BigInteger im = point.im().shift(fractionBits).nearestInteger();
    BigInteger both = re.or(im);
    int zeros =
        Math.toIntExact(
            both.signum() == 0 ? fractionBits : Math.min(fractionBits, both.getLowestSetBit()));
    return Gaussian.of(
        re.shiftRight(zeros),
        im.shiftRight(zeros),
        BigInteger.ONE.shiftLeft((int) fractionBits - zeros));
  }

  /** The bits that it takes to write a number. */
  public static int height(Gaussian z) {
    return Polynomial.of(z).heightBits() + z.denominator().bitLength();
  }
}
