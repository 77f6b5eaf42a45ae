package org.holobound.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.DecimalBall;
import org.jspecify.annotations.Nullable;

/**
 * Writes one series as growth^n · n^exponent · (c + c'/n + ...). An oscillating one uses
 * Re(c·g^n·n^α) = |c|·|g|^n·n^Re(α)·cos(n·arg g + Im(α)·log n + arg c).
 */
final class SeriesText {
  /** Angles are recognised as multiples of π/m up to this m. */
  private static final int MAX_TURN = 24;

  private static final double ANGLE_TOLERANCE = 1e-9;
  private static final int MAX_EXACT_BITS = 64;

  private final Series series;
  private final Style style;
  private final Numerals numerals;
  private final int bits;

  SeriesText(Series series, Style style, Numerals numerals, int digits) {
    this.series = series;
    this.style = style;
    this.numerals = numerals;
    this.bits = Math.max(Ball.FAST_BITS, 4 * digits + 32);
  }

  /** The modulus of the growth, if it has a short exact form. */
  @Nullable String exactModulus() {
    DecimalBall growth = series.growth;
    if (growth.im().signum() != 0) {
      return series.oscillates() ? exactModulus(turn()) : null;
    }
    return growth.re().signum() > 0
        ? numerals.root(series.growthPolynomial, growth)
        : numerals.root(
            series.growthPolynomial.scale(Gaussian.ONE.neg()), real(growth.re().negate(), growth));
  }

  String write() {
    boolean turns = series.oscillates() && series.growth.im().signum() != 0;
    Rational turn = turns ? turn() : null;
    String base = turns ? modulus(turn) : exactOrDecimal(series.growthPolynomial, series.growth);
    String exponent =
        series.oscillates() && series.exponent.im().signum() != 0
            ? realExponent()
            : exactOrDecimal(series.exponentPolynomial, series.exponent);
    String common = style.product(true, style.power(base, "n"), style.power("n", exponent));
    List<String> argument = series.oscillates() ? argument(turns, turn) : List.of();
    List<Series.Entry> entries = series.entries();
    if (entries.size() == 1) {
      return summand(entries.get(0), argument, common);
    }
    List<String> summands = new ArrayList<>();
    for (Series.Entry entry : entries) {
      summands.add(summand(entry, argument, "").replace(" * ", "*"));
    }
    String sum = Style.sum(summands);
    return common.equals("1") ? sum : style.product(true, common, style.bracket(sum));
  }

  private String signedProduct(String coefficient, String... factors) {
    String rest = style.product(true, factors);
    boolean negative = coefficient.startsWith("-") && style.factor(coefficient).equals(coefficient);
    String size = negative ? coefficient.substring(1) : style.factor(coefficient);
    return (negative ? "-" : "") + style.product(true, size, rest);
  }

  private String summand(Series.Entry entry, List<String> argument, String common) {
    String factor = style.product(true, common, style.logPower(entry.logPower()));
    String top;
    if (series.oscillates()) {
      Ball c = ball(entry.coefficient());
      boolean negative = c.reDouble() < 0;
      List<String> phase = new ArrayList<>(argument);
      Ball angle = (negative ? c.neg() : c).arg();
      if (!numerals.omits(angle)) {
        phase.add(
            numerals.angle(angle.isFinite() ? angle : Ball.ZERO.widen(Ball.pi(bits).absUpper())));
      }
      String amplitude = numerals.of(negative && !c.containsZero() ? c.abs().neg() : c.abs());
      top = signedProduct(amplitude, factor, style.call("cos", Style.sum(phase)));
    } else {
      DecimalBall c = entry.coefficient();
      top = signedProduct(numerals.of(series.realPart ? real(c.re(), c) : c), factor);
    }
    if (entry.drop() == 0) {
      return top;
    }
    String sign = top.startsWith("-") ? "-" : "";
    return sign
        + style.fraction(
            top.substring(sign.length()), style.power("n", Long.toString(entry.drop())));
  }

