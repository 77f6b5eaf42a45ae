package org.holobound.task;

import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.guess.Guess;
import org.holobound.guess.Guessing;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.result.Columns;
import org.holobound.result.EquationRow;
import org.holobound.result.GuessRow;
import org.holobound.result.ResultRow;
import org.holobound.walk.WalkModel;
import org.holobound.walk.Walks;

/** A sequence given by bare terms or by a walk model, whose equation is guessed. */
final class GuessedEquation {
  private GuessedEquation() {}

  static SequenceSource ofTerms(TaskInput input) {
    long offset = input.offset();
    List<Gaussian> terms = input.terms("terms", offset);
    return row -> {
      Guess guess = Guessing.fromTerms(terms, offset);
      Recurrence recurrence = guess.sequence().recurrence();
      row.set(Columns.EQUATION, Rows.equation(guess.sequence()));
      return record(row, guess, "recurrence", recurrence.order(), recurrence.degree());
    };
  }

  static SequenceSource ofSteps(TaskInput input) {
    WalkModel model = WalkKeys.read(input);
    return row -> {
      Guess guess = Walks.guess(model);
      DiffOperator operator = guess.sequence().annihilator().operator();
      int needed = (int) Sequence.pastRoots(operator.indicialAtZero(), 1);
      List<String> initial = Rows.texts(guess.sequence().terms(needed));
      row.set(Columns.EQUATION, new EquationRow(operator.toString(), null, initial, 0, null));
      return record(row, guess, "differential equation", operator.order(), operator.degree());
    };
  }

  private static Sequence record(
      ResultRow.Builder row, Guess guess, String kind, int order, int degree) {
    row.set(Columns.GUESS, new GuessRow(order, degree, guess.used(), guess.confirming()))
        .assume(
            "the "
                + kind
                + " was guessed from the first "
                + (guess.used() == 1 ? "term" : guess.used() + " terms")
                + " and confirmed by "
                + guess.confirming()
                + " more; it is assumed to hold for all later terms");
    return guess.sequence();
  }
}
