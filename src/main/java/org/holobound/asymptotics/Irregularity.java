package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.math.MathContext;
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

  /** The factor exp(c·n^power), as text. */
  static String factor(Rational power) {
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
