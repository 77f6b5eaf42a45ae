package org.holobound.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;
import org.holobound.local.BallOperator;
import org.holobound.refusal.Refusal;

/**
 * A generating function at an irregular singular origin, on the assumption that it converges. The
 * recurrence, solved for its term of highest degree, is then a contraction on the bounded sequence
 * |a(n)|·x^n, so no later entry exceeds those just before the tail.
 */
public final class ConvergentSeries implements Origin {
  /** The weights of the earlier and of the later terms in the contraction stay below this. */
  private static final Mag SHARE = Mag.of(0.45);

  private static final int MOST_TERMS = 50_000;
  private static final int MOST_HALVINGS = 60;

  private final int order;
  private final Mag radius;
  private final List<Ball> head = new ArrayList<>();

  /** Bounds |a(n)| · radius^n for all n beyond the head. */
  private final Mag ceiling;

  /** No nonzero singular point of the operator may be closer to the origin than {@code nearest}. */
  public ConvergentSeries(BallOperator operator, Sequence sequence, Mag nearest) {
    order = operator.order();
    Recurrence recurrence = operator.exact().toRecurrence();
    int pivot = recurrence.order();
    while (recurrence.coefficient(pivot).degree() < recurrence.degree()) {
      pivot--;
    }
    long start = operator.ballBits() + 8L * order + Math.max(0, sequence.offset());
    Mag x = nearest.shift(-1);
    for (int halvings = 0; ; ) {
      if (start > MOST_TERMS || halvings > MOST_HALVINGS) {
        throw Refusal.limit("the series converges too slowly at its irregular singular origin");
      }
      if (weight(recurrence, pivot, pivot + 1, recurrence.order() + 1, start, x).compareTo(SHARE)
          > 0) {
        start += start / 2;
      } else if (weight(recurrence, pivot, 0, pivot, start, x).compareTo(SHARE) > 0) {
        x = x.shift(-1);
        halvings++;
      } else {
        break;
      }
    }
    radius = x;
    TermStream terms = sequence.stream();
    Mag largest = Mag.ZERO;
    for (long n = 0; n < start + pivot; n++) {
      terms.advanceTo(n);
      Ball term = terms.index() > n ? Ball.ZERO : terms.ball(operator.ballBits());
      head.add(term);
      largest = n < start ? largest : largest.max(term.absUpper().mul(x.pow(n)));
    }
    ceiling = largest;
  }

  @Override
  public Mag reach() {
    return radius.mul(0.45);
  }

  @Override
  public Jet jetAt(Ball point) {
    if (point.absUpper().shift(1).compareTo(radius) > 0) {
      throw new IllegalArgumentException("a point is beyond the reach of the series");
    }
    Ball[] taylor = new Ball[order];
    Arrays.fill(taylor, Ball.ZERO);
    for (int n = head.size() - 1; n >= 0; n--) {
      for (int d = order - 1; d >= 0; d--) {
        taylor[d] = taylor[d].mul(point).add(d == 0 ? head.get(n) : taylor[d - 1]);
      }
    }
    // Σ n^d · 2^−n over n ≥ N is at most 4 · N^d · 2^−N when N ≥ 3d.
    Mag tail = ceiling.shift(2L - head.size());
    Mag factor = Mag.of(head.size()).div(point.absLower());
    for (int d = 0; d < order; d++) {
      taylor[d] = taylor[d].widenComplex(tail.mul(factor.pow(d)));
    }
    return new Jet(point, taylor);
  }

  /** Bounds Σ |p_k(n) / p_pivot(n)| · x^(pivot − k) over from ≤ k < to, for all n ≥ start. */
  private static Mag weight(Recurrence recurrence, int pivot, int from, int to, long start, Mag x) {
    int degree = recurrence.degree();
    Polynomial leading = recurrence.coefficient(pivot);
    Mag below =
        leading
            .leading()
            .toBall(Ball.FAST_BITS)
            .absLower()
            .subLower(size(leading.truncate(degree), degree, start));
    Mag sum = Mag.ZERO;
    for (int k = from; k < to; k++) {
      Mag power = k < pivot ? x.pow((long) pivot - k) : Mag.ONE.div(x).pow((long) k - pivot);
      sum = sum.add(size(recurrence.coefficient(k), degree, start).mul(power));
    }
    return sum.div(below);
  }

  /** Bounds |p(n)| / n^degree for all n ≥ start, for a polynomial of at most that degree. */
  private static Mag size(Polynomial p, int degree, long start) {
    Mag inverse = Mag.ONE.div(Mag.of((double) start));
    Mag sum = Mag.ZERO;
    for (int i = 0; i <= p.degree(); i++) {
      sum =
          sum.add(
              p.coefficient(i)
                  .toBall(Ball.FAST_BITS)
                  .absUpper()
                  .mul(inverse.pow((long) degree - i)));
    }
    return sum;
  }
}
