package org.holobound.continuation;

import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * A flat file of complex midpoints: the one part of series summation that differs between tiers of
 * precision. Errors are counted in units of 2^−unitBits, so that doubles can hold them in any tier.
 *
 * <p>A register that receives n products after being cleared differs from their exact sum by at
 * most roundoff(n) · Σ|products| + n · truncation() units.
 */
abstract class Registers {
  /** The most bits that plain doubles serve. */
  static final int DOUBLE_BITS = 53;

  /** The cheapest tier for {@code bits}. A real file neither reads nor writes imaginary parts. */
  static Registers create(int bits, int size, boolean real) {
    if (bits <= DOUBLE_BITS) {
      return new DoubleRegisters(size, real);
    }
    if (bits <= Ball.FAST_BITS) {
      return new DoubleDoubleRegisters(size, real);
    }
    return bits <= Neighbourhood.TRIPLE_BITS
        ? new TripleDoubleRegisters(size, real)
        : new IntegerRegisters(size, real, bits);
  }

  abstract int unitBits();

  abstract double roundoff(int products);

  abstract double truncation();

  /** Stores a point near the ball, and returns its distance from all of the ball, in units. */
  abstract double load(int index, Ball value);

  /** The register's value, widened by {@code radius}. */
  abstract Ball read(int index, Mag radius);

  abstract void clear(int first, int count);

  /** Copies registers; the ranges may overlap. */
  abstract void move(int from, int to, int count);

  /** Adds source[j] · scalar to target[j] for j < count. The factors must be normalised. */
  abstract void addProduct(int target, int source, int count, int scalar);

  /** Makes sums fit to be used as factors, without changing their values. */
  abstract void normalize(int first, int count);

  /** Sets the divisor for {@link #negatedQuotient}. */
  abstract void prepareDivisor(int index);

  /** Stores about −source / divisor, normalised. No bound rests on its accuracy. */
  abstract void negatedQuotient(int target, int source);

  /** An upper bound on the modulus, never zero. */
  abstract double magnitude(int index);

  /** An upper bound on the modulus, in units. */
  abstract double magnitudeInUnits(int index);
}
