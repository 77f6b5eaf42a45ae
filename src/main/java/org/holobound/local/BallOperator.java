package org.holobound.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.holonomic.DiffOperator;
import org.holobound.refusal.Budget;
import org.jspecify.annotations.Nullable;

/** An operator at a working precision, ready to be expanded at any point. */
public final class BallOperator {
  /** Cancellation that a Taylor shift may suffer before it is repeated more precisely. */
  private static final int TOLERATED_LOSS = 24;

  private static final int SHIFT_ATTEMPTS = 5;
  private static final int SHIFT_GUARD_BITS = 96;

  private final DiffOperator operator;
  private final Singularities singularities;
  private final int bits;
  private final Ball[][] coefficients;
  private final List<Ball> ordinaryExponents = new ArrayList<>();

  /** Series will be summed to {@code bits}; balls have at least the fast tier's precision. */
  public BallOperator(DiffOperator operator, Singularities singularities, int bits) {
    this.operator = operator;
    this.singularities = singularities;
    this.bits = bits;
    this.coefficients = toBalls(ballBits());
    for (int exponent = 0; exponent < operator.order(); exponent++) {
      ordinaryExponents.add(Ball.of(exponent));
    }
  }

  public DiffOperator exact() {
    return operator;
  }

  public Singularities singularities() {
    return singularities;
  }

  public int order() {
    return operator.order();
  }

  public int bits() {
    return bits;
  }

  public int ballBits() {
    return Math.max(bits, Ball.FAST_BITS);
  }

  /** The operator in t = z − center. Its radius is zero if the centre may be singular. */
  public LocalOperator at(Ball center) {
    return expand(center, null, new int[order() + 1], ordinaryExponents);
  }

  /** The operator in t = z − point, at a regular singular point. */
  public LocalOperator at(SingularPoint point) {
    LocalStructure structure = point.structure();
    if (!structure.isRegular()) {
      throw new IllegalArgumentException("an irregular singular point has no local operator");
    }
    int[] valuations = new int[order() + 1];
    Arrays.setAll(valuations, structure::valuation);
    List<Ball> exponents = structure.exponentsAt(point.location(), Ball.FAST_BITS);
    return expand(point.ball(ballBits()), point, valuations, exponents);
  }

  private LocalOperator expand(
      Ball center, @Nullable SingularPoint point, int[] valuations, List<Ball> exponents) {
    Budget.checkpoint();
    int order = order();
    int multiplicity = valuations[order];
    int needed = Math.min(bits, ballBits() - TOLERATED_LOSS);
    int precision = ballBits();
    Ball[][] source = coefficients;
    Ball at = center;
    Ball[] leading = shifted(source[order], at);
    for (int attempt = 1; attempt < SHIFT_ATTEMPTS; attempt++) {
      if (leading[multiplicity].accurateBits() >= needed || (point == null && !center.isExact())) {
        break;
      }
      precision += SHIFT_GUARD_BITS << (attempt - 1);
      source = toBalls(precision);
      at = point == null ? center.withBits(precision) : point.ball(precision);
      leading = shifted(source[order], at);
    }
    Ball normalizer = leading[multiplicity].withBits(ballBits()).inv();
    Ball[][] local = new Ball[order + 1][];
    for (int k = 0; k <= order; k++) {
      Ball[] taylor = k == order ? leading : shifted(source[k], at);
      // b_k(t) = t^shift · a_k(center + t); regularity keeps negative powers away.
      int shift = order - k - multiplicity;
      local[k] = new Ball[taylor.length == 0 ? 0 : Math.max(0, taylor.length + shift)];
      for (int j = 0; j < local[k].length; j++) {
        int i = j - shift;
        local[k][j] =
            i < valuations[k] ? Ball.ZERO : taylor[i].withBits(ballBits()).mul(normalizer);
      }
    }
    local[order][0] = Ball.ONE;
    return new LocalOperator(local, singularities.distancesFrom(at, point), exponents);
  }

  private static Ball[] shifted(Ball[] polynomial, Ball center) {
    return center.isZero() || polynomial.length < 2
        ? polynomial
        : BallSeries.taylorShift(polynomial, center);
  }

  private Ball[][] toBalls(int precision) {
    Ball[][] balls = new Ball[operator.order() + 1][];
    Arrays.setAll(balls, k -> operator.coefficient(k).toBalls(precision));
    return balls;
  }
}
