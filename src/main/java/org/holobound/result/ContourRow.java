package org.holobound.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The geometry behind a bound, for pictures only. Lengths are in units of 2^scale.
 *
 * @param radius of the big circle; 0 if none was needed
 * @param slope the cut of a branch point ρ is ρ·exp(t·(1 + i·slope)) for t ≥ 0
 * @param cover the discs on which the function was bounded; for real data, perhaps half of them
 */
public record ContourRow(
    long scale, double radius, double slope, List<Point> points, List<Disc> cover) {
  /**
   * A singular point of the operator, whose role is expanded, hidden, analytic or outside, and
   * whether a cut starts there.
   */
  public record Point(double re, double im, String role, @Nullable Boolean cut) {}

  /** A disc of the cover. */
  public record Disc(double re, double im, double radius) {}
}
