package org.holobound.local;

/**
 * The solution whose coefficient of t^(λ+offset) log(t)^logPower / logPower! is 1, and whose
 * coefficients at the other basis elements of its class are 0.
 */
public record BasisElement(int offset, int logPower) {}
