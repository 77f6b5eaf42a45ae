package org.holobound.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.jspecify.annotations.Nullable;

/** JSON that is not one object a line: a list of objects, or indented objects. */
final class JsonDocument implements RecordParser {
  private final String source;
  private final TextLines lines;
  private final long firstLine;
  private @Nullable JsonParser parser;
  private long recordLength;
  private boolean broken;

  JsonDocument(String source, TextLines lines, long firstLine) {
    this.source = source;
    this.lines = lines;
    this.firstLine = firstLine;
  }

  static boolean startsWith(String line) {
    return line.equals("{") || line.equals("[") || line.startsWith("[{") || line.startsWith("[ {");
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    if (parser == null) {
      parser = JsonLines.JSON.createParser(new Text());
    }
    Map<String, String> keys = new LinkedHashMap<>();
    long line = firstLine;
    recordLength = 0;
    try {
      JsonToken token = broken ? null : parser.nextToken();
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = parser.nextToken();
      }
      if (token == null) {
        return null;
      }
      line += parser.currentTokenLocation().getLineNr() - 1;
      if (token != JsonToken.START_OBJECT) {
        throw Refusal.invalid("expected a JSON object, not " + Texts.excerpt(parser.getText()));
      }
      JsonLines.readObject(parser, keys);
      return InputRecord.of(source, line, keys);
    } catch (JsonProcessingException e) {
      broken = true;
      long at = firstLine + parser.currentLocation().getLineNr() - 1;
      Refusal refusal = Texts.at("line " + at + ", where reading stopped", JsonLines.refusal(e));
      return InputRecord.refused(source, Math.max(line, at), keys, refusal);
    } catch (Refusal refusal) {
      broken = refusal.kind() == Refusal.Kind.LIMIT;
      return InputRecord.refused(source, line, keys, refusal);
    }
  }

  /** The lines, joined again. */
  private final class Text extends Reader {
    private String current = "";
    private int position;

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (position == current.length()) {
        TextLines.Line line = lines.next();
        if (line == null) {
          return -1;
        }
        current = line.whole() + "\n";
        position = 0;
      }
      int count = Math.min(length, current.length() - position);
      current.getChars(position, position + count, buffer, offset);
      position += count;
      recordLength += count;
      if (recordLength > Limits.LINE_LENGTH) {
        throw Refusal.limit("a task may have at most " + Limits.LINE_LENGTH + " characters");
      }
      return count;
    }

    @Override
    public void close() {
      // The stream is its opener's to close.
    }
  }
}
