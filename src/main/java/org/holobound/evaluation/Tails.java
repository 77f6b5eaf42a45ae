package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.evaluation.Precision.Goal;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * Bounds on the tails of a solution's local series at a point. The tail of order N has the terms
 * whose exponent has real part at least N. See "Tails" in docs/methods/evaluation.md.
 */
public final class Tails {
  /** A bound a posteriori aims to be within 2^−this of the tail. */
  private static final int SHARPNESS_BITS = 10;

  private static final int SHARPNESS_DIGITS = 3;

  /** It adds up to this many terms to get there, or the order if that is more. */
  private static final int EXTRA_TERMS = 4000;

  /** The search for an order starts with this many terms. */
  private static final int FIRST_TERMS = 64;

  private static final int MOST_BITS = 1 << 16;

  /** The largest order of a tail. */
  public static final long LARGEST_ORDER = 1_000_000_000_000L;

  private final Solution solution;
  private final Point at;
  private final List<TailSeries> series;
  private final Mag size;

  /**
   * Whether the majorants converge at the point; apparent singular points can keep them from it.
   */
  private final boolean majorised;

  /** An order, and a bound on its tail. */
  public record Bound(long order, Mag bound) {}

  /** The sums of the computed terms from each order on, and a bound on all later ones. */
  private record Sums(Ball[] suffixes, Mag rest) {}

  public Tails(Solution solution, Point at) {
    this.solution = solution;
    this.at = at;
    Point centre = solution.basis().point();
    if (at.hasCentreOf(centre) && solution.sequence().isEmpty() && !solution.basis().isOrdinary()) {
      throw Refusal.invalid(
          "at: a series with powers and logarithms has no value at its centre " + centre);
    }
    series = TailSeries.of(solution);
    size = offset(Ball.FAST_BITS).absUpper();
    Mag radius = Mag.INFINITY;
    for (TailSeries part : series) {
      radius = radius.min(part.operator().radius());
    }
    majorised = size.compareTo(radius) < 0;
    for (Equation.Obstacle obstacle :
        majorised ? List.<Equation.Obstacle>of() : solution.equation().obstacles()) {
      Point point = obstacle.point();
      if (!point.hasCentreOf(centre)
          && size.compareTo(point.minus(centre, Ball.FAST_BITS).absLower()) >= 0
          && !obstacle.singular().isApparent()) {
        throw Refusal.unsupported(
            "at: "
                + at
                + " is not nearer to "
                + centre
                + " than the singular point "
                + point
                + " is, so the series may diverge");
      }
    }
  }

  private Ball offset(int bits) {
    Point centre = solution.basis().point();
    return (at.hasCentreOf(centre) ? Ball.ZERO : at.minus(centre, bits))
        .widenComplex(at.radius().add(centre.radius()));
  }

  /** The exponential factor at a quasi-regular point. */
  private Ball factor(Ball t) {
    return solution.basis().exponential().map(part -> part.taylor(t, 1)[0]).orElse(Ball.ONE);
  }

  /** Sums further terms until the majorant of the rest is negligible: nearly the tail's modulus. */
  public Mag aPosteriori(long order) {
    if (order > TailSeries.MOST_TERMS / 3) {
      return aPriori(order);
    }
    if (!majorised) {
      if (straddlesCut()) {
        throw Refusal.unsupported(
            "at: the ball " + at + " meets the logarithm's cut; use one on either side of it");
      }
      return byDifference(order);
    }
    Mag best = Mag.INFINITY;
    int bits = Ball.FAST_BITS;
    long mostExtra = Math.max(EXTRA_TERMS, order);
    for (long extra = 16; extra <= mostExtra && bits <= MOST_BITS; ) {
      Sums sums = sums(order, order + extra, bits);
      Ball sum = sums.suffixes()[0];
      best = best.min(sum.absUpper().add(sums.rest()));
      Mag tolerance = sum.absUpper().shift(-SHARPNESS_BITS);
      if (!isWide() && sum.rad().compareTo(tolerance) > 0) {
        bits *= 2;
      } else if (sums.rest().compareTo(tolerance) > 0 || !sums.rest().isFinite()) {
        extra *= 3;
      } else {
        return best;
      }
    }
    return bits > MOST_BITS || straddlesCut() ? finite(best) : best.min(byDifference(order));
  }

  /** Whether a disc has points on both sides of the cut, which no one continuation reaches. */
  private boolean straddlesCut() {
    Ball t = offset(Ball.FAST_BITS);
    return solution.sequence().isEmpty()
        && !solution.basis().isOrdinary()
        && !at.radius().isZero()
        && t.isNegative()
        && t.im().containsZero();
  }

