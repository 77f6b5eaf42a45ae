package org.holobound.task;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.holobound.algebra.Gaussian;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.holobound.syntax.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one task. Reading a key checks it, and enters its value in the normalised task, from
 * which the hash is made. Keys that nothing reads become labels.
 */
public final class TaskInput {
  private static final int DEFAULT_DIGITS = 15;

  private final Map<String, String> keys;
  private final Map<String, String> defaults;
  private final double timeLimit;
  private final Set<String> used = new HashSet<>(List.of("id", "task"));
  private final Map<String, String> normal = new TreeMap<>();

  TaskInput(Map<String, String> keys, Map<String, String> defaults) {
    this(keys, defaults, Settings.DEFAULT_TIME_LIMIT);
  }

  TaskInput(Map<String, String> keys, Map<String, String> defaults, double timeLimit) {
    this.timeLimit = timeLimit;
    this.keys = keys;
    this.defaults = defaults;
  }

  /** The CPU seconds that the task may take, from which optional work is budgeted. */
  double timeLimit() {
    return timeLimit;
  }

  /** The kind of task. */
  public String kind() {
    String kind = find("task");
    return kind == null ? "asymptotics" : Texts.trim(kind).toLowerCase(Locale.ROOT);
  }

  public boolean has(String key) {
    return find(key) != null;
  }

  /** A required key's text. The caller enters what it means with {@link #normalise}. */
  public String raw(String key) {
    String text = find(key);
    if (text == null) {
      throw Refusal.invalid("the key '" + key + "' is missing; this " + kind() + " task needs it");
    }
    used.add(key);
    return text;
  }

  /** Enters a value in the normalised task: a number, a truth value, a list, or else its text. */
  public <T> T normalise(String key, T value) {
    boolean bare = value instanceof Long || value instanceof Integer || value instanceof Boolean;
    normal.put(
        key,
        value instanceof List<?> items
            ? Texts.json(items)
            : bare ? value.toString() : Texts.json(value.toString()));
    return value;
  }

  /** Takes a key out of the normalised task, where another now stands for it. */
  public void forget(String key) {
    normal.remove(key);
  }

  /** One of some lower-case words, the first of which is the default. */
  public String choice(String key, String... words) {
    String word = has(key) ? Texts.trim(raw(key)).toLowerCase(Locale.ROOT) : words[0];
    if (!List.of(words).contains(word)) {
      throw Refusal.invalid(
          key + ": expected one of " + String.join(", ", words) + ", not " + Texts.excerpt(word));
    }
    return normalise(key, word);
  }

  /** A yes or no. It is in the normalised task only where it differs from the default. */
  public boolean flag(String key, boolean fallback) {
    if (!has(key)) {
      return fallback;
    }
    String word = Texts.trim(raw(key)).toLowerCase(Locale.ROOT);
    boolean value = List.of("true", "yes", "y", "1").contains(word);
    if (!value && !List.of("false", "no", "n", "0").contains(word)) {
      throw Refusal.invalid(key + ": expected true or false, not " + Texts.excerpt(word));
    }
    return value == fallback ? value : normalise(key, value);
  }

  /** A required integer. Below {@code min} it is invalid, and above {@code max} past a limit. */
  public long integer(String key, long min, long max) {
    return normalise(key, parsed(key, text -> Numbers.integer(text, min, max)));
  }

  /** An integer with a default. */
  public long integer(String key, long fallback, long min, long max) {
    return has(key) ? integer(key, min, max) : normalise(key, fallback);
  }

  /** The relative accuracy that is asked for. */
  public int digits() {
    return (int) integer("digits", DEFAULT_DIGITS, 1, Limits.DIGITS);
  }

  /** A required exact number. */
  public Gaussian number(String key) {
    return normalise(key, parsed(key, Numbers::parse));
  }

  /** A list of exact numbers; empty if the key is absent. */
  public List<Gaussian> numbers(String key) {
    return has(key)
        ? normalise(key, parsed(key, text -> Numbers.list(Lists.split(text))))
        : normalise(key, List.of());
  }

  /** The terms of a sequence from an index on; empty if the key is absent. */
  public List<Gaussian> terms(String key, long offset) {
    return has(key)
        ? normalise(key, parsed(key, text -> Numbers.terms(Lists.split(text), offset)))
        : normalise(key, List.of());
  }

  /** The index of the first listed term. */
  public long offset() {
    // The OEIS writes "0,3", of which only the first number is the offset.
    return normalise(
        "offset",
        has("offset")
            ? parsed(
                "offset", text -> Numbers.integer(firstOfPair(text), -Limits.INDEX, Limits.INDEX))
            : 0L);
  }

  private static String firstOfPair(String text) {
    return text.indexOf(',') < 0 ? text : text.replaceFirst("^\\s*(-?\\d+), ?[1-9]\\d?\\s*$", "$1");
  }

  /** A required list's items, as text. */
  public List<String> texts(String key) {
    return normalise(key, parsed(key, Lists::split));
  }

  /** A required key's text, through a parser whose refusals then name the key. */
  public <T> T parsed(String key, Function<String, T> parser) {
    String text = raw(key);
    try {
      return parser.apply(text);
    } catch (Refusal refusal) {
      throw Texts.at(key, refusal);
    }
  }

  /** The normalised task, as a line of JSON. */
  String normalised() {
    StringBuilder line = new StringBuilder("{\"task\":").append(Texts.json(kind()));
    for (Map.Entry<String, String> entry : normal.entrySet()) {
      line.append(",\"").append(entry.getKey()).append("\":").append(entry.getValue());
    }
    return line.append('}').toString();
  }

  /** The keys left over; if reading stopped early, only those that no task knows. */
  Map<String, String> labels(boolean readToEnd) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : keys.entrySet()) {
      String key = entry.getKey();
      if (!used.contains(key) && (readToEnd || !Keys.isKnown(key))) {
        labels.put(key, entry.getValue());
      }
    }
    return Collections.unmodifiableMap(labels);
  }

  private @Nullable String find(String key) {
    String text = keys.get(key);
    if (text != null && Texts.trim(text).isEmpty()) {
      used.add(key);
      text = null;
    }
    return text == null ? defaults.get(key) : text;
  }
}
