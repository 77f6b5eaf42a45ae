package org.holobound.spark.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.Shape;

/** The Parquet form of the {@link Columns}, followed by one column for each family parameter. */
public final class ParquetSchema {
  static final String PARAMETER_PREFIX = "param_";

  /** The key in a file's footer that marks it as ours. */
  static final String VERSION_KEY = "holobound.format_version";

  private ParquetSchema() {}

  /** The schema with these parameters, each of which is {@code LONG} or {@code TEXT}. */
  static MessageType of(Map<String, Shape.Scalar> parameters) {
    List<Type> fields = new ArrayList<>();
    for (Column<?> column : Columns.all()) {
      fields.add(type(column.name(), column.shape(), !column.isRequired()));
    }
    new TreeMap<>(parameters)
        .forEach((name, shape) -> fields.add(type(PARAMETER_PREFIX + name, shape, true)));
    return new MessageType("holobound", fields);
  }

  /** The parameters that have columns in a stored file. */
  static Map<String, Shape.Scalar> parameters(MessageType schema) {
    Map<String, Shape.Scalar> parameters = new TreeMap<>();
    for (Type field : schema.getFields()) {
      if (field.getName().startsWith(PARAMETER_PREFIX) && field.isPrimitive()) {
        boolean integer = field.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.INT64;
        parameters.put(
            field.getName().substring(PARAMETER_PREFIX.length()),
            integer ? Shape.Scalar.LONG : Shape.Scalar.TEXT);
      }
    }
    return parameters;
  }

  /** Columns that can hold the parameters of both. */
  public static Map<String, Shape.Scalar> union(
      Map<String, Shape.Scalar> first, Map<String, Shape.Scalar> second) {
    Map<String, Shape.Scalar> both = new TreeMap<>(first);
    second.forEach(
        (name, shape) -> both.merge(name, shape, (a, b) -> a == b ? a : Shape.Scalar.TEXT));
    return both;
  }

  private static Type type(String name, Shape shape, boolean optional) {
    Repetition repetition = optional ? Repetition.OPTIONAL : Repetition.REQUIRED;
    if (shape instanceof Shape.ListOf list) {
      return Types.list(repetition).element(type("element", list.element(), false)).named(name);
    } else if (shape instanceof Shape.TextMap) {
      return Types.map(repetition)
          .key(type("key", Shape.Scalar.TEXT, false))
          .value(type("value", Shape.Scalar.TEXT, false))
          .named(name);
    } else if (shape instanceof Shape.Struct struct) {
      return Types.buildGroup(repetition)
          .addFields(
              struct.members().stream()
                  .map(member -> type(member.name(), member.shape(), member.isOptional()))
                  .toArray(Type[]::new))
          .named(name);
    }
    return switch ((Shape.Scalar) shape) {
      case TEXT ->
          Types.primitive(PrimitiveTypeName.BINARY, repetition)
              .as(LogicalTypeAnnotation.stringType())
              .named(name);
      case INT -> Types.primitive(PrimitiveTypeName.INT32, repetition).named(name);
      case LONG -> Types.primitive(PrimitiveTypeName.INT64, repetition).named(name);
      case DOUBLE -> Types.primitive(PrimitiveTypeName.DOUBLE, repetition).named(name);
      case BOOLEAN -> Types.primitive(PrimitiveTypeName.BOOLEAN, repetition).named(name);
    };
  }
}
