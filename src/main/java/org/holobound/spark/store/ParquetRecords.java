package org.holobound.spark.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** The records of any Parquet file, one row group in memory at a time. */
public final class ParquetRecords implements Closeable {
  private final Path file;
  private final ParquetFileReader reader;
  private final MessageType wanted;
  private @Nullable RecordReader<Group> records;
  private long leftInGroup;

  /** Opens the file, to read the top-level columns whose names pass the test. */
  public ParquetRecords(Path file, Configuration hadoop, Predicate<String> columns)
      throws IOException {
    this.file = file;
    try {
      reader =
          ParquetFileReader.open(
              HadoopInputFile.fromPath(file, hadoop),
              HadoopReadOptions.builder(hadoop, file).build());
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, e);
    }
    wanted =
        new MessageType(
            schema().getName(),
            schema().getFields().stream().filter(field -> columns.test(field.getName())).toList());
    reader.setRequestedSchema(wanted);
  }

  MessageType schema() {
    return reader.getFileMetaData().getSchema();
  }

  Map<String, String> footer() {
    return reader.getFileMetaData().getKeyValueMetaData();
  }

  long count() {
    return reader.getRecordCount();
  }

  /** The next record, or null after the last. */
  public @Nullable Group next() throws IOException {
    try {
      while (records == null || leftInGroup == 0) {
        PageReadStore pages = reader.readNextRowGroup();
        if (pages == null) {
          return null;
        }
        leftInGroup = pages.getRowCount();
        records =
            new ColumnIOFactory()
                .getColumnIO(wanted, schema())
                .getRecordReader(pages, new GroupRecordConverter(wanted));
      }
      leftInGroup--;
      return records.read();
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, e);
    }
  }

  private static IOException unreadable(Path file, Exception cause) {
    return new IOException(
        "cannot read " + Storage.show(file) + " as Parquet: " + cause.getMessage(), cause);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
