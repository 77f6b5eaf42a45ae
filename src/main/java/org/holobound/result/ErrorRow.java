package org.holobound.result;

/**
 * The bound constant · growth^n · n^exponent · log(n)^logPower, in decimals rounded up.
 *
 * @param atTermGrowth whether it also holds with the largest modulus of the terms' exact growths
 */
public record ErrorRow(
    String constant, String growth, String exponent, int logPower, boolean atTermGrowth) {
  /** A bound that is known with its decimal growth only. */
  public ErrorRow(String constant, String growth, String exponent, int logPower) {
    this(constant, growth, exponent, logPower, false);
  }
}
