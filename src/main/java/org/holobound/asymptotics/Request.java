package org.holobound.asymptotics;

import java.util.List;
import org.holobound.algebra.Gaussian;

/**
 * What a caller wants of an expansion.
 *
 * @param order every term is listed whose exponent of n is within this much of the largest
 * @param from the index from which the bound should hold
 * @param digits the relative accuracy of the coefficients
 * @param analytic points where the generating function is declared analytic
 * @param circles how many circles of singularities contribute terms; at least 1
 * @param sharpeningWork the word operations that may go into checking the early terms, for a nearly
 *     optimal constant; with too few the bound is left as the analysis gives it
 */
public record Request(
    int order, long from, int digits, List<Gaussian> analytic, int circles, long sharpeningWork) {
  /** The word operations that sharpening may spend for each second of a task's time limit. */
  private static final double WORK_PER_SECOND = 4e7;

  private static final double DEFAULT_SECONDS = 60;

  public Request {
    analytic = List.copyOf(analytic);
  }

  /** With the work of the default time limit for sharpening, or with none. */
  public Request(
      int order, long from, int digits, List<Gaussian> analytic, int circles, boolean sharpen) {
    this(order, from, digits, analytic, circles, sharpen ? workWithin(DEFAULT_SECONDS) : 0);
  }

  /** A sharpened expansion at the dominant singularities, with no declared points. */
  public static Request of(int order, long from, int digits) {
    return new Request(order, from, digits, List.of(), 1, true);
  }

  /** The work for sharpening that fits well into a time limit. */
  public static long workWithin(double seconds) {
    return (long) (Math.min(seconds, 1e9) * WORK_PER_SECOND);
  }

  Request withAnalytic(List<Gaussian> points) {
    return new Request(order, from, digits, points, circles, sharpeningWork);
  }
}