  /** The parts of the cosine's argument that depend on n. */
  private List<String> argument(boolean turns, @Nullable Rational turn) {
    List<String> parts = new ArrayList<>();
    String piN = style.product(false, style.name("pi"), "n");
    if (turn != null) {
      parts.add(numerals.times(turn, piN));
    } else if (turns) {
      // Measured from the imaginary axis, away from the cut of arg.
      Ball angle = ball(series.growth).mulI().neg().arg().add(Ball.pi(bits).shift(-1));
      parts.add(style.product(false, numerals.of(angle), "n"));
    }
    DecimalBall alpha = series.exponent;
    if (alpha.im().signum() != 0) {
      Polynomial minimal = series.exponentPolynomial.monic();
      Rational half = minimal.coefficient(1).re().div(Rational.of(2));
      String frequency =
          isConjugatePair(series.exponentPolynomial)
              ? (alpha.im().signum() < 0 ? "-" : "")
                  + numerals.sqrt(minimal.coefficient(0).re().sub(half.mul(half)), "")
              : numerals.of(real(alpha.im(), alpha));
      parts.add(signedProduct(frequency, style.logPower(1)).replace(" * ", "*"));
    }
    return parts;
  }

  /** arg(g)/π, if some power of g is proved to be rational. */
  private @Nullable Rational turn() {
    double share = ball(series.growth).argDouble() / Math.PI;
    for (int m = 2; m <= MAX_TURN; m++) {
      if (Math.abs(share * m - Math.rint(share * m)) < ANGLE_TOLERANCE) {
        Rational turn = Rational.of(Math.round(share * m), m);
        return rationalPower(m) != null || rationalPower(2 * m) != null ? turn : null;
      }
    }
    return null;
  }

  private @Nullable Rational rationalPower(int m) {
    if (series.growthPolynomial.heightBits() > MAX_EXACT_BITS) {
      return null;
    }
    Polynomial power = Polynomial.ONE.mulX(m).remainder(series.growthPolynomial);
    Gaussian value = power.coefficient(0);
    return power.degree() == 0 && value.isReal() ? value.re() : null;
  }

  private String modulus(@Nullable Rational turn) {
    String exact = exactModulus(turn);
    return exact == null ? numerals.of(ball(series.growth).abs()) : exact;
  }

  private @Nullable String exactModulus(@Nullable Rational turn) {
    if (isConjugatePair(series.growthPolynomial)) {
      return numerals.sqrt(series.growthPolynomial.monic().coefficient(0).re(), "");
    }
    if (turn != null) {
      int m = 2 * turn.denominator().intValueExact();
      BigInteger whole = ball(series.growth).abs().nearestInteger();
      if (Rational.of(whole).pow(m).equals(rationalPower(m))) {
        return whole.toString();
      }
    }
    return null;
  }

  private String realExponent() {
    return isConjugatePair(series.exponentPolynomial)
        ? series.exponentPolynomial.monic().coefficient(1).re().div(Rational.of(-2)).toString()
        : numerals.of(real(series.exponent.re(), series.exponent));
  }

  private String exactOrDecimal(Polynomial minimal, DecimalBall ball) {
    String exact = numerals.root(minimal, ball);
    return exact == null ? numerals.of(ball) : exact;
  }

  /** Whether it is a short real quadratic without real roots, which no ball's centre can show. */
  private static boolean isConjugatePair(Polynomial minimal) {
    if (minimal.degree() != 2 || !minimal.isReal() || minimal.heightBits() > MAX_EXACT_BITS) {
      return false;
    }
    BigInteger product = minimal.reNumerator(0).multiply(minimal.reNumerator(2));
    return minimal.reNumerator(1).pow(2).compareTo(product.shiftLeft(2)) < 0;
  }

  private static DecimalBall real(BigDecimal centre, DecimalBall of) {
    return new DecimalBall(centre, BigDecimal.ZERO, of.rad());
  }

  private Ball ball(DecimalBall decimal) {
    Ball centre = Ball.complex(Ball.of(decimal.re(), bits), Ball.of(decimal.im(), bits));
    return decimal.rad().signum() == 0
        ? centre
        : centre.widenComplex(Ball.of(decimal.rad(), bits).absUpper());
  }
}
