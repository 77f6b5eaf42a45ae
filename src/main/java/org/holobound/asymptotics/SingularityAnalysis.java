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

/** Expands a sequence whose generating function converges, raising the precision as needed. */
final class SingularityAnalysis {
  private final Sequence terms;
  private final Request request;
  private final Reductions reductions;
  private Sequence sequence;
  private Singularities singularities;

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
    this.singularities = singularitiesOf(sequence);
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
    return withEnoughPrecision(request, this::attempt);
  }

  private Outcome attempt(Precision precision) {
    var operator =
        new BallOperator(sequence.annihilator().operator(), singularities, precision.bits());
    Atlas atlas = new Atlas(operator, sequence);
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
          singularities = singularitiesOf(found);
        });
    return smaller.isPresent();
  }

  private static Singularities singularitiesOf(Sequence sequence) {
    Annihilator annihilator = sequence.annihilator();
    return Singularities.of(annihilator.operator(), annihilator.apparent());
  }

  private static <T> T withEnoughPrecision(Request request, Function<Precision, T> attempt) {
    for (Precision precision = Precision.initial(request); ; ) {
      try {
        return attempt.apply(precision);
      } catch (Imprecise e) {
        precision = precision.raised();
      }
    }
  }
}
