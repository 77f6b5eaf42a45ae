package org.holobound.asymptotics;

/**
 * An upper bound exp(logSize) · e^(−decay·n) · n^power · log(n)^logs on one piece of an error,
 * divided by the error's shape.
 */
record Ratio(double logSize, double decay, double power, int logs) {
  /** Whether the ratio stays within moderate bounds as n grows. */
  boolean isBounded() {
    return decay > 0
        || (decay == 0 && (power <= -Shape.NEAR_EXPONENT || (power <= 0 && logs <= 0)));
  }

  /** An upper bound on the logarithm of the ratio's supremum over all n ≥ start ≥ 3. */
  double logSupremum(double start) {
    if (logSize == Double.NEGATIVE_INFINITY) {
      return logSize;
    }
    double log = StrictMath.log(start);
    double logLog = StrictMath.log(log);
    // log log n lies below its tangent, as a function of log n; a negative power of it decreases.
    double slope = power + Math.max(0, logs) / log;
    double peak;
    if (decay < 0) {
      peak = Double.POSITIVE_INFINITY;
    } else if (slope <= decay * start) {
      peak = -decay * start + power * log + logs * logLog;
    } else {
      peak = Double.POSITIVE_INFINITY;
      if (decay > 0) {
        // Any tangent will do; one near the peak is closest.
        double touch = logs > 0 && power > 0 ? StrictMath.log(slope / decay) : log;
        double nearSlope = power + Math.max(0, logs) / touch;
        peak =
            nearSlope * (StrictMath.log(nearSlope / decay) - 1 - touch)
                + power * touch
                + logs * StrictMath.log(touch);
      }
      if (power < 0 && logs > 0) {
        peak = Math.min(peak, logs * (StrictMath.log(logs / -power) - 1));
      }
    }
    return logSize
        + peak
        + Decimals.slack(
            Math.abs(logSize) + Math.abs(peak) + Math.abs(power * log) + decay * start);
  }
}
