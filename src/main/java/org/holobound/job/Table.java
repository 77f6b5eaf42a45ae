package org.holobound.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Texts;
import org.jspecify.annotations.Nullable;

/** One table of a job file. It checks types, and knows which keys nobody has asked for. */
final class Table {
  private final String place;
  private final JsonNode node;
  private final Set<String> asked = new HashSet<>();

  Table(String place, JsonNode node) {
    this.place = place;
    this.node = node;
  }

  String place() {
    return place;
  }

  Refusal error(String message) {
    return Refusal.invalid(place + ": " + message);
  }

  private @Nullable JsonNode find(String key) {
    asked.add(key);
    return node.get(key);
  }

  private Refusal expected(String key, String what) {
    return error(key + " must be " + what + ", not " + Texts.excerpt(text(node.get(key))));
  }

  @Nullable String text(String key) {
    JsonNode value = find(key);
    if (value != null && (!value.isTextual() || value.asText().isBlank())) {
      throw expected(key, "text in quotes");
    }
    return value == null ? null : value.asText();
  }

  /** One text, or a list of them. */
  List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    for (JsonNode item : items(key)) {
      if (!item.isTextual() || item.asText().isBlank()) {
        throw expected(key, "text in quotes, or a list of such");
      }
      texts.add(item.asText());
    }
    return texts;
  }

  boolean flag(String key) {
    JsonNode value = find(key);
    if (value != null && !value.isBoolean()) {
      throw expected(key, "true or false");
    }
    return value != null && value.asBoolean();
  }

  long integer(String key, long fallback, long least, long most) {
    JsonNode value = find(key);
    if (value == null) {
      return fallback;
    }
    boolean whole = value.isIntegralNumber() && value.canConvertToLong();
    if (!whole || value.asLong() < least || value.asLong() > most) {
      throw expected(key, "an integer from " + least + " to " + most);
    }
    return value.asLong();
  }

  double number(String key, double fallback, DoublePredicate allowed, String what) {
    JsonNode value = find(key);
    if (value != null && !(value.isNumber() && allowed.test(value.asDouble()))) {
      throw expected(key, what);
    }
    return value == null ? fallback : value.asDouble();
  }

  @Nullable Table table(String key) {
    JsonNode value = find(key);
    if (value != null && !value.isObject()) {
      throw expected(key, "a table");
    }
    return value == null ? null : new Table(place + ", " + key, value);
  }

  /** One table, or an array of them. */
  List<Table> tables(String key) {
    List<Table> tables = new ArrayList<>();
    for (JsonNode item : items(key)) {
      if (!item.isObject()) {
        throw expected(key, "a table, [[" + key + "]]");
      }
      tables.add(new Table(place + ", " + key + " " + (tables.size() + 1), item));
    }
    return tables;
  }

  private Iterable<JsonNode> items(String key) {
    JsonNode value = find(key);
    return value == null ? List.of() : value.isArray() ? value : List.of(value);
  }

  /** The keys not yet asked for, with their values as a task has them: lists are JSON. */
  Map<String, String> rest() {
    Map<String, String> rest = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (asked.add(entry.getKey())) {
        rest.put(entry.getKey(), text(entry.getValue()));
      }
    }
    return rest;
  }

  /** Every value under its dotted name, which TOML takes for tables within tables. */
  Map<String, String> flattened() {
    Map<String, String> flat = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (entry.getValue().isObject()) {
        new Table(place, entry.getValue())
            .flattened()
            .forEach((name, value) -> flat.put(entry.getKey() + "." + name, value));
      } else {
        flat.put(entry.getKey(), text(entry.getValue()));
      }
    }
    return flat;
  }

  /** Refuses the first key not yet asked for. */
  void checkNoOtherKeys() {
    for (String key : rest().keySet()) {
      throw error("unknown key " + Texts.excerpt(key) + "; docs/cluster.md lists the keys");
    }
  }

  private static String text(JsonNode value) {
    return value.isValueNode() ? value.asText() : value.toString();
  }
}
