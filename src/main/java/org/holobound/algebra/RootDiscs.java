package org.holobound.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;

/** Turns guesses into proved discs; see "Isolating roots" in docs/methods/local-structure.md. */
final class RootDiscs {
  /**
   * One root lies within {@code radius} of the exact point {@code centre}, and no other is nearer
   * than {@code clearance}.
   */
  record Disc(Ball centre, Mag radius, Mag clearance) {}

  private RootDiscs() {}

  /**
   * Weierstrass discs around the guesses, if each has a clearance above {@code margin} (at least 1)
   * times its radius.
   */
  static Optional<List<Disc>> certify(Ball[] coefficients, Ball[] guesses, int margin) {
    int n = guesses.length;
    Mag[][] distances = new Mag[n][];
    Mag[] products = new Mag[n];
    Arrays.fill(products, coefficients[n].absLower());
    for (int i = 0; i < n; i++) {
      Budget.checkpoint();
      distances[i] = new Mag[i];
      for (int j = 0; j < i; j++) {
        distances[i][j] = guesses[i].sub(guesses[j]).absLower();
        products[i] = products[i].mulLower(distances[i][j]);
        products[j] = products[j].mulLower(distances[i][j]);
      }
    }
    Mag[] radii = new Mag[n];
    for (int i = 0; i < n; i++) {
      Budget.checkpoint();
      Ball value = coefficients[n];
      for (int k = n - 1; k >= 0; k--) {
        value = value.mul(guesses[i]).add(coefficients[k]);
      }
      if (products[i].isZero() || !value.isFinite()) {
        return Optional.empty();
      }
      radii[i] = value.absUpper().mul(n).div(products[i]);
    }
    List<Disc> discs = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Mag clearance = Mag.INFINITY;
      for (int j = 0; j < n; j++) {
        if (j != i) {
          clearance = clearance.min(distances[Math.max(i, j)][Math.min(i, j)].subLower(radii[j]));
        }
      }
      if (radii[i].mul(margin).compareTo(clearance) >= 0) {
        return Optional.empty();
      }
      discs.add(new Disc(guesses[i], radii[i], clearance));
    }
    return Optional.of(discs);
  }
}
