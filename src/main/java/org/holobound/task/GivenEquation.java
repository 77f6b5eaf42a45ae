package org.holobound.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.EquationRow;
import org.holobound.syntax.CoefficientMatrix;
import org.holobound.syntax.Equation;
import org.holobound.syntax.EquationParser;
import org.holobound.syntax.Limits;

/** A sequence given by an equation and its first terms. */
final class GivenEquation {
  private GivenEquation() {}

  /** Reads the equation under {@code key}, and the terms under {@code termsKey}. */
  static SequenceSource read(TaskInput input, String key, String termsKey) {
    Equation equation = parse(input, key);
    long offset = offset(input, equation, termsKey);
    List<Gaussian> listed = input.terms(termsKey, offset);
    input.forget(termsKey);
    if (isMatrix(input, key)) {
      listed = CoefficientMatrix.start(equation, offset, listed);
    }
    List<Gaussian> initial = input.normalise("initial", merge(listed, offset, equation));
    SequenceSource source =
        equation.differential()
            ? ode(input, equation, initial)
            : recurrence(input, equation, offset, initial);
    if (!input.flag("conjectured", false) && !equation.conjectured()) {
      return source;
    }
    input.normalise("conjectured", true);
    return row ->
        source.resolve(row.assume("the equation is a conjecture, and is assumed to hold"));
  }

  /** The equation under a key, which must be of the key's kind. */
  static Equation parse(TaskInput input, String key) {
    if (isMatrix(input, key)) {
      long distance = input.integer("distance", 0, -Limits.INDEX, Limits.INDEX);
      input.forget("distance");
      return input.parsed(key, text -> CoefficientMatrix.parse(text, distance));
    }
    Equation equation = input.parsed(key, text -> EquationParser.parse(text, key.equals("ode")));
    if (equation.differential() != key.equals("ode")) {
      throw Refusal.invalid(
          equation.differential()
              ? "recurrence: this is a differential equation; give it under the key 'ode'"
              : "ode: this is a recurrence; give it under the key 'recurrence'");
    }
    return equation;
  }

  private static boolean isMatrix(TaskInput input, String key) {
    return key.equals("matrix") || (key.equals("recurrence") && input.raw(key).startsWith("[["));
  }

  /** The operator of a differential equation, without its free term. */
  static DiffOperator operator(Equation equation) {
    return DiffOperator.of(dense(equation, 0, Gaussian.ONE));
  }

  private static long offset(TaskInput input, Equation equation, String termsKey) {
    boolean inlineOnly =
        !input.has("offset") && !input.has(termsKey) && !equation.values().isEmpty();
    if (!equation.differential()) {
      return inlineOnly ? input.normalise("offset", equation.values().firstKey()) : input.offset();
    } else if (input.offset() != 0) {
      throw Refusal.invalid("offset: with an ode, list the Taylor coefficients from z^0 on");
    }
    input.forget("offset");
    return 0;
  }

  /** The listed terms, with those that the equation's text states. */
  private static List<Gaussian> merge(List<Gaussian> listed, long offset, Equation equation) {
    List<Gaussian> terms = new ArrayList<>(listed);
    long order = equation.coefficients().lastKey() - equation.coefficients().firstKey();
    for (Map.Entry<Long, Gaussian> value : equation.values().entrySet()) {
      long at = value.getKey() - offset;
      String name = "the equation states a(" + value.getKey() + ")";
      if (at == terms.size()) {
        terms.add(value.getValue());
      } else if (at > terms.size()) {
        throw Refusal.invalid(name + ", but a(" + (offset + terms.size()) + ") is not given");
      } else if (at < 0 && listed.size() < order) {
        throw Refusal.invalid(
            name + ", which is before the offset " + offset + "; lower the offset");
      } else if (at >= 0 && !terms.get((int) at).equals(value.getValue())) {
        throw Refusal.invalid(name + " otherwise than the listed terms do, from offset " + offset);
      }
    }
    return List.copyOf(terms);
  }

  private static SequenceSource ode(TaskInput input, Equation equation, List<Gaussian> initial) {
    Gaussian scale = scale(equation);
    DiffOperator operator = DiffOperator.of(dense(equation, 0, scale));
    Polynomial right = equation.free().mul(scale).neg();
    String text = operator.toString();
    input.normalise("ode", right.isZero() ? text : "(" + text + ")*y(z) = " + right.toString("z"));
    return row -> {
      Sequence sequence = Sequence.of(operator, right, initial);
      row.set(
          Columns.EQUATION,
          right.isZero()
              ? new EquationRow(text, null, Rows.texts(initial), 0, null)
              : Rows.equation(sequence));
      return sequence;
    };
  }

  private static SequenceSource recurrence(
      TaskInput input, Equation equation, long offset, List<Gaussian> initial) {
    long lowest = equation.coefficients().firstKey();
    Gaussian scale = scale(equation);
    Recurrence recurrence =
        Recurrence.of(dense(equation, lowest, scale), equation.free().mul(scale)).shift(-lowest);
    String text = input.normalise("recurrence", recurrence.toString());
    OptionalLong stated =
        input.has("holds_from")
            ? OptionalLong.of(input.integer("holds_from", -2 * Limits.INDEX, 2 * Limits.INDEX))
            : equation.holdsFrom();
    Long from =
        stated.isPresent() ? input.normalise("holds_from", stated.getAsLong() + lowest) : null;
    return row -> {
      row.set(Columns.EQUATION, new EquationRow(null, text, Rows.texts(initial), offset, from));
      return from == null
          ? Sequence.of(recurrence, offset, initial)
          : Sequence.of(recurrence, offset, initial, from);
    };
  }

  private static List<Polynomial> dense(Equation equation, long lowest, Gaussian scale) {
    List<Polynomial> coefficients = new ArrayList<>();
    for (long k = lowest; k <= equation.coefficients().lastKey(); k++) {
      coefficients.add(equation.coefficients().getOrDefault(k, Polynomial.ZERO).mul(scale));
    }
    return coefficients;
  }

  /** The number that makes the coefficients coprime integers, with a positive leading one. */
  private static Gaussian scale(Equation equation) {
    Rational content = equation.free().content();
    Polynomial leading = Polynomial.ONE;
    for (Polynomial coefficient : equation.coefficients().values()) {
      Rational own = coefficient.content();
      content =
          Rational.of(
              Integers.gcd(content.numerator(), own.numerator()),
              Integers.lcm(content.denominator(), own.denominator()));
      leading = coefficient;
    }
    return Gaussian.of((leading.leading().re().signum() < 0 ? content.neg() : content).inv());
  }
}
