package org.holobound.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The exact terms in order: the listed ones, then those that the relation gives. */
final class Terms {
  /** What a step costs apart from its long numbers, in word operations for each shift. */
  private static final long OVERHEAD = 200;

  private final Relation relation;
  private final long offset;
  private final List<Exact> listed;

  /** The latest terms, oldest first, times the common denominator. */
  private final List<Exact> window = new ArrayList<>();

  private BigInteger common;
  private long index;
  private long work;

  Terms(Relation relation, long offset, List<Exact> listed) {
    this.relation = relation;
    this.offset = offset;
    this.listed = listed;
    this.index = offset;
    for (int i = listed.size() - relation.span(); i < listed.size(); i++) {
      window.add(i < 0 ? Exact.ZERO : listed.get(i));
    }
    common = Exact.commonDenominator(window);
    window.replaceAll(term -> term.cleared(common));
  }

  /** The index of the term that comes next. */
  long index() {
    return index;
  }

  /** About the number of word operations so far. */
  long work() {
    return work;
  }

  Exact next() {
    Exact term = index - offset < listed.size() ? listed.get((int) (index - offset)) : solve();
    index++;
    return term;
  }

  private Exact solve() {
    int span = relation.span();
    Exact[] factors = relation.giving(index);
    Exact leading = factors[span];
    if (leading.isZero()) {
      throw new Violation("the equation and the listed terms leave a(" + index + ") open");
    }
    Exact rest = factors[span + 1].times(common);
    for (int k = 0; k < span; k++) {
      rest = rest.plus(factors[k].times(window.get(k)));
      work += factors[k].words() * window.get(k).words();
    }
    work += OVERHEAD * (span + 1) + common.bitLength() / Long.SIZE;
    Exact unit = leading.isReal() ? Exact.of(leading.re().signum()) : leading.conjugate();
    Exact numerator = rest.times(unit.negated());
    BigInteger divisor = leading.times(unit).re();
    BigInteger[] re = numerator.re().divideAndRemainder(divisor);
    BigInteger[] im = numerator.im().divideAndRemainder(divisor);
    Exact term = new Exact(re[0], im[0], BigInteger.ONE);
    if (re[1].signum() != 0 || im[1].signum() != 0) {
      // Only small numbers take part in the gcd.
      BigInteger shared = divisor.gcd(re[1]).gcd(im[1]);
      BigInteger left = divisor.divide(shared);
      window.replaceAll(earlier -> earlier.times(left));
      common = common.multiply(left);
      term =
          term.times(left)
              .plus(new Exact(re[1].divide(shared), im[1].divide(shared), BigInteger.ONE));
    }
    window.add(term);
    window.remove(0);
    return new Exact(term.re(), term.im(), common);
  }
}
