package org.holobound.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.DecimalBall;
import org.jspecify.annotations.Nullable;

/** Numbers for a formula: exact where they are known so, and else right to the last digit ± 1. */
final class Numerals {
  /** An exact number longer than this reads worse than its decimal. */
  private static final int MAX_EXACT_BITS = 64;

  /** Square factors are taken out of a radicand up to this one's square. */
  private static final int MAX_SQUARE_FACTOR = 1000;

  private static final int MAX_SHORT_DENOMINATOR = 12;
  private static final MathContext RADIUS = new MathContext(2, RoundingMode.CEILING);

  private final Style style;
  private final int digits;
  private final boolean omitsPhases;
  private boolean rounded;
  private boolean omitted;

  Numerals(Style style, int digits) {
    this(style, digits, false);
  }

  /** Tiny phases may be omitted only from a text that goes on to say so. */
  Numerals(Style style, int digits, boolean omitsPhases) {
    this.style = style;
    this.digits = digits;
    this.omitsPhases = omitsPhases;
  }

  /** Whether to leave a phase out: it is 0, or proved to be below an angle's last digit. */
  boolean omits(Ball phase) {
    if (phase.isZero()) {
      return true;
    }
    boolean tiny =
        omitsPhases
            && phase.isFinite()
            && phase.absUpper().toBigDecimal(RADIUS.getPrecision()).compareTo(angleUnit()) < 0;
    omitted |= tiny;
    return tiny;
  }

  /** What the omitted phases are below in size, if any of them may not be 0. */
  @Nullable String omittedBelow() {
    return omitted ? style.decimal(angleUnit().toString()) : null;
  }

  private BigDecimal angleUnit() {
    return BigDecimal.ONE.scaleByPowerOfTen(1 - digits);
  }

  /** Whether a rounded decimal has been written. */
  boolean hasRounded() {
    return rounded;
  }

  String of(Ball ball) {
    return of(ball.toDecimal(digits + 3), 0);
  }

  /** An angle, whose digits are counted from the units even if it is tiny. */
  String angle(Ball ball) {
    return of(ball.toDecimal(digits + 3), 1);
  }

  String of(DecimalBall ball) {
    return of(ball, 0);
  }

  private String of(DecimalBall ball, int leastSize) {
    BigDecimal size = ball.re().abs().max(ball.im().abs());
    if (ball.rad().signum() == 0 && isShort(ball.re()) && isShort(ball.im())) {
      Gaussian value = Gaussian.of(Rational.of(ball.re()), Rational.of(ball.im()));
      return value.isReal() ? times(value.re(), "") : exact(value);
    }
    size = size.max(BigDecimal.valueOf(leastSize));
    if (size.compareTo(ball.rad().scaleByPowerOfTen(2)) <= 0) {
      BigDecimal reach = ball.re().abs().add(ball.im().abs(), RADIUS).add(ball.rad(), RADIUS);
      return style.interval("", style.decimal(reach.toString()));
    }
    // The unit is at least twice the radius, and rounding adds at most half a unit.
    int scale = digits - places(size);
    if (ball.rad().signum() > 0) {
      scale = Math.min(scale, -places(ball.rad().add(ball.rad())));
    }
    // A whole number would pass for exact.
    if (scale == 0) {
      scale = -1;
    }
    rounded = true;
    String re = decimal(ball.re(), scale);
    return ball.im().signum() == 0
        ? re
        : Style.sum(List.of(re, style.product(false, decimal(ball.im(), scale), "i")));
  }

  private String decimal(BigDecimal x, int scale) {
    BigDecimal near = x.setScale(scale, RoundingMode.HALF_EVEN);
    return style.decimal(
        near.signum() == 0 && scale > 0 && scale <= digits
            ? near.toPlainString()
            : near.toString());
  }

  /** The k with 10^(k-1) ≤ x < 10^k. */
  private static int places(BigDecimal x) {
    return x.precision() - x.scale();
  }

  private boolean isShort(BigDecimal x) {
    return x.precision() <= digits && Math.abs(x.scale()) <= digits;
  }

  /** An upper bound, rounded up to so many digits; as a fraction if it is a simple one. */
  String upper(String decimal, int significant, boolean asFraction) {
    BigDecimal up =
        new BigDecimal(decimal).round(new MathContext(significant, RoundingMode.CEILING));
    up = up.stripTrailingZeros();
    if (Math.abs(up.scale()) <= 3) {
      Rational value = Rational.of(up);
      boolean simple = value.denominator().intValue() <= MAX_SHORT_DENOMINATOR;
      return asFraction && simple ? value.toString() : up.toPlainString();
    }
    return style.decimal(up.toString());
  }

  /** A root of the polynomial in radicals, if they are short; the ball says which root. */
  @Nullable String root(Polynomial minimal, DecimalBall ball) {
    if (minimal.heightBits() > MAX_EXACT_BITS) {
      return null;
    } else if (minimal.degree() == 1) {
      return exact(minimal.coefficient(0).div(minimal.leading()).neg());
    } else if (minimal.degree() != 2 || !minimal.isReal()) {
      return null;
    }
    Polynomial monic = minimal.monic();
    Rational centre = monic.coefficient(1).re().div(Rational.of(-2));
    Rational square = centre.mul(centre).sub(monic.coefficient(0).re());
    Rational side =
        square.signum() < 0 ? Rational.of(ball.im()) : Rational.of(ball.re()).sub(centre);
    if (side.abs().compareTo(Rational.of(ball.rad())) <= 0) {
      return null;
    }
    String surd =
        (side.signum() < 0 ? "-" : "") + sqrt(square.abs(), square.signum() < 0 ? "i" : "");
    return centre.isZero() ? surd : Style.sum(List.of(times(centre, ""), surd));
  }

  /** The square root of a positive number, times a unit. */
  String sqrt(Rational square, String unit) {
    BigInteger radicand = square.numerator().multiply(square.denominator());
    BigInteger outside = radicand.sqrt();
    if (outside.multiply(outside).equals(radicand)) {
      radicand = BigInteger.ONE;
    } else {
      outside = BigInteger.ONE;
    }
    for (long k = 2;
        k <= MAX_SQUARE_FACTOR && radicand.compareTo(BigInteger.valueOf(k * k)) >= 0;
        k++) {
      while (radicand.mod(BigInteger.valueOf(k * k)).signum() == 0) {
        radicand = radicand.divide(BigInteger.valueOf(k * k));
        outside = outside.multiply(BigInteger.valueOf(k));
      }
    }
    String root = radicand.equals(BigInteger.ONE) ? "" : style.sqrt(radicand.toString());
    return times(Rational.of(outside, square.denominator()), style.product(false, root, unit));
  }

  /** A rational multiple of a symbol, as in 2*pi/3. */
  String times(Rational factor, String symbol) {
    String top = style.product(false, factor.numerator().abs().toString(), symbol);
    String size = factor.isInteger() ? top : style.fraction(top, factor.denominator().toString());
    return (factor.signum() < 0 ? "-" : "") + size;
  }

  private String exact(Gaussian value) {
    if (value.isReal()) {
      return value.re().toString();
    }
    String imaginary = times(value.im(), "i");
    return value.re().isZero() ? imaginary : Style.sum(List.of(times(value.re(), ""), imaginary));
  }
}
