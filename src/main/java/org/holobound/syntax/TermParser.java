package org.holobound.syntax;

import java.math.BigInteger;
import org.holobound.algebra.Gaussian;

/** Reads what follows the name of the sequence, of the function, or of an operator. */
final class TermParser {
  private final Scanner in;
  private final Symbols symbols;
  private final ExpressionParser expressions;
  private final FormAlgebra algebra;

  TermParser(Scanner in, Symbols symbols, ExpressionParser expressions, FormAlgebra algebra) {
    this.in = in;
    this.symbols = symbols;
    this.expressions = expressions;
    this.algebra = algebra;
  }

  /** After the sequence's name: (n+1), [n+1], _{n+1} or _n. */
  Form termOfSequence() {
    String expected = "an index such as " + symbols.variable() + "-1";
    boolean bare = in.accept('_') && in.accept(symbols.variable());
    int start = in.position();
    if (bare) {
      refuseBareShift();
      return Form.of(true, 0, 0);
    }
    Form index = expressions.bracketed("'(' and " + expected);
    boolean isShift =
        index.isScalar()
            && !index.isConstant()
            && !index.hasDenominator()
            && index.terms.lastKey().degree() == 1
            && index.coefficient(1).equals(Gaussian.ONE);
    if (!isShift) {
      throw in.invalid(start, "expected " + expected);
    }
    BigInteger shift = expressions.integer(Form.of(index.coefficient(0)), start, expected);
    if (shift.abs().compareTo(BigInteger.valueOf(Limits.INDEX)) > 0) {
      throw in.limit("a shift may be at most " + Limits.INDEX);
    }
    return Form.of(true, shift.longValue(), 0);
  }

  /** The text a_n+1 may have lost its braces. */
  private void refuseBareShift() {
    int start = in.position();
    if (!in.followsSpace() && (in.accept('+') || in.accept('-')) && in.atNumber()) {
      throw in.invalid(start, "expected braces around the index, or a space after it");
    }
    in.moveTo(start);
  }

  /** After the function's name: primes or ^(k), and perhaps (x). */
  Form derivativeOfFunction() {
    int order = derivativeOrder();
    int start = in.position();
    char closing = in.acceptOpening();
    if (closing != Scanner.END && !(in.accept(symbols.variable()) && in.accept(closing))) {
      throw in.invalid(start, "expected (" + symbols.variable() + ") as the argument, or '*'");
    }
    return Form.of(true, order, 0);
  }

  /** Reads the marks of a derivative, if any. */
  int derivativeOrder() {
    boolean braced = in.accept("^{(");
    if (braced || in.accept("^(")) {
      int order = count();
      in.expect(')');
      if (braced) {
        in.expect('}');
      }
      return order;
    }
    int primes = 0;
    while (in.accept('\'')) {
      primes++;
    }
    return primes;
  }

  Form operator(String word) {
    return word.equals("D") && in.peek() == '[' ? diff() : subscripted(Form.of(false, 1, 0));
  }

  Form subscripted(Form operator) {
    if (in.accept('_')
        && !in.accept(symbols.variable())
        && !in.accept("{" + symbols.variable() + "}")) {
      throw in.expected(symbols.variable());
    }
    return operator;
  }

  /** After diff: (f, x), (f, x, x), (f, x, 2), (f, x$2) or [f, {x, 2}]. */
  Form diff() {
    char closing = in.acceptOpening();
    if (closing == Scanner.END) {
      throw in.expected("'('");
    }
    Form value = expressions.sum();
    if (!value.isApplied()) {
      throw in.expected("the unknown function within the derivative");
    }
    in.expect(',');
    while (!in.accept(closing)) {
      char inner = in.acceptOpening();
      if (!in.accept(symbols.variable())) {
        throw in.expected(symbols.variable() + " or '" + closing + "'");
      }
      in.accept(',');
      value = algebra.derivative(value, in.atNumber() ? count() : 1);
      if (inner != Scanner.END) {
        in.expect(inner);
      }
      in.accept(',');
    }
    return value;
  }

  private int count() {
    int start = in.position();
    if (!in.atNumber()) {
      throw in.expected("the order of the derivative");
    }
    BigInteger count = expressions.integer(expressions.numeral(), start, "a whole number");
    if (count.compareTo(BigInteger.valueOf(Limits.ORDER)) > 0) {
      throw Form.orderTooLarge();
    }
    return count.intValue();
  }
}
