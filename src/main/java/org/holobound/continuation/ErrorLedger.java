package org.holobound.continuation;

import static org.holobound.majorant.Upward.TINY;
import static org.holobound.majorant.Upward.up;

import java.util.Arrays;
import org.holobound.ball.Mag;

/**
 * The running error analysis of a {@link SeriesKernel}. Rounding errors and the radii of the input
 * are treated as one more residual of the differential equation (Mezzarobba's Algorithm 6.9 gives
 * the other, that of truncation). Sizes bound both the true and the computed quantity; errors are
 * in the registers' units. One bound serves all series of a kernel.
 */
final class ErrorLedger {
  private final Registers registers;
  private final int order;
  private final int width;
  private final int logs;
  private final int derivatives;
  private final double unit;
  private final double shiftNorm;
  private final double[][] coefficientSize;
  private final double[][] coefficientError;
  private final double[] fallingSize;
  private final double[] fallingError;

  /** How far the pending sums may be from those of the true operator and first terms. */
  private final double[] pendingError;

  /** Σ inverse(n) · residual_n · fallingSize[d] over the finished indices n. */
  private final double[] residual;

  private final double[] sumSize;
  private final double[] sumError;
  private double exponentSize;
  private double weightedSize;
  private double weight = 1;
  private int count;

  ErrorLedger(Registers registers, int order, int width, int logs, int derivatives) {
    this.registers = registers;
    this.order = order;
    this.width = width;
    this.logs = logs;
    this.derivatives = derivatives;
    unit = Math.max(TINY, Math.scalb(1.0, -registers.unitBits()));
    shiftNorm = logs > 1 ? 1 : 0;
    coefficientSize = new double[order + 1][width];
    coefficientError = new double[order + 1][width];
    fallingSize = new double[order + 1];
    fallingError = new double[order + 1];
    pendingError = new double[width];
    residual = new double[derivatives];
    sumSize = new double[derivatives];
    sumError = new double[derivatives];
  }

  void setCoefficient(int k, int j, double magnitude, double error) {
    // Forming P_j and pushing a term through it both round, the second a little more than the
    // first.
    double roundoff = registers.roundoff(order + 1) + 1.01 * registers.roundoff(width * logs);
    coefficientSize[k][j] = up(magnitude + error * unit);
    coefficientError[k][j] = up(error + roundoff * coefficientSize[k][j]);
  }

  void addInitialFalling(int k, double magnitude, double error) {
    fallingSize[k] = up(fallingSize[k] + magnitude + error * unit);
    fallingError[k] = up(fallingError[k] + error);
  }

  /** Follows the step from k factors at μ − 1 to k + 1 factors at μ. */
  void advanceFalling(double magnitude, double error) {
    exponentSize = up(magnitude + error * unit + shiftNorm);
    double relative = up(error + registers.roundoff(2) * exponentSize);
    double absolute = 2 * logs * registers.truncation();
    for (int k = order; k > 0; k--) {
      fallingError[k] =
          up(exponentSize * fallingError[k - 1] + relative * fallingSize[k - 1] + absolute);
      fallingSize[k] = up(exponentSize * fallingSize[k - 1] + absolute * unit);
    }
  }

  /** Accounts for a term of the given size that is {@code radius} units from the value it means. */
  void recordTerm(double size, double radius) {
    double absolute = up(2.0 * logs * registers.truncation() * ((order + 1) * size + 1));
    for (int k = 0; k <= order; k++) {
      double throughCoefficient = up(size * fallingSize[k]);
      double throughFactors = up(size * fallingError[k] + radius * fallingSize[k]);
      double[] sizes = coefficientSize[k];
      double[] errors = coefficientError[k];
      for (int j = 0; j < width; j++) {
        pendingError[j] += errors[j] * throughCoefficient + sizes[j] * throughFactors + absolute;
      }
      if (k < derivatives) {
        sumSize[k] = up(sumSize[k] + throughCoefficient);
        sumError[k] = up(sumError[k] + throughFactors + logs * registers.truncation());
      }
    }
    weightedSize = up(weightedSize + up(size + radius * unit) * weight);
    weight = up(weight * SeriesSum.MARGIN);
    count++;
  }

  /** Finishes an index whose term was given: its true residual is zero. */
  void discardResidual() {
    System.arraycopy(pendingError, 1, pendingError, 0, width - 1);
    pendingError[width - 1] = 0;
  }

  /** Finishes an index whose pending sum was left at {@code computed} units. */
  void settleResidual(double computed, double inverse) {
    double normalized = up(up(computed + pendingError[0]) * inverse);
    for (int d = 0; d < derivatives; d++) {
      residual[d] = up(residual[d] + normalized * fallingSize[d]);
    }
    discardResidual();
  }

  /** What rounding has added to the residual so far, weighted for derivative d. */
  double roundingResidual(int d) {
    return residual[d];
  }

  /** The size of the factor that derivative d puts on the last term. */
  double derivativeWeight(int d) {
    return fallingSize[d];
  }

  /**
   * The weighted residual of stopping now, for each derivative.
   *
   * @param computed the pending sums of the indices still open, in units
   * @param inverse the indicial bound at the first of them
   */
  double[] truncationResidual(double[] computed, double inverse) {
    double[] tail = new double[derivatives];
    for (int j = 0; j < computed.length; j++) {
      double weighted = up(up(computed[j] + pendingError[j]) * inverse);
      for (int d = 0; d < derivatives; d++) {
        tail[d] = up(tail[d] + weighted);
        weighted = up(weighted * (exponentSize + j + 1 + d));
      }
    }
    return tail;
  }

  /** The error of each derivative's sum, by Leibniz's rule on amplification · residual. */
  Mag[] errors(double[] tail, double[] amplification) {
    Mag[] errors = new Mag[derivatives];
    double roundoff = registers.roundoff(count * logs);
    Arrays.setAll(
        errors,
        d -> {
          double error = sumError[d] + roundoff * sumSize[d];
          double binomial = 1;
          for (int c = 0; c <= d; c++) {
            error += binomial * amplification[c] * (residual[d - c] + tail[d - c]);
            binomial = binomial * (d - c) / (c + 1);
          }
          return Mag.of(up(error)).shift(-registers.unitBits());
        });
    return errors;
  }

  /** Bounds Σ max_k |u[n][k]| · MARGIN^n for the true series, given the amplification there. */
  Mag absoluteSum(double[] tail, double amplification) {
    Mag error = Mag.of(up(amplification * (residual[0] + tail[0]))).shift(-registers.unitBits());
    return Mag.of(weightedSize).add(error.mul(weight).mul(Mag.of(SeriesSum.MARGIN).pow(width)));
  }
}
