package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.DecimalBall;
import org.holobound.refusal.Refusal;

/** The refusals for growth that the method's terms cannot express. */
final class Irregularity {
  private static final MathContext SHOWN = new MathContext(6);

  private Irregularity() {}

  /** Solutions like exp(c·t^−s) at a finite point give coefficients like exp(c·n^(s/(s+1))). */
  static Refusal at(Place place) {
    Rational slope = place.point().structure().irregularity();
    return Refusal.unsupported(
        "the nearest singular point that may matter, z = "
            + describe(place.point().ball(Ball.FAST_BITS))
            + ", is irregular: it brings a factor "
            + factor(slope.div(slope.add(Rational.ONE)))
            + ", which is out of reach; if the function is analytic there, list the point in"
            + " 'analytic'");
  }

  /** For growth like a fractional power of n!, with the power in exp(c·n^s) if there is one. */
  static Refusal ofFractionalPower(Rational power, Optional<Rational> subexponential) {
    String growth = "the solutions of the recurrence grow like n!^(" + power + ")";
    return Refusal.unsupported(
        subexponential
            .map(s -> growth + " times a factor " + factor(s) + ", which is out of reach")
            .orElse(
                growth
                    + ", and such a power is supported only if the recurrence is homogeneous and all its shifts are multiples of "
                    + power.denominator()));
  }

  /** For a sequence that shows nothing at the fractional power of n! that its recurrence allows. */
  static Refusal ofFractionalPower() {
    return Refusal.unsupported(
        "the sequence grows more slowly than the fractional power of n! that its recurrence allows; give a recurrence of lower order");
  }

  private static String factor(Rational power) {
    return power.equals(Rational.of(1, 2)) ? "exp(c·√n)" : "exp(c·n^(" + power + "))";
  }

  private static String describe(Ball point) {
    DecimalBall decimal = point.toDecimal(SHOWN.getPrecision() + 2);
    String re = text(decimal.re());
    if (point.isReal()) {
      return re;
    }
    return re + (decimal.im().signum() < 0 ? " - " : " + ") + text(decimal.im().abs()) + "*i";
  }

  private static String text(BigDecimal value) {
    BigDecimal rounded = value.round(SHOWN).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
  }
}
