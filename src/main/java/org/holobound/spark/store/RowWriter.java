package org.holobound.spark.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.jspecify.annotations.Nullable;

/** Writes rows as Parquet, in the {@link ParquetSchema}. */
public final class RowWriter extends WriteSupport<ResultRow> {
  /** What a writer or a reader holds in memory at once. */
  private static final long ROW_GROUP_BYTES = 16 << 20;

  /** An operator can be megabytes of text, which has no use as a column's minimum. */
  private static final int STATISTICS_BYTES = 64;

  private final Map<String, Shape.Scalar> parameters;
  private @Nullable RecordConsumer consumer;

  private RowWriter(Map<String, Shape.Scalar> parameters) {
    this.parameters = new TreeMap<>(parameters);
  }

  public static ParquetWriter<ResultRow> open(
      Path file, Configuration hadoop, Map<String, Shape.Scalar> parameters) throws IOException {
    return new Builder(HadoopOutputFile.fromPath(file, hadoop), new RowWriter(parameters))
        .withConf(hadoop)
        .withCompressionCodec(CompressionCodecName.ZSTD)
        .withRowGroupSize(ROW_GROUP_BYTES)
        .withMinRowCountForPageSizeCheck(1)
        .withStatisticsTruncateLength(STATISTICS_BYTES)
        // Most text here is digits that never repeat, and compression finds the rest.
        .withDictionaryEncoding(false)
        .withSizeStatisticsEnabled(false)
        .build();
  }

  @Override
  @SuppressWarnings("deprecation") // Still the abstract method.
  public WriteContext init(Configuration hadoop) {
    return new WriteContext(
        ParquetSchema.of(parameters),
        Map.of(ParquetSchema.VERSION_KEY, Integer.toString(Columns.CURRENT_FORMAT)));
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    this.consumer = consumer;
  }

  @Override
  public void write(ResultRow row) {
    RecordConsumer out = Objects.requireNonNull(consumer);
    out.startMessage();
    int index = 0;
    for (Column<?> column : Columns.all()) {
      Object value = column.isRequired() ? row.require(column) : row.get(column);
      field(out, column.name(), index++, column.shape(), value);
    }
    Map<String, String> given = Objects.requireNonNullElse(row.get(Columns.PARAMETERS), Map.of());
    for (Map.Entry<String, Shape.Scalar> parameter : parameters.entrySet()) {
      String text = given.get(parameter.getKey());
      Shape shape = parameter.getValue();
      Object value = text == null || shape == Shape.Scalar.TEXT ? text : Long.valueOf(text);
      field(out, ParquetSchema.PARAMETER_PREFIX + parameter.getKey(), index++, shape, value);
    }
    out.endMessage();
  }

  private static void field(
      RecordConsumer out, String name, int index, Shape shape, @Nullable Object value) {
    if (value != null) {
      out.startField(name, index);
      value(out, shape, value);
      out.endField(name, index);
    }
  }

  private static void value(RecordConsumer out, Shape shape, Object value) {
    if (shape instanceof Shape.ListOf list) {
      repeated(
          out, "list", (List<?>) value, item -> field(out, "element", 0, list.element(), item));
    } else if (value instanceof Map<?, ?> map) {
      repeated(
          out,
          "key_value",
          new ArrayList<>(map.entrySet()),
          entry -> {
            field(out, "key", 0, Shape.Scalar.TEXT, entry.getKey());
            field(out, "value", 1, Shape.Scalar.TEXT, entry.getValue());
          });
    } else if (shape instanceof Shape.Struct struct) {
      out.startGroup();
      int index = 0;
      for (Shape.Member member : struct.members()) {
        Object part = member.get(value);
        if (part == null && !member.isOptional()) {
          // Parquet would not notice, and the file would be unreadable.
          throw new IllegalArgumentException(value + " has no " + member.name());
        }
        field(out, member.name(), index++, member.shape(), part);
      }
      out.endGroup();
    } else {
      switch ((Shape.Scalar) shape) {
        case TEXT -> out.addBinary(Binary.fromString((String) value));
        case INT -> out.addInteger((Integer) value);
        case LONG -> out.addLong((Long) value);
        case DOUBLE -> out.addDouble((Double) value);
        case BOOLEAN -> out.addBoolean((Boolean) value);
      }
    }
  }

  /** Lists and maps are both a group that holds one repeated group. */
  private static <T> void repeated(
      RecordConsumer out, String name, List<T> items, Consumer<T> fields) {
    out.startGroup();
    if (!items.isEmpty()) {
      out.startField(name, 0);
      for (T item : items) {
        out.startGroup();
        fields.accept(item);
        out.endGroup();
      }
      out.endField(name, 0);
    }
    out.endGroup();
  }

  private static final class Builder extends ParquetWriter.Builder<ResultRow, Builder> {
    private final RowWriter support;

    Builder(OutputFile file, RowWriter support) {
      super(file);
      this.support = support;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Still the abstract method.
    protected WriteSupport<ResultRow> getWriteSupport(Configuration hadoop) {
      return support;
    }
  }
}
