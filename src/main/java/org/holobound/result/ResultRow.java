package org.holobound.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One task's result, as plain strings and numbers under the {@link Columns}. */
public final class ResultRow {
  private final @Nullable Object[] values;

  private ResultRow(@Nullable Object[] values) {
    this.values = values;
  }

  public static Builder builder() {
    return new Builder(new Object[Columns.all().size()]);
  }

  /** The row with these values, which are in the order and of the shapes of the columns. */
  public static ResultRow of(@Nullable Object[] values) {
    if (values.length != Columns.all().size()) {
      throw new IllegalArgumentException("one value is needed for each column");
    }
    return new ResultRow(values.clone());
  }

  public Builder toBuilder() {
    return new Builder(values.clone());
  }

  @SuppressWarnings("unchecked") // A column's slot holds only that column's type.
  public <T> @Nullable T get(Column<T> column) {
    return (T) values[column.index()];
  }

  /** The value of a column that must be present. */
  public <T> T require(Column<T> column) {
    T value = get(column);
    if (value == null) {
      throw new IllegalStateException("the row has no " + column);
    }
    return value;
  }

  /** The items of a list column; none if it is absent. */
  public <T> List<T> list(Column<List<T>> column) {
    List<T> items = get(column);
    return items == null ? List.of() : items;
  }

  public String id() {
    return require(Columns.ID);
  }

  public Status status() {
    return Status.of(require(Columns.STATUS));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResultRow row && Arrays.equals(values, row.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    List<String> present = new ArrayList<>();
    for (Column<?> column : Columns.all()) {
      if (get(column) != null) {
        present.add(column + "=" + get(column));
      }
    }
    return present.toString();
  }

  /** A row being filled. */
  public static final class Builder {
    private final @Nullable Object[] values;

    private Builder(@Nullable Object[] values) {
      this.values = values;
    }

    /** Sets a column, or clears it. */
    public <T> Builder set(Column<T> column, @Nullable T value) {
      values[column.index()] = value;
      return this;
    }

    /** Appends to a list column, unless the item is there already. */
    public <T> Builder add(Column<List<T>> column, T item) {
      List<T> items = new ArrayList<>(new ResultRow(values).list(column));
      if (!items.contains(item)) {
        items.add(item);
      }
      return set(column, List.copyOf(items));
    }

    /** Records an assumption, which makes an answer conditional. */
    public Builder assume(String assumption) {
      boolean known = build().list(Columns.ASSUMPTIONS).contains(assumption);
      return known ? this : add(Columns.ASSUMPTIONS, assumption);
    }

    public ResultRow build() {
      return new ResultRow(values.clone());
    }
  }
}
