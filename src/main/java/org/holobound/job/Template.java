package org.holobound.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.holobound.refusal.Refusal;
import org.holobound.result.Shape;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Texts;
import org.holobound.task.Family;
import org.holobound.task.InputRecord;

/** A task with placeholders, over the values of its parameters, and perhaps over walk models. */
record Template(Family family, Map<String, Shape.Scalar> columns, String description)
    implements Generator {
  private static final String INTEGER = "\\s*-?\\d{1,18}\\s*";
  private static final String SMALL_STEPS = "small-steps";

  static Template read(Table table, String source) {
    Map<String, String> ranges = new LinkedHashMap<>();
    String walks = table.text("walks");
    Table parameters = table.table("parameters");
    Map<String, String> keys = table.rest();
    if (walks != null) {
      if (!walks.equals(SMALL_STEPS) || keys.containsKey("steps")) {
        throw table.error("walks must be \"" + SMALL_STEPS + "\", and stands in place of steps");
      }
      keys.put("steps", "{steps}");
      ranges.put("steps", Texts.json(WalkModels.smallSteps()));
    }
    if (parameters != null) {
      ranges.putAll(parameters.rest());
    }
    try {
      Family family = new Family(source, keys, ranges);
      Map<String, Shape.Scalar> columns = new TreeMap<>();
      ranges.forEach((name, range) -> columns.put(name, column(range)));
      return new Template(family, columns, keys + " over " + ranges);
    } catch (Refusal refusal) {
      throw table.error(refusal.reason());
    }
  }

  private static Shape.Scalar column(String range) {
    boolean integers =
        range.matches(INTEGER + "\\.\\." + INTEGER + "(step" + INTEGER + ")?")
            || Lists.split(range).stream().allMatch(value -> value.matches(INTEGER));
    return integers ? Shape.Scalar.LONG : Shape.Scalar.TEXT;
  }

  @Override
  public long size() {
    return family.size();
  }

  @Override
  public InputRecord get(long index) {
    return family.get(index);
  }

  @Override
  public String toString() {
    return description;
  }
}
