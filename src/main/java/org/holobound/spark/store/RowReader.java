package org.holobound.spark.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.MessageType;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.jspecify.annotations.Nullable;

/** Reads a result file. Fields are found by name, and one that the file lacks is absent. */
public final class RowReader implements Closeable {
  private final Path file;
  private final ParquetRecords records;

  /** Opens the file, to read only these columns. */
  public RowReader(Path file, Configuration hadoop, List<Column<?>> columns) throws IOException {
    Set<String> names = columns.stream().map(Column::name).collect(Collectors.toSet());
    this.file = file;
    this.records = new ParquetRecords(file, hadoop, names::contains);
    try {
      String version = records.footer().get(ParquetSchema.VERSION_KEY);
      if (version == null) {
        throw new IOException(Storage.show(file) + " was not written by a sweep; move it away");
      }
      Output.checkVersion(Integer.parseInt(version), file);
    } catch (IOException e) {
      records.close();
      throw e;
    }
  }

  /** The number of rows in the file. */
  public long count() {
    return records.count();
  }

  /** The family parameters that have columns here. */
  public Map<String, Shape.Scalar> parameters() {
    return ParquetSchema.parameters(records.schema());
  }

  /**
   * Whether the file has every column of this version. One that has more is refused, because
   * rewriting it would lose them.
   */
  public boolean hasCurrentColumns() throws IOException {
    MessageType current = ParquetSchema.of(parameters());
    for (String[] path : records.schema().getPaths()) {
      if (!current.containsPath(path)) {
        throw new IOException(
            Storage.show(file)
                + " has the column "
                + String.join(".", path)
                + ", which this holobound would lose; use a newer holobound");
      }
    }
    return current.toString().equals(records.schema().toString());
  }

  /** The next row, or null after the last. */
  public @Nullable ResultRow next() throws IOException {
    Group record = records.next();
    if (record == null) {
      return null;
    }
    @Nullable Object[] values = new Object[Columns.all().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = field(record, Columns.all().get(i).name(), Columns.all().get(i).shape());
    }
    return ResultRow.of(values);
  }

  private static @Nullable Object field(Group parent, String name, Shape shape) {
    if (!parent.getType().containsField(name)) {
      return null;
    }
    int index = parent.getType().getFieldIndex(name);
    return parent.getFieldRepetitionCount(index) == 0 ? null : value(parent, index, shape);
  }

  private static Object value(Group parent, int index, Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      return switch (scalar) {
        case TEXT -> parent.getString(index, 0);
        case INT -> parent.getInteger(index, 0);
        case LONG -> parent.getLong(index, 0);
        case DOUBLE -> parent.getDouble(index, 0);
        case BOOLEAN -> parent.getBoolean(index, 0);
      };
    }
    Group group = parent.getGroup(index, 0);
    if (shape instanceof Shape.Struct struct) {
      @Nullable Object[] values = new Object[struct.members().size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = field(group, struct.members().get(i).name(), struct.members().get(i).shape());
      }
      return struct.create(values);
    } else if (shape instanceof Shape.ListOf list) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < group.getFieldRepetitionCount(0); i++) {
        items.add(value(group.getGroup(0, i), 0, list.element()));
      }
      return List.copyOf(items);
    }
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < group.getFieldRepetitionCount(0); i++) {
      map.put(group.getGroup(0, i).getString(0, 0), group.getGroup(0, i).getString(1, 0));
    }
    return map;
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
