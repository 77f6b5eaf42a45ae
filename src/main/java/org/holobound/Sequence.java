package org.holobound;

import ch.obermuhlner.math.big.BigRational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holobound.syntax.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A sequence a(n), and its generating function. Texts are in the syntax of task files, and are
 * checked when the sequence is used. Instances are immutable.
 */
public final class Sequence {
  private final Map<String, String> keys;

  private Sequence(Map<String, String> keys) {
    this.keys = Map.copyOf(keys);
  }

  /** From a recurrence such as {@code (n+1)*a(n) = (4*n-2)*a(n-1)}, and first terms as "1, 1". */
  public static Sequence ofRecurrence(String recurrence, String initial) {
    return new Sequence(Map.of("recurrence", recurrence, "initial", initial));
  }

  /** The same with the terms as integers, BigDecimals or BigRationals; a double is refused. */
  public static Sequence ofRecurrence(String recurrence, List<? extends Number> initial) {
    return ofRecurrence(recurrence, text(initial));
  }

  /** The Taylor coefficients of a solution of an equation such as {@code (1-4*z)*Dz - 2}. */
  public static Sequence ofOde(String ode, String initial) {
    return new Sequence(Map.of("ode", ode, "initial", initial));
  }

  /** The same with the first coefficients as exact numbers. */
  public static Sequence ofOde(String ode, List<? extends Number> initial) {
    return ofOde(ode, text(initial));
  }

  /** From its first terms alone. The recurrence is guessed, so answers are conditional. */
  public static Sequence ofTerms(List<? extends Number> terms) {
    return new Sequence(Map.of("terms", text(terms)));
  }

  /** The same recurrence or terms, with the first listed term at this index and not at 0. */
  public Sequence withOffset(long offset) {
    Map<String, String> changed = new HashMap<>(keys);
    changed.put("offset", Long.toString(offset));
    return new Sequence(changed);
  }

  Map<String, String> keys() {
    return keys;
  }

  private static String text(List<? extends Number> numbers) {
    List<String> items = new ArrayList<>();
    for (Number number : numbers) {
      if (number instanceof Double || number instanceof Float) {
        throw new IllegalArgumentException(
            "terms must be exact: give " + number + " as a BigDecimal or a BigRational");
      } else if (number instanceof BigRational fraction) {
        items.add(
            fraction.getNumerator().toPlainString()
                + "/"
                + fraction.getDenominator().toPlainString());
      } else {
        items.add(
            number instanceof BigDecimal decimal ? decimal.toPlainString() : number.toString());
      }
    }
    return Texts.json(items);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sequence that && keys.equals(that.keys);
  }

  @Override
  public int hashCode() {
    return keys.hashCode();
  }

  @Override
  public String toString() {
    return new TreeMap<>(keys).toString();
  }
}
