package org.holobound.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.spark.store.Output;
import org.holobound.spark.store.RowBytes;
import org.holobound.spark.store.RowReader;
import org.holobound.spark.store.Storage;

/** Reads a sweep's output, even while a sweep adds to it. Only {@link #onSpark} starts Spark. */
public final class Results {
  private final Output output;

  private Results(Output output) throws IOException {
    output.checkReadable();
    this.output = output;
  }

  public static Results open(String location) throws IOException {
    return new Results(new Output(location, Storage.configure(new Configuration())));
  }

  /** Opens the output with the session's Hadoop settings. */
  public static Results open(String location, Session session) throws IOException {
    return new Results(new Output(location, session.hadoop()));
  }

  /** Reads these columns of every row, file by file, in constant memory. */
  public void scan(List<Column<?>> columns, Consumer<ResultRow> sink) throws IOException {
    for (Path file : output.resultFiles()) {
      try (RowReader rows = new RowReader(file, output.hadoop(), columns)) {
        for (ResultRow row = rows.next(); row != null; row = rows.next()) {
          sink.accept(row);
        }
      }
    }
  }

  /** Where a row lies in the scratch file. */
  private record Slot(String source, long line, long start, int length) {}

  /**
   * Reads every row in the input's order: by source, then by line. The rows wait in a scratch file,
   * and about 50 bytes of each in memory.
   */
  public void inOrder(Consumer<ResultRow> sink) throws IOException {
    try (FileChannel scratch =
        FileChannel.open(
            Files.createTempFile("holobound", ".rows"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      List<Slot> slots = spool(new BufferedOutputStream(Channels.newOutputStream(scratch)));
      slots.sort(Comparator.comparing(Slot::source).thenComparingLong(Slot::line));
      for (Slot slot : slots) {
        scratch.position(slot.start());
        sink.accept(RowBytes.decode(Channels.newInputStream(scratch).readNBytes(slot.length())));
      }
    }
  }

  private List<Slot> spool(OutputStream scratch) throws IOException {
    List<Slot> slots = new ArrayList<>();
    Map<String, String> sources = new HashMap<>();
    long start = 0;
    for (Path file : output.resultFiles()) {
      try (RowReader rows = new RowReader(file, output.hadoop(), Columns.all())) {
        for (ResultRow row = rows.next(); row != null; row = rows.next()) {
          byte[] bytes = RowBytes.encode(row);
          String source = sources.computeIfAbsent(row.require(Columns.SOURCE), same -> same);
          slots.add(new Slot(source, row.require(Columns.LINE), start, bytes.length));
          scratch.write(bytes);
          start += bytes.length;
        }
      }
    }
    scratch.flush();
    return slots;
  }

  /**
   * The rows, read by executors, one file in each partition. Whatever is shuffled or collected from
   * them needs a line in {@link Registrator}; strings and numbers have one.
   */
  JavaRDD<ResultRow> onSpark(Session session) throws IOException {
    Site site = Site.of(session, output, "");
    List<String> files = output.resultFiles().stream().map(Path::toString).toList();
    return session
        .context()
        .parallelize(files, Math.max(1, files.size()))
        .flatMap(file -> read(site, file));
  }

  private static Iterator<ResultRow> read(Site site, String file) throws IOException {
    RowReader rows = new RowReader(new Path(file), site.hadoop(), Columns.all());
    return new Pull<>(rows, rows::next);
  }
}
