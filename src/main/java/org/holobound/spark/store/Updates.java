package org.holobound.spark.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;

/**
 * A file of new rows for changed tasks. A batch commits it apart from the results, where the old
 * rows stay in sight; the end of the sweep, or the next sweep, puts each row in its old one's
 * place.
 */
public final class Updates {
  private Updates() {}

  /** A row, as {@link RowBytes}, and the place of the row that it replaces. */
  public record Update(Address address, byte[] row) {}

  public static void write(Output output, Path file, List<Update> updates) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(output.storage().files().create(file)))) {
      out.writeInt(schemaCode());
      out.writeInt(updates.size());
      for (Update update : updates) {
        out.writeUTF(update.address().file());
        out.writeInt(update.address().index());
        out.writeInt(update.row().length);
        out.write(update.row());
      }
    }
  }

  /** Reads none from a version with another schema: their tasks are then solved again. */
  public static List<Update> read(Output output, Path file) throws IOException {
    List<Update> updates = new ArrayList<>();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(output.storage().files().open(file)))) {
      for (int left = in.readInt() == schemaCode() ? in.readInt() : 0; left > 0; left--) {
        Address address = new Address(in.readUTF(), in.readInt());
        byte[] row = new byte[in.readInt()];
        in.readFully(row);
        updates.add(new Update(address, row));
      }
    }
    return updates;
  }

  private static int schemaCode() {
    return ParquetSchema.of(Map.of()).toString().hashCode();
  }
}
