package org.holobound.asymptotics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.holobound.algebra.RationalFunction;
import org.holobound.holonomic.Annihilator;
import org.holobound.holonomic.Sequence;
import org.holobound.local.BallOperator;
import org.holobound.local.Singularities;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Expands a sequence whose generating function converges, raising the precision as needed. */
final class SingularityAnalysis {
  /** From this order on, looking for a smaller operator costs less than it is likely to save. */
  private static final int HIGH_ORDER = 7;

  private final Sequence terms;
  private final Request request;
  private final Reductions reductions;
  private Sequence sequence;
  private @Nullable Singularities singularities;

  /** How an analysis ends: with an expansion, or with a smaller recurrence to start over from. */
  sealed interface Outcome {}

  record Expanded(Expansion expansion) implements Outcome {}

  record Reduced(Sequence sequence) implements Outcome {}

  /** The origin must be an ordinary or regular singular point of the sequence's annihilator. */
  SingularityAnalysis(Sequence sequence, Request request, Reductions reductions) {
    this.terms = sequence;
    this.request = request;
    this.reductions = reductions;
    this.sequence = sequence;
  }

  static Expansion ofRational(Sequence sequence, RationalFunction function, Request request) {
    PartialFractions fractions = new PartialFractions(function);
    return withEnoughPrecision(
        request,
        precision ->
            new Publication(sequence, request, precision)
                .of(fractions.draft(request, precision.bits()), fractions.contour(), List.of()));
  }

  Outcome run() {
    if (sequence.annihilator().operator().order() >= HIGH_ORDER) {
      reduceOperator();
    }
    return withEnoughPrecision(request, this::attempt);
  }

  private Outcome attempt(Precision precision) {
    if (precision.raises() > 0) {
      reduceOperator();
    }
    var operator =
        new BallOperator(sequence.annihilator().operator(), singularities(), precision.bits());
    Atlas atlas = new Atlas(operator, sequence, Precision.bitsOf(request.digits()) + 2);
    Survey survey = new Survey(atlas, request, sequence.isReal());
    Survey.Finding finding;
    do {
      finding = survey.advance();
      boolean wanting = finding == Survey.Finding.DOUBTFUL || finding == Survey.Finding.IRREGULAR;
      if (wanting && reduceOperator()) {
        return attempt(precision);
      }
    } while (finding == Survey.Finding.CLEAR || finding == Survey.Finding.DOUBTFUL);
    if (!survey.foundVisibleCircle()) {
      Optional<Sequence> slower = reductions.slowerRecurrence(terms);
      if (slower.isPresent()) {
        return new Reduced(slower.get());
      }
      if (finding == Survey.Finding.IRREGULAR) {
        throw Irregularity.at(survey.irregularPoint());
      }
      if (survey.circles().isEmpty()) {
        throw Refusal.unsupported(
            "the generating function has no singularity, so the sequence falls faster than its"
                + " equation shows, and no smaller equation was found; give one of lower order");
      }
    }
    Assembly assembly = new Assembly(atlas, survey);
    List<String> assumptions =
        survey.declared().stream()
            .map(
                place ->
                    "the generating function is analytic at z = "
                        + survey.declaration(place).orElseThrow())
            .distinct()
            .toList();
    Publication publication = new Publication(terms, request, precision);
    return new Expanded(
        publication.of(assembly.draft(terms), assembly.contour(survey), assumptions));
  }

  private boolean reduceOperator() {
    Optional<Sequence> smaller = reductions.operator(sequence);
    smaller.ifPresent(
        found -> {
          sequence = found;
          singularities = null;
        });
    return smaller.isPresent();
  }

  private Singularities singularities() {
    if (singularities == null) {
      Annihilator annihilator = sequence.annihilator();
      singularities = Singularities.of(annihilator.operator(), annihilator.apparent());
    }
    return singularities;
  }

  private static <T> T withEnoughPrecision(Request request, Function<Precision, T> attempt) {
    for (Precision precision = Precision.initial(request); ; ) {
      try {
        return attempt.apply(precision);
      } catch (Imprecise e) {
        precision = precision.raised(e.missingBits());
      }
    }
  }
}
