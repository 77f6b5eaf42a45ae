package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.holonomic.Annihilator;
import org.holobound.holonomic.Sequence;
import org.holobound.local.BallOperator;
import org.holobound.local.Singularities;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Analyses a generating function through its differential operator. If the origin is an irregular
 * singular point, the result assumes that the series converges.
 */
final class SingularityAnalysis implements Method {
  /** From this order on, looking for a smaller operator costs less than it is likely to save. */
  private static final int HIGH_ORDER = 7;

  private final Sequence given;
  private final Request request;
  private final Reductions reductions;
  private Sequence sequence;
  private @Nullable Singularities singularities;

  SingularityAnalysis(Sequence sequence, Request request, Reductions reductions) {
    this.given = sequence;
    this.request = request;
    this.reductions = reductions;
    this.sequence = sequence;
  }

  @Override
  public Analysis at(Precision precision) {
    if (precision.raises() > 0 || sequence.annihilator().operator().order() >= HIGH_ORDER) {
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
        return at(precision);
      }
    } while (finding == Survey.Finding.CLEAR || finding == Survey.Finding.DOUBTFUL);
    if (!survey.foundVisibleCircle()) {
      giveUpOrGoOn(survey, finding);
    }
    Assembly assembly = new Assembly(atlas, survey);
    List<String> assumptions = new ArrayList<>();
    if (atlas.hasIrregularOrigin()) {
      assumptions.add(
          "the generating function of the rescaled terms converges, though the equation has divergent solutions");
    }
    survey.declared().values().stream()
        .map(point -> "the generating function is analytic at z = " + point)
        .distinct()
        .forEach(assumptions::add);
    return new Analysis(assembly.draft(given), assembly.contour(), assumptions);
  }

  /**
   * Where no singularity is seen, only hidden ones and nothing beyond them leave a bound to give.
   */
  private void giveUpOrGoOn(Survey survey, Survey.Finding finding) {
    Optional<Sequence> slower = reductions.recurrence(given);
    if (slower.isPresent()) {
      throw new NoSingularity(slower.get());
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

  private boolean reduceOperator() {
    Optional<Sequence> smaller = reductions.operator(sequence);
    if (smaller.isPresent()) {
      sequence = smaller.get();
      singularities = null;
    }
    return smaller.isPresent();
  }

  private Singularities singularities() {
    if (singularities == null) {
      Annihilator annihilator = sequence.annihilator();
      singularities = Singularities.of(annihilator.operator(), annihilator.apparent());
    }
    return singularities;
  }
}
