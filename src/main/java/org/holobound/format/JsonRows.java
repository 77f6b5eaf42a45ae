package org.holobound.format;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.holobound.syntax.Texts;

/** A result row as one line of JSON, which leaves out absent values. */
public final class JsonRows {
  private JsonRows() {}

  public static String write(ResultRow row) {
    StringBuilder json = new StringBuilder("{");
    for (Column<?> column : Columns.all()) {
      Object value = row.get(column);
      if (value != null) {
        write(name(json, column.name()), column.shape(), value);
      }
    }
    return json.append('}').toString();
  }

  private static void write(StringBuilder json, Shape shape, Object value) {
    if (shape instanceof Shape.Struct struct) {
      json.append('{');
      for (Shape.Member member : struct.members()) {
        Object part = member.get(value);
        if (part != null) {
          write(name(json, member.name()), member.shape(), part);
        }
      }
      json.append('}');
    } else if (shape instanceof Shape.ListOf list) {
      json.append('[');
      for (Object item : (List<?>) value) {
        write(separate(json), list.element(), item);
      }
      json.append(']');
    } else if (value instanceof Map<?, ?> map) {
      json.append('{');
      // Sorted, because Parquet's readers do not keep a map's order.
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        name(json, entry.getKey().toString()).append(Texts.json(entry.getValue().toString()));
      }
      json.append('}');
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.append(Texts.json(number.toString()));
    } else {
      json.append(value instanceof String text ? Texts.json(text) : value);
    }
  }

  private static StringBuilder name(StringBuilder json, String name) {
    return separate(json).append(Texts.json(name)).append(':');
  }

  private static StringBuilder separate(StringBuilder json) {
    char last = json.charAt(json.length() - 1);
    return last == '{' || last == '[' ? json : json.append(',');
  }
}
