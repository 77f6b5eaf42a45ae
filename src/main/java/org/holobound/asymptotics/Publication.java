package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/** Turns a draft into the expansion that callers see. */
final class Publication {
  /** Bits beyond the digits asked for, which leave room for rounding to decimal. */
  private static final int SPARE_BITS = 2;

  /** Growths and exponents are ordered on a grid this fine, so that equal ones compare equal. */
  private static final double GRID = 0x1p26;

  private static final Comparator<Monomial> LARGEST_FIRST =
      (a, b) -> {
        int order = Long.compare(rate(b), rate(a));
        order =
            order != 0
                ? order
                : Long.compare(Math.round(b.exponent() * GRID), Math.round(a.exponent() * GRID));
        order = order != 0 ? order : Integer.compare(b.logPower(), a.logPower());
        order = order != 0 ? order : Double.compare(turn(a), turn(b));
        return order != 0
            ? order
            : Double.compare(b.family().exponent().imDouble(), a.family().exponent().imDouble());
      };

  private final Values values;
  private final Request request;
  private final Precision precision;

  Publication(Values values, Request request, Precision precision) {
    this.values = values;
    this.request = request;
    this.precision = precision;
  }

  /** The expansion, with the terms that cannot be told from zero after all the others. */
  Expansion of(Analysis analysis) {
    Draft draft = analysis.draft();
    requireDigits(draft.listed(), draft.inner().rough().listed());
    Sharpener sharpener = new Sharpener(values, draft, request, precision);
    Sharpener.Result result;
    try {
      result = sharpener.sharpened().orElseGet(sharpener::unsharpened);
    } catch (Contradiction contradiction) {
      throw contradiction.under(analysis.assumptions());
    }
    List<Monomial> monomials = new ArrayList<>(result.innerTerms());
    monomials.addAll(draft.listed());
    monomials.sort(LARGEST_FIRST);
    List<Term> terms = new ArrayList<>();
    monomials.stream().filter(Monomial::isVisible).forEach(monomial -> terms.add(term(monomial)));
    monomials.stream()
        .filter(monomial -> !monomial.isVisible())
        .forEach(monomial -> terms.add(term(monomial)));
    return new Expansion(
        terms,
        result.errors(),
        result.validFrom(),
        values.power(),
        draft.exactFrom(),
        result.sharp(),
        analysis.assumptions(),
        analysis.contour());
  }

  private void requireDigits(List<Monomial> outer, List<Monomial> inner) {
    List<Monomial> terms = new ArrayList<>(outer);
    terms.addAll(inner);
    long wanted = Precision.bitsOf(request.digits()) + SPARE_BITS;
    Mag largest = Mag.ZERO;
    for (Monomial term : terms) {
      largest = largest.max(term.coefficient().absLower());
    }
    for (Monomial term : terms) {
      Mag size = term.isVisible() ? term.coefficient().absLower() : largest;
      boolean narrow = term.coefficient().rad().shift(wanted).compareTo(size) <= 0;
      if (!term.coefficient().isFinite() || !(narrow || largest.isZero())) {
        throw new Imprecise();
      }
    }
  }

  private Term term(Monomial monomial) {
    Family family = monomial.family();
    Ball growth = family.growth().ball(precision.bits());
    Ball coefficient = monomial.coefficient();
    if (!coefficient.isReal() && values.sequence().isReal() && coefficient.im().containsZero()) {
      Mag offAxis = coefficient.im().mid().absUpper();
      coefficient = offAxis.isZero() ? coefficient : coefficient.re().widenComplex(offAxis);
    }
    return new Term(
        coefficient,
        growth,
        family.exponent().sub(monomial.shift()),
        monomial.logPower(),
        family.growth().polynomial(),
        family.exponentPolynomial(monomial.shift()));
  }

  private static long rate(Monomial term) {
    return Math.round(term.rate() * GRID);
  }

  /** Positive growths first, then by angle, each before its conjugate. */
  private static double turn(Monomial term) {
    double angle = term.family().growth().ball(Ball.FAST_BITS).argDouble();
    return Math.rint(Math.abs(angle) * GRID) + (angle < 0 ? 0.5 : 0);
  }
}