  /** The solution's value by continuation, minus the terms below the order. */
  private Mag byDifference(long order) {
    Course course = solution.equation().route(List.of(solution.basis().point(), at));
    // At an apparent singular point, the value is the coordinate of 1, if there is one.
    int constant = course.end().indexOfPower(0);
    long start = Math.min(order, series.stream().mapToLong(TailSeries::floor).min().orElse(0));
    IntFunction<Ball[]> tail =
        bits -> {
          Ball[] suffixes = sums(start, order, bits).suffixes();
          Ball value =
              constant < 0 ? Ball.ZERO : course.apply(solution.balls(bits), 1, bits)[constant];
          return new Ball[] {
            value
                .sub(suffixes[0])
                .add(suffixes[(int) Math.min(order - start, suffixes.length - 1L)])
          };
        };
    return Precision.refine(SHARPNESS_DIGITS, isWide() ? Goal.WIDE : Goal.VALUES, tail)[0]
        .absUpper();
  }

  private void requireMajorant() {
    if (!majorised) {
      throw Refusal.unsupported(
          "an apparent singular point lies between the centre and "
              + at
              + " in modulus, where no majorant converges; only a bound a posteriori for a given truncation is available");
    }
  }

  /** Nearly the least order from which every tail is at most {@code accuracy}. */
  public Bound orderAPosteriori(Mag accuracy) {
    requireMajorant();
    Mag tolerance = accuracy.shift(-SHARPNESS_BITS);
    long lowest = series.stream().mapToLong(TailSeries::floor).min().orElse(0);
    long start = Math.min(0, lowest);
    int bits = Ball.FAST_BITS;
    for (long end = start + FIRST_TERMS; ; ) {
      Sums sums = sums(start, end, bits);
      int index = sums.suffixes().length - 1;
      while (index > 0
          && sums.suffixes()[index - 1].absUpper().add(sums.rest()).compareTo(accuracy) <= 0) {
        index--;
      }
      Ball next = sums.suffixes()[Math.max(0, index - 1)];
      if (!isWide()
          && bits < MOST_BITS
          && next.rad().compareTo(tolerance.max(next.absUpper().shift(-SHARPNESS_BITS))) > 0) {
        bits *= 2;
      } else if (sums.rest().compareTo(tolerance) > 0) {
        end += end - start;
      } else {
        return new Bound(start + index, sums.suffixes()[index].absUpper().add(sums.rest()));
      }
    }
  }

  private boolean isWide() {
    return solution.isWide()
        || !at.radius().isZero()
        || !solution.basis().point().radius().isZero();
  }

  private Sums sums(long start, long wantedEnd, int bits) {
    long end = wantedEnd;
    for (TailSeries part : series) {
      end = Math.max(end, part.floor() + part.first());
    }
    Ball t = offset(bits);
    Ball factor = factor(t);
    List<Ball[][]> coefficients = new ArrayList<>();
    for (TailSeries part : series) {
      coefficients.add(part.coefficients(end - part.floor(), bits));
    }
    Ball[] suffixes = new Ball[series.isEmpty() ? 1 : (int) (end - start) + 1];
    Arrays.fill(suffixes, Ball.ZERO);
    Mag rest = Mag.ZERO;
    for (int p = 0; p < series.size(); p++) {
      TailSeries part = series.get(p);
      Ball[][] u = coefficients.get(p);
      int count = (int) (end - part.floor());
      Ball[] weights = part.weights(t, u[0].length);
      int first = (int) Math.max(0, start - part.floor());
      Ball power = t.pow(first).mul(factor);
      for (int n = first; n < count; n++, power = power.mul(t)) {
        Budget.checkpoint();
        int index = (int) (part.floor() + n - start);
        for (int k = 0; k < weights.length; k++) {
          suffixes[index] = suffixes[index].add(u[n][k].mul(weights[k]).mul(power));
        }
      }
      if (majorised && !size.isZero()) {
        rest = rest.add(part.majorant(part.residual(u, count), count, size).mul(weight(part, u)));
      }
    }
    for (int i = suffixes.length - 2; i >= 0; i--) {
      suffixes[i] = suffixes[i].add(suffixes[i + 1]);
    }
    return new Sums(suffixes, rest);
  }

  private Mag weight(TailSeries part, Ball[][] u) {
    Ball t = offset(Ball.FAST_BITS);
    Mag sum = Mag.ZERO;
    for (Ball weight : part.weights(t, u[0].length)) {
      sum = sum.add(weight.absUpper());
    }
    return sum.mul(factor(t).absUpper());
  }

  /** From the first few terms alone, at a cost that does not depend on the order. */
  public Mag aPriori(long order) {
    return finite(envelope().at(order));
  }

  private TailEnvelope envelope() {
    requireMajorant();
    return new TailEnvelope(series, size, this::weight);
  }

  /** The least order at which {@link #aPriori} is at most {@code accuracy}. */
  public Bound orderAPriori(Mag accuracy) {
    TailEnvelope envelope = envelope();
    if (envelope.at(LARGEST_ORDER).compareTo(accuracy) > 0) {
      throw Refusal.limit(
          "no bound a priori reaches the accuracy within " + LARGEST_ORDER + " terms");
    }
    long low = -1;
    long high = LARGEST_ORDER;
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (envelope.at(middle).compareTo(accuracy) <= 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return new Bound(high, envelope.at(high));
  }

  private Mag finite(Mag bound) {
    if (!bound.isFinite()) {
      throw Refusal.limit(
          "no majorant of the series is finite at " + at + "; use a point nearer to the centre");
    }
    return bound;
  }
}
