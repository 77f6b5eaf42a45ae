package org.holobound.syntax;

import java.math.BigInteger;
import org.holobound.algebra.Gaussian;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Symbols.Role;
import org.jspecify.annotations.Nullable;

/** Reads an expression by recursive descent, and multiplies it out on the way. */
final class ExpressionParser {
  /** The longest word that is tried as several symbols run together, as in "zDz". */
  private static final int MAX_RUN = 16;

  private final Scanner in;
  private final Symbols symbols;
  private final Arithmetic arithmetic;
  private final FormAlgebra algebra;
  private final TermParser terms;
  private int depth;

  /** Where the operand of the latest operation starts. */
  private int operand;

  ExpressionParser(Scanner in, Symbols symbols, Arithmetic arithmetic) {
    this.in = in;
    this.symbols = symbols;
    this.arithmetic = arithmetic;
    this.algebra = new FormAlgebra(arithmetic, symbols.differential());
    this.terms = new TermParser(in, symbols, this, algebra);
  }

  /** Reads the marks of a derivative, if any. */
  int derivativeOrder() {
    return terms.derivativeOrder();
  }

  /** Reads one expression. */
  Form expression() {
    return placed(false);
  }

  /** Reads an atom or a sum. A refusal from its arithmetic gets the column of the operand. */
  private Form placed(boolean atom) {
    try {
      return atom ? atom() : sum();
    } catch (Refusal refusal) {
      throw refusal.reason().startsWith("column ") ? refusal : in.placed(operand, refusal);
    }
  }

  /** Reads an expression, and subtracts it from the left side of an equation. */
  Form subtractedFrom(Form left) {
    return algebra.add(left, algebra.negate(expression()));
  }

  /** Reads a(n+1)/a(n) = r as a(n+1) − r·a(n); null, with nothing read, for any other text. */
  @Nullable Form ratioEquation() {
    int start = in.position();
    if (atTerm()) {
      Form top = placed(true);
      Form bottom = in.accept('/') && atTerm() ? placed(true) : null;
      if (bottom != null && (in.accept("==") || in.accept('='))) {
        int right = in.position();
        Form ratio = expression();
        if (!ratio.isScalar()) {
          throw in.invalid(right, "the equation must be linear: expected a rational function");
        }
        return algebra.add(top, algebra.negate(algebra.multiply(ratio, bottom)));
      }
    }
    in.moveTo(start);
    return null;
  }

  private boolean atTerm() {
    return symbols.role(in.word()) == Role.FUNCTION && !symbols.function().isEmpty();
  }

  Form sum() {
    Form sum = product();
    while (in.peek() == '+' || in.peek() == '-') {
      sum = algebra.add(sum, product());
    }
    return sum;
  }

  private Form product() {
    Form product = signed();
    Form divisor = null;
    while (true) {
      char sign = in.peek();
      boolean explicit = in.accept('*') || in.accept('/');
      if (!explicit && "([{".indexOf(sign) < 0 && !Character.isLetter(sign)) {
        return product;
      }
      int start = in.position();
      boolean spaced = in.followsSpace();
      Form factor = signed();
      operand = start;
      // In 1/2n and 1/n(n+1), people mean either reading.
      boolean unit = factor.isConstant() && Character.isLetter(sign);
      if (!explicit
          && divisor != null
          && factor.isScalar()
          && !unit
          && !(spaced && divisor.isConstant())) {
        throw in.invalid(start, "expected '*' here, or brackets around the whole divisor");
      }
      product = sign == '/' ? algebra.divide(product, factor) : algebra.multiply(product, factor);
      divisor = sign == '/' ? factor : null;
    }
  }

  private Form signed() {
    boolean negative = false;
    while (in.peek() == '+' || in.peek() == '-') {
      negative ^= in.peek() == '-';
      in.accept(in.peek());
    }
    if (++depth > Limits.NESTING) {
      throw in.limit("brackets and powers may nest at most " + Limits.NESTING + " deep");
    }
    Form value = atom();
    if (in.accept('^') || in.accept("**")) {
      int start = in.position();
      Form exponent = signed();
      operand = start;
      value = algebra.power(value, integer(exponent, start, "a whole number as the exponent"));
    }
    depth--;
    return negative ? algebra.negate(value) : value;
  }

  private Form atom() {
    operand = in.position();
    if (in.atNumber()) {
      return numeral();
    } else if (!Character.isLetter(in.peek())) {
      return bracketed(
          symbols.variable().isEmpty()
              ? "a number"
              : "a number, " + symbols.variable() + ", a term or '('");
    }
    String word = firstSymbol(in.word());
    if (word.isEmpty()) {
      throw in.expected(
          symbols.variable().isEmpty()
              ? "an exact number such as -1/8, 0.95 or 1+2*i"
              : "a polynomial in "
                  + symbols.variable()
                  + " or a term of "
                  + (symbols.function().isEmpty()
                      ? symbols.operator() + symbols.variable()
                      : symbols.function()));
    }
    in.accept(word);
    return switch (symbols.role(word)) {
      case VARIABLE -> Form.of(false, 0, 1);
      case FUNCTION ->
          symbols.differential() ? terms.derivativeOfFunction() : terms.termOfSequence();
      case OPERATOR -> terms.operator(word);
      case THETA -> terms.subscripted(Form.of(false, 1, 1));
      case DIFF -> terms.diff();
      case FRACTION -> algebra.divide(bracketed("'{'"), bracketed("'{'"));
      case IMAGINARY_UNIT, UNKNOWN -> Form.of(Gaussian.I);
    };
  }

  Form bracketed(String expected) {
    char closing = in.acceptOpening();
    if (closing == Scanner.END) {
      throw in.expected(expected);
    }
    Form value = sum();
    if (!in.accept(closing)) {
      throw in.expected("an operator or '" + closing + "'");
    }
    return value;
  }

  /** The first of the known symbols that make up a word; empty if they do not. */
  private String firstSymbol(String word) {
    if (symbols.role(word) != Role.UNKNOWN) {
      return word;
    }
    for (int end = word.length() > MAX_RUN ? 0 : word.length() - 1; end > 0; end--) {
      String head = word.substring(0, end);
      Role role = symbols.role(head);
      if (role != Role.UNKNOWN && role != Role.FUNCTION) {
        return firstSymbol(word.substring(end)).isEmpty() ? "" : head;
      }
    }
    return "";
  }

  /** Reads a numeral. */
  Form numeral() {
    return Form.of(arithmetic.numeral(in.numeral()));
  }

  BigInteger integer(Form value, int start, String expected) {
    if (!value.isConstant() || !value.coefficient(0).isInteger()) {
      throw in.invalid(start, "expected " + expected);
    }
    return value.coefficient(0).re().numerator();
  }
}
