package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;
import org.holobound.continuation.Jet;
import org.holobound.continuation.LocalBasis;
import org.holobound.continuation.Neighbourhood;
import org.holobound.continuation.PowerSeries;
import org.holobound.continuation.Spiral;
import org.holobound.local.BallOperator;
import org.holobound.local.BasisElement;

/** A regular singular point ρ to expand at, with its local basis in the variable t = 1 − z/ρ. */
final class Site {
  /** The largest |t| that is ever used. */
  private static final Mag WIDEST = Mag.of(0.6);

  /** The bits that a bound on a local series may lose; its size matters little. */
  private static final int BOUND_LOSS = 24;

  /** A coordinate counts as indistinguishable from zero only if known to this many bits. */
  private static final int TRUSTED_BITS = 44;

  private final Place place;
  private final BallOperator operator;
  private final Growth growth;
  private final LocalBasis basis;
  private final List<Family> families = new ArrayList<>();
  private final double logReach;

  Site(Place place, BallOperator operator) {
    this.place = place;
    this.operator = operator;
    this.growth = new Growth(place.point().location());
    var local = operator.at(place.point()).scaled(location().neg());
    this.basis = new LocalBasis(local, place.point().classes(), WIDEST, operator.bits());
    for (LocalBasis.Part part : basis.parts()) {
      families.add(Family.of(growth, part.exponents().leader(), operator.ballBits()));
    }
    this.logReach = StrictMath.log1p(basis.reach(BOUND_LOSS).min(WIDEST).toDoubleLower());
  }

  Place place() {
    return place;
  }

  Growth growth() {
    return growth;
  }

  LocalBasis basis() {
    return basis;
  }

  Ball location() {
    return place.point().ball(operator.ballBits());
  }

  /** How far up in height the local series can follow a cut of the given slope. */
  double cutReach(double slope) {
    return logReach / StrictMath.hypot(1, slope);
  }

  /** The local variable at a point. */
  Ball variableAt(Ball z) {
    return location().sub(z).div(location());
  }

  /** The function near this point, continued from the origin along the spiral of a given slope. */
  List<ClassPart> connect(PowerSeries origin, double slope) {
    Mag reach = basis.reach(Neighbourhood.affordableLoss(operator.bits())).min(WIDEST);
    double near = depthWithin(reach.toDoubleLower(), slope);
    double far = StrictMath.log(2) * (location().log2Abs() - origin.reach().log2());
    Spiral spiral = new Spiral(operator, location().withBits(Ball.FAST_BITS));
    Jet jet;
    if (far <= near * 1.001) {
      double middle = (far + near) / 2;
      jet = origin.jetAt(spiral.point(inward(middle, slope), middle));
    } else {
      Ball start = spiral.point(inward(far, slope), Math.min(near, 0.25));
      Ball end = spiral.point(inward(near, slope), near);
      jet = origin.jetAt(start);
      if (!end.sub(start).isZero()) {
        jet = spiral.route(start, inward(far, slope), end, inward(near, slope)).apply(jet);
      }
    }
    Ball t = variableAt(jet.point());
    BallMatrix matrix =
        basis.matrix(t, t.log(), ExactStep.from(operator, place.point(), jet.point()));
    Ball[] coordinates =
        matrix
            .solve(jet.scaledDerivatives(jet.point().sub(location())))
            .orElseThrow(Imprecise::new);
    requireAccuracy(coordinates, t);
    List<ClassPart> parts = new ArrayList<>();
    int first = 0;
    for (int c = 0; c < families.size(); c++) {
      LocalBasis.Part part = basis.parts().get(c);
      int end = first + part.exponents().size();
      Ball[] own = Arrays.copyOfRange(coordinates, first, end);
      parts.add(new ClassPart(this, part, families.get(c), own, operator.ballBits()));
      first = end;
    }
    return parts;
  }

  private static Spiral.Position inward(double depth, double slope) {
    return new Spiral.Position(-depth, -depth * slope);
  }

  /** About the largest depth at which the inward spiral has |t| ≤ radius. */
  private static double depthWithin(double radius, double slope) {
    double stretch = StrictMath.hypot(1, slope);
    // |1 − e^(−s(1+i·slope))| ≤ stretch · (1 − e^−s).
    return -StrictMath.log1p(-radius / stretch);
  }

  /** Compares each radius with the largest coordinate, both weighted by their solution's size. */
  private void requireAccuracy(Ball[] coordinates, Ball t) {
    double largest = Double.NEGATIVE_INFINITY;
    double widest = Double.NEGATIVE_INFINITY;
    int index = 0;
    for (LocalBasis.Part part : basis.parts()) {
      for (BasisElement element : part.exponents().basis()) {
        double weight = (part.series().leader().reDouble() + element.offset()) * t.log2Abs();
        largest = Math.max(largest, coordinates[index].absLower().log2() + weight);
        widest = Math.max(widest, coordinates[index].rad().log2() + weight);
        index++;
      }
    }
    if (!(largest - widest >= TRUSTED_BITS)) {
      throw new Imprecise();
    }
  }
}
