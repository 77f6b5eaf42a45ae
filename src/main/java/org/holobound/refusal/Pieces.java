package org.holobound.refusal;

import java.util.List;
import java.util.function.Function;

/** Independent pieces of one task, such as its singular points or the arcs of its big circle. */
public final class Pieces {
  private Pieces() {}

  /** Applies {@code work} to each piece and returns the results in the pieces' order. */
  public static <T, R> List<R> map(List<T> pieces, Function<T, R> work) {
    return pieces.stream().map(work).toList();
  }
}
