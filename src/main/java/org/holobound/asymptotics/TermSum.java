package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.jspecify.annotations.Nullable;

/** Encloses a sum of terms at consecutive indices. */
final class TermSum {
  private final List<Member> members = new ArrayList<>();
  private final int bits;
  private long index;
  private @Nullable Ball log;
  private @Nullable Ball root;

  /** Starts at the index {@code first} ≥ 1. */
  TermSum(List<Monomial> terms, long first, int bits) {
    this.bits = bits;
    this.index = first;
    Map<Family, List<Monomial>> families = new LinkedHashMap<>();
    terms.forEach(
        term -> families.computeIfAbsent(term.family(), f -> new ArrayList<>()).add(term));
    families.forEach((family, own) -> members.add(new Member(family, own)));
  }

  /** The sum at the current index, which then moves on by one. */
  Ball next() {
    log = null;
    root = null;
    Ball n = Ball.of(index, bits);
    Ball sum = Ball.ZERO;
    for (Member member : members) {
      sum = sum.add(member.next(n));
    }
    index++;
    return sum;
  }

  private Ball log(Ball n) {
    if (log == null) {
      log = n.log();
    }
    return log;
  }

  private Ball root(Ball n) {
    if (root == null) {
      root = n.sqrt();
    }
    return root;
  }

  /** The terms of one family, as growth^n · n^lowest · a polynomial in n and log n. */
  private final class Member {
    private final Ball growth;
    private final Ball lowest;

    /** Twice the lowest exponent if that is a small integer, which spares exp and log. */
    private final @Nullable Long doubled;

    /** [k][i]: the coefficient of log(n)^k · n^−i, relative to the largest exponent present. */
    private final Ball[][] coefficients;

    private Ball power;

    Member(Family family, List<Monomial> terms) {
      int first = Integer.MAX_VALUE;
      int last = 0;
      int logs = 0;
      for (Monomial term : terms) {
        first = Math.min(first, term.shift());
        last = Math.max(last, term.shift());
        logs = Math.max(logs, term.logPower());
      }
      coefficients = new Ball[logs + 1][last - first + 1];
      for (Ball[] row : coefficients) {
        Arrays.fill(row, Ball.ZERO);
      }
      for (Monomial term : terms) {
        Ball[] row = coefficients[term.logPower()];
        row[term.shift() - first] =
            row[term.shift() - first].add(term.coefficient().withBits(bits));
      }
      growth = family.growth().ball(bits);
      power = growth.pow(index);
      lowest = family.exponent().withBits(bits).sub(last);
      Rational twice =
          family.rationalExponent().map(alpha -> alpha.add(alpha)).orElse(Rational.of(1, 2));
      doubled = twice.isInteger() ? twice.numerator().longValueExact() - 2L * last : null;
    }

    Ball next(Ball n) {
      Ball sum = Ball.ZERO;
      for (int k = coefficients.length - 1; k >= 0; k--) {
        Ball row = coefficients[k][0];
        for (int i = 1; i < coefficients[k].length; i++) {
          row = row.mul(n).add(coefficients[k][i]);
        }
        sum = k == coefficients.length - 1 ? row : sum.mul(log(n)).add(row);
      }
      Ball value = sum.mul(power);
      power = power.mul(growth);
      if (doubled == null) {
        return value.mul(lowest.mul(log(n)).exp());
      }
      long whole = Math.floorDiv(doubled, 2);
      value = doubled % 2 == 0 ? value : value.mul(root(n));
      return whole == 0 ? value : whole > 0 ? value.mul(n.pow(whole)) : value.div(n.pow(-whole));
    }
  }
}
