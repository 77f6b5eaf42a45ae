package org.holobound.syntax;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Roots;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.evaluation.Point;
import org.holobound.refusal.Refusal;
import org.holobound.special.Constant;

/**
 * Reads points of the plane: exact numbers, formulas such as "pi/4" or "3-2*sqrt(2)", roots as
 * "root(z^3-2, 1.26)", and balls as "1.5 +/- 1e-10". Equal texts give the same point.
 */
public final class Points {
  private static final Pattern PLUS_MINUS = Pattern.compile("\\+/-|\u00b1");
  private static final Pattern SQUARE_ROOT =
      Pattern.compile("sqrt\\(\\s*(-?\\d{1,40}(?:/\\d{1,40})?)\\s*\\)");

  /** The precision at which a formula must have a narrow value. */
  private static final int CHECK_BITS = 1000;

  /** The largest degree of a root's polynomial. */
  private static final int LARGEST_DEGREE = 200;

  /** Points are at most 2^this in size. */
  private static final int LARGEST_SIZE = 1 << 22;

  private final Map<String, Point> seen = new HashMap<>();

  public Point parse(String text) {
    String body = Texts.trim(text);
    if (!PLUS_MINUS.matcher(body).find()) {
      return seen.computeIfAbsent(body, Points::centre);
    }
    String[] parts =
        PLUS_MINUS.split(Lists.isBracketed(body) ? body.substring(1, body.length() - 1) : body, -1);
    Gaussian radius = parts.length == 2 ? Numbers.parse(parts[1]) : Gaussian.I;
    if (!radius.isReal() || radius.re().signum() < 0) {
      throw Refusal.invalid("expected a ball such as 1.5 +/- 1e-10, not " + Texts.excerpt(text));
    }
    return parse(parts[0]).within(radius.toBall(Ball.FAST_BITS).absUpper());
  }

  /** Whether the text is more than arithmetic on exact numbers. */
  public static boolean isInexact(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return PLUS_MINUS.matcher(text).find()
        || lower.contains("pi")
        || lower.contains("root(")
        || lower.contains("zeta(")
        || Constant.FUNCTIONS.stream().anyMatch(name -> lower.contains(name + "("));
  }

  private static Point centre(String text) {
    if (text.startsWith("root(") && Lists.isBracketed(text.substring("root".length()))) {
      return root(text);
    }
    Constant constant = ConstantParser.parse(text);
    if (constant.exact().isPresent()) {
      return Point.of(constant.exact().get());
    }
    Ball value = constant.ball(CHECK_BITS);
    if (!value.isFinite()
        || value.rad().compareTo(value.absUpper().max(Mag.ONE).shift(-CHECK_BITS / 2)) > 0) {
      throw Refusal.invalid(
          "the formula " + Texts.excerpt(text) + " has no value that can be enclosed");
    }
    if (!value.containsZero() && Math.abs(value.log2Abs()) > LARGEST_SIZE) {
      throw Refusal.limit(
          "the size of " + Texts.excerpt(text) + " is beyond 2^(+-" + LARGEST_SIZE + ")");
    }
    return quadratic(text, value)
        .orElseGet(() -> Point.of(bits -> constant.ball(bits + Long.SIZE).withBits(bits), text));
  }

  /** A polynomial in one square root is algebraic, and so can be a singular point. */
  private static Optional<Point> quadratic(String text, Ball value) {
    Matcher matcher = SQUARE_ROOT.matcher(text);
    if (!matcher.find()) {
      return Optional.empty();
    }
    String root = matcher.group();
    Gaussian square = Numbers.parse(matcher.group(1));
    String formula = text.replace("/" + root, "*(z/(" + square + "))").replace(root, "(z)");
    if (!formula.matches("[-+*/^().\\d\\siz]*")) {
      return Optional.empty();
    }
    Polynomial linear;
    try {
      linear =
          Numbers.polynomial(formula)
              .remainder(Polynomial.of(square.neg(), Gaussian.ZERO, Gaussian.ONE));
    } catch (Refusal notPolynomial) {
      return Optional.empty();
    }
    Gaussian a = linear.coefficient(0);
    Gaussian product = linear.coefficient(1).pow(2).mul(square);
    if (product.isZero()) {
      return Optional.of(Point.of(a));
    }
    Polynomial both = Polynomial.of(product.neg(), Gaussian.ZERO, Gaussian.ONE).shift(a.neg());
    List<Algebraic> roots =
        Roots.isolate(both).stream().filter(z -> z.ball(CHECK_BITS).overlaps(value)).toList();
    return roots.size() == 1 ? Optional.of(Point.of(roots.get(0))) : Optional.empty();
  }

  private static Point root(String text) {
    int comma = text.lastIndexOf(',');
    if (comma < 0) {
      throw Refusal.invalid("expected root(polynomial, approximation), not " + Texts.excerpt(text));
    }
    Polynomial polynomial = Numbers.polynomial(text.substring("root(".length(), comma));
    Gaussian guess = Numbers.parse(text.substring(comma + 1, text.length() - 1));
    if (polynomial.degree() < 1) {
      throw Refusal.invalid("the polynomial in " + Texts.excerpt(text) + " is constant");
    }
    if (polynomial.degree() > LARGEST_DEGREE) {
      throw Refusal.limit(
          "the polynomial of a root may have degree " + LARGEST_DEGREE + " at most");
    }
    int bits = Ball.FAST_BITS + 4 * text.length();
    Ball near = guess.toBall(bits);
    List<Algebraic> roots =
        Roots.isolate(Factors.squarefreePart(polynomial)).stream()
            .sorted(Comparator.comparing(z -> z.ball(bits).sub(near).absUpper()))
            .toList();
    if (roots.size() > 1
        && roots
                .get(0)
                .ball(bits)
                .sub(near)
                .absUpper()
                .shift(1)
                .compareTo(roots.get(1).ball(bits).sub(near).absLower())
            >= 0) {
      throw Refusal.invalid(
          "in "
              + Texts.excerpt(text)
              + " the approximation must be twice as near to one root as to any other; the nearest is "
              + Point.of(roots.get(0)));
    }
    return Point.of(roots.get(0));
  }
}
