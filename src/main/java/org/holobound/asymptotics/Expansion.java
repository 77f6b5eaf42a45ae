package org.holobound.asymptotics;

import java.util.List;
import java.util.OptionalLong;
import org.holobound.algebra.Rational;

/**
 * The claim that |a(n)/n!^factorialPower − Σ terms| ≤ Σ errors for all n ≥ validFrom, for some
 * numbers inside the terms' balls.
 *
 * @param terms largest first
 * @param errors the main one first; none if the terms are exact
 * @param exactFrom an index from which the terms are proved to equal the sequence, if there is one
 * @param sharp whether the early terms were checked for a nearly optimal constant
 * @param assumptions what the claim rests on beyond the input equation
 */
public record Expansion(
    List<Term> terms,
    List<ErrorTerm> errors,
    long validFrom,
    Rational factorialPower,
    OptionalLong exactFrom,
    boolean sharp,
    List<String> assumptions,
    Contour contour) {
  public Expansion {
    terms = List.copyOf(terms);
    errors = List.copyOf(errors);
    assumptions = List.copyOf(assumptions);
  }
}
