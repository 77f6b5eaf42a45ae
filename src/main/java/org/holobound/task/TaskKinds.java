package org.holobound.task;

import org.holobound.refusal.Refusal;
import org.holobound.syntax.Texts;

/** The kinds of task. Each reads its keys at once, which is cheap, and works in its solver. */
final class TaskKinds {
  static final String NAMES =
      "asymptotics, sign, term, guess, evaluate, tail, basis, transition, monodromy, boundary, pfq, mzv, polylog, expsum";

  private TaskKinds() {}

  static Solver prepare(TaskInput input) {
    return switch (input.kind()) {
      case "asymptotics" -> AsymptoticsTask.prepare(input);
      case "sign" -> SignTask.prepare(input);
      case "term" -> TermTask.prepare(input);
      case "guess" -> GuessTask.prepare(input);
      case "evaluate" -> SolutionTasks.evaluate(input);
      case "tail" -> SolutionTasks.tail(input);
      case "basis" -> EquationTasks.basis(input);
      case "transition" -> EquationTasks.transition(input);
      case "monodromy" -> EquationTasks.monodromy(input);
      case "boundary" -> EquationTasks.boundary(input);
      case "pfq" -> SpecialTasks.hypergeometric(input);
      case "mzv" -> SpecialTasks.zeta(input);
      case "polylog" -> SpecialTasks.polylogarithm(input);
      case "expsum" -> SpecialTasks.exponentialSum(input);
      default ->
          throw Refusal.invalid(
              "task: expected one of " + NAMES + ", not " + Texts.excerpt(input.kind()));
    };
  }
}
