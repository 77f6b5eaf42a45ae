package org.holobound.holonomic;

import java.math.BigInteger;
import java.util.ArrayList;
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
  private static final int RE = 0;
  private static final int IM = 1;

  /** One product in the sum for a part of the new term; position {@code order} is the free term. */
  private record Summand(int target, int source, int position, PolynomialValues factor) {}

  private final List<Gaussian> listed;
  private final long offset;
  private final int order;
  private final List<Summand> summands = new ArrayList<>();
  private final PolynomialValues leading;
  // For each part, real and perhaps imaginary: the numerators of a(index - order), ..., a(index).
  private final Limbs[][] window;
  private final Limbs[] rests;
  private final Limbs divisor = new Limbs();
  private final Limbs factor = new Limbs();
  private Limbs spare = new Limbs();
  private Limbs denominator = Limbs.of(BigInteger.ONE);
  private long index;
  private long work;

  TermStream(Sequence sequence) {
    Recurrence recurrence = sequence.recurrence();
    listed = sequence.listed();
    offset = sequence.offset();
    order = recurrence.order();
    window = new Limbs[sequence.isReal() ? 1 : 2][order + 1];
    rests = new Limbs[window.length];
    for (int part = 0; part < window.length; part++) {
      rests[part] = new Limbs();
      for (int k = 0; k <= order; k++) {
        window[part][k] = new Limbs();
      }
    }
    long start = sequence.recurrenceStart();
    Polynomial top = recurrence.leading();
    Polynomial realizer = top.isReal() ? Polynomial.ONE : top.conj();
    leading = new PolynomialValues(top.mul(realizer), start);
    for (int k = 0; k <= order; k++) {
      Polynomial moved =
          (k < order ? recurrence.coefficient(k) : recurrence.free()).mul(realizer).neg();
      addSummand(RE, RE, k, moved.realPart(), start);
      addSummand(IM, RE, k, moved.imaginaryPart(), start);
      if (k < order && window.length > IM) {
        addSummand(IM, IM, k, moved.realPart(), start);
        addSummand(RE, IM, k, moved.imaginaryPart().neg(), start);
      }
    }
    index = offset - 1;
    advance();
  }

  private void addSummand(int target, int source, int position, Polynomial weight, long start) {
    if (!weight.isZero()) {
      summands.add(new Summand(target, source, position, new PolynomialValues(weight, start)));
    }
  }

  /** The index of the current term. */
  public long index() {
    return index;
  }

  /** Moves to the next term. */
  public void advance() {
    Budget.checkpoint();
    index++;
    for (Limbs[] part : window) {
      Limbs oldest = part[0];
      System.arraycopy(part, 1, part, 0, order);
      part[order] = oldest;
      oldest.clear();
    }
    if (index - offset < listed.size()) {
      Polynomial term = Polynomial.of(listed.get((int) (index - offset)));
      for (int part = 0; part < window.length; part++) {
        factor.set(part == RE ? term.reNumerator(0) : term.imNumerator(0));
        addProduct(window[part][order], factor, denominator);
      }
      divisor.set(term.denominator());
    } else {
      for (Summand summand : summands) {
        int k = summand.position();
        Limbs term = k < order ? window[summand.source()][k] : denominator;
        addProduct(window[summand.target()][order], summand.factor().value(), term);
        work += summand.factor().advance();
      }
      divisor.set(leading.value());
      work += leading.advance();
    }
    if (!divisor.isOne() && !isZero()) {
      divideNewTerm();
    }
  }

  /** Moves on until the current term has at least this index. */
  public void advanceTo(long target) {
    while (index < target) {
      advance();
    }
  }

  /** With sum = q odd + rest B^k and g = gcd(rest, odd): sum / g = q (odd / g) + (rest / g) B^k. */
  private void divideNewTerm() {
    long twos = divisor.twos();
    long cancelledTwos = twos;
    for (Limbs[] part : window) {
      cancelledTwos = Math.min(cancelledTwos, part[order].twos());
    }
    divisor.shiftRight(twos);
    int[] lengths = new int[window.length];
    boolean divisible = cancelledTwos == twos;
    for (int part = 0; part < window.length; part++) {
      window[part][order].shiftRight(cancelledTwos);
      lengths[part] = window[part][order].divideFromBelow(divisor, rests[part]);
      work += (long) lengths[part] * divisor.size();
      divisible &= rests[part].signum() == 0;
    }
    if (divisible) {
      return;
    }
    BigInteger odd = divisor.toBigInteger();
    BigInteger common = odd;
    for (Limbs rest : rests) {
      common = Integers.gcd(common, rest.toBigInteger());
    }
    common = odd.signum() < 0 ? common.negate() : common;
    BigInteger missing = Integers.divide(odd, common);
    factor.set(missing);
    for (int part = 0; part < window.length; part++) {
      window[part][order] = scaled(window[part][order]);
      rests[part].set(Integers.divide(rests[part].toBigInteger(), common));
      window[part][order].add(rests[part], lengths[part]);
    }
    factor.set(missing.shiftLeft(Math.toIntExact(twos - cancelledTwos)));
    denominator = scaled(denominator);
    for (Limbs[] part : window) {
      for (int k = 1; k < order; k++) {
        part[k] = scaled(part[k]);
      }
    }
  }

  /** The product with {@link #factor}, which takes the place of the argument. */
  private Limbs scaled(Limbs number) {
    if (factor.isOne()) {
      return number;
    }
    Limbs product = spare;
    product.clear();
    addProduct(product, factor, number);
    spare = number;
    return product;
  }

  private void addProduct(Limbs sum, Limbs shorter, Limbs longer) {
    sum.addProduct(shorter, longer);
    work += (long) shorter.size() * longer.size();
  }

  /** Encloses the current term, with about this many correct bits. */
  public Ball ball(int bits) {
    Ball top = window[RE][order].toBall(bits);
    if (window.length > IM) {
      top = Ball.complex(top, window[IM][order].toBall(bits));
    }
    return denominator.isOne() ? top : top.div(denominator.toBall(bits));
  }

  /** The sign of the current term's real part. */
  public int signum() {
    return window[RE][order].signum();
  }

  public boolean isZero() {
    return signum() == 0 && window[window.length - 1][order].signum() == 0;
  }

  /** The current term in lowest terms, which costs a gcd unless all terms so far are integers. */
  public Gaussian exact() {
    BigInteger im = window.length > IM ? window[IM][order].toBigInteger() : BigInteger.ZERO;
    return Gaussian.of(window[RE][order].toBigInteger(), im, denominator.toBigInteger());
  }

  /** About how many word operations the stream has done; the same on every run. */
  public long work() {
    return work;
  }
}
