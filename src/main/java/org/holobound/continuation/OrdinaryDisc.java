package org.holobound.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.local.BallOperator;
import org.holobound.local.Exponent;
import org.holobound.majorant.IndicialBound;

/** The Taylor basis at an ordinary point, and the steps of continuation that start there. */
public final class OrdinaryDisc {
  private final BallOperator operator;
  private final Ball center;
  private final Neighbourhood neighbourhood;
  private final IndicialBound indicial;

  /** Prepares for a step of length up to {@code wanted}. */
  public OrdinaryDisc(BallOperator operator, Ball center, Mag wanted) {
    this.operator = operator;
    this.center = center;
    this.neighbourhood = new Neighbourhood(operator.at(center), wanted);
    this.indicial = new IndicialBound(neighbourhood.operator().exponents(), Ball.ZERO, 1);
  }

  /** How far one step may go. */
  public Mag reach() {
    return neighbourhood.reach(indicial, Neighbourhood.affordableLoss(operator.bits()));
  }

  /** The step to a point within reach. */
  public Step stepTo(Ball target) {
    int order = operator.order();
    List<Ball[][]> heads = new ArrayList<>();
    for (int element = 0; element < order; element++) {
      Ball[][] head = new Ball[order][];
      Arrays.fill(head, new Ball[] {Ball.ZERO});
      head[element] = new Ball[] {Ball.ONE};
      heads.add(head);
    }
    Ball offset = target.withBits(Math.max(target.bits(), operator.ballBits())).sub(center);
    Optional<ExactStep> exact = ExactStep.from(operator, center, target);
    List<SeriesSum> basis =
        neighbourhood.sum(
            exact, Exponent.of(Rational.ZERO), indicial, heads, offset, order, operator.bits());
    return new Step(
        target,
        offset,
        basis,
        () ->
            exact.isEmpty()
                ? basis
                : neighbourhood.sum(Ball.ZERO, indicial, heads, offset, 1, Ball.FAST_BITS));
  }

  /** The Taylor basis of the centre, summed at another point. */
  public static final class Step {
    private final Ball target;
    private final Ball offset;
    private final List<SeriesSum> basis;

    /** The basis with its absolute sums, which exact summation does not give. */
    private final Supplier<List<SeriesSum>> bounded;

    private Step(
        Ball target, Ball offset, List<SeriesSum> basis, Supplier<List<SeriesSum>> bounded) {
      this.bounded = bounded;
      this.target = target;
      this.offset = offset;
      this.basis = basis;
    }

    /** Continues a solution from the centre to the target. */
    public Jet apply(Jet jet) {
      return new Jet(target, matrix().apply(jet.coefficients()));
    }

    /** The transition matrix from Taylor coefficients at the centre to those at the target. */
    public BallMatrix matrix() {
      int order = basis.size();
      Ball[][] rows = new Ball[order][order];
      for (int element = 0; element < order; element++) {
        Jet column = Jet.ofScaledDerivatives(target, offset, basis.get(element).values(Ball.ZERO));
        for (int d = 0; d < order; d++) {
          rows[d][element] = column.coefficient(d);
        }
      }
      return BallMatrix.of(rows);
    }

    public Ball target() {
      return target;
    }

    /** Where the step starts. */
    public Ball center() {
      return target.sub(offset);
    }

    /**
     * A lower bound on the radius of the disc around the centre on which {@link #supremum} holds.
     */
    public Mag radius() {
      return offset.absLower().mulLower(Mag.of(SeriesSum.MARGIN));
    }

    /** Bounds the modulus of a solution, given at the centre, on the step's disc. */
    public Mag supremum(Jet jet) {
      Mag bound = Mag.ZERO;
      List<SeriesSum> sums = bounded.get();
      for (int element = 0; element < basis.size(); element++) {
        bound = bound.add(sums.get(element).absoluteSum().mul(jet.coefficient(element).absUpper()));
      }
      return bound;
    }
  }
}
