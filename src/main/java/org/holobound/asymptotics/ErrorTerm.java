package org.holobound.asymptotics;

import java.math.BigDecimal;

/** The bound constant · growth^n · n^exponent · log(n)^logPower, in decimals rounded up. */
public record ErrorTerm(
    BigDecimal constant, BigDecimal growth, BigDecimal exponent, int logPower) {}
