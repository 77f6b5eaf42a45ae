package org.holobound.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.holobound.result.Columns;
import org.holobound.result.ErrorRow;
import org.holobound.result.ResultRow;
import org.holobound.result.TermRow;
import org.jspecify.annotations.Nullable;

/** Evaluates a row's expansion and bound at increasing n. docs/reports.md derives the slack. */
final class StoredExpansion {
  private static final int MIN_DIGITS = 30;

  /** The arithmetic has so many digits more than are checked: an error in g^n is n times larger. */
  private static final int GUARD_DIGITS = 15;

  /** Logarithms of integers up to this one, at the least precision, are kept for all rows. */
  private static final long MAX_KEPT_LOGARITHM = 10_000;

  private static final Map<Long, BigDecimal> LOGARITHMS = new ConcurrentHashMap<>();

  /** c·g^n·n^(whole + rest)·log(n)^k, with the logarithms of the radii; that of g is relative. */
  private record Term(
      Decimal c,
      Decimal g,
      int whole,
      Decimal rest,
      int k,
      double radiusC,
      double radiusG,
      double radiusExponent) {}

  private final List<Term> terms = new ArrayList<>();
  private final List<ErrorRow> errors;
  private final @Nullable Long exactFrom;
  private final Exact kappa;
  private final int asked;
  private final MathContext digits;
  private BigDecimal factorial = BigDecimal.ONE;
  private long factorialOf;

  StoredExpansion(ResultRow row, int mostDigits) {
    int longest = MIN_DIGITS;
    for (TermRow term : row.list(Columns.TERMS)) {
      Decimal c = Decimal.centre(term.coefficient());
      Decimal g = Decimal.centre(term.growth());
      Decimal exponent = Decimal.centre(term.exponent());
      if (g.logSize() == Logs.ZERO || term.logPower() < 0) {
        throw new Violation("a term has the growth 0 or a negative power of log(n)");
      }
      BigDecimal whole = exponent.re().setScale(0, RoundingMode.FLOOR);
      terms.add(
          new Term(
              c,
              g,
              whole.intValueExact(),
              new Decimal(exponent.re().subtract(whole), exponent.im()),
              term.logPower(),
              Logs.ofSize(term.coefficient().rad()),
              Logs.ofSize(term.growth().rad()) - g.logSize(),
              Logs.ofSize(term.exponent().rad())));
      longest = Math.max(longest, Math.max(c.re().precision(), c.im().precision()));
    }
    errors = row.list(Columns.ERRORS);
    exactFrom = row.get(Columns.EXACT_FROM);
    kappa = NormalForm.number(row.require(Columns.FACTORIAL_POWER));
    asked = longest;
    digits = new MathContext(Math.min(longest, mostDigits) + GUARD_DIGITS);
  }

  boolean hasUncheckedDigits() {
    return asked > digits.getPrecision() - GUARD_DIGITS;
  }

  boolean needsFactorials() {
    return !kappa.isZero();
  }

  Comparison compare(long n, Exact exact) {
    Map<Decimal, Decimal> growths = new HashMap<>();
    Map<Decimal, Decimal> powers = new HashMap<>();
    BigDecimal index = BigDecimal.valueOf(n);
    BigDecimal log = logarithm(n);
    Decimal sum = Decimal.ZERO;
    double size = Logs.ZERO;
    double slack = Logs.ZERO;
    for (Term term : terms) {
      Decimal monomial =
          growths
              .computeIfAbsent(term.g(), g -> g.power(n, digits))
              .times(
                  powers.computeIfAbsent(term.rest(), x -> x.times(log, digits).exp(digits)),
                  digits)
              .times(index.pow(term.whole(), digits).multiply(log.pow(term.k(), digits)), digits);
      sum = sum.plus(monomial.times(term.c(), digits), digits);
      double modulus = monomial.logSize();
      size = Logs.sum(size, modulus + term.c().logSize());
      if (modulus != Logs.ZERO) {
        slack = Logs.sum(slack, modulus + spread(term, n));
      }
    }
    Decimal value = Decimal.of(exact, digits).times(inverseFactorialPower(n), digits);
    double rounding =
        Logs.sum(size, value.logSize()) - (digits.getPrecision() - GUARD_DIGITS) * Logs.TEN;
    return new Comparison(
        n, value.minus(sum, digits).logSize(), bound(n), Logs.sum(slack, rounding), size);
  }

  /** (r + |c|·t)·exp(t), where r is the radius of c and t = n·rad(g)/|g| + rad(α)·log(n). */
  private static double spread(Term term, long n) {
    double log = Math.log((double) n);
    double t = Logs.sum(log + term.radiusG(), Math.log(log) + term.radiusExponent());
    return Logs.sum(term.radiusC(), term.c().logSize() + t) + Math.exp(t);
  }

  private double bound(long n) {
    double log = Math.log((double) n);
    double sum = Logs.ZERO;
    for (ErrorRow error : errors) {
      double power = n * Logs.ofSize(error.growth()) + Double.parseDouble(error.exponent()) * log;
      double logs = error.logPower() == 0 ? 0 : error.logPower() * Math.log(log);
      sum = Logs.sum(sum, Logs.ofSize(error.constant()) + power + logs);
    }
    return exactFrom != null && n >= exactFrom ? Logs.ZERO : sum;
  }

  private BigDecimal logarithm(long n) {
    return asked == MIN_DIGITS && n <= MAX_KEPT_LOGARITHM
        ? LOGARITHMS.computeIfAbsent(n, key -> Decimal.log(BigDecimal.valueOf(key), digits))
        : Decimal.log(BigDecimal.valueOf(n), digits);
  }

  private BigDecimal inverseFactorialPower(long n) {
    if (kappa.isZero()) {
      return BigDecimal.ONE;
    }
    while (factorialOf < n) {
      factorial = factorial.multiply(BigDecimal.valueOf(++factorialOf), digits);
    }
    if (kappa.denominator().bitLength() == 1) {
      return factorial.pow(-kappa.re().intValueExact(), digits);
    }
    Decimal power = Decimal.of(kappa.negated(), digits);
    return power.times(Decimal.log(factorial, digits), digits).exp(digits).re();
  }
}
