package org.holobound.asymptotics;

import java.util.List;

/** Places circles and rays between singular points. A poor choice costs steps, never truth. */
final class Gaps {
  /** A value gives way by up to this share of its range. */
  private static final double LEEWAY = 0.2;

  private static final int TRIALS = 16;

  private Gaps() {}

  /** A value near the top of a range that keeps clear of the obstacles. */
  static double clearValue(double bottom, double top, List<Double> obstacles) {
    double span = (top - bottom) * LEEWAY;
    double best = top;
    double bestClearance = -1;
    for (int trial = 0; trial < TRIALS; trial++) {
      double value = top - span * trial / TRIALS;
      double clearance = span / 2;
      for (double obstacle : obstacles) {
        clearance = Math.min(clearance, Math.abs(obstacle - value));
      }
      if (clearance > bestClearance) {
        best = value;
        bestClearance = clearance;
      }
    }
    return best;
  }

  /** An angle in (0, π) that keeps clear of the given ones. */
  static double freeAngle(List<Double> obstacles) {
    double best = Math.PI / 2;
    double bestClearance = -1;
    for (int trial = 0; trial < TRIALS; trial++) {
      double angle = (trial + 0.5) * Math.PI / TRIALS;
      double clearance = Math.PI;
      for (double obstacle : obstacles) {
        clearance = Math.min(clearance, separation(angle, obstacle));
      }
      if (clearance > bestClearance) {
        best = angle;
        bestClearance = clearance;
      }
    }
    return best;
  }

  /** The smaller angle between two directions. */
  static double separation(double angle, double other) {
    return Math.abs(Math.IEEEremainder(angle - other, 2 * Math.PI));
  }
}
