package org.holobound.special;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;

/** The upper and lower parameters of a hypergeometric function; n! is not among them. */
record Parameters(List<Gaussian> upper, List<Gaussian> lower) {
  /** The degree of a series that does not terminate. */
  static final long ENDLESS = Long.MAX_VALUE;

  /** The least k such that -k is among the numbers, or {@link #ENDLESS}. */
  static long firstZero(List<Gaussian> numbers) {
    long first = ENDLESS;
    for (Gaussian number : numbers) {
      if (isPole(number)) {
        first = Math.min(first, number.re().numerator().negate().longValueExact());
      }
    }
    return first;
  }

  /** Whether the gamma function has a pole there. */
  static boolean isPole(Gaussian number) {
    return number.isInteger() && number.re().signum() <= 0;
  }

  static List<Gaussian> shifted(List<Gaussian> numbers, Gaussian shift) {
    List<Gaussian> shifted = new ArrayList<>();
    for (Gaussian number : numbers) {
      shifted.add(number.add(shift));
    }
    return shifted;
  }

  /** q + 1 - p: the terms decay like n! to minus this power. */
  int kappa() {
    return lower.size() + 1 - upper.size();
  }

  /** The sum of the lower parameters less that of the upper ones. */
  Gaussian sigma() {
    return lower.stream()
        .reduce(Gaussian.ZERO, Gaussian::add)
        .sub(upper.stream().reduce(Gaussian.ZERO, Gaussian::add));
  }

  boolean isReal() {
    return upper.stream().allMatch(Gaussian::isReal) && lower.stream().allMatch(Gaussian::isReal);
  }

  /** About the sum of the parameters' moduli. */
  double size() {
    double size = 0;
    for (List<Gaussian> side : List.of(upper, lower)) {
      for (Gaussian number : side) {
        size += Math.abs(number.re().doubleValue()) + Math.abs(number.im().doubleValue());
      }
    }
    return size;
  }

  /** The lower parameters with the 1 that stands for n!. */
  List<Gaussian> lowerWithFactorial() {
    List<Gaussian> all = new ArrayList<>(lower);
    all.add(Gaussian.ONE);
    return all;
  }

  /** Without the parameters that stand both above and below. */
  Parameters cancelled() {
    List<Gaussian> above = new ArrayList<>();
    List<Gaussian> below = new ArrayList<>(lower);
    for (Gaussian number : upper) {
      if (!below.remove(number)) {
        above.add(number);
      }
    }
    return new Parameters(above, below);
  }

  /** The defining series at z. */
  RatioSeries series(Gaussian z) {
    return new RatioSeries(upper, lowerWithFactorial(), z, Ball.ONE, 1);
  }
}
