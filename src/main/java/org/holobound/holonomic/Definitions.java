package org.holobound.holonomic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/** Checks that an equation and listed terms define exactly one sequence. */
final class Definitions {
  private static final int LONGEST_SHOWN_NUMBER = 60;

  private Definitions() {}

  /** Refuses unless the recurrence, stated for n >= from, continues the listed terms. */
  static void checkRecurrence(
      Recurrence recurrence, long offset, List<Gaussian> listed, long from) {
    int order = recurrence.order();
    int unused = 0;
    while (recurrence.coefficient(unused).isZero()) {
      unused++;
    }
    long start = offset + listed.size() - order;
    for (long n = start - 1; n >= Math.max(from, offset - unused); n--) {
      if (!recurrence.leading().evaluate(n).isZero()) {
        checkTerm(recurrence, n, offset, listed, Gaussian.ZERO, "recurrence");
        break;
      }
    }
    if (from > start) {
      throw missing(start + order, "the stated range of the recurrence begins after it");
    }
    for (long n = start; n < offset; n++) {
      for (int k = 0; n + k < offset; k++) {
        if (!recurrence.coefficient(k).evaluate(n).isZero()) {
          throw missing(
              n + order,
              "the recurrence would take it from a(" + (n + k) + "), before the first term");
        }
      }
    }
    checkDetermined(recurrence, start, "recurrence");
  }

  /**
   * The listed Taylor coefficients, all checked against operator(f) = right, and as many more as it
   * takes to get past the right side.
   */
  static List<Gaussian> taylorCoefficients(
      DiffOperator operator, Recurrence recurrence, Polynomial right, List<Gaussian> listed) {
    int order = recurrence.order();
    int drop = operator.valuationDrop();
    if (!right.isZero() && right.valuation() + drop < 0) {
      throw Refusal.invalid(
          "no power series solves the equation: its left side has no term in z^"
              + right.valuation());
    }
    for (int index = 0; index < listed.size(); index++) {
      checkTerm(recurrence, index - order, 0, listed, right.coefficient(index - drop), "equation");
    }
    checkDetermined(recurrence, listed.size() - order, "equation");
    List<Gaussian> terms = new ArrayList<>(listed);
    while (!right.isZero() && terms.size() - drop <= right.degree()) {
      Budget.checkpoint();
      int n = terms.size() - order;
      Gaussian rest = right.coefficient(terms.size() - drop).sub(recurrence.residual(n, 0, terms));
      terms.add(rest.div(recurrence.leading().evaluate(n)));
    }
    return terms;
  }

  private static void checkTerm(
      Recurrence recurrence,
      long n,
      long offset,
      List<Gaussian> listed,
      Gaussian right,
      String equation) {
    Budget.checkpoint();
    Gaussian excess = recurrence.residual(n, offset, listed).sub(right);
    if (excess.isZero()) {
      return;
    }
    long index = n + recurrence.order();
    Gaussian leading = recurrence.leading().evaluate(n);
    Gaussian term = listed.get((int) (index - offset));
    throw Refusal.invalid(
        leading.isZero()
            ? "the terms before a("
                + index
                + ") contradict the "
                + equation
                + ": no value of a("
                + index
                + ") fits them; check the terms and the "
                + equation
            : "the listed term a("
                + index
                + ") = "
                + shown(term)
                + " contradicts the "
                + equation
                + ", which gives "
                + shown(term.sub(excess.div(leading)))
                + "; check the terms, their first index and the "
                + equation);
  }

  private static void checkDetermined(Recurrence recurrence, long start, String equation) {
    List<BigInteger> roots = recurrence.leading().integerRoots();
    if (!roots.isEmpty() && roots.get(roots.size() - 1).compareTo(BigInteger.valueOf(start)) >= 0) {
      BigInteger index = roots.get(roots.size() - 1).add(BigInteger.valueOf(recurrence.order()));
      throw missing(index, "the " + equation + " leaves it open");
    }
  }

  private static Refusal missing(Number index, String cause) {
    return Refusal.invalid(
        "the term a("
            + shown(index)
            + ") is needed and not listed: "
            + cause
            + "; list the terms at least up to it");
  }

  private static String shown(Object number) {
    String text = number.toString();
    return text.length() <= LONGEST_SHOWN_NUMBER
        ? text
        : text.substring(0, LONGEST_SHOWN_NUMBER) + "...";
  }
}
