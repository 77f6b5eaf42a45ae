package org.holobound.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.holobound.task.Keys;
import org.jspecify.annotations.Nullable;

/** One JSON object a line. Numbers keep their text, and so never pass through a double. */
final class JsonLines implements RecordParser {
  static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxNumberLength(Limits.LINE_LENGTH)
                  .maxStringLength(Limits.LINE_LENGTH)
                  .build())
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final String source;
  private final TextLines lines;

  JsonLines(String source, TextLines lines) {
    this.source = source;
    this.lines = lines;
  }

  static boolean startsWith(String line) {
    String rest =
        line.startsWith("{") ? Texts.trim(line.substring(1, Math.min(line.length(), 9))) : "";
    return rest.startsWith("\"") || rest.startsWith("'") || rest.startsWith("}");
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    TextLines.Line line = lines.nextBusy();
    if (line == null) {
      return null;
    }
    Map<String, String> keys = new LinkedHashMap<>();
    try {
      String text = line.content();
      if (!text.startsWith("{")) {
        throw Refusal.invalid("expected a JSON object, not " + Texts.excerpt(text));
      }
      try (JsonParser parser = JSON.createParser(line.text().replace('\u00a0', ' '))) {
        parser.nextToken();
        readObject(parser, keys);
        String rest = line.text().substring((int) parser.currentLocation().getCharOffset());
        if (!Texts.trim(rest).equals(",") && parser.nextToken() != null) {
          throw Refusal.invalid("text follows the JSON object; write one object a line");
        }
      } catch (JsonProcessingException e) {
        throw refusal(e);
      }
      return InputRecord.of(source, line.number(), keys);
    } catch (Refusal refusal) {
      return InputRecord.refused(source, line.number(), keys, refusal);
    }
  }

  /** Reads the object that the parser has just opened, and then refuses any key given twice. */
  static void readObject(JsonParser parser, Map<String, String> keys) throws IOException {
    String repeated = null;
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      String key = Keys.isKnown(Keys.ofHeader(name)) ? Keys.ofHeader(name) : name;
      JsonToken token = parser.nextToken();
      if (keys.size() == Limits.KEYS) {
        keys.keySet().retainAll(List.of("id"));
        throw Refusal.limit("a task may have at most " + Limits.KEYS + " keys");
      } else if (token != JsonToken.VALUE_NULL) {
        String value = token.isStructStart() ? compact(parser) : parser.getText();
        repeated = keys.putIfAbsent(key, value) == null ? repeated : key;
      }
    }
    if (repeated != null) {
      throw Refusal.invalid("the key " + Texts.excerpt(repeated) + " is given twice");
    }
  }

  static Refusal refusal(JsonProcessingException e) {
    if (e instanceof StreamConstraintsException) {
      return Refusal.limit(
          "the JSON nests more than " + Limits.NESTING + " deep, or has an overlong key or value");
    }
    String place = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
    String cause = e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ start).*", "");
    return Refusal.invalid("bad JSON" + place + ": " + cause.replaceAll(": enable `.*", ""));
  }

  /** The list or object that the parser has just opened, as JSON text without spaces. */
  private static String compact(JsonParser parser) throws IOException {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    boolean needsComma = false;
    for (JsonToken token = parser.currentToken(); ; token = parser.nextToken()) {
      boolean isName = token == JsonToken.FIELD_NAME;
      text.append(needsComma && !token.isStructEnd() ? "," : "");
      text.append(
          isName || token == JsonToken.VALUE_STRING
              ? Texts.json(parser.getText())
              : parser.getText());
      text.append(isName ? ":" : "");
      needsComma = !isName && !token.isStructStart();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth == 0) {
        return text.toString();
      }
    }
  }
}
