package org.holobound.evaluation;

import java.math.BigInteger;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.local.Exponent;
import org.holobound.refusal.Budget;

/** t^(leader + offset) · log(t)^logPower / logPower!. */
public record Monomial(Exponent leader, int offset, int logPower) {
  public Ball exponent(int bits) {
    return leader.ball(bits).add(offset);
  }

  public Optional<Rational> rationalExponent() {
    return leader.rational().map(value -> value.add(Rational.of(offset)));
  }

  /** The exact sign of Re(exponent) − n. */
  int compareRealPart(long n) {
    if (leader.rational().isPresent()) {
      return rationalExponent().orElseThrow().compareTo(Rational.of(n));
    }
    // The real part is m exactly if the leader is its own mirror image 2m − conj(leader).
    long twice = 2 * (n - offset);
    Polynomial p = leader.minimalPolynomial().monic();
    if (p.shift(twice).scale(Gaussian.of(-1)).monic().equals(p)
        && Point.sameRoot(p, leader::ball, bits -> leader.ball(bits).conj().neg().add(twice))) {
      return 0;
    }
    for (int bits = Ball.FAST_BITS; ; bits *= 2) {
      Budget.checkpoint();
      Ball excess = exponent(bits).re().sub(n);
      if (!excess.containsZero()) {
        return excess.isPositive() ? 1 : -1;
      }
    }
  }

  /** The largest integer that is at most the real part of the exponent. */
  long floorOfRealPart() {
    BigInteger nearest = exponent(Ball.FAST_BITS).nearestInteger();
    long n = nearest.longValueExact();
    return compareRealPart(n) < 0 ? n - 1 : n;
  }

  @Override
  public String toString() {
    String exponent =
        rationalExponent()
            .map(Rational::toString)
            .orElseGet(
                () -> {
                  var near = exponent(Ball.FAST_BITS).toDecimal(10);
                  return near.re()
                      + (near.im().signum() == 0
                          ? ""
                          : (near.im().signum() > 0 ? "+" : "") + near.im() + "*i");
                });
    String power =
        exponent.equals("1")
            ? "t"
            : exponent.chars().allMatch(Character::isDigit)
                ? "t^" + exponent
                : "t^(" + exponent + ")";
    String log = logPower == 1 ? "log(t)" : "log(t)^" + logPower + "/" + logPower + "!";
    if (exponent.equals("0")) {
      return logPower == 0 ? "1" : log;
    }
    return logPower == 0 ? power : power + "*" + log;
  }
}
