package org.holobound.task;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Texts;

/**
 * A template of a task, over every combination of its parameters' values. A member is made from its
 * index alone, so that executors can share the expansion.
 */
public final class Family implements Serializable {
  static final long MAX_SIZE = 1_000_000_000;

  private static final long serialVersionUID = 1L;
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z]\\w*)}");

  /** The keys whose values are words, and so take no brackets. */
  private static final List<String> WORDS = List.of("id", "task", "steps", "end", "region");

  private final String source;
  private final LinkedHashMap<String, String> template;
  private final ArrayList<Parameter> parameters = new ArrayList<>();
  private final long size;

  /**
   * Refuses a family that cannot be expanded.
   *
   * @param template a task's keys, in which {c} stands for the parameter c
   * @param ranges by name, each "1..100", "1..99 step 2" or a list; the last one varies fastest
   */
  public Family(String source, Map<String, String> template, Map<String, String> ranges) {
    this.source = source;
    this.template = new LinkedHashMap<>(template);
    long count = 1;
    for (Map.Entry<String, String> range : ranges.entrySet()) {
      String name = range.getKey();
      if (!NAME.matcher(name).matches()) {
        throw Refusal.invalid("a parameter's name must be a word, not " + Texts.excerpt(name));
      } else if (template.values().stream().noneMatch(text -> text.contains("{" + name + "}"))) {
        throw Refusal.invalid(
            "the parameter " + name + " is not used: write {" + name + "} for it");
      }
      Parameter parameter = Parameter.parse(name, range.getValue());
      if (parameter.count() > MAX_SIZE / count) {
        throw Refusal.limit("a family may have at most " + MAX_SIZE + " members");
      }
      count *= parameter.count();
      parameters.add(parameter);
    }
    this.size = count;
  }

  public long size() {
    return size;
  }

  /** The member with this index, counted from 0. Its id names the values that the id leaves out. */
  public InputRecord get(long index) {
    long rest = Objects.checkIndex(index, size);
    long stride = size;
    Map<String, String> values = new LinkedHashMap<>();
    String id = template.getOrDefault("id", source.substring(source.lastIndexOf('/') + 1));
    for (Parameter parameter : parameters) {
      stride /= parameter.count();
      values.put(parameter.name(), parameter.value(rest / stride));
      rest %= stride;
      String placeholder = "{" + parameter.name() + "}";
      id += id.contains(placeholder) ? "" : "/" + parameter.name() + "=" + placeholder;
    }
    Map<String, String> keys = new LinkedHashMap<>(template);
    keys.put("id", id);
    keys.replaceAll((key, text) -> fill(text, values, Keys.isKnown(key) && !WORDS.contains(key)));
    return new InputRecord(source, index + 1, keys, values, List.of(), null);
  }

  /** Braces around any other name, as in a_{n}, stay. */
  private static String fill(String text, Map<String, String> values, boolean arithmetic) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            match -> {
              String value = values.get(match.group(1));
              boolean bracket = value != null && arithmetic && needsBrackets(value, text, match);
              return Matcher.quoteReplacement(
                  value == null ? match.group() : bracket ? "(" + value + ")" : value);
            });
  }

  /** To stay one factor, as -3 must in {c}^2 and 3 in 2{c}; but "n > 3" takes none. */
  private static boolean needsBrackets(String value, String text, MatchResult place) {
    String before = text.substring(0, place.start()).stripTrailing();
    boolean apart =
        (before.isEmpty() || "([,;\"=<>+-*/^".indexOf(before.charAt(before.length() - 1)) >= 0)
            && (place.end() == text.length()
                || ")],;\" =+-*/^".indexOf(text.charAt(place.end())) >= 0);
    return place.group().length() < text.length() && !(apart && value.matches("\\d+"));
  }
}
