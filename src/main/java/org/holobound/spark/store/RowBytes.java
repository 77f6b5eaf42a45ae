package org.holobound.spark.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.jspecify.annotations.Nullable;

/** A row on its way: between processes, or in a scratch file. Only the same schema can read it. */
public final class RowBytes {
  private RowBytes() {}

  public static byte[] encode(ResultRow row) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    try {
      for (Column<?> column : Columns.all()) {
        write(out, column.shape(), row.get(column));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static ResultRow decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    @Nullable Object[] values = new Object[Columns.all().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(in, Columns.all().get(i).shape());
    }
    return ResultRow.of(values);
  }

  private static void write(DataOutputStream out, Shape shape, @Nullable Object value)
      throws IOException {
    out.writeBoolean(value != null);
    if (value == null) {
      return;
    }
    if (shape instanceof Shape.ListOf list) {
      out.writeInt(((List<?>) value).size());
      for (Object item : (List<?>) value) {
        write(out, list.element(), item);
      }
    } else if (shape instanceof Shape.Struct struct) {
      for (Shape.Member member : struct.members()) {
        write(out, member.shape(), member.get(value));
      }
    } else if (value instanceof Map<?, ?> map) {
      out.writeInt(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeText(out, (String) entry.getKey());
        writeText(out, (String) entry.getValue());
      }
    } else {
      switch ((Shape.Scalar) shape) {
        case TEXT -> writeText(out, (String) value);
        case INT -> out.writeInt((Integer) value);
        case LONG -> out.writeLong((Long) value);
        case DOUBLE -> out.writeDouble((Double) value);
        case BOOLEAN -> out.writeBoolean((Boolean) value);
      }
    }
  }

  private static @Nullable Object read(ByteBuffer in, Shape shape) {
    if (in.get() == 0) {
      return null;
    } else if (shape instanceof Shape.ListOf list) {
      List<@Nullable Object> items = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        items.add(read(in, list.element()));
      }
      return List.copyOf(items);
    } else if (shape instanceof Shape.Struct struct) {
      @Nullable Object[] values = new Object[struct.members().size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = read(in, struct.members().get(i).shape());
      }
      return struct.create(values);
    } else if (shape instanceof Shape.TextMap) {
      Map<String, String> map = new LinkedHashMap<>();
      for (int left = in.getInt(); left > 0; left--) {
        map.put(readText(in), readText(in));
      }
      return map;
    }
    return switch ((Shape.Scalar) shape) {
      case TEXT -> readText(in);
      case INT -> in.getInt();
      case LONG -> in.getLong();
      case DOUBLE -> in.getDouble();
      case BOOLEAN -> in.get() != 0;
    };
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
