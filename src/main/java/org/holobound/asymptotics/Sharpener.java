package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.holonomic.TermStream;

/**
 * Puts a draft's error into final form. The analysis bounds it from an index N on, chosen so large
 * that little but the first omitted terms is left; exact terms cover the indices before N.
 */
final class Sharpener {
  /** The logarithm of the factor by which a bound may exceed what is known to be needed. */
  private static final double TOLERANCE = 0.02;

  /** The same where doing better would take more precision, or more work than is allowed. */
  private static final double COSTLY_TOLERANCE = 0.4;

  /** The most indices that are checked, and the work that each costs beside its exact term. */
  private static final long MOST_INDICES = 1_000_000;

  private static final long WORK_PER_INDEX = 2000;

  /** A first check is no longer than this; its findings and its cost decide on a longer one. */
  private static final int PROBE_LENGTH = 1500;

  /** The first length of a check whose target is not known in advance. */
  private static final int BLIND_LENGTH = 100;

  private static final int MOST_ROUNDS = 5;

  private static final double NOTHING = Double.NEGATIVE_INFINITY;

  /** An error that is needed at n = 1 alone falls off by this many powers of n. */
  private static final int STEEP_FALL = 20;

  private final Values values;
  private final Draft draft;
  private final Precision precision;
  private final Fold fold;
  private final InnerPart.Terms rough;
  private final long from;
  private final long firstFolded;
  private final long workLimit;
  private final int checkBits;

  /** The inner terms to list beside the draft's, and the errors that go with them all. */
  record Result(List<Monomial> innerTerms, List<ErrorTerm> errors, long validFrom, boolean sharp) {}

  Sharpener(Values values, Draft draft, Request request, Precision precision) {
    this.values = values;
    this.draft = draft;
    this.precision = precision;
    this.fold = new Fold(draft.shape(), draft.omitted());
    this.rough = draft.inner().rough();
    this.from = Math.max(Math.max(1, request.from()), values.sequence().offset());
    this.firstFolded =
        Math.max(Math.max(from, draft.omitted().isEmpty() ? 1 : 3), draft.firstIndex());
    this.checkBits = precision.checkBits(request.order());
    this.workLimit = request.sharpeningWork();
  }

  /** The bound from the analysis alone, with one error term for each rate of decay. */
  Result unsharpened() {

    List<ErrorTerm> errors = new ArrayList<>();
    fold.addError(fold.logLasting(firstFolded), errors);
    Estimate fading = fold.fadingPart();
    List<Remainder> decaying = fading.remainders().stream().filter(r -> r.decay() > 0).toList();
    List<Remainder> local = fading.remainders().stream().filter(r -> r.decay() == 0).toList();
    errors.addAll(Fold.envelope(Estimate.exactly(fading.terms()), firstFolded));
    errors.addAll(Fold.envelope(new Estimate(List.of(), local), firstFolded));
    errors.addAll(Fold.envelope(new Estimate(List.of(), decaying), firstFolded));
    errors.addAll(Fold.envelope(Estimate.sum(List.of(fold.excess(), rough.rest())), firstFolded));
    return new Result(rough.listed(), errors, firstFolded, false);
  }

  /** The bound with a nearly optimal constant, unless that takes too much work. */
  Optional<Result> sharpened() {
    if (workLimit == 0) {
      return Optional.empty();
    }
    boolean blind = draft.cause() != Draft.Cause.TERMS;
    long end = blind ? firstFolded + BLIND_LENGTH : firstNegligible(NOTHING);
    if (end == from) {
      boolean narrow = !rough.listed().isEmpty() && isAffordable(end, firstTermsWork(end));
      return Optional.of(
          result(narrow ? draft.inner().accurateUpTo(end) : rough, end, NOTHING, NOTHING));
    }
    end = Math.min(end, firstFolded + PROBE_LENGTH);
    if (!isAffordable(end, firstTermsWork(end))) {
      return Optional.empty();
    }
    for (int round = 1; ; round++) {
      InnerPart.Terms inner = draft.inner().accurateUpTo(end);
      FiniteCheck check = new FiniteCheck(values, inner, draft, from, checkBits);
      do {
        check.extendTo(
            Math.min(end, Math.max(firstFolded, check.index() + check.index() / 4 + 16)));
      } while (check.index() < end && !suffices(check));
      long reached = check.index();
      long longer = round < MOST_ROUNDS && !suffices(check) ? nextEnd(check, end) : end;
      if (longer > end && isAffordable(longer, forecast(check.work(), reached, longer))) {
        end = longer;
      } else if (longer > end
          && !blind
          && fold.logTotal(reached)
              > Math.max(check.logLower(), fold.logLasting(reached)) + COSTLY_TOLERANCE) {
        return Optional.empty();
      } else {
        double needed = Math.max(check.logLower(), fold.logTotal(reached));
        double blur = check.logUpper() - needed;
        if (!blind && blur > COSTLY_TOLERANCE && precision.isEarly()) {
          throw new Imprecise(blur / StrictMath.log(2));
        }
        return Optional.of(result(inner, reached, check.logUpper(), check.logErrorAtOne()));
      }
    }
  }

  /**
   * Whether the analysis needs little more, from where the check stands, than the check has met.
   */
  private boolean suffices(FiniteCheck check) {
    return fold.logTotal(check.index()) <= check.logLower() + TOLERANCE;
  }

  /**
   * Where to end next. An error that is too small to see calls for more terms only under a circle.
   */
  private long nextEnd(FiniteCheck check, long end) {
    if (check.logLower() > NOTHING || draft.cause() == Draft.Cause.TERMS) {
      return firstNegligible(check.logLower());
    }
    return draft.cause() == Draft.Cause.CIRCLE ? 2 * end : end;
  }

  /** The forecast work on exact terms up to an index, if that is far enough to need one. */
  private double firstTermsWork(long end) {
    long sample = Math.max(0, values.sequence().offset()) + PROBE_LENGTH / 2;
    if (end < 4 * sample) {
      return 0;
    }
    TermStream stream = values.sequence().stream();
    stream.advanceTo(sample);
    return forecast(stream.work(), sample, end);
  }

  /** Terms grow longer with their index, so the work grows about like its square. */
  private double forecast(long work, long reached, long end) {
    long offset = values.sequence().offset();
    double factor = (double) (end - offset) / (double) Math.max(1, reached - offset);
    return (double) work * factor * factor;
  }

  private Result result(InnerPart.Terms inner, long reached, double logChecked, double logAtOne) {
    List<ErrorTerm> errors = new ArrayList<>();
    fold.addError(Math.max(logChecked, fold.logTotal(reached)), errors);
    errors.addAll(Fold.envelope(fold.excess(), reached));
    errors.addAll(Fold.envelope(inner.rest(), reached));
    if (logAtOne > NOTHING) {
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

  private boolean isAffordable(long end, double termsWork) {
    if (end > MOST_INDICES) {
      return false;
    }
    double words = draft.inner().bitsFor(end) / 32.0;
    double inner = rough.listed().size();
    double evaluation = (double) (end - from) * WORK_PER_INDEX;
    double innerWork = ((double) (end - from) + 8 * inner * inner) * (inner + 1) * words * words;
    // Narrowing inner terms runs through the exact ones once more.
    return evaluation + innerWork + (inner > 0 ? 2 : 1) * termsWork <= (double) workLimit;
  }
}
