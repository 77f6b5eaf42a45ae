package org.holobound.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.export.ClosedForm.Factor;

/**
 * A power of a constant that closed forms may contain.
 *
 * @param base encloses the constant at a number of bits
 * @param approximation the power as a double
 */
record Transcendental(Factor factor, IntFunction<Ball> base, double approximation) {
  private static final int MAX_HALF_POWER_OF_PI = 8;

  /** The powers of π, simplest first. */
  static final List<Transcendental> PI_POWERS = piPowers();

  /** What may stand beside a power of π. The first is 1. */
  static final List<Transcendental> COMPANIONS = companions();

  private static Transcendental of(
      String plain, String latex, IntFunction<Ball> base, Rational exponent) {
    double power = base.apply(Ball.FAST_BITS).pow(exponent.toBall(Ball.FAST_BITS)).reDouble();
    return new Transcendental(new Factor(plain, latex, exponent), base, power);
  }

  static Transcendental gamma(Rational at, long exponent) {
    return of(
        "Gamma(" + at + ")",
        "\\Gamma(" + at + ")",
        bits -> Gamma.gamma(at.toBall(bits)),
        Rational.of(exponent));
  }

  Ball ball(int bits) {
    return base.apply(bits).pow(factor.exponent().toBall(bits));
  }

  private static List<Transcendental> piPowers() {
    List<Transcendental> powers = new ArrayList<>();
    for (int i = 0; i <= 2 * MAX_HALF_POWER_OF_PI; i++) {
      powers.add(of("Pi", "\\pi", Ball::pi, Rational.of(i % 2 == 0 ? i / 2 : -(i + 1) / 2, 2)));
    }
    return List.copyOf(powers);
  }

  private static List<Transcendental> companions() {
    List<Transcendental> all = new ArrayList<>(List.of(PI_POWERS.get(0)));
    for (long sign : new long[] {1, -1}) {
      for (long power = 1; power <= 3; power++) {
        all.add(gamma(Rational.of(1, 3), sign * power));
        all.add(gamma(Rational.of(1, 4), sign * power));
      }
      for (long quarters : new long[] {1, 2, 3, 4, 6, 8}) {
        all.add(of("e", "e", bits -> Ball.of(1, bits).exp(), Rational.of(sign * quarters, 4)));
      }
      all.add(of("log(2)", "\\log(2)", bits -> Ball.of(2, bits).log(), Rational.of(sign)));
    }
    return List.copyOf(all);
  }
}
