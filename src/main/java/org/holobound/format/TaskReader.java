package org.holobound.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.holobound.refusal.Refusal;
import org.holobound.task.InputRecord;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of one file, in any text format, read as they are asked for. Bad content gives records
 * that carry their problem; only a failure to read throws, as an {@link UncheckedIOException}.
 */
public final class TaskReader implements Iterator<InputRecord>, Closeable {
  private final String source;
  private final InputStream stream;
  private @Nullable TextLines lines;
  private @Nullable RecordParser parser;
  private @Nullable InputRecord ahead;
  private boolean ended;

  private TaskReader(String source, InputStream stream) {
    this.source = source;
    this.stream = stream;
  }

  public static TaskReader open(ByteSource source) throws IOException {
    return new TaskReader(source.name(), source.open());
  }

  @Override
  public boolean hasNext() {
    if (ahead == null && !ended) {
      try {
        if (parser == null) {
          lines = new TextLines(Decoding.of(stream));
          parser = Formats.parser(source, lines);
        }
        ahead = parser.next();
        ended = ahead == null;
        if (ahead != null && lines != null && lines.guessedEncoding() && !isAscii(ahead)) {
          ahead = ahead.withNote("the file is not UTF-8, and was read as Windows-1252");
        }
      } catch (Refusal refusal) {
        long line = parser == null || lines == null ? 1 : lines.count() + 1;
        ahead = InputRecord.refused(source, line, Map.of(), refusal);
        ended = true;
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + source + ": " + e.getMessage(), e);
      }
    }
    return ahead != null;
  }

  private static boolean isAscii(InputRecord record) {
    return record.keys().values().stream()
        .allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode);
  }

  @Override
  public InputRecord next() {
    InputRecord record = hasNext() ? ahead : null;
    if (record == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return record;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
