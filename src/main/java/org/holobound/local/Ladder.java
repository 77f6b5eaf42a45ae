package org.holobound.local;

import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Rational;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The exponents base + n for the keys n of {@code rungs}, whose values are their multiplicities.
 *
 * @param exactBase the base as a root of an irreducible polynomial; a single rung can do without
 */
record Ladder(
    Exponent base, @Nullable Algebraic exactBase, NavigableMap<BigInteger, Integer> rungs) {
  /** Offsets are ints, with room to add to them. */
  private static final int MAX_OFFSET = 1_000_000_000;

  Exponent leader() {
    return base.plus(Rational.of(rungs.firstKey()));
  }

  /** The multiplicities, by offset from the leader. */
  NavigableMap<Integer, Integer> multiplicities() {
    BigInteger first = rungs.firstKey();
    BigInteger gap = rungs.lastKey().subtract(first);
    if (gap.compareTo(BigInteger.valueOf(MAX_OFFSET)) > 0) {
      throw tooWide(gap, MAX_OFFSET);
    }
    NavigableMap<Integer, Integer> multiplicities = new TreeMap<>();
    rungs.forEach((n, count) -> multiplicities.put(n.subtract(first).intValueExact(), count));
    return multiplicities;
  }

  static Refusal tooWide(BigInteger gap, int limit) {
    return Refusal.limit(
        "two local exponents differ by the integer " + gap + "; the limit is " + limit);
  }
}
