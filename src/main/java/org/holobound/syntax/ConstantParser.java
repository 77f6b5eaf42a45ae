package org.holobound.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.holobound.algebra.Gaussian;
import org.holobound.refusal.Refusal;
import org.holobound.special.Constant;
import org.holobound.special.Polylogarithms;

/** Reads formulas for numbers, such as 10^30*pi + log(2) or zeta(3,1). */
public final class ConstantParser {
  private final Scanner in;
  private final Arithmetic arithmetic;
  private int operands;

  private ConstantParser(String text) {
    Notation notation = new Notation(text);
    in = new Scanner(notation, notation.respell());
    arithmetic = new Arithmetic(text.length());
  }

  public static Constant parse(String text) {
    ConstantParser parser = new ConstantParser(text);
    Constant value = parser.sum();
    if (!parser.in.atEnd()) {
      throw parser.in.expected("an operator or the end");
    }
    return value;
  }

  private Constant sum() {
    Constant sum = product();
    while (in.peek() == '+' || in.peek() == '-') {
      sum = binary(sum, take(), this::product);
    }
    return sum;
  }

  private Constant product() {
    Constant product = signed();
    while (in.peek() == '*' || in.peek() == '/') {
      product = binary(product, take(), this::signed);
    }
    return product;
  }

  private Constant signed() {
    if (++operands > Limits.NESTING) {
      throw in.limit("a constant may have at most " + Limits.NESTING + " operands");
    }
    if (in.peek() == '+' || in.peek() == '-') {
      return binary(Constant.of(Gaussian.of(take() == '-' ? -1 : 1)), '*', this::signed);
    }
    Constant base = atom();
    return in.accept('^') || in.accept("**") ? binary(base, '^', this::signed) : base;
  }

  private Constant binary(Constant left, char sign, Supplier<Constant> operand) {
    int start = in.position();
    Constant right = operand.get();
    return placed(
        start,
        () ->
            switch (sign) {
              case '+' -> left.add(right);
              case '-' -> left.sub(right);
              case '*' -> left.mul(right);
              case '/' -> left.div(right);
              default -> left.pow(right);
            });
  }

  private Constant atom() {
    int start = in.position();
    if (in.atNumber()) {
      String numeral = in.numeral();
      return placed(start, () -> Constant.of(arithmetic.numeral(numeral)));
    }
    String word = in.word();
    String name = word.equals("ln") ? "log" : word.toLowerCase(Locale.ROOT);
    if (word.isEmpty()) {
      return arguments(false).get(0);
    } else if (!Constant.FUNCTIONS.contains(name)
        && !List.of("i", "e", "pi", "\u03c0", "zeta").contains(name)) {
      throw in.expected(
          "a number, i, e, pi, or one of " + String.join(", ", Constant.FUNCTIONS) + ", zeta");
    }
    in.accept(word);
    return switch (name) {
      case "i" -> Constant.of(Gaussian.I);
      case "e" -> Constant.of(Gaussian.ONE).apply("exp");
      case "pi", "\u03c0" -> Constant.PI;
      default -> {
        List<Constant> arguments = arguments(name.equals("zeta"));
        yield placed(
            start, () -> name.equals("zeta") ? zeta(arguments) : arguments.get(0).apply(name));
      }
    };
  }

  private List<Constant> arguments(boolean several) {
    char closing = in.acceptOpening();
    if (closing == Scanner.END) {
      throw in.expected("a number or '('");
    }
    List<Constant> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (several && in.accept(','));
    in.expect(closing);
    return arguments;
  }

  private static Constant zeta(List<Constant> arguments) {
    List<Integer> indices = new ArrayList<>();
    for (Constant argument : arguments) {
      indices.add((int) Numbers.integer(argument.toString(), 1, Polylogarithms.MAX_WEIGHT));
    }
    return Constant.zeta(indices);
  }

  private char take() {
    char sign = in.peek();
    in.accept(sign);
    return sign;
  }

  private Constant placed(int start, Supplier<Constant> operation) {
    try {
      return operation.get();
    } catch (Refusal refusal) {
      throw in.placed(start, refusal);
    }
  }
}
