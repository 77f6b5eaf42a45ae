package org.holobound.sign;

import java.util.OptionalLong;

/**
 * The proved signs at large n.
 *
 * @param pattern one of +, - and 0 for each residue of n modulo its length; empty if all that is
 *     known is that both signs occur infinitely often
 * @param from the index from which the pattern holds, if one was found
 * @param bound the inequality or the argument behind it, for people
 */
public record Eventually(String pattern, OptionalLong from, String bound) {
  /** Shortens the pattern to its least period. */
  public Eventually {
    if (!pattern.isEmpty()) {
      pattern = pattern.substring(0, (pattern + pattern).indexOf(pattern, 1));
    }
  }

  /** One of positive, negative, zero, periodic and oscillating. */
  public String behaviour() {
    return switch (pattern) {
      case "+" -> "positive";
      case "-" -> "negative";
      case "0" -> "zero";
      case "" -> "oscillating";
      default -> "periodic";
    };
  }
}
