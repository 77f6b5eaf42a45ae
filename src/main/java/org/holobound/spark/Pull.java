package org.holobound.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** An open file as a Spark task's iterator. The file is closed at its end, or at the task's. */
final class Pull<T> implements Iterator<T> {
  /** Gives the next item, or null after the last. */
  interface Source<T> {
    @Nullable T next() throws IOException;
  }

  private final Source<T> source;
  private @Nullable Closeable file;
  private @Nullable T ahead;

  Pull(Closeable file, Source<T> source) {
    this.file = file;
    this.source = source;
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
  }

  @Override
  public boolean hasNext() {
    if (ahead == null && file != null) {
      try {
        ahead = source.next();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (ahead == null) {
        close();
      }
    }
    return ahead != null;
  }

  @Override
  public T next() {
    T item = hasNext() ? ahead : null;
    if (item == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return item;
  }

  private void close() {
    try (Closeable unused = file) {
      file = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
