package org.holobound;

import java.util.List;

/** A result that is proved from the input, given the assumptions if there are any. */
public final class Answer<T> {
  private final T value;
  private final List<String> assumptions;

  Answer(T value, List<String> assumptions) {
    this.value = value;
    this.assumptions = List.copyOf(assumptions);
  }

  public T value() {
    return value;
  }

  /** What the result rests on, such as a guessed recurrence, in words. */
  public List<String> assumptions() {
    return assumptions;
  }

  /** Whether the result needs no assumption. */
  public boolean isCertified() {
    return assumptions.isEmpty();
  }

  @Override
  public String toString() {
    return value + (isCertified() ? "" : " (conditional: " + String.join("; ", assumptions) + ")");
  }
}
