package org.holobound;

import ch.obermuhlner.math.big.BigRational;
import java.math.BigDecimal;
import java.util.List;
import org.holobound.algebra.Rational;
import org.holobound.result.Columns;
import org.holobound.result.ErrorRow;
import org.holobound.result.Formula;
import org.holobound.result.ResultRow;
import org.holobound.result.TermRow;
import org.holobound.syntax.Numbers;

/**
 * The claim that, for some numbers within the terms' enclosures and all n ≥ {@link #validFrom},
 * |a(n)/n!^κ − Σ {@link #terms}| ≤ Σ {@link #errors}, where κ is {@link #factorialPower}.
 */
public final class Expansion {
  /** The term coefficient · growth^n · n^exponent · log(n)^logPower. */
  public record Term(Enclosure coefficient, Enclosure growth, Enclosure exponent, int logPower) {}

  /** The bound constant · growth^n · n^exponent · log(n)^logPower. */
  public record ErrorTerm(
      BigDecimal constant, BigDecimal growth, BigDecimal exponent, int logPower) {}

  private final ResultRow row;
  private final int digits;

  Expansion(ResultRow row, int digits) {
    this.row = row;
    this.digits = digits;
  }

  /** The explicit terms, largest first. */
  public List<Term> terms() {
    return row.list(Columns.TERMS).stream().map(Expansion::term).toList();
  }

  /** The parts of the error bound; none if the terms equal the sequence. */
  public List<ErrorTerm> errors() {
    return row.list(Columns.ERRORS).stream().map(Expansion::error).toList();
  }

  public long validFrom() {
    return row.require(Columns.VALID_FROM);
  }

  public BigRational factorialPower() {
    Rational kappa = Numbers.parse(row.require(Columns.FACTORIAL_POWER)).re();
    return BigRational.valueOf(kappa.numerator(), kappa.denominator());
  }

  /** The claim as an aligned block, for display mathematics with amsmath. */
  public String toLatex() {
    return Formula.of(row, digits).latex();
  }

  /** The claim in one line, for people. */
  @Override
  public String toString() {
    return Formula.of(row, digits).line();
  }

  private static Term term(TermRow term) {
    return new Term(
        Enclosure.of(term.coefficient()),
        Enclosure.of(term.growth()),
        Enclosure.of(term.exponent()),
        term.logPower());
  }

  private static ErrorTerm error(ErrorRow error) {
    return new ErrorTerm(
        new BigDecimal(error.constant()),
        new BigDecimal(error.growth()),
        new BigDecimal(error.exponent()),
        error.logPower());
  }
}
