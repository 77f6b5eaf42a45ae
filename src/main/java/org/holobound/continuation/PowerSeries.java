package org.holobound.continuation;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;
import org.holobound.local.BallOperator;
import org.holobound.local.Exponent;
import org.holobound.local.LocalOperator;
import org.holobound.local.SingularPoint;
import org.holobound.majorant.IndicialBound;

/** A generating function near the origin, which must be an ordinary or regular singular point. */
public final class PowerSeries implements Origin {
  private final BallOperator operator;
  private final Neighbourhood neighbourhood;
  private final IndicialBound indicial;
  private final Ball[][] head;
  private final Optional<SingularPoint> origin;

  /** The operator must annihilate Σ a(n) z^n over n ≥ 0. Points may be {@code wanted} away. */
  public PowerSeries(BallOperator operator, Sequence sequence, Mag wanted) {
    this.operator = operator;
    origin = operator.singularities().points().stream().filter(SingularPoint::isOrigin).findFirst();
    LocalOperator local = origin.map(operator::at).orElseGet(() -> operator.at(Ball.ZERO));
    neighbourhood = new Neighbourhood(local, wanted);
    indicial = new IndicialBound(local.exponents(), Ball.ZERO, 1, local.order() * local.order());
    head = new Ball[indicial.firstIndex()][];
    TermStream terms = sequence.stream();
    for (int n = 0; n < head.length; n++) {
      while (terms.index() < n) {
        terms.advance();
      }
      boolean zero = terms.index() > n || terms.isZero();
      head[n] = new Ball[] {zero ? Ball.ZERO : terms.ball(operator.ballBits())};
    }
  }

  @Override
  public Mag reach() {
    return neighbourhood.reach(indicial, Neighbourhood.affordableLoss(operator.bits()));
  }

  @Override
  public Jet jetAt(Ball point) {
    Ball z = point.withBits(Math.max(point.bits(), operator.ballBits()));
    Optional<ExactStep> step =
        origin.isPresent()
            ? ExactStep.from(operator, origin.get(), z)
            : ExactStep.from(operator, Ball.ZERO, z);
    SeriesSum sum =
        neighbourhood
            .sum(
                step,
                Exponent.of(Rational.ZERO),
                indicial,
                List.<Ball[][]>of(head),
                z,
                operator.order(),
                operator.bits())
            .get(0);
    return Jet.ofScaledDerivatives(point, z, sum.values(Ball.ZERO));
  }
}
