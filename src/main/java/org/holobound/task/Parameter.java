package org.holobound.task;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.holobound.syntax.Texts;

/** A parameter of a family: listed values, or if there are none, first + step · index. */
record Parameter(String name, List<String> listed, String first, String step, long count)
    implements Serializable {
  private static final Pattern RANGE =
      Pattern.compile("([^,\\s]{1,99}?) ?\\.{2,3} ?([^,\\s]{1,99})(?: +(?:step|by) +(\\S{1,99}))?");

  /** Reads "1..100", "0..1 step 1/8" or a list. A range includes both its ends. */
  static Parameter parse(String name, String text) {
    try {
      Matcher range = RANGE.matcher(Texts.trim(text));
      Parameter parameter = range.matches() ? range(name, range) : list(name, Lists.split(text));
      if (parameter.count() <= 0) {
        throw Refusal.invalid(Texts.excerpt(text) + " holds no value");
      }
      return parameter;
    } catch (Refusal refusal) {
      throw Texts.at("parameter " + name, refusal);
    }
  }

  private static Parameter list(String name, List<String> items) {
    return new Parameter(name, List.copyOf(items), "", "", items.size());
  }

  private static Parameter range(String name, Matcher range) {
    Gaussian first = Numbers.parse(range.group(1));
    Gaussian step = range.group(3) == null ? Gaussian.ONE : Numbers.parse(range.group(3));
    Gaussian length = Numbers.parse(range.group(2)).sub(first);
    if (step.isZero() || !length.div(step).isReal()) {
      throw Refusal.invalid("the step does not lead from the first value to the last");
    }
    Rational steps = length.div(step).re();
    boolean tooMany = steps.compareTo(Rational.of(Family.MAX_SIZE)) > 0;
    long count =
        steps.signum() < 0 ? 0 : 1 + (tooMany ? Family.MAX_SIZE : steps.floor().longValue());
    return new Parameter(name, List.of(), first.toString(), step.toString(), count);
  }

  String value(long index) {
    return listed.isEmpty()
        ? Numbers.parse(first).add(Numbers.parse(step).mul(Gaussian.of(index))).toString()
        : listed.get((int) index);
  }
}
