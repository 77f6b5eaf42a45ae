package org.holobound.asymptotics;

import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;

/**
 * The term coefficient · growth^n · n^exponent · log(n)^logPower. A coefficient that contains zero
 * could be neither told from zero nor proved to vanish.
 *
 * @param growthPolynomial the minimal polynomial of the growth, over Q(i) for complex input
 * @param exponentPolynomial the minimal polynomial of the exponent
 */
public record Term(
    Ball coefficient,
    Ball growth,
    Ball exponent,
    int logPower,
    Polynomial growthPolynomial,
    Polynomial exponentPolynomial) {}
