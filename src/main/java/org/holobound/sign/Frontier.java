package org.holobound.sign;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.holobound.asymptotics.Expansion;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;

/** How far a sequence is proved to have no negative term. Mutable, for one thread. */
final class Frontier {
  /** The fixed cost of one exact term, in word operations. */
  private static final int TERM_WORK = 200;

  private final TermStream stream;
  private final long offset;
  private long clearBefore;
  private long lastZero;
  private boolean negative;
  private OptionalLong firstZero = OptionalLong.empty();

  Frontier(Sequence sequence) {
    stream = sequence.stream();
    offset = sequence.offset();
    clearBefore = offset;
    lastZero = offset - 1;
  }

  long clearBefore() {
    return clearBefore;
  }

  boolean isNegative() {
    return negative;
  }

  boolean isDecided() {
    return negative || clearBefore == SignProof.ALL;
  }

  /**
   * Checks exact terms below {@code end}, until one is negative or the total work passes the limit.
   * True if it reached the end.
   */
  boolean scan(long end, long workLimit) {
    while (!negative && clearBefore < end) {
      if (stream.index() < clearBefore) {
        // The work grows at least in proportion to the index.
        double work = stream.work() + (double) TERM_WORK * (stream.index() - offset);
        if (work * (clearBefore - offset) > (double) workLimit * (stream.index() - offset + 1)) {
          return false;
        }
        stream.advance();
      } else if (stream.signum() < 0) {
        negative = true;
      } else {
        if (stream.isZero()) {
          zeroAt(OptionalLong.of(clearBefore));
          lastZero = clearBefore;
        }
        clearBefore++;
      }
    }
    return !negative;
  }

  /** Records a proof that nothing is negative before an index, and whether the term there is. */
  void advance(long index, boolean isNegative) {
    if (!negative && index >= clearBefore) {
      clearBefore = index;
      negative = isNegative;
    }
  }

  void zeroAt(OptionalLong index) {
    if (index.isPresent() && index.getAsLong() < firstZero.orElse(SignProof.ALL)) {
      firstZero = index;
    }
  }

  /** The last exact term that was zero; below the offset if none was. */
  long lastZero() {
    return lastZero;
  }

  SignProof proof(
      Optional<Eventually> eventually,
      Optional<Expansion> expansion,
      String obstacle,
      List<String> assumptions) {
    boolean complete = isDecided() && eventually.isPresent();
    return new SignProof(
        clearBefore,
        negative,
        firstZero,
        eventually,
        expansion,
        complete ? "" : obstacle,
        assumptions);
  }
}
