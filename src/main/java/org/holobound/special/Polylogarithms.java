package org.holobound.special;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.ScaledBall;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * Li(s1, ..., sk; z), the sum of z^n1 / (n1^s1 ... nk^sk) over n1 > ... > nk ≥ 1, continued to the
 * plane; on the cut z > 1 it is the limit from below. Its values at 1 are the multiple zeta values.
 */
public final class Polylogarithms {
  /** The largest sum of indices. */
  public static final int MAX_WEIGHT = 1000;

  /** The largest weight at points where the series at 0 is of no use. */
  public static final int MAX_CONTINUED_WEIGHT = 64;

  /** The series at 0 is used up to this binary logarithm of |z|. */
  private static final double SERIES_REACH = -1.0 / 8;

  /** The series at infinity is used from this binary logarithm of |z| on. */
  private static final double INFINITY_REACH = 1.0 / 8;

  /** A value is taken for zero no sooner than at so many bits for each bit of the problem. */
  private static final int ZERO_FACTOR = 16;

  private static final Gaussian HALF = Gaussian.of(Rational.of(1, 2));

  private Polylogarithms() {}

  /** The multiple zeta value. */
  public static SpecialValue zeta(List<Integer> indices, int digits) {
    String word = convergentWord(indices);
    return SpecialValue.of(
        Accuracy.refine(digits, Double.POSITIVE_INFINITY, bits -> ScaledBall.of(zeta(word, bits))));
  }

  /** The polylogarithm. Indices are positive, except that a single one may be any integer. */
  public static SpecialValue evaluate(List<Integer> indices, Gaussian z, int digits) {
    if (z.equals(Gaussian.ONE)) {
      return zeta(indices, digits);
    }
    if (indices.size() == 1 && indices.get(0) <= 0) {
      return SpecialValue.of(rational(-(long) indices.get(0), z), digits);
    }
    String word = word(indices);
    if (z.isZero()) {
      return SpecialValue.of(Gaussian.ZERO, digits);
    }
    double size = Accuracy.goal(digits) + word.length() + Polynomial.of(z).heightBits();
    boolean real = z.isReal() && z.re().compareTo(Rational.ONE) < 0;
    return SpecialValue.of(
        Accuracy.refine(
            digits,
            ZERO_FACTOR * size * indices.size(),
            bits -> ScaledBall.of(real ? value(word, z, bits).re() : value(word, z, bits))));
  }

  /** Splits the iterated integral from 0 to 1 at 1/2, and reflects its upper part. */
  static Ball zeta(String word, int bits) {
    StringBuilder dual = new StringBuilder();
    for (int j = word.length() - 1; j >= 0; j--) {
      dual.append(word.charAt(j) == '0' ? '1' : '0');
    }
    int working = bits + Integer.SIZE;
    Ball[] lower = new IteratedSums(word, HALF, working).suffixes();
    Ball[] upper = new IteratedSums(dual.toString(), HALF, working).suffixes();
    Ball sum = Ball.ZERO;
    for (int j = 0; j <= word.length(); j++) {
      sum = sum.add(lower[j].mul(upper[word.length() - j]));
    }
    return sum;
  }

  /** The word of a multiple zeta value. */
  static String convergentWord(List<Integer> indices) {
    if (!indices.isEmpty() && indices.get(0) < 2) {
      throw Refusal.invalid(
          "the sum diverges: its first index, the one of the largest summation variable, is "
              + indices.get(0)
              + " and must be at least 2");
    }
    return word(indices);
  }

  private static Ball value(String word, Gaussian z, int bits) {
    double modulus = z.toBall(Ball.FAST_BITS).log2Abs();
    int weight = word.length();
    if (modulus <= SERIES_REACH) {
      return new IteratedSums(word, z, bits).suffixes()[0];
    }
    boolean classical = word.indexOf('1') == weight - 1;
    Parameters parameters =
        new Parameters(
            Collections.nCopies(weight + 1, Gaussian.ONE),
            Collections.nCopies(weight, Gaussian.of(2)));
    Optional<Ball> direct =
        classical ? parameters.series(z).valueByPowerDecay(bits) : Optional.empty();
    if (direct.isPresent()) {
      return direct.get().mul(z.toBall(bits));
    }
    if (weight > MAX_CONTINUED_WEIGHT) {
      throw Refusal.limit(
          "indices: for |z| above 0.9 their sum may be at most " + MAX_CONTINUED_WEIGHT);
    }
    if (classical && modulus >= INFINITY_REACH) {
      return Residues.valueAtInfinity(parameters, z, bits).mul(z.toBall(bits));
    }
    return Continuation.polylogarithm(word, z, bits);
  }

  private static String word(List<Integer> indices) {
    if (indices.isEmpty()) {
      throw Refusal.invalid("indices: at least one is needed");
    }
    StringBuilder word = new StringBuilder();
    for (int index : indices) {
      if (index < 1) {
        throw Refusal.invalid("indices: each must be at least 1, not " + index);
      }
      checkWeight((long) word.length() + index);
      word.append("0".repeat(index - 1)).append('1');
    }
    return word.toString();
  }

  /** The sum of n^power z^n, which is (z d/dz)^power of z / (1 - z). */
  private static Gaussian rational(long power, Gaussian z) {
    checkWeight(power);
    Polynomial numerator = Polynomial.X;
    for (int k = 1; k <= power; k++) {
      Budget.checkpoint();
      Polynomial derivative = numerator.derivative().mul(Polynomial.of(1, -1));
      numerator = derivative.add(numerator.mul(Gaussian.of(k))).mulX(1);
    }
    Accuracy.checked((double) power * Polynomial.of(z).heightBits());
    return numerator.evaluate(z).div(Gaussian.ONE.sub(z).pow((int) power + 1));
  }

  private static void checkWeight(long weight) {
    if (weight > MAX_WEIGHT) {
      throw Refusal.limit("indices: their sum may be at most " + MAX_WEIGHT + " in size");
    }
  }
}
