package org.holobound.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.ErrorRow;
import org.holobound.result.ResultRow;
import org.holobound.result.TermRow;
import org.holobound.syntax.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The largest terms of an expansion whose coefficients are not zero.
 *
 * @param terms those of the same size as the first, which is among them
 * @param hidden whether a term at least as large has a coefficient that cannot be told from zero
 * @param dominant whether the error bound is of a smaller order
 */
public record Leading(List<TermRow> terms, boolean hidden, boolean dominant) {
  /** An error's growth is rounded up: one above a term's by less than this share is that growth. */
  private static final double ROUNDED_UP = 1e-15;

  private static final int MAX_DISCRIMINANT_BITS = 30;
  private static final int MAX_GAMMA_DENOMINATOR = 24;
  private static final int MAX_BITS = 1100;

  /** The leading terms, unless the row has none. */
  public static Optional<Leading> of(ResultRow row) {
    List<TermRow> leading = new ArrayList<>();
    boolean hidden = false;
    for (TermRow term : row.list(Columns.TERMS)) {
      if (leading.isEmpty() || sameSize(leading.get(0), term)) {
        if (ball(term.coefficient()).containsZero()) {
          hidden = true;
        } else {
          leading.add(term);
        }
      }
    }
    if (leading.isEmpty()) {
      return Optional.empty();
    }
    boolean dominant =
        row.get(Columns.EXACT_FROM) != null
            || row.list(Columns.ERRORS).stream().allMatch(e -> isBelow(e, leading.get(0)));
    return Optional.of(new Leading(List.copyOf(leading), hidden, dominant));
  }

  public TermRow first() {
    return terms.get(0);
  }

  /** A guess at the closed form of the first term's coefficient, unless that is known exactly. */
  public Optional<ClosedForm> guess() {
    return guess(ball(first().coefficient()));
  }

  Optional<ClosedForm> guess(Ball constant) {
    return constant.isExact() || !constant.im().containsZero()
        ? Optional.empty()
        : Recogniser.guess(constant.re(), gammaArgument(), radicand());
  }

  /** The transfer theorem divides by Γ(α+1); the usual list has denominators up to 4, and 6. */
  private @Nullable Rational gammaArgument() {
    Polynomial minimal = Numbers.polynomial(first().exponentPolynomial());
    if (minimal.degree() != 1 || !minimal.isReal()) {
      return null;
    }
    Rational alpha = minimal.monic().coefficient(0).re().neg();
    boolean simple = alpha.denominator().compareTo(BigInteger.valueOf(MAX_GAMMA_DENOMINATOR)) <= 0;
    return simple && !alpha.isInteger() ? alpha.sub(Rational.of(alpha.floor())) : null;
  }

  /** The squarefree part of the discriminant of a real quadratic growth. */
  private @Nullable Long radicand() {
    Polynomial p = Numbers.polynomial(first().growthPolynomial()).primitive();
    if (p.degree() != 2 || !p.isReal()) {
      return null;
    }
    Rational product = p.coefficient(0).re().mul(p.leading().re()).mul(Rational.of(4));
    BigInteger discriminant = p.coefficient(1).re().pow(2).sub(product).numerator();
    if (discriminant.signum() <= 0 || discriminant.bitLength() > MAX_DISCRIMINANT_BITS) {
      return null;
    }
    long radicand = discriminant.longValue();
    for (long k = 2; k * k <= radicand; k++) {
      while (radicand % (k * k) == 0) {
        radicand /= k * k;
      }
    }
    return radicand > 1 ? radicand : null;
  }

  private static boolean sameSize(TermRow x, TermRow y) {
    return x.logPower() == y.logPower()
        && ball(x.growth()).abs().overlaps(ball(y.growth()).abs())
        && ball(x.exponent()).re().overlaps(ball(y.exponent()).re());
  }

  private static boolean isBelow(ErrorRow error, TermRow term) {
    Ball excess = decimal(error.growth()).div(ball(term.growth()).abs()).sub(1);
    if (excess.isNegative() || excess.reDouble() > ROUNDED_UP) {
      return excess.isNegative();
    }
    Ball gap = decimal(error.exponent()).sub(ball(term.exponent()).re());
    return gap.isNegative() || (gap.isZero() && error.logPower() < term.logPower());
  }

  static Ball ball(BallRow row) {
    Ball centre = Ball.complex(decimal(row.re()), decimal(row.im()));
    return centre.widenComplex(decimal(row.rad()).absUpper());
  }

  private static Ball decimal(String text) {
    BigDecimal number = new BigDecimal(text);
    int bits = Math.min(MAX_BITS, number.unscaledValue().bitLength() + 16);
    return Ball.of(number, Math.max(Ball.FAST_BITS, bits));
  }
}
