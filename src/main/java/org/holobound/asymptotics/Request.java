package org.holobound.asymptotics;

import java.util.List;
import org.holobound.algebra.Gaussian;

/**
 * What a caller wants of an expansion.
 *
 * @param order every term is listed whose exponent of n is within this much of the largest
 * @param from the index from which the bound should hold
 * @param digits the relative accuracy of the coefficients
 * @param analytic points where the generating function is declared analytic
 * @param circles how many circles of singularities contribute terms; at least 1
 * @param sharpen whether to check the early terms, for a nearly optimal constant that holds from
 *     {@code from}; otherwise the bound may start later
 */
public record Request(
    int order, long from, int digits, List<Gaussian> analytic, int circles, boolean sharpen) {
  public Request {
    analytic = List.copyOf(analytic);
  }

  /** A sharpened expansion at the dominant singularities, with no declared points. */
  public static Request of(int order, long from, int digits) {
    return new Request(order, from, digits, List.of(), 1, true);
  }
}
