package org.holobound.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.holobound.result.Status;
import org.holobound.spark.store.Address;
import org.holobound.spark.store.RowBytes;
import org.holobound.spark.store.RowWriter;
import org.holobound.spark.store.Updates;
import org.jspecify.annotations.Nullable;

/** The rows of one batch, which an executor writes where no reader sees them yet. */
final class Batch implements Closeable {
  /** More unknown keys than this are data, not typing errors. */
  static final int LABELS_NAMED = 100;

  private final Site site;
  private final String name;
  private final Map<String, Shape.Scalar> parameters;
  private final Path rowsFile;
  private final List<Updates.Update> updates = new ArrayList<>();
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private final Map<String, String> labels = new HashMap<>();
  private @Nullable ParquetWriter<ResultRow> rows;
  private double seconds;

  /**
   * What the driver needs to commit a batch.
   *
   * @param rows the staged file of new rows, if any
   * @param updates the staged file of rows that replace others, if any
   * @param labels each unused key, with a place where it occurs
   */
  record Receipt(
      String name,
      @Nullable String rows,
      @Nullable String updates,
      Map<Status, Long> counts,
      double seconds,
      Map<String, String> labels)
      implements Serializable {
    long size() {
      return counts.values().stream().mapToLong(Long::longValue).sum();
    }
  }

  Batch(Site site, String name, Map<String, Shape.Scalar> parameters) throws IOException {
    this.site = site;
    this.name = name;
    this.parameters = parameters;
    this.rowsFile = site.stage(name + "-rows");
  }

  void add(ResultRow row, @Nullable Address replaces) throws IOException {
    if (replaces != null) {
      updates.add(new Updates.Update(replaces, RowBytes.encode(row)));
    } else {
      if (rows == null) {
        rows = RowWriter.open(rowsFile, site.hadoop(), parameters);
      }
      rows.write(row);
    }
    counts.merge(row.status(), 1L, Long::sum);
    seconds += row.require(Columns.SECONDS);
    Map<String, String> unused = row.get(Columns.LABELS);
    for (String key : unused == null ? List.<String>of() : unused.keySet()) {
      if (labels.size() < LABELS_NAMED && !labels.containsKey(key)) {
        labels.put(key, row.get(Columns.SOURCE) + ":" + row.get(Columns.LINE));
      }
    }
  }

  /** Completes the files. */
  Receipt finish() throws IOException {
    String rowsName = rows == null ? null : rowsFile.getName();
    close();
    String updatesName = null;
    if (!updates.isEmpty()) {
      Path file = site.stage(name + "-updates");
      Updates.write(site.output(), file, updates);
      updatesName = file.getName();
    }
    return new Receipt(name, rowsName, updatesName, counts, seconds, labels);
  }

  @Override
  public void close() throws IOException {
    try (Closeable unused = rows) {
      rows = null;
    }
  }
}
