package org.holobound.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command that solves one task, of the kind of the same name, and prints the answer.
 *
 * @param argument the one argument without an option, if any
 * @param flags its options, to which --time-limit and --json are added
 * @param example the arguments of a call that works
 */
record TaskCommand(
    String name, String help, @Nullable Flag argument, List<Flag> flags, String example) {
  /** Stands for a sequence however it is written: the text shows which key it is. */
  static final Flag SEQUENCE =
      new Flag(
          "sequence",
          "EQUATION",
          "A recurrence, a differential equation of the generating function, a list of terms, or"
              + " steps such as N,SE,W.");

  TaskCommand {
    List<Flag> all = new ArrayList<>(flags);
    all.add(Flag.TIME_LIMIT);
    all.add(Flag.JSON);
    flags = List.copyOf(all);
  }

  /** The values by key of a well-formed call; null for any other, which needs help or an error. */
  @Nullable Map<String, String> scan(List<String> args) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < args.size(); i++) {
      String arg = args.get(i);
      int equals = isOption(arg) ? arg.indexOf('=') : -1;
      Flag flag = isOption(arg) ? find(equals < 0 ? arg : arg.substring(0, equals)) : argument;
      if (flag == null || (equals >= 0 && flag.isSwitch())) {
        return null;
      }
      String value = arg.substring(equals + 1);
      if (isOption(arg) && flag.isSwitch()) {
        value = "true";
      } else if (isOption(arg) && equals < 0) {
        if (++i == args.size() || isOption(args.get(i))) {
          return null;
        }
        value = args.get(i);
      }
      if (values.put(flag.key(), value) != null) {
        return null;
      }
    }
    return argument == null || values.containsKey(argument.key()) ? values : null;
  }

  /** Equations and numbers may start with one minus sign. */
  static boolean isOption(String arg) {
    return arg.startsWith("--") || arg.equals("-h");
  }

  private @Nullable Flag find(String option) {
    for (Flag flag : flags) {
      if (flag.option().equals(option)) {
        return flag;
      }
    }
    return null;
  }
}
