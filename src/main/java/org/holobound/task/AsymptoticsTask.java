package org.holobound.task;

import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.asymptotics.Asymptotics;
import org.holobound.asymptotics.Request;
import org.holobound.holonomic.Sequence;
import org.holobound.syntax.Limits;

/** The task "asymptotics". */
final class AsymptoticsTask {
  private static final int DEFAULT_ORDER = 3;
  private static final int DEFAULT_FROM = 50;

  private AsymptoticsTask() {}

  static Solver prepare(TaskInput input) {
    SequenceSource source = Sequences.read(input);
    Request request = request(input);
    boolean sign = input.flag("sign", false);
    return row -> {
      Sequence sequence = source.resolve(row);
      Rows.expansion(row, Asymptotics.expand(sequence, request), request.digits());
      if (sign) {
        SignTask.beside(row, sequence, request.analytic());
      }
    };
  }

  /** Reads the keys that say what is wanted of an expansion. */
  static Request request(TaskInput input) {
    List<Gaussian> analytic = input.has("analytic") ? input.numbers("analytic") : List.of();
    return new Request(
        (int) input.integer("order", DEFAULT_ORDER, 1, Limits.EXPANSION_ORDER),
        Math.max(1, input.integer("from", DEFAULT_FROM, 0, Limits.INDEX)),
        input.digits(),
        analytic,
        (int) input.integer("circles", 1, 1, Limits.EXPANSION_ORDER),
        input.flag("sharpen", true) ? Request.workWithin(input.timeLimit()) : 0);
  }
}
