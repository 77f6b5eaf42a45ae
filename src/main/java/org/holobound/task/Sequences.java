package org.holobound.task;

import java.util.ArrayList;
import java.util.List;
import org.holobound.refusal.Refusal;

/** The ways in which a task gives its sequence. */
final class Sequences {
  private static final List<String> KEYS = List.of("ode", "recurrence", "matrix", "terms", "steps");

  private Sequences() {}

  static SequenceSource read(TaskInput input) {
    List<String> given = new ArrayList<>();
    for (String key : KEYS) {
      if (input.has(key)) {
        given.add(key);
      }
    }
    // Beside an equation, "terms" can only be its first terms.
    if (given.size() == 2 && given.get(1).equals("terms") && !input.has("initial")) {
      return GivenEquation.read(input, given.get(0), "terms");
    } else if (given.size() != 1) {
      throw Refusal.invalid(
          given.isEmpty()
              ? "no sequence is given: one of the keys " + String.join(", ", KEYS) + " is needed"
              : "a sequence is given in one way only, not by " + String.join(" and ", given));
    }
    return switch (given.get(0)) {
      case "ode", "recurrence", "matrix" -> GivenEquation.read(input, given.get(0), "initial");
      case "terms" -> GuessedEquation.ofTerms(input);
      default -> GuessedEquation.ofSteps(input);
    };
  }
}
