package org.holobound.continuation;

import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/** A series y = t^λ · Σ u[n][k] · t^n · log(t)^k / k!, summed at a point t with its derivatives. */
public final class SeriesSum {
  /** {@link #absoluteSum} holds on a disc this much wider than the point's own circle. */
  public static final double MARGIN = 17.0 / 16;

  private final Ball leader;
  private final Ball[][] components;
  private final Mag absoluteSum;

  /** Entry [d][k] of {@code components} is the factor of t^λ · log(t)^k / k! in t^d Dt^d y. */
  public SeriesSum(Ball leader, Ball[][] components, Mag absoluteSum) {
    this.leader = leader;
    this.components = components;
    this.absoluteSum = absoluteSum;
  }

  /** The factor of t^λ · log(t)^k / k! in t^d Dt^d y. */
  public Ball component(int d, int k) {
    return k < components[d].length ? components[d][k] : Ball.ZERO;
  }

  /** The powers of the logarithm are below this. */
  public int logs() {
    return components[0].length;
  }

  /** The solution whose coefficient of log^k/k! is this one's of log^(k+times)/(k+times)!. */
  public SeriesSum lowered(int times) {
    Ball[][] rest = new Ball[components.length][];
    Arrays.setAll(rest, d -> Arrays.copyOfRange(components[d], times, logs()));
    return new SeriesSum(leader, rest, absoluteSum);
  }

  /** A bound on Σ max_k |u[n][k]| · (MARGIN·|t|)^n. */
  public Mag absoluteSum() {
    return absoluteSum;
  }

  /** The values t^d Dt^d y on the sheet where the logarithm of t is {@code log}. */
  public Ball[] values(Ball log) {
    return values(log, 0);
  }

  /** The same for the series multiplied by log(t) in the sense log^k/k! → log^(k+1)/(k+1)!. */
  public Ball[] valuesWithRaisedLogs(Ball log) {
    return values(log, 1);
  }

  private Ball[] values(Ball log, int raise) {
    Ball power = leader.isZero() ? Ball.ONE : leader.mul(log).exp();
    if (raise > 0) {
      power = power.mul(log);
    }
    Ball[] values = new Ball[components.length];
    for (int d = 0; d < values.length; d++) {
      Ball sum = components[d][components[d].length - 1];
      for (int k = components[d].length - 2; k >= 0; k--) {
        sum = sum.mul(log).div(k + 1L + raise).add(components[d][k]);
      }
      values[d] = sum.mul(power);
    }
    return values;
  }
}
