package org.holobound.result;

import org.jspecify.annotations.Nullable;

/** One field of the result row, with values of type {@code T}. See {@link Columns}. */
public final class Column<T> {
  private final int index;
  private final String name;
  private final Class<?> element;
  private final int listDepth;
  private final boolean required;
  private volatile @Nullable Shape shape;

  Column(int index, String name, Class<?> element, int listDepth, boolean required) {
    this.index = index;
    this.name = name;
    this.element = element;
    this.listDepth = listDepth;
    this.required = required;
  }

  int index() {
    return index;
  }

  public String name() {
    return name;
  }

  /** Whether every row from the runner has a value here. */
  public boolean isRequired() {
    return required;
  }

  /** Found on first use, because reflection is slow to start. */
  public Shape shape() {
    Shape found = shape;
    if (found == null) {
      found = Shape.of(element);
      for (int i = 0; i < listDepth; i++) {
        found = new Shape.ListOf(found);
      }
      shape = found;
    }
    return found;
  }

  @Override
  public String toString() {
    return name;
  }
}
