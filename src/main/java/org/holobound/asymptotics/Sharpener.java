package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.holonomic.Sequence;

/**
 * Puts a draft's error into final form. The analysis bounds it from an index N on, chosen so large
 * that little but the first omitted terms is left; exact terms cover the indices before N.
 */
final class Sharpener {
  /** The logarithm of the factor by which a bound may exceed what is known to be needed. */
  private static final double TOLERANCE = 0.2;

  /** The most indices that are checked, and the most word operations spent on exact terms. */
  private static final long MOST_INDICES = 150_000;

  private static final long MOST_WORK = 4_000_000_000L;

  /** From this index on, the work of a check is forecast. */
  private static final int FORECAST_INDEX = 2000;

  /** The first length of a check whose target is not known in advance, and how often it doubles. */
  private static final int BLIND_LENGTH = 100;

  private static final int BLIND_ROUNDS = 5;

  /** An error that is needed at n = 1 alone falls off by this many powers of n. */
  private static final int STEEP_FALL = 20;

  private final Sequence sequence;
  private final Draft draft;
  private final Fold fold;
  private final long from;
  private final long firstFolded;
  private final int bits;
  private final boolean mayRetry;

  /** The inner terms to list beside the draft's, and the errors that go with them all. */
  record Result(List<Monomial> innerTerms, List<ErrorTerm> errors, long validFrom, boolean sharp) {}

  /** With {@code mayRetry}, a check that rounding blurs asks for more precision. */
  Sharpener(Sequence sequence, Draft draft, long from, int bits, boolean mayRetry) {
    this.sequence = sequence;
    this.draft = draft;
    this.fold = new Fold(draft.shape(), draft.omitted());
    this.from = Math.max(Math.max(1, from), sequence.offset());
    this.firstFolded =
        Math.max(Math.max(this.from, draft.omitted().isEmpty() ? 1 : 3), draft.firstIndex());
    this.bits = bits;
    this.mayRetry = mayRetry;
  }

  /** The bound from the analysis alone, with one error term for each rate of decay. */
  Result unsharpened() {
    InnerPart.Terms inner = draft.inner().rough();
    List<ErrorTerm> errors = new ArrayList<>();
    fold.addError(fold.logLasting(firstFolded), errors);
    Estimate fading = fold.fadingPart();
    List<Remainder> decaying = fading.remainders().stream().filter(r -> r.decay() > 0).toList();
    List<Remainder> local = fading.remainders().stream().filter(r -> r.decay() == 0).toList();
    errors.addAll(Fold.envelope(Estimate.exactly(fading.terms()), firstFolded));
    errors.addAll(Fold.envelope(new Estimate(List.of(), local), firstFolded));
    errors.addAll(Fold.envelope(new Estimate(List.of(), decaying), firstFolded));
    errors.addAll(Fold.envelope(Estimate.sum(List.of(fold.excess(), inner.rest())), firstFolded));
    return new Result(inner.listed(), errors, firstFolded, false);
  }

  /** The bound with a nearly optimal constant, unless that takes too much work. */
  Optional<Result> sharpened() {
    boolean blind =
        !draft.omitted().isEmpty()
            && (draft.open() || fold.logLasting(firstFolded) == Double.NEGATIVE_INFINITY);
    long end = blind ? firstFolded + BLIND_LENGTH : firstNegligible(Double.NEGATIVE_INFINITY);
    for (int round = 1; ; round++) {
      if (end == from && (from > MOST_INDICES || !isAffordable(end))) {
        return Optional.of(
            result(draft.inner().rough(), end, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY));
      }
      if (!isAffordable(end)) {
        return Optional.empty();
      }
      InnerPart.Terms inner = draft.inner().accurateUpTo(end);
      FiniteCheck check = new FiniteCheck(sequence, inner, draft, from, bits);
      do {
        long next = Math.min(end, Math.max(firstFolded, check.index() + check.index() / 4 + 16));
        if (!check.extendTo(next, MOST_WORK) || isOutOfReach(check, end)) {
          return Optional.empty();
        }
      } while (check.index() < end && fold.logTotal(check.index()) > check.logLower() + TOLERANCE);
      long reached = check.index();
      boolean seen = check.logLower() > Double.NEGATIVE_INFINITY;
      if (blind
          && round < BLIND_ROUNDS
          && (seen ? fold.logTotal(reached) > check.logLower() + TOLERANCE : draft.open())) {
        long longer = seen ? firstNegligible(check.logLower()) : 2 * end;
        if (longer > end && isAffordable(longer)) {
          end = longer;
          continue;
        }
      }
      double needed = Math.max(check.logLower(), fold.logTotal(reached));
      if (mayRetry
          && !blind
          && !draft.omitted().isEmpty()
          && check.logUpper() > needed + TOLERANCE) {
        throw new Imprecise();
      }
      return Optional.of(result(inner, reached, check.logUpper(), check.logErrorAtOne()));
    }
  }

  private Result result(InnerPart.Terms inner, long reached, double logChecked, double logAtOne) {
    List<ErrorTerm> errors = new ArrayList<>();
    fold.addError(Math.max(logChecked, fold.logTotal(reached)), errors);
    errors.addAll(Fold.envelope(fold.excess(), reached));
    errors.addAll(Fold.envelope(inner.rest(), reached));
    if (logAtOne > Double.NEGATIVE_INFINITY) {
      Shape shape = draft.shape();
      Shape steep =
          new Shape(shape.growth(), shape.exponent().subtract(BigDecimal.valueOf(STEEP_FALL)), 0);
      new Fold(steep, Estimate.ZERO).addError(logAtOne - steep.logLower(1), errors);
    }
    return new Result(inner.listed(), errors, from, true);
  }

  /** About the first index at which the fading pieces are small beside the others, or a target. */
  private long firstNegligible(double logTarget) {
    long n = firstFolded;
    double logShare = StrictMath.log(TOLERANCE);
    while (n <= MOST_INDICES
        && fold.logFading(n) > Math.max(logTarget, fold.logLasting(n)) + logShare) {
      n += n / 4 + 8;
    }
    boolean hopeless =
        n > MOST_INDICES && fold.logFading(n) > Math.max(logTarget, fold.logLasting(n)) + logShare;
    return hopeless ? Long.MAX_VALUE / 4 : n;
  }

  /** Whether the work so far, which grows like the square of the index, will pass its limit. */
  private boolean isOutOfReach(FiniteCheck check, long end) {
    if (check.index() < FORECAST_INDEX + sequence.offset()) {
      return false;
    }
    double growth = (double) Math.min(end, firstNegligible(check.logLower())) / check.index();
    return check.work() * growth * growth > 1.5 * MOST_WORK;
  }

  private boolean isAffordable(long end) {
    if (end > MOST_INDICES) {
      return false;
    }
    double words = draft.inner().bitsFor(end) / 32.0;
    int terms = draft.inner().rough().listed().size() + 1;
    return (end + 8.0 * terms * terms) * terms * words * words < MOST_WORK;
  }
}
