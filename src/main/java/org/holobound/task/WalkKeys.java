package org.holobound.task;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.holobound.syntax.Texts;
import org.holobound.walk.End;
import org.holobound.walk.PlanarWalks;
import org.holobound.walk.Region;
import org.holobound.walk.SimpleWalks;
import org.holobound.walk.Step;
import org.holobound.walk.WalkModel;

/** Reads a walk model from the keys steps, weights, dimension, region and end. */
final class WalkKeys {
  private static final int MAX_DIMENSION = 30;
  private static final long MAX_WEIGHT = 1_000_000_000;

  private WalkKeys() {}

  static WalkModel read(TaskInput input) {
    List<String> names = input.parsed("steps", WalkKeys::names);
    if (input.has("offset") && input.offset() != 0) {
      throw Refusal.invalid("offset: walks are counted from length 0");
    }
    input.forget("offset");
    return names.equals(List.of("SIMPLE")) ? simple(input) : planar(input, names);
  }

  private static WalkModel simple(TaskInput input) {
    input.normalise("steps", "simple");
    if (input.has("weights")) {
      throw Refusal.invalid("weights: simple walks have none; name the steps, such as N,E,S,W");
    }
    int dimension = (int) input.integer("dimension", 1, MAX_DIMENSION);
    End end = constant(End.class, input.choice("end", "origin", "anywhere", "x-axis", "y-axis"));
    if (end == End.Y_AXIS && dimension == 1) {
      throw Refusal.invalid("end: a line has no y-axis");
    }
    String region = input.choice("region", "plane", "half-plane", "quarter-plane");
    return new SimpleWalks(dimension, constant(Region.class, region), end);
  }

  private static WalkModel planar(TaskInput input, List<String> names) {
    if (input.has("dimension") && input.integer("dimension", 1, Long.MAX_VALUE) != 2) {
      throw Refusal.invalid("dimension: compass steps lie in the plane; use the steps 'simple'");
    }
    input.forget("dimension");
    List<Long> given =
        input.has("weights") ? input.parsed("weights", text -> weights(text, names.size())) : null;
    Map<Step, Long> weights = new EnumMap<>(Step.class);
    for (int i = 0; i < names.size(); i++) {
      if (weights.put(step(names.get(i)), given == null ? 1 : given.get(i)) != null) {
        throw Refusal.invalid("steps: " + names.get(i) + " is listed twice; give it a weight");
      }
    }
    input.normalise("steps", List.copyOf(weights.keySet()));
    if (weights.values().stream().anyMatch(weight -> weight != 1)) {
      input.normalise("weights", List.copyOf(weights.values()));
    }
    String region = input.choice("region", "quarter-plane", "half-plane", "plane");
    String end = input.choice("end", "anywhere", "origin", "x-axis", "y-axis");
    return new PlanarWalks(weights, constant(Region.class, region), constant(End.class, end));
  }

  /** The items of a list, which may also be joined by hyphens. */
  private static List<String> names(String text) {
    List<String> names = new ArrayList<>();
    for (String item : Lists.split(text)) {
      String upper = item.toUpperCase(Locale.ROOT);
      boolean joined = !item.isEmpty() && Character.isLetter(item.charAt(0));
      names.addAll(joined ? List.of(upper.split("-", -1)) : List.of(item));
    }
    if (names.isEmpty()) {
      throw Refusal.invalid("the list is empty; expected steps such as N, SE, W");
    }
    return names;
  }

  private static Step step(String name) {
    for (Step step : Step.values()) {
      if (step.name().equals(Texts.trim(name))) {
        return step;
      }
    }
    throw Refusal.invalid(
        "steps: expected some of N, NE, E, SE, S, SW, W, NW, or the word simple, not "
            + Texts.excerpt(name));
  }

  private static List<Long> weights(String text, int steps) {
    List<String> items = Lists.split(text);
    if (items.size() != steps) {
      throw Refusal.invalid(
          "expected one for each of the " + steps + " steps, not " + items.size());
    }
    return items.stream().map(item -> Numbers.integer(item, -MAX_WEIGHT, MAX_WEIGHT)).toList();
  }

  private static <T extends Enum<T>> T constant(Class<T> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
