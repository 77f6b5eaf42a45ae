package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;
import org.holobound.continuation.Jet;
import org.holobound.continuation.LocalBasis;
import org.holobound.continuation.Neighbourhood;
import org.holobound.continuation.Origin;
import org.holobound.continuation.Route;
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
  private final double seriesReach;
  private final Optional<WideDisc> wideDisc;

  Site(Place place, BallOperator operator) {
    this.place = place;
    this.operator = operator;
    this.growth = new Growth(place.point().location());
    var local = operator.at(place.point()).scaled(location().neg());
    this.basis = new LocalBasis(local, place.point().classes(), WIDEST, operator.bits());
    for (LocalBasis.Part part : basis.parts()) {
      families.add(Family.of(growth, part.exponents().leader(), operator.ballBits()));
    }
    this.seriesReach = basis.reach(BOUND_LOSS).min(WIDEST).toDoubleLower();
    this.wideDisc =
        place.hasCut()
            ? WideDisc.around(place.point(), operator.singularities().points(), seriesReach)
            : Optional.empty();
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

  /** Where local series are bounded without their majorant, if that reaches too little. */
  Optional<WideDisc> wideDisc() {
    return wideDisc;
  }

  /** How far up in height the local series can be summed along a cut of the given slope. */
  double summedHeight(double slope) {
    return StrictMath.log1p(seriesReach) / StrictMath.hypot(1, slope);
  }

  /** How far up they can be bounded. */
  double cutReach(double slope) {
    return StrictMath.log1p(wideDisc.map(WideDisc::reach).orElse(seriesReach))
        / StrictMath.hypot(1, slope);
  }

  /** The local variable at a point. */
  Ball variableAt(Ball z) {
    return location().sub(z).div(location());
  }

  /** The function near this point, continued from the origin along the spiral of a given slope. */
  List<ClassPart> connect(Origin origin, double slope, long wantedBits) {
    Mag reach = basis.reach(Neighbourhood.affordableLoss(operator.bits())).min(WIDEST);
    double near = depthWithin(reach.toDoubleLower(), slope);
    double far = StrictMath.log(2) * (location().log2Abs() - origin.reach().log2());
    Spiral spiral = new Spiral(operator, location().withBits(Ball.FAST_BITS));
    boolean direct = far <= near * 1.001;
    double first = direct ? (far + near) / 2 : far;
    Ball start = spiral.point(inward(first, slope), direct ? first : Math.min(near, 0.25));
    Ball end = direct ? start : spiral.point(inward(near, slope), near);
    Route route =
        end.sub(start).isZero()
            ? Route.EMPTY
            : spiral.route(start, inward(far, slope), end, inward(near, slope));
    Ball t = variableAt(end);
    Ball[] coordinates = route.applyThen(toCoordinates(end, t), origin.jetAt(start));
    requireAccuracy(coordinates, t, wantedBits);
    List<ClassPart> parts = new ArrayList<>();
    int next = 0;
    for (int c = 0; c < families.size(); c++) {
      LocalBasis.Part part = basis.parts().get(c);
      Ball[] own = Arrays.copyOfRange(coordinates, next, next + part.exponents().size());
      parts.add(new ClassPart(this, part, families.get(c), own, operator.ballBits()));
      next += own.length;
    }
    return parts;
  }

  /**
   * The map from Taylor coefficients at a nearby point, where the variable is t, to coordinates.
   */
  private BallMatrix toCoordinates(Ball point, Ball t) {
    BallMatrix matrix = basis.matrix(t, t.log(), ExactStep.from(operator, place.point(), point));
    BallMatrix inverse = matrix.inverse().orElseThrow(Imprecise::new);
    Ball[] ones = new Ball[operator.order()];
    Arrays.fill(ones, Ball.ONE);
    Ball[] scales = new Jet(point, ones).scaledDerivatives(point.sub(location()));
    return BallMatrix.of(ones.length, ones.length, (i, d) -> inverse.get(i, d).mul(scales[d]));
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
  private void requireAccuracy(Ball[] coordinates, Ball t, long wantedBits) {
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
    double missing = Math.max(TRUSTED_BITS, wantedBits) - (largest - widest);
    if (!(missing <= 0)) {
      throw new Imprecise(missing);
    }
  }
}
