package org.holobound.result;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.ball.Ball;

/** Evaluates a formula's text as a reader would, in ball arithmetic. */
final class PrintedFormula {
  static final int BITS = 200;
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");

  private final String text;
  private final long n;
  private final boolean decimalsAreRounded;
  private int at;

  private PrintedFormula(String text, long n, boolean decimalsAreRounded) {
    this.text = text.replace(" ", "");
    this.n = n;
    this.decimalsAreRounded = decimalsAreRounded;
  }

  static Ball value(String text, long n, boolean decimalsAreRounded) {
    PrintedFormula formula = new PrintedFormula(text + ";", n, decimalsAreRounded);
    return formula.closedBy(";");
  }

  private Ball closedBy(String closing) {
    Ball sum = product();
    while (!accept(closing)) {
      accept("+");
      sum = sum.add(product());
    }
    return sum;
  }

  private Ball product() {
    Ball product = accept("-") ? power().neg() : power();
    while (text.startsWith("*", at) || text.startsWith("/", at)) {
      product = text.charAt(at++) == '*' ? product.mul(power()) : product.div(power());
    }
    return product;
  }

  private Ball power() {
    Ball base = atom();
    if (!accept("^")) {
      return base;
    }
    return accept("n") ? base.pow(n) : base.pow(atom());
  }

  private Ball atom() {
    if (accept("(")) {
      return closedBy(")");
    } else if (accept("[+/-")) {
      return Ball.disc(closedBy("]").absUpper());
    } else if (accept("sqrt") || accept("log") || accept("cos")) {
      char last = text.charAt(at - 1);
      return last == 't' ? atom().sqrt() : last == 'g' ? atom().log() : atom().cos();
    } else if (accept("pi")) {
      return Ball.pi(BITS);
    } else if (accept("n") || accept("i")) {
      return text.charAt(at - 1) == 'n' ? Ball.of(n, BITS) : Ball.I;
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      throw new AssertionError("cannot read " + text + " at " + at);
    }
    at = number.end();
    BigDecimal value = new BigDecimal(number.group());
    Ball ball = Ball.of(value, BITS);
    return decimalsAreRounded && value.scale() != 0
        ? ball.widen(Ball.of(value.ulp(), BITS).absUpper())
        : ball;
  }

  private boolean accept(String sign) {
    boolean found = text.startsWith(sign, at);
    at += found ? sign.length() : 0;
    return found;
  }
}
