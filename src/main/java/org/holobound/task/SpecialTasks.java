package org.holobound.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.DecimalBall;
import org.holobound.ball.ScaledBall;
import org.holobound.refusal.Refusal;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.special.Constant;
import org.holobound.special.ExponentialSums;
import org.holobound.special.Hypergeometric;
import org.holobound.special.Polylogarithms;
import org.holobound.special.SpecialValue;
import org.holobound.syntax.ConstantParser;
import org.holobound.syntax.Numbers;
import org.holobound.syntax.Texts;

/** The tasks "pfq", "mzv", "polylog" and "expsum", which need no sequence. */
final class SpecialTasks {
  private static final int GUARD_DIGITS = 5;

  private SpecialTasks() {}

  static Solver hypergeometric(TaskInput input) {
    List<Gaussian> a = input.numbers("a");
    List<Gaussian> b = input.numbers("b");
    Gaussian z = input.number("z");
    int digits = input.digits();
    return row -> set(row, Hypergeometric.evaluate(a, b, z, digits), digits);
  }

  static Solver zeta(TaskInput input) {
    List<Integer> indices = indices(input);
    int digits = input.digits();
    return row -> set(row, Polylogarithms.zeta(indices, digits), digits);
  }

  static Solver polylogarithm(TaskInput input) {
    List<Integer> indices = indices(input);
    Gaussian z = input.number("z");
    int digits = input.digits();
    return row -> set(row, Polylogarithms.evaluate(indices, z, digits), digits);
  }

  static Solver exponentialSum(TaskInput input) {
    List<Constant> coefficients = items(input, "coefficients", ConstantParser::parse);
    List<Constant> exponents = items(input, "exponents", ConstantParser::parse);
    int digits = input.digits();
    return row -> set(row, ExponentialSums.evaluate(coefficients, exponents, digits), digits);
  }

  /** A decimal ball that contains this one, however large its exponent. */
  static BallRow ball(ScaledBall value, int digits) {
    ScaledBall normal = value.normalized();
    if (normal.exponent().signum() == 0) {
      return Rows.ball(normal.mantissa(), digits);
    }
    DecimalBall decimal = normal.mantissa().toDecimal(digits + GUARD_DIGITS);
    return new BallRow(
        normal.write(decimal.re()), normal.write(decimal.im()), normal.write(decimal.rad()));
  }

  private static void set(ResultRow.Builder row, SpecialValue value, int digits) {
    row.set(Columns.VALUE, ball(value.enclosure(), digits));
    value.exact().get().ifPresent(exact -> row.set(Columns.EXACT, exact.toString()));
    value.assumptions().forEach(row::assume);
  }

  private static List<Integer> indices(TaskInput input) {
    int limit = Polylogarithms.MAX_WEIGHT;
    return items(input, "indices", item -> (int) Numbers.integer(item, -limit, limit));
  }

  private static <T> List<T> items(TaskInput input, String key, Function<String, T> parser) {
    List<T> values = new ArrayList<>();
    for (String item : input.texts(key)) {
      if (values.size() == ExponentialSums.MAX_TERMS) {
        throw Refusal.limit(key + ": at most " + ExponentialSums.MAX_TERMS + " items are allowed");
      }
      try {
        values.add(parser.apply(item));
      } catch (Refusal refusal) {
        throw Texts.at(key + ": item " + (values.size() + 1), refusal);
      }
    }
    return input.normalise(key, values);
  }
}
