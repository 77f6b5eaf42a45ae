package org.holobound.task;

import java.util.Locale;
import java.util.Set;
import org.holobound.syntax.Texts;

/** The names of a task's keys. */
public final class Keys {
  /** Every key that some task reads. */
  private static final Set<String> KNOWN =
      Set.of(
          ("id task ode recurrence matrix distance terms steps end initial offset holds_from"
                  + " conjectured order from digits analytic circles sharpen"
                  + " weights region dimension"
                  + " sign n"
                  + " path at truncation coordinates derivatives output center accuracy method"
                  + " base around left right"
                  + " a b z indices coefficients exponents")
              .split(" ", -1));

  /** A table's header has one of these. */
  private static final Set<String> DEFINING =
      Set.of("ode", "recurrence", "matrix", "terms", "steps", "indices", "z", "exponents", "task");

  private Keys() {}

  /** The key that a header means: letter case and surrounding spaces change nothing. */
  public static String ofHeader(String header) {
    String key = Texts.trim(header).toLowerCase(Locale.ROOT);
    String joined = key.replace(' ', '_');
    if (joined.equals("initial_terms") || joined.equals("initial_values")) {
      return "initial";
    }
    return KNOWN.contains(joined) ? joined : key;
  }

  public static boolean isKnown(String key) {
    return KNOWN.contains(key);
  }

  /** The usual defining keys, for a message. */
  public static String definingNames() {
    return "ode, recurrence, matrix, terms, steps or task";
  }

  /** Whether the key says what a task is about. */
  public static boolean isDefining(String key) {
    return DEFINING.contains(key);
  }
}
