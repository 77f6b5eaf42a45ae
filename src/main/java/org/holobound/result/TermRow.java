package org.holobound.result;

/**
 * The term coefficient · growth^n · n^exponent · log(n)^logPower.
 *
 * @param growthPolynomial the minimal polynomial of the growth, in x
 * @param exponentPolynomial the minimal polynomial of the exponent, in x
 */
public record TermRow(
    BallRow coefficient,
    BallRow growth,
    BallRow exponent,
    int logPower,
    String growthPolynomial,
    String exponentPolynomial) {}
