package org.holobound.syntax;

import java.math.BigInteger;
import org.holobound.algebra.Digits;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * Exact arithmetic on a text's numbers, within an allowance that is linear in the text's length.
 * Each operation is charged before it is done, so a short text cannot ask for long work.
 */
final class Arithmetic {
  /** A unit of work is a few nanoseconds. */
  private static final double BASE_ALLOWANCE = 3e8;

  private static final double ALLOWANCE_PER_CHARACTER = 1000;
  private static final double OPERATION_COST = 60;

  /** For each 64-bit word of a result; high, so that the allowance limits memory too. */
  private static final double WORD_COST = 40;

  private static final double GCD_COST = 4;
  private static final int KARATSUBA_WORDS = 40;
  private static final double MAX_BITS = Limits.NUMBER_DIGITS * Ball.BITS_PER_DIGIT + 1;

  private static final int LONG_DIGITS = 18;

  private double allowance;

  Arithmetic(long textLength) {
    allowance = BASE_ALLOWANCE + ALLOWANCE_PER_CHARACTER * textLength;
  }

  Gaussian add(Gaussian x, Gaussian y) {
    charge(OPERATION_COST + words(x) + words(y) + gcdCost(x, y));
    return checked(x.add(y));
  }

  Gaussian mul(Gaussian x, Gaussian y) {
    if (x.equals(Gaussian.ONE) || y.equals(Gaussian.ONE)) {
      charge(OPERATION_COST);
      return x.equals(Gaussian.ONE) ? y : x;
    }
    double small = Math.min(words(x), words(y));
    double large = Math.max(words(x), words(y));
    double product = large * Math.min(small, Math.sqrt(small * KARATSUBA_WORDS));
    charge(OPERATION_COST + WORD_COST * (small + large) + product + gcdCost(x, y));
    return checked(x.mul(y));
  }

  Gaussian inverse(Gaussian x) {
    charge(x.isReal() ? OPERATION_COST : GCD_COST * GCD_COST * words(x) * words(x));
    return checked(x.inv());
  }

  /** A power with an exponent that is not negative. */
  Gaussian pow(Gaussian x, BigInteger exponent) {
    // Powers of all but 0 and the units gain at least half a bit a step.
    boolean stays = x.isZero() || (bits(x) <= 1 && x.re().isZero() != x.im().isZero());
    if (!stays && Math.max(0.5, bits(x) - 1) * exponent.doubleValue() > MAX_BITS) {
      throw tooLarge();
    }
    if (x.isReal() && !stays) {
      double words = bits(x) * exponent.doubleValue() / Long.SIZE;
      charge(words * (WORD_COST + Math.sqrt(words * KARATSUBA_WORDS)));
      return checked(x.pow(exponent.intValueExact()));
    }
    Gaussian power = Gaussian.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = mul(power, power);
      power = exponent.testBit(bit) ? mul(power, x) : power;
    }
    return power;
  }

  /** The value of digits with perhaps a point and a power of ten. */
  Gaussian numeral(String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    String mantissa = mark < 0 ? text : text.substring(0, mark);
    int point = mantissa.indexOf('.');
    Gaussian digits = Gaussian.of(integer(point < 0 ? mantissa : mantissa.replace(".", "")));
    if (mark < 0 && point < 0) {
      return digits;
    } else if (mark >= 0 && text.length() - mark > LONG_DIGITS) {
      throw tooLarge();
    }
    long exponent = mark < 0 ? 0 : Long.parseLong(text.substring(mark + 1));
    exponent -= point < 0 ? 0 : mantissa.length() - point - 1;
    Gaussian power = pow(Gaussian.of(10), BigInteger.valueOf(Math.abs(exponent)));
    return mul(digits, exponent < 0 ? power.inv() : power);
  }

  /** The value of a string of digits. */
  static BigInteger integer(String digits) {
    if (digits.length() <= LONG_DIGITS) {
      return BigInteger.valueOf(Long.parseLong(digits));
    } else if (digits.length() > Limits.NUMBER_DIGITS) {
      throw tooLarge();
    }
    return Digits.read(digits);
  }

  /** Refuses at once if so many operations, on numbers of about this size, cannot be afforded. */
  void foresee(double operations, double bits) {
    double cost = operations * (OPERATION_COST + bits / Long.SIZE);
    charge(cost);
    allowance += cost;
  }

  void charge(double cost) {
    Budget.checkpoint();
    allowance -= cost;
    if (allowance < 0) {
      throw Refusal.limit(
          "multiplying this out takes far more work than its length warrants; write it expanded");
    }
  }

  private static Gaussian checked(Gaussian x) {
    if (bits(x) > MAX_BITS) {
      throw tooLarge();
    }
    return x;
  }

  private static Refusal tooLarge() {
    return Refusal.limit("a number may have at most " + Limits.NUMBER_DIGITS + " digits");
  }

  /** Cancelling is quadratic: each denominator meets the other number's parts. */
  private static double gcdCost(Gaussian x, Gaussian y) {
    return GCD_COST * (denominatorWords(x) * words(y) + denominatorWords(y) * words(x));
  }

  private static double denominatorWords(Gaussian x) {
    return (x.re().denominator().bitLength() + x.im().denominator().bitLength() - 2.0) / Long.SIZE;
  }

  private static double words(Gaussian x) {
    return 1 + (double) bits(x) / Long.SIZE;
  }

  static int bits(Gaussian x) {
    return Math.max(bits(x.re()), bits(x.im()));
  }

  private static int bits(Rational x) {
    return Math.max(x.numerator().abs().bitLength(), x.denominator().bitLength());
  }
}
