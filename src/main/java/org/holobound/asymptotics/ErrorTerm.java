package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.List;
import org.holobound.algebra.Algebraic;

/**
 * The bound constant · growth^n · n^exponent · log(n)^logPower, in decimals rounded up.
 *
 * @param points if there are any, the bound also holds with the exact growth max |1/ρ| over these
 *     singular points ρ
 */
public record ErrorTerm(
    BigDecimal constant,
    BigDecimal growth,
    BigDecimal exponent,
    int logPower,
    List<Algebraic> points) {
  public ErrorTerm {
    points = List.copyOf(points);
  }

  /** A bound that is known with its decimal growth only. */
  public ErrorTerm(BigDecimal constant, BigDecimal growth, BigDecimal exponent, int logPower) {
    this(constant, growth, exponent, logPower, List.of());
  }
}
