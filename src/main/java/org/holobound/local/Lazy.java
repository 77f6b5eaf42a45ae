package org.holobound.local;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed at its first use, once even when several threads ask. */
final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
