package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/** A part of a sequence: it differs from the sum of the terms by at most the remainders. */
record Estimate(List<Monomial> terms, List<Remainder> remainders) {
  static final Estimate ZERO = new Estimate(List.of(), List.of());

  Estimate {
    terms = List.copyOf(terms);
    remainders = List.copyOf(remainders);
  }

  static Estimate exactly(List<Monomial> terms) {
    return new Estimate(terms, List.of());
  }

  static Estimate bounded(Remainder remainder) {
    return new Estimate(List.of(), List.of(remainder));
  }

  /** The sum, with like terms combined. */
  static Estimate sum(List<Estimate> parts) {
    Map<Key, Monomial> terms = new LinkedHashMap<>();
    List<Remainder> remainders = new ArrayList<>();
    for (Estimate part : parts) {
      for (Monomial term : part.terms) {
        terms.merge(
            new Key(term.family(), term.shift(), term.logPower()),
            term,
            (a, b) -> a.with(a.coefficient().add(b.coefficient())));
      }
      remainders.addAll(part.remainders);
    }
    return new Estimate(new ArrayList<>(terms.values()), remainders);
  }

  boolean isEmpty() {
    return terms.isEmpty() && remainders.isEmpty();
  }

  Estimate scaled(Ball factor) {
    Mag size = factor.absUpper();
    return new Estimate(
        terms.stream().map(term -> term.with(term.coefficient().mul(factor))).toList(),
        remainders.stream().map(remainder -> remainder.scaled(size)).toList());
  }

  /**
   * The complex conjugate of an estimate that belongs to one singular point.
   *
   * @param families the conjugates made so far, to which this adds
   */
  Estimate conjugate(Growth growth, Map<Family, Family> families) {
    List<Monomial> conjugates = new ArrayList<>();
    for (Monomial term : terms) {
      Family family = families.computeIfAbsent(term.family(), f -> f.conjugate(growth));
      conjugates.add(
          new Monomial(family, term.shift(), term.logPower(), term.coefficient().conj()));
    }
    return new Estimate(
        conjugates,
        remainders.stream()
            .map(r -> new Remainder(r.constant(), growth, r.decay(), r.exponent()))
            .toList());
  }

  /** Encloses the part at one index n ≥ 1. */
  Ball at(long n, int bits) {
    Ball index = Ball.of(n, bits);
    Ball log = index.log();
    Map<Family, Ball> leading = new HashMap<>();
    Ball sum = Ball.ZERO;
    for (Monomial term : terms) {
      Ball power =
          leading.computeIfAbsent(
              term.family(), f -> f.growth().ball(bits).pow(n).mul(f.exponent().mul(log).exp()));
      sum =
          sum.add(
              term.coefficient()
                  .mul(power)
                  .mul(log.pow(term.logPower()))
                  .div(index.pow(term.shift())));
    }
    for (Remainder r : remainders) {
      Ball exponent =
          r.growth()
              .logModulus()
              .sub(Ball.of(r.decay()))
              .mul(n)
              .add(log.mul(Ball.of(r.exponent())));
      sum = sum.widenComplex(r.constant().mul(exponent.withBits(Ball.FAST_BITS).exp().absUpper()));
    }
    return sum;
  }

  /** Written out, since a record's generated methods are slow to start. */
  private record Key(Family family, int shift, int logPower) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && key.family.equals(family)
          && key.shift == shift
          && key.logPower == logPower;
    }

    @Override
    public int hashCode() {
      return (family.hashCode() * 31 + shift) * 31 + logPower;
    }
  }
}
