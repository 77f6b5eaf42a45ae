package org.holobound.holonomic;

import org.holobound.algebra.Polynomial;

/**
 * A differential equation of a generating function.
 *
 * @param operator normalized and of order at least 1; kills the sum over n >= 0 of a(n) z^n
 * @param apparent a product of simple factors of the leading coefficient, other than z, at whose
 *     roots every solution is analytic; 1 if none is known
 */
public record Annihilator(DiffOperator operator, Polynomial apparent) {}
