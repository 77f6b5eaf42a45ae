package org.holobound.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.holobound.algebra.Gaussian;
import org.holobound.evaluation.Point;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Points;
import org.holobound.syntax.Texts;

/** The keys of one task that hold points of the plane. */
final class PointKeys {
  /** The most points in one list. */
  private static final int MOST_POINTS = 10_000;

  private static final Set<String> UNKNOWN = Set.of("?", "null");

  private final TaskInput input;
  private final Points points = new Points();

  PointKeys(TaskInput input) {
    this.input = input;
  }

  Point point(String key) {
    Point point = input.parsed(key, points::parse);
    input.normalise(key, normal(input.raw(key), point));
    return point;
  }

  Point pointOrOrigin(String key) {
    return input.has(key) ? point(key) : Point.of(input.normalise(key, Gaussian.ZERO));
  }

  List<Point> list(String key) {
    List<Point> list = new ArrayList<>();
    for (Optional<Point> item : partial(key)) {
      list.add(
          item.orElseThrow(
              () -> Refusal.invalid(key + ": item " + (list.size() + 1) + " is not a number")));
    }
    if (list.isEmpty()) {
      throw Refusal.invalid(key + ": the list is empty");
    }
    return list;
  }

  /** A list in which "?" stands for an unknown. */
  List<Optional<Point>> partial(String key) {
    List<String> items = input.parsed(key, Lists::split);
    if (items.size() > MOST_POINTS) {
      throw Refusal.limit(key + ": at most " + MOST_POINTS + " items are allowed");
    }
    List<Optional<Point>> list = new ArrayList<>();
    List<String> normal = new ArrayList<>();
    for (String item : items) {
      try {
        Optional<Point> point =
            UNKNOWN.contains(item) ? Optional.empty() : Optional.of(points.parse(item));
        list.add(point);
        normal.add(point.map(p -> normal(item, p)).orElse("?"));
      } catch (Refusal refusal) {
        throw Texts.at(key + ", item " + (list.size() + 1), refusal);
      }
    }
    input.normalise(key, normal);
    return list;
  }

  private static String normal(String text, Point point) {
    return point.exact().isPresent() && point.radius().isZero()
        ? point.toString()
        : Texts.trim(text);
  }
}
