package org.holobound.task;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Polynomial;
import org.holobound.asymptotics.Contour;
import org.holobound.asymptotics.ErrorTerm;
import org.holobound.asymptotics.Expansion;
import org.holobound.asymptotics.Term;
import org.holobound.ball.Ball;
import org.holobound.ball.DecimalBall;
import org.holobound.holonomic.Sequence;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.ContourRow;
import org.holobound.result.EquationRow;
import org.holobound.result.ErrorRow;
import org.holobound.result.Formula;
import org.holobound.result.ResultRow;
import org.holobound.result.TermRow;
import org.jspecify.annotations.Nullable;

/** The engine's values as parts of a row. */
final class Rows {
  /** Rounding to this many more digits than were asked adds next to nothing to a radius. */
  private static final int GUARD_DIGITS = 5;

  /** An error in g is n times larger in g^n: these further digits keep it harmless to n = 10^15. */
  private static final int POWER_DIGITS = 15;

  private static final int FORMULA_DIGITS = 15;

  private static final MathContext PICTURE_DIGITS = new MathContext(6);

  private Rows() {}

  /** A decimal ball that contains this one, and keeps its accuracy of {@code digits} digits. */
  static BallRow ball(Ball ball, int digits) {
    DecimalBall decimal = ball.toDecimal(digits + GUARD_DIGITS);
    return new BallRow(text(decimal.re()), text(decimal.im()), text(decimal.rad()));
  }

  static String text(BigDecimal number) {
    return number.toString().replace('E', 'e');
  }

  static List<String> texts(List<?> values) {
    List<String> texts = new ArrayList<>(values.size());
    for (Object value : values) {
      texts.add(value.toString());
    }
    return List.copyOf(texts);
  }

  /** A sequence by its recurrence. */
  static EquationRow equation(Sequence sequence) {
    return new EquationRow(
        null,
        sequence.recurrence().toString(),
        texts(sequence.listed()),
        sequence.offset(),
        sequence.recurrenceStart());
  }

  /** Sets every column of an expansion. The row's equation should be set before. */
  static void expansion(ResultRow.Builder row, Expansion expansion, int digits) {
    List<TermRow> terms = new ArrayList<>();
    for (Term term : expansion.terms()) {
      terms.add(
          new TermRow(
              ball(term.coefficient(), digits),
              ball(term.growth(), digits + POWER_DIGITS),
              ball(term.exponent(), digits + GUARD_DIGITS),
              term.logPower(),
              term.growthPolynomial().primitive().toString(),
              term.exponentPolynomial().primitive().toString()));
    }
    List<ErrorRow> errors = new ArrayList<>();
    for (ErrorTerm error : expansion.errors()) {
      errors.add(
          new ErrorRow(
              text(error.constant()),
              text(error.growth()),
              text(error.exponent()),
              error.logPower(),
              isAtTermGrowth(error, expansion.terms())));
    }
    row.set(Columns.TERMS, List.copyOf(terms))
        .set(Columns.ERRORS, List.copyOf(errors))
        .set(Columns.VALID_FROM, expansion.validFrom())
        .set(Columns.FACTORIAL_POWER, expansion.factorialPower().toString())
        .set(Columns.SHARP, expansion.sharp())
        .set(Columns.CONTOUR, contour(expansion.contour()));
    if (expansion.exactFrom().isPresent()) {
      row.set(Columns.EXACT_FROM, expansion.exactFrom().getAsLong());
    }
    for (String assumption : expansion.assumptions()) {
      row.assume(assumption);
    }
    leading(row, expansion.terms());
    row.set(Columns.FORMULA, Formula.of(row.build(), FORMULA_DIGITS).line());
  }

  /** Whether each of the error's singular points ρ has a term with the growth 1/ρ. */
  private static boolean isAtTermGrowth(ErrorTerm error, List<Term> terms) {
    for (Algebraic point : error.points()) {
      Polynomial reciprocal = point.polynomial().reverse().primitive();
      Ball growth = point.ball(Ball.FAST_BITS).inv();
      // A term's ball isolates its growth among the roots of its minimal polynomial.
      boolean listed = false;
      for (int i = 0; !listed && i < terms.size(); i++) {
        Term term = terms.get(i);
        listed =
            term.growth().overlaps(growth)
                && term.growthPolynomial().primitive().equals(reciprocal);
      }
      if (!listed) {
        return false;
      }
    }
    return !error.points().isEmpty();
  }

  private static void leading(ResultRow.Builder row, List<Term> terms) {
    for (Term term : terms) {
      if (!term.coefficient().containsZero()) {
        row.set(Columns.LEADING_COEFFICIENT, modulus(term.coefficient()))
            .set(Columns.LEADING_GROWTH, modulus(term.growth()))
            .set(Columns.LEADING_EXPONENT, realPart(term.exponent()))
            .set(Columns.LEADING_LOG_POWER, term.logPower());
        return;
      }
    }
  }

  private static double realPart(Ball ball) {
    return ball.re().containsZero() ? 0 : ball.reDouble();
  }

  private static @Nullable Double modulus(Ball ball) {
    double size = ball.mid().abs().reDouble();
    return size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE ? size : null;
  }

  private static @Nullable ContourRow contour(Contour contour) {
    if (contour.points().isEmpty() && contour.cover().isEmpty()) {
      return null;
    }
    List<ContourRow.Point> points = new ArrayList<>();
    for (Contour.Mark mark : contour.points()) {
      String role = mark.role().name().toLowerCase(Locale.ROOT);
      points.add(new ContourRow.Point(coarse(mark.re()), coarse(mark.im()), role, mark.cut()));
    }
    List<ContourRow.Disc> cover = new ArrayList<>();
    for (Contour.Disc disc : contour.cover()) {
      cover.add(new ContourRow.Disc(coarse(disc.re()), coarse(disc.im()), coarse(disc.radius())));
    }
    return new ContourRow(
        contour.scale(),
        coarse(contour.radius()),
        contour.slope(),
        List.copyOf(points),
        List.copyOf(cover));
  }

  /** Six digits serve a picture at any size, and keep rows short. */
  private static double coarse(double length) {
    return Double.isFinite(length) ? new BigDecimal(length, PICTURE_DIGITS).doubleValue() : length;
  }
}
