package org.holobound.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that solve one task. */
final class TaskCommands {
  private static final Flag ODE =
      new Flag("ode", "EQUATION", "A homogeneous differential equation.");
  private static final Flag PATH = new Flag("path", "POINTS", "A broken line, such as 0,1+i,2.");
  private static final Flag COORDINATES =
      new Flag("coordinates", "LIST", "The solution in the local basis, instead of --initial.");

  static final List<TaskCommand> ALL =
      List.of(
          new TaskCommand(
              "asymptotics",
              "Print the asymptotic expansion of one sequence, with a proved error bound.",
              TaskCommand.SEQUENCE,
              withWalkFlags(
                  Flag.INITIAL,
                  Flag.OFFSET,
                  new Flag("order", "R", "List the powers of n within R of the first (default 3)."),
                  new Flag("from", "N", "The index from which the bound holds (default 50)."),
                  Flag.DIGITS,
                  new Flag("analytic", "POINTS", "Where the function is known to be analytic."),
                  new Flag("circles", "K", "Expand on K circles of singularities (default 1)."),
                  Flag.LATEX),
              "'(n+1)*a(n) = (4*n-2)*a(n-1)' --initial 1,1,2"),
          new TaskCommand(
              "sign",
              "Decide whether every term of a sequence is positive, or find the first negative one.",
              TaskCommand.SEQUENCE,
              withWalkFlags(
                  Flag.INITIAL,
                  Flag.OFFSET,
                  new Flag("analytic", "POINTS", "Where the function is known to be analytic.")),
              "'(n+1)*a(n) = (4*n-2)*a(n-1)' --initial 1"),
          new TaskCommand(
              "term",
              "Print one term of a sequence: exactly, or as a ball for an index such as 10^18.",
              TaskCommand.SEQUENCE,
              withWalkFlags(
                  new Flag("n", "N", "The index."),
                  Flag.INITIAL,
                  Flag.OFFSET,
                  new Flag("method", "HOW", "auto (default), exact or asymptotic."),
                  Flag.DIGITS),
              "'(n+1)*a(n) = (4*n-2)*a(n-1)' --initial 1 --n 10^18"),
          new TaskCommand(
              "guess",
              "Guess a recurrence from terms, or a differential equation from a walk's steps.",
              new Flag(
                  TaskCommand.SEQUENCE.key(), "TERMS", "A list of terms, or steps such as N,SE,W."),
              withWalkFlags(Flag.OFFSET),
              "1,1,2,5,14,42,132,429,1430,4862,16796,58786"),
          new TaskCommand(
              "evaluate",
              "Print the value of a D-finite function at the end of a path.",
              TaskCommand.SEQUENCE,
              withWalkFlags(
                  Flag.INITIAL,
                  Flag.OFFSET,
                  COORDINATES,
                  PATH,
                  new Flag("derivatives", "K", "Print K derivatives too (default 0)."),
                  new Flag("output", "WHAT", "value (default), renormalized or coordinates."),
                  Flag.DIGITS),
              "'(1+z^2)*Dz^2 + 2*z*Dz' --initial 0,1 --path 0,2 --digits 50"),
          new TaskCommand(
              "tail",
              "Print a bound on the tail of a series, or the terms that an accuracy needs.",
              TaskCommand.SEQUENCE,
              withWalkFlags(
                  Flag.INITIAL,
                  Flag.OFFSET,
                  COORDINATES,
                  new Flag("center", "POINT", "Where the coordinates are given (default 0)."),
                  new Flag("at", "POINT", "Where the series is summed."),
                  new Flag("truncation", "N", "Bound the terms from the power N on."),
                  new Flag("accuracy", "EPS", "Or find the N whose tail is at most EPS."),
                  new Flag("method", "METHOD", "a-posteriori (default) or a-priori.")),
              "'Dz - 1' --initial 1 --at 10 --truncation 50"),
          new TaskCommand(
              "basis",
              "Print the canonical basis of solutions at a point.",
              ODE,
              List.of(
                  new Flag("at", "POINT", "The point (default 0)."),
                  new Flag("order", "N", "The powers of t to print of each (default 3)."),
                  Flag.DIGITS),
              "'z*Dz^2 + Dz + z' --order 5"),
          new TaskCommand(
              "transition",
              "Print the matrix that continues solutions along a path.",
              ODE,
              List.of(PATH, Flag.DIGITS),
              "'z*(1-z)*Dz^2 + (1-2*z)*Dz - 1/4' --path 0,1"),
          new TaskCommand(
              "monodromy",
              "Print the matrix that continues solutions once around a singular point.",
              ODE,
              List.of(
                  new Flag("around", "POINT", "A singular point, or infinity."),
                  new Flag("base", "POINT", "Where the loop starts and ends (default 0)."),
                  Flag.DIGITS),
              "'(1+z^2)*Dz^2 + 2*z*Dz' --around i"),
          new TaskCommand(
              "boundary",
              "Solve a two-point boundary value problem; print the coordinates at both ends.",
              ODE,
              List.of(
                  PATH,
                  new Flag("left", "LIST", "Coordinates at the start, with ? for an unknown."),
                  new Flag("right", "LIST", "Coordinates at the end, with ? for an unknown."),
                  Flag.DIGITS),
              "'Dz^2 + z' --path 0,1 --left 0 --right 1"),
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

  /** Any command on a sequence takes it as steps too. */
  private static List<Flag> withWalkFlags(Flag... own) {
    List<Flag> flags = new ArrayList<>(List.of(own));
    flags.addAll(List.of(Flag.END, Flag.REGION, Flag.WEIGHTS, Flag.DIMENSION));
    return flags;
  }

  static @Nullable TaskCommand find(String name) {
    for (TaskCommand command : ALL) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    return null;
  }
}
