package org.holobound.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.DecimalBall;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.Formula;
import org.holobound.result.ResultRow;
import org.holobound.result.Style;
import org.holobound.result.TermRow;
import org.holobound.syntax.Numbers;

/**
 * An expansion's leading behaviour as the OEIS states it. "a(n) ~" is written only where the ratio
 * tends to 1; terms that may cancel are followed by an o(), and a mere bound is an O().
 */
public final class OeisLine {
  private static final int DIGITS = 15;
  private static final int SUM_DIGITS = 40;

  /** A longer minimal polynomial is not shown. */
  private static final int MAX_POLYNOMIAL = 120;

  private static final BallRow ZERO = new BallRow("0", "0", "0");
  private static final BallRow ONE = new BallRow("1", "0", "0");

  private final ResultRow row;
  private final Leading leading;
  private final List<String> definitions = new ArrayList<>();

  private OeisLine(ResultRow row, Leading leading) {
    this.row = row;
    this.leading = leading;
  }

  /** The row's id and statement with its assumptions; for other rows, a comment. */
  public static String write(ResultRow row) {
    if (!row.status().isAnswer() || row.get(Columns.VALID_FROM) == null) {
      String why = row.status().isAnswer() ? "no expansion was asked for" : row.get(Columns.REASON);
      return Lines.single("# " + row.id() + ": " + row.status().text() + ": " + why);
    }
    List<String> assumptions = row.list(Columns.ASSUMPTIONS);
    String rests =
        assumptions.isEmpty() ? "" : " Conditional: " + String.join("; ", assumptions) + ".";
    return Lines.single(row.id() + ": " + statement(row) + "." + rests);
  }

  /** The statement of a row that has an expansion. */
  public static String statement(ResultRow row) {
    Optional<Leading> leading = Leading.of(row);
    String statement;
    if (leading.isPresent() && leading.get().dominant()) {
      statement = new OeisLine(row, leading.get()).equivalent();
    } else if (row.list(Columns.TERMS).isEmpty() && !row.list(Columns.ERRORS).isEmpty()) {
      Long zeroFrom = row.get(Columns.EXACT_FROM);
      statement =
          zeroFrom != null
              ? "a(n) = 0 for n >= " + zeroFrom
              : "a(n) = O(" + withFactorial(row, Formula.of(row, DIGITS).bound(Style.PLAIN)) + ")";
    } else {
      statement = Formula.of(row, DIGITS).line();
    }
    return statement.replaceAll("\\bpi\\b", "Pi");
  }

  private String equivalent() {
    List<TermRow> terms = leading.terms();
    String statement;
    if (terms.size() == 1) {
      statement = "a(n) ~ " + product("c", shape(leading.first()));
      definitions.add("c = " + constant(leading.first().coefficient()));
    } else if (terms.size() == 2 && areOpposite(terms.get(0), terms.get(1))) {
      statement = byParity();
    } else {
      String size = withFactorial(row, envelope(leading.first()));
      statement = "a(n) = " + withFactorial(row, sum(terms)) + " + o(" + size + ")";
    }
    return statement
        + (definitions.isEmpty() ? "" : ", where " + String.join(", ", definitions))
        + (leading.hidden() ? ", if the coefficients that cannot be told from 0 are 0" : "");
  }

  private String byParity() {
    boolean firstIsPositive = !leading.first().growth().re().startsWith("-");
    TermRow positive = leading.terms().get(firstIsPositive ? 0 : 1);
    Ball plus = Leading.ball(positive.coefficient());
    Ball minus = Leading.ball(leading.terms().get(firstIsPositive ? 1 : 0).coefficient());
    Ball even = plus.add(minus);
    Ball odd = plus.sub(minus);
    String statement = "a(n) ~ " + product("c", shape(positive));
    if (even.containsZero() || odd.containsZero()) {
      definitions.add("c = " + constant(ballRow(even.containsZero() ? odd : even)));
      return statement + (even.containsZero() ? " for odd n" : " for even n");
    }
    definitions.add("c = " + constant(ballRow(even)) + " if n is even");
    definitions.add("c = " + constant(ballRow(odd)) + " if n is odd");
    return statement;
  }

