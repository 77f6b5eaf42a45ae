package org.holobound.spark;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.holobound.refusal.Refusal;
import org.holobound.spark.store.ParquetRecords;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.holobound.task.Keys;
import org.jspecify.annotations.Nullable;

/** A Parquet table of tasks: each row is a task, and each column a key. */
final class ParquetTasks implements Closeable {
  /** From these sizes on, floating-point numbers skip integers. */
  private static final double EXACT_DOUBLES = 0x1p53;

  private static final double EXACT_FLOATS = 0x1p24;

  private final String source;
  private final ParquetRecords records;
  private long line;

  /** What reading the current column met with. */
  private @Nullable String rounded;

  private boolean fractional;

  ParquetTasks(String source, Path file, Configuration hadoop) throws IOException {
    this.source = source;
    this.records = new ParquetRecords(file, hadoop, name -> !name.startsWith("__index_level_"));
  }

  @Nullable InputRecord next() throws IOException {
    Group record = records.next();
    if (record == null) {
      return null;
    }
    line++;
    Map<String, String> keys = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    String problem = null;
    for (int i = 0; i < record.getType().getFieldCount(); i++) {
      String column = record.getType().getFieldName(i);
      String key = Keys.isKnown(Keys.ofHeader(column)) ? Keys.ofHeader(column) : column;
      rounded = null;
      fractional = false;
      Object value = field(record, i);
      if (value != null
          && keys.put(key, value instanceof String text ? text : json(value)) != null) {
        problem = "the key " + Texts.excerpt(key) + " is given twice";
      } else if (Keys.isKnown(key) && rounded != null) {
        problem = key + ": floating point has rounded " + rounded + "; store it as text";
      } else if (Keys.isKnown(key) && fractional) {
        notes.add(key + ": floating-point numbers were read as the decimals that they print as");
      }
    }
    return problem == null
        ? new InputRecord(source, line, keys, Map.of(), notes, null)
        : InputRecord.refused(source, line, keys, Refusal.invalid(problem));
  }

  /** A field as text, a list or a map; null if it is absent. */
  private @Nullable Object field(Group group, int field) {
    int count = group.getFieldRepetitionCount(field);
    if (!group.getType().getType(field).isRepetition(Type.Repetition.REPEATED)) {
      return count == 0 ? null : value(group, field, 0);
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(value(group, field, i));
    }
    return items;
  }

  private @Nullable Object value(Group parent, int field, int index) {
    Type type = parent.getType().getType(field);
    if (type.isPrimitive()) {
      return scalar(parent, field, index, type.asPrimitiveType());
    }
    Group group = parent.getGroup(field, index);
    int size = group.getType().getFieldCount();
    // A list is wrapped once as a whole, and each of its items once more.
    boolean wrapper =
        type.getLogicalTypeAnnotation() != null || type.isRepetition(Type.Repetition.REPEATED);
    if (wrapper && size == 1) {
      return field(group, 0);
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      members.put(group.getType().getFieldName(i), field(group, i));
    }
    return members;
  }

  private @Nullable String scalar(Group group, int field, int index, PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      BigInteger unscaled =
          switch (type.getPrimitiveTypeName()) {
            case INT32 -> BigInteger.valueOf(group.getInteger(field, index));
            case INT64 -> BigInteger.valueOf(group.getLong(field, index));
            default -> new BigInteger(group.getBinary(field, index).getBytes());
          };
      return new BigDecimal(unscaled, decimal.getScale()).stripTrailingZeros().toPlainString();
    }
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> Boolean.toString(group.getBoolean(field, index));
      case INT32 -> type.stringifier().stringify(group.getInteger(field, index));
      case INT64 -> type.stringifier().stringify(group.getLong(field, index));
      case INT96 -> type.stringifier().stringify(group.getInt96(field, index));
      case FLOAT -> floating(Float.toString(group.getFloat(field, index)), EXACT_FLOATS);
      case DOUBLE -> floating(Double.toString(group.getDouble(field, index)), EXACT_DOUBLES);
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          meaning instanceof UUIDLogicalTypeAnnotation
              ? type.stringifier().stringify(group.getBinary(field, index))
              : group.getString(field, index);
    };
  }

  /** pandas keeps integer columns with gaps as floating point, with NaN in the gaps. */
  private @Nullable String floating(String text, double exactBelow) {
    double value = Double.parseDouble(text);
    if (Double.isNaN(value)) {
      return null;
    } else if (Math.abs(value) >= exactBelow) {
      rounded = text;
      return text;
    }
    fractional |= value != Math.rint(value);
    return new BigDecimal(text).stripTrailingZeros().toPlainString();
  }

  private static String json(@Nullable Object value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof List<?> items) {
      items.forEach(item -> parts.add(json(item)));
      return "[" + String.join(",", parts) + "]";
    } else if (value instanceof Map<?, ?> members) {
      members.forEach((name, member) -> parts.add(json(name) + ":" + json(member)));
      return "{" + String.join(",", parts) + "}";
    }
    return value == null ? "null" : Texts.json(value.toString());
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
