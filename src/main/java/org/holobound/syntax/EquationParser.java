package org.holobound.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a statement: one equation, with any initial values and range, in any order. */
public final class EquationParser {
  private static final String SEPARATORS = ",;.:";
  private static final int INDEX_DIGITS = 9;

  private final Scanner in;
  private final Symbols symbols;
  private final ExpressionParser expressions;
  private final SortedMap<Long, Gaussian> values = new TreeMap<>();
  private OptionalLong holdsFrom = OptionalLong.empty();
  private @Nullable Form equation;

  private EquationParser(Scanner in, Symbols symbols, int length) {
    this.in = in;
    this.symbols = symbols;
    this.expressions = new ExpressionParser(in, symbols, new Arithmetic(length));
  }

  /**
   * Reads the text, or refuses it with the column and what was expected there.
   *
   * @param differential how to read a text that shows neither a derivative nor a shift operator
   */
  public static Equation parse(String text, boolean differential) {
    Notation notation = new Notation(text);
    String spelt = notation.respell();
    String plain = Prose.strip(spelt);
    var parser =
        new EquationParser(
            new Scanner(notation, plain), Symbols.of(plain, differential), text.length());
    // Maple and Mathematica put the equation and its values in braces.
    String trimmed = Texts.trim(plain);
    boolean set = trimmed.startsWith("{") && Lists.isBracketed(trimmed) && parser.in.accept('{');
    parser.clauses(set ? '}' : Scanner.END);
    return parser.result(Prose.isConjecture(spelt));
  }

  /** Whether the text says that a formula is unproved. */
  public static boolean isConjecture(String text) {
    return Prose.isConjecture(text);
  }

  /** Whether the text shows a derivative. */
  public static boolean isDifferential(String text) {
    return Symbols.of(Prose.strip(new Notation(text).respell()), false).differential();
  }

  private void clauses(char closing) {
    while (!atEnd(closing)) {
      if (atSeparator()) {
        in.accept(in.peek());
        continue;
      }
      if (!initialValues() && !range()) {
        equation();
      }
      if (!atEnd(closing) && !atSeparator()) {
        throw in.expected("an operator or the end of the equation");
      }
    }
  }

  private boolean atEnd(char closing) {
    return in.atEnd() || (closing != Scanner.END && in.peek() == closing);
  }

  private boolean atSeparator() {
    return SEPARATORS.indexOf(in.peek()) >= 0 && !in.atNumber();
  }

  private void equation() {
    int start = in.position();
    Form form = expressions.ratioEquation();
    if (form == null) {
      form = expressions.expression();
      form = acceptEquals() ? expressions.subtractedFrom(form) : form;
    }
    if (equation != null) {
      throw in.invalid(start, "expected a range or an initial value, but found a second equation");
    }
    equation = form;
  }

  private boolean acceptEquals() {
    return in.accept("==") || in.accept(":=") || in.accept('=');
  }

  /** Reads a(0) = 1, a(0) = a(1) = 1 or y'(0) = 2, if one stands here. */
  private boolean initialValues() {
    int start = in.position();
    List<Long> indices = new ArrayList<>();
    for (Long index = valueName(); index != null; index = valueName()) {
      indices.add(index);
    }
    if (indices.isEmpty()) {
      return false;
    }
    int valueStart = in.position();
    Form value = expressions.expression();
    if (!value.isConstant()) {
      throw in.invalid(valueStart, "expected a number as the initial value");
    }
    for (long index : indices) {
      Gaussian term = value.coefficient(0);
      for (long k = 2; namesDerivatives() && k <= index; k++) {
        term = term.div(Gaussian.of(k));
      }
      Gaussian earlier = values.put(index, term);
      if (earlier != null && !earlier.equals(term)) {
        throw in.invalid(start, "this initial value is stated twice, differently");
      }
    }
    return true;
  }

  /** After a bare operator, as in "Dz - 1, a(0) = 1", the values are Taylor coefficients. */
  private boolean namesDerivatives() {
    return symbols.differential()
        && !(symbols.function().equals("a") && equation != null && !equation.isApplied());
  }