  /** Whether the terms differ only in their coefficients and in the sign of a real growth. */
  private static boolean areOpposite(TermRow x, TermRow y) {
    Polynomial mirrored = Numbers.polynomial(x.growthPolynomial()).scale(Gaussian.of(-1));
    return x.growth().im().equals("0")
        && Leading.ball(x.growth()).add(Leading.ball(y.growth())).containsZero()
        && mirrored.monic().equals(Numbers.polynomial(y.growthPolynomial()).monic())
        && x.exponentPolynomial().equals(y.exponentPolynomial())
        && Leading.ball(x.exponent()).overlaps(Leading.ball(y.exponent()));
  }

  /** The term without its coefficient, and without the cosine that a real sequence gets. */
  private String envelope(TermRow term) {
    TermRow bare =
        new TermRow(
            ONE,
            term.growth(),
            term.exponent(),
            0,
            term.growthPolynomial(),
            term.exponentPolynomial());
    String text = sum(List.of(bare));
    int cosine = text.indexOf("cos(");
    if (cosine >= 0) {
      text = cosine == 0 ? "1" : text.substring(0, cosine - " * ".length());
    }
    return product(text, logarithm(term));
  }

  private String logarithm(TermRow term) {
    return sum(List.of(new TermRow(ONE, ONE, ZERO, term.logPower(), "x-1", "x")));
  }

  /** The term without its coefficient. What is known only as a decimal gets a letter. */
  private String shape(TermRow term) {
    String growth =
        sum(List.of(new TermRow(ONE, term.growth(), ZERO, 0, term.growthPolynomial(), "x")));
    if (growth.contains(".")) {
      growth = "d^n";
      define("d", term.growth(), term.growthPolynomial());
    }
    String power =
        sum(List.of(new TermRow(ONE, ONE, term.exponent(), 0, "x-1", term.exponentPolynomial())));
    if (power.contains(".")) {
      power = "n^r";
      define("r", term.exponent(), term.exponentPolynomial());
    }
    String log = logarithm(term);
    String shape = product(growth, log);
    if (power.matches("n\\^\\(-[0-9/]+\\)")) {
      String size = power.substring("n^(-".length(), power.length() - 1);
      String divisor =
          size.equals("1") ? "n" : size.contains("/") ? "n^(" + size + ")" : "n^" + size;
      return withFactorial(row, shape) + " / " + divisor;
    }
    return withFactorial(row, product(growth, product(power, log)));
  }

  private void define(String letter, BallRow value, String polynomial) {
    String root = polynomial.length() > MAX_POLYNOMIAL ? "" : " is a root of " + polynomial;
    definitions.add(letter + " = " + decimal(value) + root);
  }

  private String constant(BallRow value) {
    return decimal(value)
        + leading
            .guess(Leading.ball(value))
            .map(form -> " (guess: " + form.text(Style.PLAIN) + ")")
            .orElse("");
  }

  private String decimal(BallRow value) {
    String text = sum(List.of(new TermRow(value, ONE, ZERO, 0, "x-1", "x")));
    return text.matches("-?\\d+\\.\\d+") ? text + "..." : text;
  }

  private String sum(List<TermRow> terms) {
    return Formula.of(row.toBuilder().set(Columns.TERMS, terms).build(), DIGITS).sum(Style.PLAIN);
  }

  private static String withFactorial(ResultRow row, String text) {
    String kappa = row.require(Columns.FACTORIAL_POWER);
    String size = kappa.replace("-", "");
    String power =
        size.equals("1") ? "n!" : size.contains("/") ? "n!^(" + size + ")" : "n!^" + size;
    if (size.equals("0")) {
      return text;
    }
    String factor = text.matches(".* [-+] .*|-.*") ? "(" + text + ")" : text;
    return kappa.startsWith("-") ? factor + " / " + power : product(power, factor);
  }

  private static String product(String left, String right) {
    if (right.startsWith("1 / ")) {
      return left + right.substring(1);
    }
    return right.equals("1") ? left : left.equals("1") ? right : left + " * " + right;
  }

  private static BallRow ballRow(Ball ball) {
    DecimalBall decimal = ball.toDecimal(SUM_DIGITS);
    return new BallRow(decimal.re().toString(), decimal.im().toString(), decimal.rad().toString());
  }
}
