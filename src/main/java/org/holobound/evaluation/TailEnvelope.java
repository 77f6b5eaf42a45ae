package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;

/**
 * Bounds a priori on tails of every order (Mezzarobba, section 8.2). If M(ρ) majorises the terms
 * from some index on at a radius ρ ≥ x, those from a later index n on add up to at most (x/ρ)^n
 * M(ρ) at x. Each order takes the best of a fixed set of radii.
 */
final class TailEnvelope {
  /** The terms that are computed beyond the exponents. */
  private static final int HEAD_TERMS = 64;

  private static final int HEAD_BITS = 512;

  /** Radii grow from x by factors of 2^(1/4), and halve their distance to a singular point. */
  private static final int GROWING_RADII = 200;

  private static final int APPROACHING_RADII = 40;

  private final List<Part> parts = new ArrayList<>();

  /**
   * Entry n of {@code head} bounds the terms from n to its last index, which starts the circles.
   */
  private record Part(long floor, Mag weight, Mag[] head, List<Circle> circles) {}

  private record Circle(Mag ratio, Mag majorant) {}

  /** At |t| ≤ x; {@code weights} bounds the factors of a series' terms, given its coefficients. */
  TailEnvelope(List<TailSeries> series, Mag x, BiFunction<TailSeries, Ball[][], Mag> weights) {
    for (TailSeries part : series) {
      int count = part.first() + HEAD_TERMS;
      Ball[][] u = part.coefficients(count, HEAD_BITS);
      Mag[] head = new Mag[count + 1];
      head[count] = Mag.ZERO;
      for (int n = count - 1; n >= 0; n--) {
        Mag term = Mag.ZERO;
        for (Ball coefficient : u[n]) {
          term = term.max(coefficient.absUpper());
        }
        head[n] = head[n + 1].add(term.mul(x.pow(n)));
      }
      Mag[] residual = part.residual(u, count);
      List<Circle> circles = new ArrayList<>();
      for (Mag radius : radii(x, part.operator().radius())) {
        Budget.checkpoint();
        circles.add(new Circle(x.div(radius), part.majorant(residual, count, radius)));
      }
      parts.add(new Part(part.floor(), weights.apply(part, u), head, circles));
    }
  }

  private static List<Mag> radii(Mag x, Mag limit) {
    List<Mag> radii = new ArrayList<>();
    Mag radius = x;
    for (int i = 0; i < GROWING_RADII && radius.compareTo(limit) < 0 && !x.isZero(); i++) {
      radii.add(radius);
      radius = radius.mul(1.189207115);
    }
    for (int i = 1; i <= APPROACHING_RADII && limit.isFinite() && !x.isZero(); i++) {
      radii.add(limit.subLower(limit.subLower(x).mul(StrictMath.pow(0.5, i / 2.0))).max(x));
    }
    return radii;
  }

  Mag at(long order) {
    Mag total = Mag.ZERO;
    for (Part part : parts) {
      int last = part.head().length - 1;
      long n = Math.max(0, order - part.floor());
      Mag best = part.circles().isEmpty() ? Mag.ZERO : Mag.INFINITY;
      for (Circle circle : part.circles()) {
        best = best.min(circle.ratio().pow(Math.max(n, last)).mul(circle.majorant()));
      }
      total = total.add(best.add(part.head()[(int) Math.min(n, last)]).mul(part.weight()));
    }
    return total;
  }
}
