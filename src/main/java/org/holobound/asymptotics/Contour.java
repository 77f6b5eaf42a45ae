package org.holobound.asymptotics;

import java.util.List;

/**
 * The geometry behind a bound, for pictures only. Lengths are in units of 2^scale.
 *
 * @param radius of the big circle; 0 if the function is rational and needs none
 * @param slope the cut of a branch point ρ is ρ·exp(t·(1 + i·slope)) for t ≥ 0
 * @param cover the discs on which the function was bounded; for real data they may cover only half
 *     of the circle
 */
public record Contour(
    long scale, double radius, double slope, List<Mark> points, List<Disc> cover) {
  /** The contour of a sequence without singular points. */
  public static final Contour NONE = new Contour(0, 0, 0, List.of(), List.of());

  public Contour {
    points = List.copyOf(points);
    cover = List.copyOf(cover);
  }

  /** What a singular point of the operator is to the generating function. */
  public enum Role {
    /** A singularity that the bound expands at. */
    EXPANDED,
    /** Expanded at, but its singular part cannot be told from zero. */
    HIDDEN,
    /** Proved or declared to be no singularity of the function. */
    ANALYTIC,
    /** Beyond the big circle. */
    OUTSIDE
  }

  /** A singular point of the operator, and whether the contour has a cut from it. */
  public record Mark(double re, double im, Role role, boolean cut) {}

  /** A disc of the cover. */
  public record Disc(double re, double im, double radius) {}
}
