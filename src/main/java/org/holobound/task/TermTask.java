package org.holobound.task;

import java.util.Locale;
import org.holobound.result.Columns;
import org.holobound.term.FarTerm;

/** The task "term". */
final class TermTask {
  private TermTask() {}

  static Solver prepare(TaskInput input) {
    SequenceSource source = Sequences.read(input);
    long n = input.integer("n", -FarTerm.MAX_INDEX, FarTerm.MAX_INDEX);
    String method = input.choice("method", "auto", "exact", "asymptotic").toUpperCase(Locale.ROOT);
    int digits = input.digits();
    return row -> {
      FarTerm term = FarTerm.of(source.resolve(row), n, FarTerm.Method.valueOf(method), digits);
      row.set(Columns.VALUE, SpecialTasks.ball(term.enclosure(), digits));
      term.assumptions().forEach(row::assume);
      term.exact().ifPresent(exact -> row.set(Columns.EXACT, exact.toString()));
    };
  }
}
