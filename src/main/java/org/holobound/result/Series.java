package org.holobound.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.DecimalBall;
import org.holobound.syntax.Numbers;

/**
 * The terms of an expansion that share a growth, and whose exponents differ by integers.
 *
 * <p>For a real sequence the claim stays true with each term replaced by its real part. A term
 * below the real axis then equals its conjugate, and joins that one's series.
 */
final class Series {
  private static final MathContext UP = new MathContext(3, RoundingMode.CEILING);

  /** The term coefficient · n^-drop · log(n)^logPower, after the series' common factor. */
  record Entry(DecimalBall coefficient, long drop, int logPower, boolean mirrored)
      implements Comparable<Entry> {
    /** Largest first. */
    @Override
    public int compareTo(Entry other) {
      return drop != other.drop ? Long.compare(drop, other.drop) : other.logPower - logPower;
    }
  }

  final DecimalBall growth;
  final DecimalBall exponent;
  final Polynomial growthPolynomial;
  final Polynomial exponentPolynomial;

  /** Whether only the real part of each term is meant. */
  final boolean realPart;

  private final String growthText;
  private final List<Entry> entries = new ArrayList<>();

  private Series(TermRow term, boolean realPart, boolean mirrored) {
    this.growth = ball(term.growth(), mirrored);
    this.exponent = ball(term.exponent(), mirrored);
    this.growthText = term.growthPolynomial();
    this.growthPolynomial = Numbers.polynomial(term.growthPolynomial());
    this.exponentPolynomial = Numbers.polynomial(term.exponentPolynomial());
    this.realPart = realPart;
  }

  /** The series in the order of their first terms. */
  static List<Series> of(List<TermRow> terms, boolean real) {
    List<Series> all = new ArrayList<>();
    for (TermRow term : terms) {
      int side = new BigDecimal(term.growth().im()).signum();
      boolean mirrored =
          real && (side == 0 ? new BigDecimal(term.exponent().im()).signum() : side) < 0;
      Series home = null;
      for (int i = 0; home == null && i < all.size(); i++) {
        home = all.get(i).holds(term, mirrored) ? all.get(i) : null;
      }
      if (home == null) {
        home = new Series(term, real, mirrored);
        all.add(home);
      }
      if (!home.add(term, mirrored)) {
        return apart(terms);
      }
    }
    return all;
  }

  /** Two roots are too close for their balls to tell apart, so no terms are combined. */
  private static List<Series> apart(List<TermRow> terms) {
    List<Series> all = new ArrayList<>();
    for (TermRow term : terms) {
      all.add(new Series(term, false, false));
      all.get(all.size() - 1).add(term, false);
    }
    return all;
  }

  /** The entries, with those of conjugate terms added up. */
  List<Entry> entries() {
    List<Entry> merged = new ArrayList<>();
    for (Entry entry : entries) {
      int at = 0;
      while (at < merged.size() && !samePlace(merged.get(at), entry)) {
        at++;
      }
      if (at == merged.size()) {
        merged.add(entry);
      } else {
        DecimalBall x = merged.get(at).coefficient();
        DecimalBall y = entry.coefficient();
        var sum = new DecimalBall(x.re().add(y.re()), x.im().add(y.im()), x.rad().add(y.rad(), UP));
        merged.set(at, new Entry(sum, entry.drop(), entry.logPower(), false));
      }
    }
    merged.sort(null);
    return merged;
  }

  /** Whether the terms are written with cosines. */
  boolean oscillates() {
    return realPart && (growth.im().signum() != 0 || exponent.im().signum() != 0);
  }

  private boolean holds(TermRow term, boolean mirrored) {
    if (!term.growthPolynomial().equals(growthText)
        || !overlap(growth, ball(term.growth(), mirrored), 0)) {
      return false;
    }
    DecimalBall other = ball(term.exponent(), mirrored);
    long drop = drop(other);
    return drop >= 0
        && overlap(exponent, other, drop)
        && exponentPolynomial.shift(drop).equals(Numbers.polynomial(term.exponentPolynomial()));
  }

  /** Returns false if the series has such a term already. */
  private boolean add(TermRow term, boolean mirrored) {
    long drop = drop(ball(term.exponent(), mirrored));
    Entry added = new Entry(ball(term.coefficient(), mirrored), drop, term.logPower(), mirrored);
    for (Entry entry : entries) {
      if (samePlace(entry, added) && entry.mirrored() == mirrored) {
        return false;
      }
    }
    return entries.add(added);
  }

  private long drop(DecimalBall lower) {
    return Math.round(exponent.re().subtract(lower.re()).doubleValue());
  }

  private static boolean samePlace(Entry x, Entry y) {
    return x.drop() == y.drop() && x.logPower() == y.logPower();
  }

  /** Whether x and y + shift may be the same number. */
  private static boolean overlap(DecimalBall x, DecimalBall y, long shift) {
    BigDecimal reach = x.rad().add(y.rad());
    return x.re().subtract(y.re()).subtract(BigDecimal.valueOf(shift)).abs().compareTo(reach) <= 0
        && x.im().subtract(y.im()).abs().compareTo(reach) <= 0;
  }

  private static DecimalBall ball(BallRow row, boolean mirrored) {
    BigDecimal im = new BigDecimal(row.im());
    return new DecimalBall(
        new BigDecimal(row.re()), mirrored ? im.negate() : im, new BigDecimal(row.rad()));
  }
}
