package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.holonomic.Sequence;

/**
 * Analyses a(n) / n!^(p/q) for a recurrence that keeps the residue classes modulo q apart. Each
 * class is divided by a multifactorial and analysed alone; Stirling's series then restores the
 * scale.
 */
final class FractionalPower implements Method {
  /** Stirling's series is taken this far beyond twice the order. */
  private static final int EXTRA_TERMS = 8;

  private final Multifactorial weight;
  private final List<Method> sections = new ArrayList<>();
  private final int order;

  FractionalPower(
      Sequence sequence, Rational power, int order, Function<Sequence, Method> methods) {
    this.weight =
        new Multifactorial(power.numerator().intValueExact(), power.denominator().intValueExact());
    this.order = order;
    for (int residue = 0; residue < weight.q(); residue++) {
      sections.add(methods.apply(weight.section(sequence, residue)));
    }
  }

  @Override
  public Analysis at(Precision precision) {
    List<Estimate> parts = new ArrayList<>();
    Contour contour = Contour.NONE;
    long firstIndex = 1;
    for (int residue = 0; residue < sections.size(); residue++) {
      Analysis analysis = sections.get(residue).at(precision);
      var quotient = weight.quotient(residue, 2 * order + EXTRA_TERMS, precision.bits());
      parts.add(product(analysis.draft().whole(), quotient, precision.bits()));
      firstIndex =
          Math.max(firstIndex, Math.max(analysis.draft().firstIndex(), quotient.firstIndex()));
      contour = contour.points().isEmpty() ? analysis.contour() : contour;
    }
    Estimate whole = merged(Estimate.sum(parts));
    double fastest =
        whole.terms().stream()
            .filter(Monomial::isVisible)
            .mapToDouble(Monomial::rate)
            .max()
            .orElseThrow(Irregularity::ofFractionalPower);
    List<Monomial> dominant = new ArrayList<>();
    List<Monomial> omitted = new ArrayList<>();
    whole
        .terms()
        .forEach(
            term ->
                (Math.abs(term.rate() - fastest) < Place.SAME_CIRCLE ? dominant : omitted)
                    .add(term));
    Listing listing = Listing.of(dominant, order);
    omitted.addAll(listing.omitted());
    Draft draft =
        new Draft(
            InnerPart.none(precision.bits()),
            listing.listed(),
            new Estimate(omitted, whole.remainders()),
            listing.shape(order),
            firstIndex,
            Draft.Cause.TERMS);
    return new Analysis(draft, contour, List.of());
  }

  private static Estimate product(Estimate estimate, Multifactorial.Quotient quotient, int bits) {
    Ball[] series = quotient.series();
    Mag constant = quotient.constant().absUpper();
    double raised =
        quotient.exponent().doubleValue() + Decimals.slack(quotient.exponent().doubleValue());
    Map<Family, Family> families = new HashMap<>();
    List<Monomial> terms = new ArrayList<>();
    List<Remainder> remainders = new ArrayList<>();
    for (Monomial term : estimate.terms()) {
      Family family =
          families.computeIfAbsent(term.family(), f -> f.raised(quotient.exponent(), bits));
      Ball coefficient = term.coefficient().mul(quotient.constant());
      for (int i = 0; i < series.length; i++) {
        terms.add(
            new Monomial(family, term.shift() + i, term.logPower(), coefficient.mul(series[i])));
      }
      // log(n)^k ≤ k^k · n for n ≥ 1.
      Mag logs = Mag.of(Math.max(1, term.logPower())).pow(term.logPower());
      long fall = (long) term.shift() + series.length - Math.min(1, term.logPower());
      double exponent = family.exponent().sub(fall).reUpper();
      remainders.add(
          new Remainder(
              coefficient.absUpper().mul(logs).mul(quotient.remainder()),
              family.growth(),
              0,
              exponent));
    }
    for (Remainder r : estimate.remainders()) {
      double exponent = Math.nextUp(r.exponent() + raised);
      remainders.add(
          new Remainder(
              r.constant().mul(constant).mul(quotient.size()), r.growth(), r.decay(), exponent));
    }
    return new Estimate(terms, remainders);
  }

  /**
   * Combines the families that different classes have in common, under the one that starts highest.
   */
  private static Estimate merged(Estimate estimate) {
    List<Family> families = estimate.terms().stream().map(Monomial::family).distinct().toList();
    Map<Family, Family> highest = new HashMap<>();
    for (Family family : families) {
      for (Family other : families) {
        if (other.stepsAbove(family).isPresent()) {
          highest.merge(family, other, (a, b) -> b.stepsAbove(a).orElse(0) > 0 ? b : a);
        }
      }
    }
    List<Monomial> terms = new ArrayList<>();
    for (Monomial term : estimate.terms()) {
      Family family = highest.getOrDefault(term.family(), term.family());
      int shift = term.shift() + family.stepsAbove(term.family()).orElse(0);
      terms.add(new Monomial(family, shift, term.logPower(), term.coefficient()));
    }
    return Estimate.sum(List.of(new Estimate(terms, estimate.remainders())));
  }
}
