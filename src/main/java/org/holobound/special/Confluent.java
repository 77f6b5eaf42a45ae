package org.holobound.special;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.ScaledBall;

/** 1F1 and 0F1 at large z, each as an exact combination of two Borel sums 2F0. */
final class Confluent {
  private static final Gaussian HALF = Gaussian.of(Rational.of(1, 2));

  private Confluent() {}

  /** Empty if z is too small for the precision or for the parameters. */
  static Optional<ScaledBall> kummer(Gaussian a, Gaussian b, Gaussian z, int bits) {
    Gaussian rest = b.sub(a);
    Gaussian inverse = z.inv();
    Optional<Ball> algebraic =
        Parameters.isPole(rest)
            ? Optional.of(Ball.ZERO)
            : borel(a, Gaussian.ONE.sub(rest), inverse.neg(), Ball.ONE, bits);
    Optional<Ball> exponential = borel(rest, Gaussian.ONE.sub(a), inverse, Ball.ONE, bits);
    if (algebraic.isEmpty() || exponential.isEmpty()) {
      return Optional.empty();
    }
    int working = bits + magnitude(z);
    Ball point = z.toBall(working);
    Ball log = point.log();
    // On the real axis this is the limit from above, where z and -z have the arguments 0 and -π.
    Ball turn = Ball.pi(working).mulI();
    Ball opposite = z.im().signum() >= 0 ? log.sub(turn) : log.add(turn);
    GammaTable table = new GammaTable(bits);
    ScaledBall first =
        ScaledBall.exp(opposite.mul(a.toBall(working)).neg())
            .mul(table.quotient(List.of(b), List.of(rest)).mul(algebraic.get()));
    ScaledBall second =
        ScaledBall.exp(point.sub(log.mul(rest.toBall(working))))
            .mul(table.quotient(List.of(b), List.of(a)).mul(exponential.get()));
    return Optional.of(first.add(second));
  }

  /** Empty if z is too small for the precision or for the parameter. */
  static Optional<ScaledBall> bessel(Gaussian b, Gaussian z, int bits) {
    int working = bits + magnitude(z) / 2;
    Ball root = z.toBall(working).sqrt();
    Gaussian order = b.sub(HALF);
    Gaussian other = Gaussian.ONE.sub(order);
    Ball inverse = root.inv().shift(-2);
    Optional<Ball> growing = borel(order, other, Gaussian.ONE, inverse, bits);
    Optional<Ball> decaying = borel(order, other, Gaussian.ONE.neg(), inverse, bits);
    if (growing.isEmpty() || decaying.isEmpty()) {
      return Optional.empty();
    }
    Ball power = order.toBall(working);
    Ball common = root.log().mul(power).neg();
    Ball turn = Ball.pi(working).mul(power).mulI();
    ScaledBall first = ScaledBall.exp(common.add(root.shift(1))).mul(growing.get());
    ScaledBall second =
        ScaledBall.exp(common.sub(root.shift(1)).add(z.im().signum() >= 0 ? turn : turn.neg()))
            .mul(decaying.get());
    Ball gamma = new GammaTable(bits).quotient(List.of(b), List.of());
    return Optional.of(first.add(second).mul(gamma.div(Ball.pi(bits).sqrt().shift(1))));
  }

  /** The bits before the point, which an exponential loses. */
  static int magnitude(Gaussian z) {
    return (int) Math.max(0, z.toBall(Ball.FAST_BITS).log2Abs());
  }

  private static Optional<Ball> borel(
      Gaussian a, Gaussian b, Gaussian factor, Ball roughFactor, int bits) {
    return new BorelSum(new Parameters(List.of(a, b), List.of()), factor, roughFactor).value(bits);
  }
}
