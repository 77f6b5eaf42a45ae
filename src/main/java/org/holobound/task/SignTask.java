package org.holobound.task;

import java.util.List;
import java.util.OptionalLong;
import org.holobound.algebra.Gaussian;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.SignRow;
import org.holobound.sign.Eventually;
import org.holobound.sign.SignProof;
import org.holobound.sign.Signs;
import org.jspecify.annotations.Nullable;

/** The task "sign", and the sign beside an expansion. */
final class SignTask {
  private static final int EXPANSION_DIGITS = 15;

  private SignTask() {}

  static Solver prepare(TaskInput input) {
    SequenceSource source = Sequences.read(input);
    List<Gaussian> analytic = input.has("analytic") ? input.numbers("analytic") : List.of();
    return row -> {
      SignProof proof = Signs.decide(source.resolve(row), analytic);
      proof.expansion().ifPresent(used -> Rows.expansion(row, used, EXPANSION_DIGITS));
      proof.assumptions().forEach(row::assume);
      SignRow sign = row(proof);
      row.set(Columns.SIGN, sign).set(Columns.FORMULA, sign.summary());
    };
  }

  /** Adds the sign to a row that has its answer, which no failure to find the sign takes away. */
  static void beside(ResultRow.Builder row, Sequence sequence, List<Gaussian> analytic) {
    try {
      SignProof proof = Signs.decide(sequence, analytic);
      proof.assumptions().forEach(row::assume);
      row.set(Columns.SIGN, row(proof));
    } catch (Refusal refusal) {
      row.set(
          Columns.SIGN, new SignRow("undecided", null, null, null, null, null, refusal.reason()));
    }
  }

  private static SignRow row(SignProof proof) {
    Eventually eventually = proof.eventually().orElse(null);
    String reason = proof.obstacle();
    if (!proof.isDecided()) {
      reason += "; no term before n = " + proof.clearBefore() + " is negative";
    }
    return new SignRow(
        proof.verdict(),
        boxed(proof.index()),
        eventually == null ? null : boxed(eventually.from()),
        eventually == null ? null : eventually.behaviour(),
        eventually == null || eventually.pattern().length() < 2 ? null : eventually.pattern(),
        eventually == null ? null : eventually.bound(),
        reason.isEmpty() ? null : reason);
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }
}
