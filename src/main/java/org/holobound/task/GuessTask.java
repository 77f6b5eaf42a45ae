package org.holobound.task;

import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.EquationRow;

/** The task "guess": the equation alone. */
final class GuessTask {
  private GuessTask() {}

  static Solver prepare(TaskInput input) {
    if (input.has("ode") || input.has("recurrence") || input.has("matrix")) {
      throw Refusal.invalid("a guess is made from terms or from steps, not from an equation");
    }
    SequenceSource source = Sequences.read(input);
    return row -> {
      source.resolve(row);
      row.set(Columns.FORMULA, text(row.build().require(Columns.EQUATION)));
    };
  }

  /** The equation with its first terms, in a form that the equation reader accepts. */
  private static String text(EquationRow equation) {
    StringBuilder text =
        new StringBuilder(
            equation.ode() == null
                ? equation.recurrence() + " for n >= " + equation.holdsFrom()
                : equation.ode());
    long index = equation.offset();
    for (String term : equation.initial()) {
      text.append(", a(").append(index++).append(") = ").append(term);
    }
    return text.toString();
  }
}
