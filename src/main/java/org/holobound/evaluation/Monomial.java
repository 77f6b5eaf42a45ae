package org.holobound.evaluation;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

  /** The order of a basis. Parts of exponents that {@code bits} cannot tell apart are equal. */
  static Comparator<Monomial> order(int bits) {
    Comparator<Monomial> byRealPart = (a, b) -> a.compare(b, Ball::re, bits);
    return byRealPart
        .thenComparingInt(monomial -> -monomial.logPower)
        .thenComparing((a, b) -> a.compare(b, Ball::im, bits));
  }

  private int compare(Monomial other, UnaryOperator<Ball> part, int mostBits) {
    for (int bits : new int[] {Ball.FAST_BITS, mostBits}) {
      Ball difference = part.apply(difference(other, bits));
      if (difference.isZero()) {
        break;
      }
      if (!difference.containsZero()) {
        return difference.isPositive() ? 1 : -1;
      }
    }
    return 0;
  }

  /** Of the exponents. Its sign is exact within one class, and for two rational ones. */
  private Ball difference(Monomial other, int bits) {
    if (leader.equals(other.leader)) {
      return Ball.of(offset - other.offset);
    }
    return rationalExponent()
        .flatMap(own -> other.rationalExponent().map(own::sub))
        .map(exact -> exact.toBall(bits))
        .orElseGet(() -> exponent(bits).sub(other.exponent(bits)));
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
