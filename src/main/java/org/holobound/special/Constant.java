package org.holobound.special;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A number given by a formula. Arithmetic on Gaussian rationals is carried out exactly. */
public final class Constant {
  public static final Constant PI = new Constant("pi", null, Ball::pi, 0);

  /** The names that {@link #apply} knows. Their branches are principal. */
  public static final List<String> FUNCTIONS =
      List.of("exp", "log", "sqrt", "sin", "cos", "atan", "gamma");

  /** The largest exact number, in bits: about a million digits. */
  private static final long MAX_EXACT_BITS = 3_400_000;

  private final String text;
  private final @Nullable Gaussian exact;
  private final IntFunction<Ball> enclosure;
  private final long size;

  private Constant(String text, @Nullable Gaussian exact, IntFunction<Ball> enclosure, long size) {
    this.text = text;
    this.exact = exact;
    this.enclosure = enclosure;
    this.size = size + 1;
  }

  public static Constant of(Gaussian value) {
    int height = Polynomial.of(value).heightBits();
    checkSize(height);
    return new Constant("", value, value::toBall, height);
  }

  /** A multiple zeta value. */
  public static Constant zeta(List<Integer> indices) {
    String word = Polylogarithms.convergentWord(indices);
    String text = "zeta(" + String.join(",", indices.stream().map(String::valueOf).toList()) + ")";
    return new Constant(text, null, bits -> Polylogarithms.zeta(word, bits), word.length());
  }

  /** One of the {@link #FUNCTIONS} of this number. */
  public Constant apply(String name) {
    UnaryOperator<Ball> function =
        switch (name) {
          case "exp" -> Ball::exp;
          case "log" -> Ball::log;
          case "sqrt" -> Ball::sqrt;
          case "sin" -> Ball::sin;
          case "cos" -> Ball::cos;
          case "atan" -> Ball::atan;
          case "gamma" -> Gamma::gamma;
          default -> throw new IllegalArgumentException("no function is named " + name);
        };
    if (exact != null
        && ((name.equals("log") && exact.isZero())
            || (name.equals("gamma") && Parameters.isPole(exact))
            || (name.equals("atan") && exact.pow(2).equals(Gaussian.of(-1))))) {
      throw Refusal.invalid(name + " is infinite at " + exact);
    }
    return new Constant(
        name + "(" + this + ")",
        null,
        bits -> {
          Ball argument = ball(bits);
          return argument.isFinite() ? function.apply(argument) : Ball.UNDEFINED;
        },
        size);
  }

  public Constant add(Constant other) {
    return combine("+", other, Gaussian::add, Ball::add);
  }

  public Constant sub(Constant other) {
    return combine("-", other, Gaussian::sub, Ball::sub);
  }

  public Constant mul(Constant other) {
    return combine("*", other, Gaussian::mul, Ball::mul);
  }

  public Constant div(Constant other) {
    if (other.exact != null && other.exact.isZero()) {
      throw Refusal.invalid("division by zero");
    }
    return combine("/", other, Gaussian::div, Ball::div);
  }

  public Constant pow(Constant other) {
    if (exact != null && other.exact != null && other.exact.isInteger()) {
      checkSize(Math.abs(other.exact.re().doubleValue()) * Math.max(1, size - 2));
      int power = other.exact.re().numerator().intValueExact();
      Constant positive = of(exact.pow(Math.abs(power)));
      return power < 0 ? of(Gaussian.ONE).div(positive) : positive;
    }
    return inexact("^", other, Ball::pow);
  }

  /** The value, if the formula is arithmetic on Gaussian rationals. */
  public Optional<Gaussian> exact() {
    return Optional.ofNullable(exact);
  }

  /**
   * An enclosure computed at that working precision; it may be wide, and is finite only if every
   * part of the formula is defined.
   */
  public Ball ball(int bits) {
    Budget.checkpoint();
    return enclosure.apply(bits).withBits(bits);
  }

  /** About how many bits it takes to write the formula. */
  long size() {
    return size;
  }

  /** The formula, fully bracketed. Equal texts mean equal numbers. */
  @Override
  public String toString() {
    return exact != null ? exact.toString() : text;
  }

  private Constant combine(
      String sign, Constant other, BinaryOperator<Gaussian> exactly, BinaryOperator<Ball> roughly) {
    return exact != null && other.exact != null
        ? of(exactly.apply(exact, other.exact))
        : inexact(sign, other, roughly);
  }

  private Constant inexact(String sign, Constant other, BinaryOperator<Ball> operation) {
    checkSize((double) size + other.size);
    return new Constant(
        operand() + sign + other.operand(),
        null,
        bits -> {
          // An undefined operand spoils even x^0 and 1^x.
          Ball left = ball(bits);
          Ball right = other.ball(bits);
          return left.isFinite() && right.isFinite()
              ? operation.apply(left, right)
              : Ball.UNDEFINED;
        },
        size + other.size);
  }

  private String operand() {
    String own = toString();
    return own.matches("\\w+(\\([\\w,]*\\))?") ? own : "(" + own + ")";
  }

  private static void checkSize(double bits) {
    if (bits > MAX_EXACT_BITS) {
      throw Refusal.limit("a constant may have at most about a million digits");
    }
  }
}
