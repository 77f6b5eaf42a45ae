package org.holobound.asymptotics;

import java.util.List;

/**
 * Chooses the detour. All paths from the origin and all cuts are spirals of one slope, so none
 * crosses another; slope 0 gives rays. A poor choice costs steps, never truth.
 */
final class Slopes {
  /** No slope is steeper than this. */
  static final double STEEPEST = 0.6;

  private static final double[] CANDIDATES = {
    0.3, -0.3, 0.45, -0.45, 0.18, -0.18, STEEPEST, -STEEPEST, 0.07, -0.07
  };

  /** A slope with this clearance is kept, since changing it repeats work or breaks symmetry. */
  private static final double ACCEPTABLE = 0.04;

  /** More clearance than this saves no steps. */
  private static final double AMPLE = 0.25;

  private Slopes() {}

  /** A slope for reaching the targets, and for their cuts up to the height {@code top}. */
  static double choose(List<Place> targets, List<Place> all, double top, double current) {
    double best = current;
    double bestClearance = clearance(targets, all, top, current);
    if (bestClearance >= ACCEPTABLE) {
      return current;
    }
    for (double slope : CANDIDATES) {
      double clearance = clearance(targets, all, top, slope);
      if (clearance > bestClearance) {
        best = slope;
        bestClearance = clearance;
      }
    }
    return best;
  }

  /** The least distance from a spiral to a point it passes, relative to that from its target. */
  private static double clearance(List<Place> targets, List<Place> all, double top, double slope) {
    double least = AMPLE;
    for (Place target : targets) {
      double end = target.hasCut() ? top : target.height();
      for (Place other : all) {
        double along = Math.abs(other.height() - target.height());
        if (other.height() < end && along > 0) {
          double across = Gaps.separation(target.angleAt(other.height(), slope), other.angle());
          least = Math.min(least, across / Math.min(1, along));
        }
      }
    }
    return least;
  }
}
