package org.holobound.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that solve one task. */
final class TaskCommands {
  static final List<TaskCommand> ALL =
      List.of(
          new TaskCommand(
              "asymptotics",
              "Print the asymptotic expansion of one sequence, with a proved error bound.",
              TaskCommand.SEQUENCE,
              List.of(
                  Flag.INITIAL,
                  Flag.OFFSET,
                  new Flag("order", "R", "List the powers of n within R of the first (default 3)."),
                  new Flag("from", "N", "The index from which the bound holds (default 50)."),
                  Flag.DIGITS,
                  new Flag("analytic", "POINTS", "Where the function is known to be analytic."),
                  new Flag("circles", "K", "Expand on K circles of singularities (default 1)."),
                  Flag.END,
                  Flag.REGION,
                  Flag.WEIGHTS,
                  Flag.DIMENSION,
                  Flag.LATEX),
              "'(n+1)*a(n) = (4*n-2)*a(n-1)' --initial 1,1,2"),
          new TaskCommand(
              "guess",
              "Guess a recurrence from terms, or a differential equation from a walk's steps.",
              new Flag(
                  TaskCommand.SEQUENCE.key(), "TERMS", "A list of terms, or steps such as N,SE,W."),
              List.of(Flag.OFFSET, Flag.END, Flag.REGION, Flag.WEIGHTS, Flag.DIMENSION),
              "1,1,2,5,14,42,132,429,1430,4862,16796,58786"),
          new TaskCommand(
              "pfq",
              "Print the hypergeometric function pFq(a; b; z); on a cut, its limit from below.",
              null,
              List.of(
                  new Flag("a", "LIST", "The upper parameters (default none)."),
                  new Flag("b", "LIST", "The lower parameters (default none)."),
                  new Flag("z", "Z", "The argument."),
                  Flag.DIGITS),
              "--a 1/2,1/2,1/2 --b 1,1 --z -50"),
          new TaskCommand(
              "mzv",
              "Print a multiple zeta value.",
              new Flag("indices", "INDICES", "2,1 is the sum of 1/(m^2 n) over m > n >= 1."),
              List.of(Flag.DIGITS),
              "3,1 --digits 50"),
          new TaskCommand(
              "polylog",
              "Print a polylogarithm; on the cut z > 1, its limit from below.",
              new Flag("indices", "INDICES", "2,1 is the sum of z^m/(m^2 n) over m > n >= 1."),
              List.of(new Flag("z", "Z", "The argument."), Flag.DIGITS),
              "2 --z 1/2"),
          new TaskCommand(
              "expsum",
              "Print a sum of terms c*exp(z), however large, and however much they cancel.",
              null,
              List.of(
                  new Flag("coefficients", "LIST", "The c, such as 1,-sqrt(2)."),
                  new Flag("exponents", "LIST", "The z, such as 10^30*pi,10^20."),
                  Flag.DIGITS),
              "--coefficients 1,-1 --exponents 10^30+1/10^40,10^30"));

  private TaskCommands() {}

  static @Nullable TaskCommand find(String name) {
    for (TaskCommand command : ALL) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    return null;
  }
}
