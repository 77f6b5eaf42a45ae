package org.holobound.spark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.holobound.result.Status;
import org.holobound.spark.store.Address;
import org.holobound.spark.store.ParquetSchema;
import org.holobound.spark.store.RowReader;

/** What an output holds when a sweep begins. */
record Stock(List<FileSurvey> files) {
  /** The columns that say whose a row is. They can change while its answer stands. */
  static final List<Column<?>> DESCRIPTION =
      List.of(Columns.ID, Columns.SOURCE, Columns.LINE, Columns.LABELS, Columns.PARAMETERS);

  private static final List<Column<?>> INDEXED =
      Stream.<Column<?>>concat(
              DESCRIPTION.stream(), Stream.of(Columns.INPUT_HASH, Columns.STATUS, Columns.SECONDS))
          .toList();

  /** What a file's footer says. */
  record FileSurvey(
      String name, long rows, Map<String, Shape.Scalar> parameters, boolean hasCurrentColumns) {}

  /** What planning needs to know of a stored row. */
  record Entry(
      Address address, String id, String hash, long description, Status status, double seconds) {}

  static Stock survey(JavaSparkContext spark, Site site) throws IOException {
    List<String> names = site.output().resultFiles().stream().map(Path::getName).toList();
    return new Stock(
        names.isEmpty()
            ? List.of()
            : spark.parallelize(names).map(name -> survey(site, name)).collect());
  }

  private static FileSurvey survey(Site site, String name) throws IOException {
    try (RowReader file = new RowReader(site.output().file(name), site.hadoop(), INDEXED)) {
      return new FileSurvey(name, file.count(), file.parameters(), file.hasCurrentColumns());
    }
  }

  long rows() {
    return files.stream().mapToLong(FileSurvey::rows).sum();
  }

  Map<String, Shape.Scalar> parameters() {
    return files.stream().map(FileSurvey::parameters).reduce(Map.of(), ParquetSchema::union);
  }

  /** The files that must be rewritten for all to have the same columns. */
  List<String> outdated(Map<String, Shape.Scalar> parameters) {
    return files.stream()
        .filter(file -> !file.hasCurrentColumns() || !file.parameters().equals(parameters))
        .map(FileSurvey::name)
        .toList();
  }

  JavaRDD<Entry> entries(JavaSparkContext spark, Site site, int partitions) {
    List<String> names = files.stream().map(FileSurvey::name).toList();
    return names.isEmpty()
        ? spark.emptyRDD()
        : spark
            .parallelize(names, Math.min(names.size(), partitions))
            .flatMap(name -> entries(site, name));
  }

  private static Iterator<Entry> entries(Site site, String name) throws IOException {
    RowReader file = new RowReader(site.output().file(name), site.hadoop(), INDEXED);
    AtomicInteger index = new AtomicInteger();
    return new Pull<>(
        file,
        () -> {
          ResultRow row = file.next();
          return row == null
              ? null
              : new Entry(
                  new Address(name, index.getAndIncrement()),
                  row.id(),
                  row.require(Columns.INPUT_HASH),
                  description(row),
                  row.status(),
                  row.require(Columns.SECONDS));
        });
  }

  /** A digest of the row's {@link #DESCRIPTION}. */
  static long description(ResultRow row) {
    StringBuilder text = new StringBuilder();
    for (Column<?> column : DESCRIPTION) {
      Object value = row.get(column);
      text.append(Objects.toString(value instanceof Map<?, ?> map ? new TreeMap<>(map) : value));
      text.append('\0');
    }
    UUID digest = UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8));
    return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
  }
}
