package org.holobound.sign;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.holobound.asymptotics.Expansion;

/**
 * What is proved about the signs of a sequence.
 *
 * @param clearBefore no term before this index is negative; {@link #ALL} if none is at all
 * @param negative whether the term at that index is negative
 * @param firstZero the first zero, if one was met
 * @param expansion the expansion of the whole sequence that was used, if any
 * @param obstacle why the verdict or the eventual behaviour is open; empty if neither is
 * @param assumptions what the findings rest on beyond the equation
 */
public record SignProof(
    long clearBefore,
    boolean negative,
    OptionalLong firstZero,
    Optional<Eventually> eventually,
    Optional<Expansion> expansion,
    String obstacle,
    List<String> assumptions) {
  public static final long ALL = Long.MAX_VALUE;

  public boolean isDecided() {
    return negative || clearBefore == ALL;
  }

  /** One of positive, nonnegative, negative-term and undecided. */
  public String verdict() {
    if (!isDecided()) {
      return "undecided";
    }
    return negative ? "negative-term" : firstZero.isPresent() ? "nonnegative" : "positive";
  }

  /** The index of the first negative term, or of the first zero of a nonnegative sequence. */
  public OptionalLong index() {
    return negative ? OptionalLong.of(clearBefore) : isDecided() ? firstZero : OptionalLong.empty();
  }
}
