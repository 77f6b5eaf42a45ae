package org.holobound.special;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;

/** 2F1(a, b; c; z) by whichever of its six classical arguments is cheapest. */
record GaussFunction(Gaussian a, Gaussian b, Gaussian c) {
  /** The gamma functions of a connection formula cost about this many terms for each bit. */
  private static final double CONNECTION_COST = 8;

  /** Beyond this many terms for each bit, analytic continuation is cheaper. */
  private static final double MAX_COST = 40;

  /** Empty near exp(±iπ/3), where all six have a modulus near 1. */
  Optional<Ball> value(Gaussian z, int bits) {
    if (z.equals(Gaussian.ONE)) {
      List<Gaussian> above = List.of(c, c.sub(a).sub(b));
      return Optional.of(new GammaTable(bits).quotient(above, List.of(c.sub(a), c.sub(b))));
    }
    Gaussian image = z.div(z.sub(Gaussian.ONE));
    if (Parameters.isPole(c.sub(a)) || Parameters.isPole(c.sub(b))) {
      GaussFunction ordered = Parameters.isPole(c.sub(b)) ? this : new GaussFunction(b, a, c);
      Ball polynomial = ordered.pfaff().parameters().series(image).value(bits);
      return Optional.of(ordered.pfaffFactor(z, bits).mul(polynomial));
    }
    // On the cut, Pfaff's image would lie on the cut's other side.
    boolean onCut = z.isReal() && z.re().compareTo(Gaussian.ONE.re()) > 0;
    double[] own = costs(z);
    double[] other = onCut ? own : costs(image);
    int best = cheapest(own);
    int alternative = cheapest(other);
    if (Math.min(own[best], other[alternative]) > MAX_COST) {
      return Optional.empty();
    }
    return Optional.of(
        own[best] <= other[alternative]
            ? expand(best, z, bits)
            : pfaff().expand(alternative, image, bits).mul(pfaffFactor(z, bits)));
  }

  /** Terms for each bit, at 0, at infinity and at 1. */
  private static double[] costs(Gaussian z) {
    double modulus = z.toBall(Ball.FAST_BITS).log2Abs();
    double distance = Gaussian.ONE.sub(z).toBall(Ball.FAST_BITS).log2Abs();
    return new double[] {
      terms(modulus), CONNECTION_COST + 2 * terms(-modulus), CONNECTION_COST + 2 * terms(distance)
    };
  }

  private static double terms(double log2Ratio) {
    return log2Ratio < 0 ? -1 / log2Ratio : Double.POSITIVE_INFINITY;
  }

  private static int cheapest(double[] costs) {
    int best = costs[1] < costs[0] ? 1 : 0;
    return costs[2] < costs[best] ? 2 : best;
  }

  private Ball expand(int point, Gaussian z, int bits) {
    return switch (point) {
      case 0 -> parameters().series(z).value(bits);
      case 1 -> Residues.valueAtInfinity(parameters(), z, bits);
      default -> nearOne(z, bits);
    };
  }

  /** Barnes's integral of Γ(-s) Γ(c - a - b - s) Γ(a + s) Γ(b + s) (1 - z)^s. */
  private Ball nearOne(Gaussian z, int bits) {
    GammaTable table = new GammaTable(bits);
    Gaussian x = Gaussian.ONE.sub(z);
    return new Residues(List.of(Gaussian.ZERO, c.sub(a).sub(b)), List.of(a, b), List.of())
        .sum(x, x.toBall(bits).log(), table)
        .mul(table.quotient(List.of(c), List.of(a, b, c.sub(a), c.sub(b))));
  }

  private GaussFunction pfaff() {
    return new GaussFunction(a, c.sub(b), c);
  }

  private Ball pfaffFactor(Gaussian z, int bits) {
    return Gaussian.ONE.sub(z).toBall(bits).pow(a.neg().toBall(bits));
  }

  private Parameters parameters() {
    return new Parameters(List.of(a, b), List.of(c));
  }
}
