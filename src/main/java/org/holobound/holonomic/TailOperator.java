package org.holobound.holonomic;

import org.holobound.algebra.Polynomial;

/**
 * An operator of order at least 1 that maps a generating function to a polynomial. It describes the
 * late terms as well as an annihilator does, and has none of the singular points that come from the
 * early ones.
 *
 * @param from an index from which the operator's recurrence holds, and reaches no term below 0
 */
public record TailOperator(DiffOperator operator, long from) {
  public static TailOperator of(Sequence sequence) {
    Recurrence recurrence = sequence.recurrence();
    int poles = recurrence.free().degree() + 1;
    DiffOperator operator =
        Annihilators.operatorOf(recurrence).times(Polynomial.of(1, -1).pow(poles));
    return new TailOperator(
        operator.order() == 0 ? DiffOperator.DZ.mul(operator) : operator,
        Math.max(
                sequence.offset() + sequence.listed().size(),
                Math.max(0, sequence.recurrenceStart()) + recurrence.order())
            + poles);
  }
}
