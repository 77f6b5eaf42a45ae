package org.holobound.holonomic;

import java.math.BigInteger;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.refusal.Budget;

/**
 * The exact terms of a sequence, one after another. Mutable, for one thread.
 *
 * <p>The last terms are held as integers over one denominator. It grows by the part of the leading
 * coefficient that does not divide the new numerator, so no gcd of large numbers is ever taken.
 */
public final class TermStream {
  private final Recurrence recurrence;
  private final List<Gaussian> listed;
  private final long offset;
  private final int order;
  private final boolean real;
  // The numerators of a(index - order), ..., a(index).
  private final BigInteger[] re;
  private final BigInteger[] im;
  private BigInteger denominator = BigInteger.ONE;
  private long index;
  private long work;

  TermStream(Sequence sequence) {
    recurrence = sequence.recurrence();
    listed = sequence.listed();
    offset = sequence.offset();
    order = recurrence.order();
    real = sequence.isReal();
    re = new BigInteger[order + 1];
    im = new BigInteger[order + 1];
    java.util.Arrays.fill(re, BigInteger.ZERO);
    java.util.Arrays.fill(im, BigInteger.ZERO);
    index = offset - 1;
    advance();
  }

  /** The index of the current term. */
  public long index() {
    return index;
  }

  /** Moves to the next term. */
  public void advance() {
    Budget.checkpoint();
    index++;
    System.arraycopy(re, 1, re, 0, order);
    System.arraycopy(im, 1, im, 0, order);
    if (index - offset < listed.size()) {
      Polynomial term = Polynomial.of(listed.get((int) (index - offset)));
      append(
          term.reNumerator(0).multiply(denominator),
          term.imNumerator(0).multiply(denominator),
          term.denominator());
      return;
    }
    long n = index - order;
    Gaussian free = recurrence.free().evaluate(n);
    BigInteger sumRe = free.re().numerator().multiply(denominator);
    BigInteger sumIm = free.im().numerator().multiply(denominator);
    for (int k = 0; k < order; k++) {
      Gaussian value = recurrence.coefficient(k).evaluate(n);
      BigInteger x = value.re().numerator();
      sumRe = sumRe.add(x.multiply(re[k]));
      if (!real) {
        BigInteger y = value.im().numerator();
        sumRe = sumRe.subtract(y.multiply(im[k]));
        sumIm = sumIm.add(x.multiply(im[k])).add(y.multiply(re[k]));
      }
      work += (1L + x.bitLength() / 64) * (1 + re[k].bitLength() / 64);
    }
    Gaussian inverse = recurrence.leading().evaluate(n).inv().neg();
    Polynomial factor = Polynomial.of(inverse);
    BigInteger x = factor.reNumerator(0);
    BigInteger y = factor.imNumerator(0);
    append(
        sumRe.multiply(x).subtract(sumIm.multiply(y)),
        sumRe.multiply(y).add(sumIm.multiply(x)),
        factor.denominator());
  }

  private void append(BigInteger topRe, BigInteger topIm, BigInteger bottom) {
    BigInteger common = Integers.gcd(Integers.gcd(bottom, topRe), topIm);
    BigInteger missing = bottom.divide(common);
    if (!missing.equals(BigInteger.ONE)) {
      denominator = denominator.multiply(missing);
      for (int k = 0; k < order; k++) {
        re[k] = re[k].multiply(missing);
        im[k] = im[k].multiply(missing);
      }
    }
    re[order] = topRe.divide(common);
    im[order] = topIm.divide(common);
  }

  /** Moves on until the current term has at least this index. */
  public void advanceTo(long target) {
    while (index < target) {
      advance();
    }
  }

  /** Encloses the current term, with about this many correct bits. */
  public Ball ball(int bits) {
    Ball part = Ball.ratio(re[order], denominator, bits);
    return real ? part : Ball.complex(part, Ball.ratio(im[order], denominator, bits));
  }

  /** The sign of the current term's real part. */
  public int signum() {
    return re[order].signum();
  }

  public boolean isZero() {
    return re[order].signum() == 0 && im[order].signum() == 0;
  }

  /** The current term in lowest terms, which costs a gcd unless all terms so far are integers. */
  public Gaussian exact() {
    return Gaussian.of(re[order], im[order], denominator);
  }

  /** About how many word operations the stream has done; the same on every run. */
  public long work() {
    return work;
  }
}
