package org.holobound.result;

import java.util.List;

/**
 * One element of a canonical basis.
 *
 * @param monomial its leading term, for people
 * @param coefficients entry [n][k] belongs to t^(exponent + n) log(t)^k / k!
 */
public record BasisRow(
    String monomial, BallRow exponent, int logPower, List<List<BallRow>> coefficients) {}
