package org.holobound.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** A guessed equation gives the terms that the task lists, or counts the task's walks. */
final class EvidenceClaim implements Claim {
  private final long offset;
  private final int count;
  private final String what;
  private final BiPredicate<Integer, Exact> agrees;

  private EvidenceClaim(long offset, int count, String what, BiPredicate<Integer, Exact> agrees) {
    this.offset = offset;
    this.count = count;
    this.what = what;
    this.agrees = agrees;
  }

  static EvidenceClaim ofTerms(long offset, List<Exact> listed) {
    return new EvidenceClaim(
        offset, listed.size(), "the listed term", (i, term) -> term.sameValue(listed.get(i)));
  }

  /** The counts are residues modulo {@link WalkCounts#PRIME}. */
  static EvidenceClaim ofWalks(long[] counts) {
    BigInteger prime = BigInteger.valueOf(WalkCounts.PRIME);
    return new EvidenceClaim(
        0,
        counts.length,
        "the number of walks",
        (i, term) -> {
          BigInteger[] whole = term.re().divideAndRemainder(term.denominator());
          return term.isReal()
              && whole[1].signum() == 0
              && whole[0].mod(prime).longValue() == counts[i];
        });
  }

  @Override
  public long last() {
    return offset + count - 1;
  }

  @Override
  public void hold(long n, Exact term) {
    if (n <= last() && !agrees.test((int) (n - offset), term)) {
      throw new Violation("the guessed equation does not give " + what + " a(" + n + ")");
    }
  }

  @Override
  public boolean wasTested() {
    return count > 0;
  }

  @Override
  public Optional<String> gap(long reached) {
    return reached < last()
        ? Optional.of("the work limit ended the check of the guess early")
        : Optional.empty();
  }
}
