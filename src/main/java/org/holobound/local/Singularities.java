package org.holobound.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Roots;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.holonomic.DiffOperator;
import org.jspecify.annotations.Nullable;

/** All finite singular points of an operator. */
public final class Singularities {
  /** A distance with fewer correct bits than this is computed again, more precisely. */
  private static final int DISTANCE_BITS = 10;

  private final List<SingularPoint> points;

  private Singularities(List<SingularPoint> points) {
    this.points = List.copyOf(points);
  }

  public static Singularities of(DiffOperator operator) {
    return of(operator, Polynomial.ONE);
  }

  /**
   * Spares the exact analysis of points that are apparent by construction.
   *
   * @param apparent a squarefree divisor of the leading coefficient, coprime to the rest of it, at
   *     whose roots every solution is analytic
   */
  public static Singularities of(DiffOperator operator, Polynomial apparent) {
    List<SingularPoint> points = new ArrayList<>();
    Polynomial rest = operator.leading().quotient(apparent);
    for (var factor :
        operator.isReal() ? Factors.irreducible(rest) : Factors.irreducibleOverGaussians(rest)) {
      Supplier<LocalStructure> structure = new SharedStructure(operator, factor.polynomial());
      for (Algebraic root : Roots.isolate(factor.polynomial())) {
        points.add(new SingularPoint(root, factor.multiplicity(), false, structure));
      }
    }
    if (apparent.degree() > 0) {
      Supplier<LocalStructure> unavailable =
          () -> {
            throw new IllegalStateException("no local structure at a point known to be apparent");
          };
      for (Algebraic root : Roots.isolate(apparent)) {
        points.add(new SingularPoint(root, 1, true, unavailable));
      }
    }
    return new Singularities(points);
  }

  public List<SingularPoint> points() {
    return points;
  }

  /** Lower bounds on the distances to all points but one, each repeated by its multiplicity. */
  List<Mag> distancesFrom(Ball center, @Nullable SingularPoint except) {
    List<Mag> distances = new ArrayList<>();
    for (SingularPoint point : points) {
      if (point.equals(except)) {
        continue;
      }
      Ball difference = point.ball(Ball.FAST_BITS).sub(center);
      if (center.bits() > Ball.FAST_BITS && difference.accurateBits() < DISTANCE_BITS) {
        difference = point.ball(center.bits()).sub(center);
      }
      Mag distance = difference.absLower();
      for (int copy = 0; copy < point.multiplicity(); copy++) {
        distances.add(distance);
      }
    }
    return distances;
  }

  /** The structure at the roots of one factor, computed when it is first needed. */
  private static final class SharedStructure implements Supplier<LocalStructure> {
    private final DiffOperator operator;
    private final Polynomial factor;
    private @Nullable LocalStructure structure;

    SharedStructure(DiffOperator operator, Polynomial factor) {
      this.operator = operator;
      this.factor = factor;
    }

    @Override
    public synchronized LocalStructure get() {
      if (structure == null) {
        structure = LocalStructure.at(operator, factor);
      }
      return structure;
    }
  }
}