  /** Reads "a(3) =" or "y'''(0) =" and returns 3; null, with nothing read, for other text. */
  private @Nullable Long valueName() {
    int start = in.position();
    if (!symbols.function().isEmpty() && in.word().equals(symbols.function())) {
      in.accept(symbols.function());
      int order = namesDerivatives() ? expressions.derivativeOrder() : 0;
      boolean subscript = in.accept('_');
      char closing = in.acceptOpening();
      Long index = index();
      if (index != null
          && (closing == Scanner.END ? subscript : in.accept(closing))
          && acceptEquals()) {
        if (namesDerivatives() && (index != 0 || order > Limits.ORDER)) {
          throw in.invalid(
              start, "expected an initial value at 0, of order at most " + Limits.ORDER);
        }
        return namesDerivatives() ? order : index;
      }
    }
    in.moveTo(start);
    return null;
  }

  /** Reads n > 3, n >= 4, 3 < n or n = 4, 5, ..., if one stands here. */
  private boolean range() {
    int start = in.position();
    Long first = symbols.differential() ? null : rangeStart();
    if (first == null) {
      in.moveTo(start);
    } else {
      holdsFrom = OptionalLong.of(Math.max(first, holdsFrom.orElse(first)));
    }
    return first != null;
  }

  private @Nullable Long rangeStart() {
    Long bound = index();
    if (bound != null) {
      boolean inclusive = in.accept("<=");
      boolean found = (inclusive || in.accept('<')) && in.accept(symbols.variable());
      return found ? Long.valueOf(inclusive ? bound : bound + 1) : null;
    } else if (!in.accept(symbols.variable())) {
      return null;
    } else if (in.accept('=')) {
      return enumerationStart();
    }
    boolean inclusive = in.accept(">=");
    if (!inclusive && !in.accept('>')) {
      return null;
    }
    bound = index();
    if (bound == null) {
      throw in.expected("a whole number of at most " + INDEX_DIGITS + " digits");
    }
    return inclusive ? bound : bound + 1;
  }

  private @Nullable Long enumerationStart() {
    Long first = index();
    for (long count = 1; first != null && in.accept(','); count++) {
      if (in.accept("...")) {
        return first;
      } else if (!Long.valueOf(first + count).equals(index())) {
        return null;
      }
    }
    return null;
  }

  /** Reads a small integer; null, with nothing read, if none stands here. */
  private @Nullable Long index() {
    int start = in.position();
    boolean negative = in.accept('-');
    String digits = in.atNumber() ? in.numeral() : "";
    if (digits.isEmpty()
        || digits.length() > INDEX_DIGITS
        || Scanner.digitsEnd(digits, 0) < digits.length()) {
      in.moveTo(start);
      return null;
    }
    return (negative ? -1 : 1) * Long.parseLong(digits);
  }

  private Equation result(boolean conjectured) {
    if (equation == null) {
      throw in.expected("an equation");
    }
    boolean applied =
        equation.isApplied() || (equation.isScalar() && !symbols.function().isEmpty());
    SortedMap<Long, Polynomial> coefficients = equation.byOrder(applied);
    SortedMap<Long, Polynomial> rest = equation.byOrder(!applied);
    Polynomial free = rest.getOrDefault(0L, Polynomial.ZERO);
    if (coefficients.isEmpty()) {
      throw Refusal.invalid("the terms cancel, so the equation does not determine a sequence");
    } else if (!applied && equation.isScalar()) {
      throw in.invalid(
          0,
          symbols.differential()
              ? "expected an operator such as (1-z)*Dz - 1, or an equation such as y' = y"
              : "expected a recurrence such as a(n) = 2*a(n-1)");
    } else if (rest.size() > (free.isZero() ? 0 : 1)) {
      throw Refusal.invalid("an operator in the equation is not applied to " + symbols.function());
    }
    return new Equation(symbols.differential(), coefficients, free, holdsFrom, values, conjectured);
  }
}
