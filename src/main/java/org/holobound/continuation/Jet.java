package org.holobound.continuation;

import org.holobound.ball.Ball;

/** A solution at an ordinary point, given by its first Taylor coefficients there. */
public final class Jet {
  private final Ball point;
  private final Ball[] taylor;

  public Jet(Ball point, Ball[] taylor) {
    this.point = point;
    this.taylor = taylor.clone();
  }

  /** From the values t^d Dt^d y at the point, where t = point − centre is {@code offset}. */
  public static Jet ofScaledDerivatives(Ball point, Ball offset, Ball[] values) {
    Ball inverse = offset.inv();
    Ball factor = Ball.ONE;
    Ball[] taylor = values.clone();
    for (int d = 1; d < values.length; d++) {
      factor = factor.mul(inverse).div(d);
      taylor[d] = values[d].mul(factor);
    }
    return new Jet(point, taylor);
  }

  public Ball point() {
    return point;
  }

  /** The derivatives over their factorials. */
  public Ball[] coefficients() {
    return taylor.clone();
  }

  /** The d-th derivative over d!. */
  public Ball coefficient(int d) {
    return taylor[d];
  }

  /** The values t^d Dt^d y at the point, where t = point − centre is {@code offset}. */
  public Ball[] scaledDerivatives(Ball offset) {
    Ball factor = Ball.ONE;
    Ball[] values = taylor.clone();
    for (int d = 1; d < values.length; d++) {
      factor = factor.mul(offset).mul(d);
      values[d] = taylor[d].mul(factor);
    }
    return values;
  }
}
