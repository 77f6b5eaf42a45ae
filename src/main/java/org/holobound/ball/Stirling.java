package org.holobound.ball;

import java.math.BigInteger;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.holobound.refusal.Budget;

/** Stirling's series for log Gamma and its derivatives. See "Gamma" in docs/methods/balls.md. */
final class Stirling {
  private static final double LOG2_OF_TWO_PI = 2.651496129472319;
  private static final int FAST_TERMS = 24;
  private static final AtomicReference<BigInteger[]> TANGENT_NUMBERS =
      new AtomicReference<>(tangentNumbers(FAST_TERMS));
  private static final Ball[] FAST_COEFFICIENTS = fastCoefficients();
  private static final Ball FAST_CONSTANT = constant(Ball.FAST_BITS);

  private Stirling() {}

  /** The modulus from which the series reaches the precision in few terms. */
  static double threshold(int bits, int length) {
    return (bits <= Ball.FAST_BITS ? 15 : bits * (0.3 + bits / 50000.0)) + length;
  }

  /** The Taylor coefficients of log Gamma(w + X), for Re w > 0. */
  static Ball[] logGammaSeries(Ball w, int length) {
    int bits = w.bits();
    boolean fast = bits <= Ball.FAST_BITS;
    int count = termCount(w, length);
    Ball inverse = w.inv();
    Ball inverseSquare = inverse.mul(inverse);
    Ball[] terms = new Ball[count];
    BigInteger[] tangent = knownTangentNumbers(count);
    // Each term needs only the bits that reach above 2^-bits, after its derivatives enlarge it.
    long guard = (length + 1L) * (Long.SIZE - Long.numberOfLeadingZeros(2L * count + length));
    Ball power = inverse;
    for (int k = 1; k < count; k++) {
      Budget.checkpoint();
      terms[k] = (fast ? FAST_COEFFICIENTS[k] : coefficient(tangent, k, power.bits())).mul(power);
      int needed = fast ? bits : (int) Mag.clamp(bits + guard + terms[k].absUpper().exponent, bits);
      power = power.withBits(needed).mul(inverseSquare.withBits(needed));
    }
    Ball omitted = fast ? FAST_COEFFICIENTS[count] : coefficient(tangent, count, Ball.FAST_BITS);
    Mag remainder = omitted.absUpper().mul(4.0 * count - 2);
    Mag secant = secantOfHalfArgument(w);
    Mag decay = secant.div(w.absLower());
    remainder = remainder.mul(secant).mul(decay.pow(2L * count - 1));
    Ball log = w.log();
    Ball[] series = new Ball[length];
    Ball factor = Ball.of(1, bits);
    Ball signedPower = factor;
    for (int j = 0; j < length; j++) {
      Budget.checkpoint();
      Ball sum = Ball.ZERO;
      for (int k = count - 1; k >= 1; k--) {
        sum = sum.add(terms[k]);
        terms[k] = terms[k].mul(2L * k - 1 + j);
      }
      Ball main;
      if (j == 0) {
        main = w.sub(Ball.of(0.5)).mul(log).sub(w).add(fast ? FAST_CONSTANT : constant(bits));
      } else if (j == 1) {
        main = log.sub(inverse.shift(-1));
      } else {
        main = signedPower.mul(w.div(j - 1).add(Ball.of(0.5))).div(j);
      }
      Ball value = main.add(sum.mul(factor));
      Mag error = remainder.div(Mag.of(2 * count + j - 1));
      series[j] = w.isReal() ? value.widen(error) : value.widenComplex(error);
      remainder = remainder.mul(decay).mul(2 * count + j).div(Mag.of(j + 1));
      factor = factor.mul(inverse).div(-j - 1);
      signedPower = signedPower.mul(inverse).neg();
    }
    return series;
  }

  /** sec(arg(w) / 2) = sqrt(2 / (1 + cos arg w)). */
  private static Mag secantOfHalfArgument(Ball w) {
    if (!w.isPositive()) {
      return Mag.INFINITY;
    }
    double cosine = w.re().absLower().divLower(w.absUpper()).toDoubleLower();
    return w.isReal() ? Mag.ONE : Mag.of(2).div(Mag.of(Math.nextDown(1 + cosine))).sqrt();
  }

  /** The index of the first omitted term; a heuristic. */
  private static int termCount(Ball w, int length) {
    double log2 = w.log2Abs() - (w.isPositive() ? secantOfHalfArgument(w).log2() : 0);
    double term = 1 - 2 * LOG2_OF_TWO_PI - log2;
    int limit = w.bits() <= Ball.FAST_BITS ? FAST_TERMS : w.bits();
    int k = 1;
    for (; k < limit && term > -w.bits(); k++) {
      double index = 2 * k + length - 1;
      term += Mag.of(index * index).log2() - 2 * (LOG2_OF_TWO_PI + log2);
    }
    return k;
  }

  private static Ball constant(int bits) {
    return Ball.pi(bits).shift(1).log().shift(-1);
  }

  private static Ball[] fastCoefficients() {
    Ball[] coefficients = new Ball[FAST_TERMS + 1];
    for (int k = 1; k <= FAST_TERMS; k++) {
      coefficients[k] = coefficient(knownTangentNumbers(FAST_TERMS), k, Ball.FAST_BITS);
    }
    return coefficients;
  }

  /** B(2k) / (2k (2k - 1)). */
  private static Ball coefficient(BigInteger[] tangent, int k, int bits) {
    BigInteger odd = BigInteger.ONE.shiftLeft(2 * k).subtract(BigInteger.ONE);
    BigInteger divisor = odd.multiply(BigInteger.valueOf(k % 2 == 1 ? 2L * k - 1 : 1 - 2L * k));
    return Ball.ratio(tangent[k], divisor, bits).shift(-2L * k);
  }

  private static BigInteger[] knownTangentNumbers(int count) {
    BigInteger[] tangent = Objects.requireNonNull(TANGENT_NUMBERS.get());
    if (tangent.length <= count) {
      tangent = tangentNumbers(count + count / 8);
      TANGENT_NUMBERS.set(tangent);
    }
    return tangent;
  }

  /** Brent and Harvey, "Fast computation of Bernoulli, tangent and secant numbers". */
  private static BigInteger[] tangentNumbers(int count) {
    BigInteger[] t = new BigInteger[count + 1];
    t[1] = BigInteger.ONE;
    for (int k = 2; k <= count; k++) {
      t[k] = t[k - 1].multiply(BigInteger.valueOf(k - 1L));
    }
    for (int k = 2; k <= count; k++) {
      if (count > FAST_TERMS) { // A refusal must not interrupt the class's initialiser.
        Budget.checkpoint();
      }
      for (int j = k; j <= count; j++) {
        BigInteger own = t[j].multiply(BigInteger.valueOf(j - k + 2L));
        t[j] = own.add(t[j - 1].multiply(BigInteger.valueOf((long) j - k)));
      }
    }
    return t;
  }
}
