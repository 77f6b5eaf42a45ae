package org.holobound.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holobound.walk.Step;

/**
 * The quarter-plane models with small steps, as Bousquet-Mélou and Mishna count them in "Walks with
 * small steps in the quarter plane".
 */
final class WalkModels {
  private static final List<Step> STEPS = List.of(Step.values());

  private WalkModels() {}

  /** The 79 step sets, such as "N-E-S-W": of two mirror images, one. */
  static List<String> smallSteps() {
    List<String> models = new ArrayList<>();
    for (int set = 1; set < 1 << STEPS.size(); set++) {
      List<Step> steps = members(set);
      if (set <= mirrored(steps) && needsBothWalls(steps)) {
        models.add(steps.stream().map(Step::name).collect(Collectors.joining("-")));
      }
    }
    return models;
  }

  private static List<Step> members(int set) {
    return IntStream.range(0, STEPS.size())
        .filter(i -> (set >> i & 1) != 0)
        .mapToObj(STEPS::get)
        .toList();
  }

  /** The set reflected in the diagonal. */
  private static int mirrored(List<Step> steps) {
    return STEPS.stream()
        .filter(
            image ->
                steps.stream().anyMatch(step -> step.dx() == image.dy() && step.dy() == image.dx()))
        .mapToInt(image -> 1 << image.ordinal())
        .sum();
  }

  /** The walk can start, moves both ways along each axis, and is not confined to an octant. */
  private static boolean needsBothWalls(List<Step> steps) {
    List<Predicate<Step>> needed =
        List.of(
            step -> step.dx() >= 0 && step.dy() >= 0,
            step -> step.dx() > 0,
            step -> step.dx() < 0,
            step -> step.dy() > 0,
            step -> step.dy() < 0,
            step -> step.dx() > step.dy(),
            step -> step.dx() < step.dy());
    return needed.stream().allMatch(kind -> steps.stream().anyMatch(kind));
  }
}
