package org.holobound.spark;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.holobound.spark.store.Address;
import org.holobound.spark.store.Committer;
import org.holobound.spark.store.ParquetSchema;
import org.holobound.spark.store.RowBytes;
import org.holobound.spark.store.RowReader;
import org.holobound.spark.store.RowWriter;
import org.holobound.spark.store.Updates;
import org.holobound.spark.store.Updates.Update;
import scala.Tuple2;

/** Changes stored files. Executors write each anew, and the driver swaps it for the old one. */
record Rewriter(
    JavaSparkContext spark, Site site, Committer committer, Map<String, Shape.Scalar> parameters) {
  private static final int FILES_PER_PARTITION = 4;

  /** In an update, in place of a row: there shall be none. */
  private static final byte[] NO_ROW = {};

  /** An index that no row has, for a file that is rewritten only to gain columns. */
  private static final int NO_INDEX = -1;

  /** The staged name of a file that has no row left. */
  private static final String EMPTIED = "";

  /**
   * Puts the committed updates in place, and gives the {@code outdated} files the current columns.
   * Rows keep their addresses, so this can be repeated after a crash.
   */
  void applyUpdates(List<String> outdated) throws IOException {
    List<String> files = committer.updates();
    if (files.isEmpty() && outdated.isEmpty()) {
      return;
    }
    Site there = site;
    rewrite(
        spark
            .parallelize(files)
            .flatMap(file -> Updates.read(there.output(), new Path(file)).iterator())
            .union(spark.parallelize(outdated).map(name -> removal(new Address(name, NO_INDEX)))));
    committer.clearUpdates();
  }

  /** Removes rows. That moves others, so it comes after all else. */
  void remove(JavaRDD<Address> rows) throws IOException {
    rewrite(rows.map(Rewriter::removal));
  }

  private static Update removal(Address address) {
    return new Update(address, NO_ROW);
  }

  private void rewrite(JavaRDD<Update> updates) throws IOException {
    Site there = site;
    Map<String, Shape.Scalar> columns = parameters;
    List<String> present = site.output().resultFiles().stream().map(Path::getName).toList();
    Set<String> names = Set.copyOf(present);
    int partitions = Math.max(spark.defaultParallelism(), present.size() / FILES_PER_PARTITION);
    JavaPairRDD<String, Iterable<Update>> byFile =
        updates
            .filter(update -> names.contains(update.address().file()))
            .groupBy(update -> update.address().file(), partitions);
    List<Tuple2<String, String>> staged =
        byFile
            .map(file -> new Tuple2<>(file._1(), rewrite(there, columns, file._1(), file._2())))
            .collect();
    Commits.each(staged, file -> commit(file._1(), file._2()), file -> {});
  }

  private void commit(String name, String staged) throws IOException {
    if (staged.equals(EMPTIED)) {
      committer.remove(name);
    } else {
      committer.replace(staged, name);
    }
  }

  private static String rewrite(
      Site site, Map<String, Shape.Scalar> parameters, String name, Iterable<Update> updates)
      throws IOException {
    Map<Integer, byte[]> byIndex = new HashMap<>();
    updates.forEach(update -> byIndex.put(update.address().index(), update.row()));
    Path staged = site.stage(name);
    boolean empty = true;
    try (RowReader old = new RowReader(site.output().file(name), site.hadoop(), Columns.all());
        ParquetWriter<ResultRow> rows =
            RowWriter.open(
                staged, site.hadoop(), ParquetSchema.union(parameters, old.parameters()))) {
      int index = 0;
      for (ResultRow row = old.next(); row != null; row = old.next()) {
        byte[] update = byIndex.get(index++);
        if (update == null || update.length > 0) {
          ResultRow next = update == null ? row : RowBytes.decode(update);
          // Only if files were changed by hand since a crash can an update be another task's.
          rows.write(next.id().equals(row.id()) ? next : row);
          empty = false;
        }
      }
    }
    return empty ? EMPTIED : staged.getName();
  }
}
