package org.holobound.continuation;

import java.math.BigInteger;
import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * Term by term, in fixed point, for a recurrence over the Gaussian integers. Every product has one
 * short factor, so a term costs linear time.
 */
final class DirectSummation implements Summation {
  private static final int TERMS_PER_ADVANCE = 8;

  private final StepRecurrence recurrence;
  private final int fractionBits;
  private final int logs;
  private final boolean complexCoefficients;
  private final int parts;

  /** [solution][part][k][i]: the real or imaginary part of v[index − 1 − i][k], in units. */
  private final BigInteger[][][][] terms;

  /** [solution][part][k][e]: the sum of binomial(index − 1 − n, e) v[n][k], by additions alone. */
  private final BigInteger[][][][] sums;

  private int index;

  /** Starts from the centres of last[i][solution][k], the terms of index first − 1 − i. */
  DirectSummation(
      StepRecurrence recurrence,
      Ball[][][] last,
      int first,
      int moments,
      int fractionBits,
      boolean real) {
    this.recurrence = recurrence;
    this.fractionBits = fractionBits;
    logs = recurrence.ring().logs();
    complexCoefficients = recurrence.ring().dimension() == 2;
    parts = real && !complexCoefficients ? 1 : 2;
    index = first;
    terms = new BigInteger[last[0].length][parts][logs][last.length + 1];
    sums = new BigInteger[last[0].length][parts][logs][moments];
    for (int solution = 0; solution < terms.length; solution++) {
      for (int part = 0; part < parts; part++) {
        for (int k = 0; k < logs; k++) {
          Arrays.fill(sums[solution][part][k], BigInteger.ZERO);
          terms[solution][part][k][last.length] = BigInteger.ZERO;
          for (int i = 0; i < last.length; i++) {
            Ball term = last[i][solution][k];
            terms[solution][part][k][i] =
                part == 0 ? term.fixedRe(fractionBits) : term.fixedIm(fractionBits);
          }
        }
      }
    }
  }

  @Override
  public Rounding advance() {
    for (int count = 0; count < TERMS_PER_ADVANCE; count++, index++) {
      BigInteger[][] coefficients = recurrence.next();
      for (int solution = 0; solution < terms.length; solution++) {
        for (int k = logs - 1; k >= 0; k--) {
          BigInteger[] term = quotient(coefficients, terms[solution], k);
          for (int part = 0; part < parts; part++) {
            push(term[part], terms[solution][part][k], sums[solution][part][k]);
          }
        }
      }
    }
    return new Rounding(Mag.twoTo(1L - fractionBits), Mag.ZERO);
  }

  /** The new term for log^k. Those for higher powers are already in place, one slot further on. */
  private BigInteger[] quotient(BigInteger[][] coefficients, BigInteger[][][] last, int k) {
    BigInteger re = combination(coefficients, 0, last[0], k);
    BigInteger im = parts == 2 ? combination(coefficients, 0, last[1], k) : BigInteger.ZERO;
    BigInteger divisor = coefficients[0][0];
    if (complexCoefficients) {
      re = re.subtract(combination(coefficients, 1, last[1], k));
      im = im.add(combination(coefficients, 1, last[0], k));
      BigInteger other = coefficients[0][1];
      if (other.signum() != 0) {
        BigInteger turned = re.multiply(divisor).add(im.multiply(other));
        im = im.multiply(divisor).subtract(re.multiply(other));
        re = turned;
        divisor = divisor.multiply(divisor).add(other.multiply(other));
      }
    }
    return new BigInteger[] {divide(re, divisor), divide(im, divisor)};
  }

  /** The quotient, off by less than 1; powers of two are cheaper to shift away. */
  private static BigInteger divide(BigInteger dividend, BigInteger divisor) {
    int twos = divisor.getLowestSetBit();
    if (twos < Integer.SIZE) {
      return dividend.divide(divisor);
    }
    BigInteger quotient = dividend.abs().shiftRight(twos).divide(divisor.shiftRight(twos));
    return dividend.signum() < 0 ? quotient.negate() : quotient;
  }

  private BigInteger combination(
      BigInteger[][] coefficients, int part, BigInteger[][] last, int k) {
    int dimension = complexCoefficients ? 2 : 1;
    BigInteger sum = BigInteger.ZERO;
    for (int x = 0; k + x < logs; x++) {
      BigInteger[] row = last[k + x];
      int at = x * dimension + part;
      int lag = x == 0 ? 1 : 0;
      for (int j = 1; j < coefficients.length; j++) {
        sum = sum.add(row[j - lag].multiply(coefficients[j][at]));
      }
      if (x > 0) {
        sum = sum.subtract(row[0].multiply(coefficients[0][at]));
      }
    }
    return sum;
  }

  private static void push(BigInteger term, BigInteger[] last, BigInteger[] sums) {
    System.arraycopy(last, 0, last, 1, last.length - 1);
    last[0] = term;
    for (int e = sums.length - 1; e > 0; e--) {
      sums[e] = sums[e].add(sums[e - 1]);
    }
    sums[0] = sums[0].add(term);
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Mag size() {
    int length = 0;
    for (BigInteger[][][] solution : terms) {
      for (BigInteger[][] part : solution) {
        for (BigInteger[] last : part) {
          length = Math.max(length, IntegerRing.bitLength(last));
        }
      }
    }
    return Mag.twoTo(length + 1L - fractionBits);
  }

  /**
   * With m = index − 1, binomial(n, d) is the sum of (−1)^e binomial(m−n, e) binomial(m−e, d−e).
   */
  @Override
  public Ball moment(int solution, int d, int k) {
    BigInteger[] moment = {BigInteger.ZERO, BigInteger.ZERO};
    for (int e = 0; e <= d; e++) {
      BigInteger weight = BigInteger.ONE;
      for (int i = 0; i < d; i++) {
        weight = weight.multiply(BigInteger.valueOf(i < e ? i - d : index - 1 - i));
      }
      for (int part = 0; part < parts; part++) {
        moment[part] = moment[part].add(sums[solution][part][k][e].multiply(weight));
      }
    }
    return Ball.ofFixed(moment[0], moment[1], fractionBits, Mag.ZERO, false, fractionBits);
  }
}
