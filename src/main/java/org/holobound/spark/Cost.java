package org.holobound.spark;

import java.util.Map;
import org.holobound.task.InputRecord;
import org.holobound.task.Settings;

/**
 * A guess at a task's seconds, from its text alone. It orders and packs the tasks: a wrong guess
 * costs time at the end of a sweep, and never changes a row.
 */
final class Cost {
  private static final double LIGHT_SECONDS = 0.004;
  private static final double WALK_SECONDS = 0.3;

  /** Up to this many characters an equation is light; beyond, cost grows as a power of them. */
  private static final double LIGHT_LENGTH = 120;

  private static final double LENGTH_POWER = 2;

  /** The same for the terms that an equation is guessed from. */
  private static final double LIGHT_TERMS_LENGTH = 1000;

  private static final double USUAL_DIGITS = 15;
  private static final double USUAL_ORDER = 3;

  /** Past the usual digits, hardware floating point gives way to big integers. */
  private static final double BIG_NUMBER_FACTOR = 4;

  private Cost() {}

  static double seconds(InputRecord record, Settings settings) {
    Map<String, String> keys = record.keys();
    double size =
        (length(keys, "ode") + length(keys, "recurrence") + length(keys, "matrix")) / LIGHT_LENGTH
            + length(keys, "terms") / LIGHT_TERMS_LENGTH;
    double seconds =
        keys.containsKey("steps")
            ? WALK_SECONDS
            : LIGHT_SECONDS * StrictMath.pow(Math.max(1, size), LENGTH_POWER);
    double digits = ratio(keys, settings, "digits", USUAL_DIGITS);
    seconds *=
        (digits > 1 ? BIG_NUMBER_FACTOR * digits : 1) * ratio(keys, settings, "order", USUAL_ORDER);
    return Math.min(seconds, settings.timeLimit());
  }

  private static int length(Map<String, String> keys, String key) {
    return keys.getOrDefault(key, "").length();
  }

  /** How many times its usual value a setting is, and at least 1. */
  private static double ratio(
      Map<String, String> keys, Settings settings, String key, double usual) {
    String text = keys.getOrDefault(key, settings.defaults().getOrDefault(key, "")).strip();
    boolean number =
        !text.isEmpty() && text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    return number ? Math.max(1, Integer.parseInt(text) / usual) : 1;
  }
}
