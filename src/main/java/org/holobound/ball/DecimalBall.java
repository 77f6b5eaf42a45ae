package org.holobound.ball;

import java.math.BigDecimal;

/** The closed disc with centre re + i im and radius rad. */
public record DecimalBall(BigDecimal re, BigDecimal im, BigDecimal rad) {}
