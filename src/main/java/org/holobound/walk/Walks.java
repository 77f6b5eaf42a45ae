package org.holobound.walk;

import java.util.Optional;
import org.holobound.guess.Guess;
import org.holobound.guess.ModularTerms;
import org.holobound.guess.OperatorGuessing;
import org.holobound.refusal.Refusal;

/** From a walk model to a guessed differential equation of its counts. */
public final class Walks {
  /** The numbers of terms that are searched in turn. */
  private static final int[] STAGES = {120, 260, 440, 800, 1400};

  /** The search ends here for a model that is not expected to have an equation. */
  private static final int WITHOUT_HOPE = 440;

  private Walks() {}

  /** The guess, or a refusal that says how far the search went. */
  public static Guess guess(WalkModel model) {
    ModularTerms terms = (field, count) -> Optional.of(model.counts(field, count));
    boolean expected = model.expectsEquation();
    int last = expected ? STAGES[STAGES.length - 1] : WITHOUT_HOPE;
    for (int stage = 0; stage < STAGES.length && STAGES[stage] <= last; stage++) {
      Optional<Guess> guess = OperatorGuessing.guess(terms, model::counts, STAGES[stage]);
      if (guess.isPresent()) {
        return guess.get();
      }
    }
    String finding = "no differential equation was found from the first " + last + " counts";
    throw expected
        ? Refusal.limit(
            finding + ", the most that are enumerated; give the equation if it is known")
        : Refusal.unsupported(
            finding
                + "; the group of the walk appears infinite, and the counts of such a model"
                + " are as a rule not P-recursive, which puts them outside the method");
  }
}
