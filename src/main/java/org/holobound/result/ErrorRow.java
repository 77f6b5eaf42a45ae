package org.holobound.result;

/** The bound constant · growth^n · n^exponent · log(n)^logPower, in decimals rounded up. */
public record ErrorRow(String constant, String growth, String exponent, int logPower) {}
