package org.holobound.continuation;

import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.local.Frobenius;
import org.holobound.local.LocalOperator;

/**
 * Runs the recurrence of several logarithmic series on midpoints, and sums them with their
 * derivatives at 1. Each term u[m], once chosen, is pushed into the pending sums Σ_j P_j(λ+n−j+X)
 * u[n−j] of the indices n ≥ m. What is left in those sums is the residual, from which {@link
 * ErrorLedger} bounds the error.
 */
final class SeriesKernel {
  private static final int ONE = 0;
  private static final int MU = 1;
  private static final int SCRATCH = 2;

  private final Registers registers;
  private final ErrorLedger ledger;
  private final Ball leader;
  private final int order;
  private final int width;
  private final int logs;
  private final int solutions;
  private final int derivatives;
  private final int[] firstNonzero;
  private final int[] nonzeroCount;

  // Where each table starts among the registers; the comments give its indices.
  private final int coefficients; // [k][j]
  private final int recurrence; // [t][j]: X^t in P_j(μ+X)
  private final int terms; // [solution][k]
  private final int pending; // [solution][k][j]
  private final int sums; // [solution][k][d]
  private int falling; // [t][k]: X^t in the falling factorial of μ+X with k factors
  private int nextFalling;

  private int index = -1;

  /** The shape of a summation. */
  record Shape(int solutions, int logs, int derivatives, int bits, boolean real) {}

  SeriesKernel(LocalOperator operator, Ball leader, Shape shape) {
    this.leader = leader;
    order = operator.order();
    width = operator.degree() + 1;
    logs = shape.logs();
    solutions = shape.solutions();
    derivatives = shape.derivatives();
    coefficients = SCRATCH + 1;
    recurrence = coefficients + (order + 1) * width;
    terms = recurrence + logs * width;
    pending = terms + solutions * logs;
    sums = pending + solutions * logs * width;
    falling = sums + solutions * logs * derivatives;
    nextFalling = falling + logs * (order + 1);
    registers = Registers.create(shape.bits(), nextFalling + logs * (order + 1), shape.real());
    ledger = new ErrorLedger(registers, order, width, logs, derivatives);
    registers.load(ONE, Ball.ONE);
    firstNonzero = new int[order + 1];
    nonzeroCount = new int[order + 1];
    Ball[][] before = Frobenius.fallingFactorials(leader.sub(1), order, logs);
    for (int k = 0; k <= order; k++) {
      firstNonzero[k] = operator.valuation(k);
      nonzeroCount[k] = operator.length(k) - firstNonzero[k];
      for (int j = firstNonzero[k]; j < operator.length(k); j++) {
        int at = coefficients + k * width + j;
        double error = registers.load(at, operator.coefficient(k, j));
        ledger.setCoefficient(k, j, registers.magnitude(at), error);
      }
      for (int t = 0; t < logs; t++) {
        int at = falling + t * (order + 1) + k;
        double error = registers.load(at, before[k][t]);
        ledger.addInitialFalling(k, registers.magnitude(at), error);
      }
    }
  }

  ErrorLedger ledger() {
    return ledger;
  }

  /** Takes the next term of each series from balls, [solution][k], that hold its true value. */
  void pushKnown(Ball[][] values) {
    advance();
    double radius = 0;
    for (int solution = 0; solution < solutions; solution++) {
      for (int k = 0; k < logs; k++) {
        int at = terms + solution * logs + k;
        if (k < values[solution].length && !values[solution][k].isZero()) {
          radius = Math.max(radius, registers.load(at, values[solution][k]));
        } else {
          registers.clear(at, 1);
        }
      }
    }
    push(radius);
    ledger.discardResidual();
    slide();
  }

  /** Computes the next term of each series; {@code inverse} is the indicial bound at its index. */
  void pushComputed(double inverse) {
    advance();
    registers.prepareDivisor(recurrence);
    for (int solution = 0; solution < solutions; solution++) {
      for (int k = logs - 1; k >= 0; k--) {
        int term = terms + solution * logs + k;
        registers.move(pending + (solution * logs + k) * width, SCRATCH, 1);
        for (int t = 1; k + t < logs; t++) {
          registers.addProduct(SCRATCH, recurrence + t * width, 1, term + t);
        }
        registers.negatedQuotient(term, SCRATCH);
      }
    }
    push(0);
    ledger.settleResidual(largestPending(0), inverse);
    slide();
  }

  /** The largest of the last terms, in units. */
  double largestTerm() {
    double largest = 0;
    for (int i = 0; i < solutions * logs; i++) {
      largest = Math.max(largest, registers.magnitudeInUnits(terms + i));
    }
    return largest;
  }

  /** The largest pending sum, in units, at j places after the first index still open. */
  double largestPending(int j) {
    double largest = 0;
    for (int row = 0; row < solutions * logs; row++) {
      largest = Math.max(largest, registers.magnitudeInUnits(pending + row * width + j));
    }
    return largest;
  }

  /** The coefficient of log^k/k! in x^d Dx^d of a series at x = 1, widened by {@code error}. */
  Ball sum(int solution, int d, int k, Mag error) {
    return registers.read(sums + (solution * logs + k) * derivatives + d, error);
  }

  /** Moves to the next μ = λ + m, and evaluates the falling factorials and the P_j there. */
  private void advance() {
    index++;
    double error = registers.load(MU, leader.add(index));
    ledger.advanceFalling(registers.magnitude(MU), error);
    int row = order + 1;
    registers.clear(nextFalling, logs * row);
    registers.move(ONE, nextFalling, 1);
    for (int t = 0; t < logs; t++) {
      registers.addProduct(nextFalling + t * row + 1, falling + t * row, order, MU);
      if (t > 0) {
        registers.addProduct(nextFalling + t * row + 1, falling + (t - 1) * row, order, ONE);
      }
    }
    int previous = falling;
    falling = nextFalling;
    nextFalling = previous;
    registers.normalize(falling, logs * row);
    registers.clear(recurrence, logs * width);
    for (int t = 0; t < logs; t++) {
      for (int k = t; k <= order; k++) {
        int j = firstNonzero[k];
        registers.addProduct(
            recurrence + t * width + j,
            coefficients + k * width + j,
            nonzeroCount[k],
            falling + t * row + k);
      }
    }
    registers.normalize(recurrence, logs * width);
  }

  private void push(double radius) {
    double largest = 0;
    for (int solution = 0; solution < solutions; solution++) {
      for (int k = 0; k < logs; k++) {
        int row = solution * logs + k;
        largest = Math.max(largest, registers.magnitude(terms + row));
        for (int t = 0; k + t < logs; t++) {
          registers.addProduct(
              pending + row * width, recurrence + t * width, width, terms + row + t);
          registers.addProduct(
              sums + row * derivatives, falling + t * (order + 1), derivatives, terms + row + t);
        }
      }
    }
    ledger.recordTerm(largest, radius);
  }

  /** Drops the pending sums of the finished index. */
  private void slide() {
    int rows = solutions * logs;
    registers.move(pending + 1, pending, rows * width - 1);
    for (int row = 1; row <= rows; row++) {
      registers.clear(pending + row * width - 1, 1);
    }
  }
}
