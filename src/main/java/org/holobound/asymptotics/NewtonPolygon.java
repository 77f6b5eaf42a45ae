package org.holobound.asymptotics;

import java.util.Optional;
import org.holobound.algebra.Rational;
import org.holobound.holonomic.Recurrence;

/** What the degrees of a recurrence's coefficients say about solutions that grow like n!^κ. */
record NewtonPolygon(Recurrence recurrence) {
  /** The next power of n! below κ at which some solutions grow. */
  Optional<Rational> powerBelow(Rational kappa) {
    int corner = 0;
    while (!deficit(corner, kappa).map(Rational::isZero).orElse(false)) {
      corner++;
    }
    Rational best = null;
    for (int k = 0; k < corner; k++) {
      if (!recurrence.coefficient(k).isZero()) {
        Rational slope = Rational.of((long) degree(k) - degree(corner), (long) corner - k);
        best = best == null || slope.compareTo(best) > 0 ? slope : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The power s in a factor exp(c·n^s) that a coefficient just below the edge of κ brings. */
  Optional<Rational> subexponentialPower(Rational kappa) {
    Rational least = Rational.ONE;
    for (int k = 0; k <= recurrence.order(); k++) {
      Rational deficit = deficit(k, kappa).orElse(Rational.ZERO);
      least = deficit.signum() > 0 && deficit.compareTo(least) < 0 ? deficit : least;
    }
    return least.equals(Rational.ONE) ? Optional.empty() : Optional.of(Rational.ONE.sub(least));
  }

  /** Whether the recurrence is homogeneous and links only indices that differ by multiples of q. */
  boolean keepsResidues(int q) {
    for (int k = 0; k <= recurrence.order(); k++) {
      if ((recurrence.order() - k) % q != 0 && !recurrence.coefficient(k).isZero()) {
        return false;
      }
    }
    return recurrence.free().isZero();
  }

  /** By how many powers of n summand k falls short of the largest; empty if it is absent. */
  private Optional<Rational> deficit(int k, Rational kappa) {
    if (recurrence.coefficient(k).isZero()) {
      return Optional.empty();
    }
    Rational largest = size(k, kappa);
    for (int j = 0; j <= recurrence.order(); j++) {
      if (!recurrence.coefficient(j).isZero() && size(j, kappa).compareTo(largest) > 0) {
        largest = size(j, kappa);
      }
    }
    return Optional.of(largest.sub(size(k, kappa)));
  }

  private Rational size(int k, Rational kappa) {
    return kappa.mul(Rational.of(k)).add(Rational.of(degree(k)));
  }

  private int degree(int k) {
    return recurrence.coefficient(k).degree();
  }
}
