package org.holobound.verify;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the syntax in which rows store numbers, polynomials and equations: sums of products, with
 * a(n+k) or Dz^k last in its product.
 */
final class NormalForm {
  /** Stands for the order of a monomial that has neither a(n+k) nor Dz^k. */
  static final int FREE = -1;

  /** Below this many digits, BigInteger's quadratic reading is the quicker. */
  private static final int SHORT_NUMBER = 2000;

  /** The variable to the given power, times a(n+order) or Dz^order. */
  record Monomial(int power, int order) {}

  private static final Monomial UNIT = new Monomial(0, FREE);

  private final String text;
  private int at;

  private NormalForm(String text) {
    this.text = text.replace(" ", "");
  }

  /** The coefficient of each monomial. Other text is an IllegalArgumentException. */
  static Map<Monomial, Exact> read(String text) {
    NormalForm reader = new NormalForm(text);
    Map<Monomial, Exact> sum = reader.sum();
    reader.require(reader.at == reader.text.length());
    return sum;
  }

  static Exact number(String text) {
    Map<Monomial, Exact> sum = read(text);
    Exact value = sum.get(UNIT);
    if (value == null || sum.size() != 1) {
      throw new IllegalArgumentException("a number was expected");
    }
    return value;
  }

  private Map<Monomial, Exact> sum() {
    Map<Monomial, Exact> sum = new HashMap<>();
    boolean negative = skip("-");
    while (true) {
      for (Map.Entry<Monomial, Exact> term : product().entrySet()) {
        Exact value = negative ? term.getValue().negated() : term.getValue();
        sum.merge(term.getKey(), value, Exact::plus);
      }
      negative = skip("-");
      if (!negative && !skip("+")) {
        return sum;
      }
    }
  }

  private Map<Monomial, Exact> product() {
    Map<Monomial, Exact> product = factor();
    while (true) {
      if (skip("*")) {
        product = multiply(product, factor());
      } else if (skip("/")) {
        BigInteger divisor = integer();
        require(divisor.signum() > 0);
        product = multiply(product, Map.of(UNIT, Exact.ONE.over(divisor)));
      } else {
        return product;
      }
    }
  }

  private Map<Monomial, Exact> multiply(Map<Monomial, Exact> left, Map<Monomial, Exact> right) {
    Map<Monomial, Exact> product = new HashMap<>();
    left.forEach(
        (x, first) -> {
          require(x.order() == FREE);
          right.forEach(
              (y, second) ->
                  product.merge(
                      new Monomial(x.power() + y.power(), y.order()),
                      first.times(second),
                      Exact::plus));
        });
    return product;
  }

  private Map<Monomial, Exact> factor() {
    if (skip("(")) {
      Map<Monomial, Exact> inner = sum();
      require(skip(")"));
      return inner;
    } else if (skip("a(n")) {
      int shift = skip("+") ? integer().intValueExact() : 0;
      require(skip(")"));
      return Map.of(new Monomial(0, shift), Exact.ONE);
    } else if (skip("Dz")) {
      return Map.of(new Monomial(0, exponent()), Exact.ONE);
    } else if (skip("n") || skip("z") || skip("x")) {
      return Map.of(new Monomial(exponent(), FREE), Exact.ONE);
    }
    return Map.of(UNIT, skip("i") ? Exact.I : Exact.of(integer()));
  }

  private int exponent() {
    return skip("^") ? integer().intValueExact() : 1;
  }

  private BigInteger integer() {
    int start = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    require(at > start);
    return digits(start, at);
  }

  private BigInteger digits(int start, int end) {
    if (end - start <= SHORT_NUMBER) {
      return new BigInteger(text.substring(start, end));
    }
    int middle = (start + end) >>> 1;
    return digits(start, middle)
        .multiply(BigInteger.TEN.pow(end - middle))
        .add(digits(middle, end));
  }

  private boolean skip(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("not in normal form at character " + (at + 1));
    }
  }
}
