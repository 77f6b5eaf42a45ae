package org.holobound.verify;

import java.util.Objects;
import java.util.Optional;
import org.holobound.result.SignRow;

/** A sign verdict with its index, and the eventual signs, at every term. */
final class SignClaim implements Claim {
  /** So many terms past the index from which the signs are settled are looked at. */
  private static final int SETTLED_RUN = 100;

  private static final String SIGNS = "-0+";

  private final SignRow row;
  private final long through;
  private final long index;
  private final long settledFrom;
  private boolean tested;

  SignClaim(SignRow row, long offset, long through) {
    this.row = row;
    this.through = Math.max(through, offset + SETTLED_RUN);
    this.index = Objects.requireNonNullElse(row.index(), Long.MIN_VALUE);
    this.settledFrom = Objects.requireNonNullElse(row.settledFrom(), Long.MAX_VALUE);
    if (row.verdict().matches("negative-term|nonnegative") && index < offset) {
      throw new Violation("the verdict " + row.verdict() + " names no term of the sequence");
    }
  }

  @Override
  public long last() {
    long settled = row.settledFrom() == null ? through : settledFrom + SETTLED_RUN;
    return Math.max(Math.max(through, index), settled);
  }

  @Override
  public void hold(long n, Exact term) {
    char sign = term.isReal() ? SIGNS.charAt(term.re().signum() + 1) : '?';
    String allowed =
        switch (row.verdict()) {
          case "positive" -> "+";
          case "nonnegative" -> n < index ? "+" : n == index ? "0" : "0+";
          case "negative-term" -> n < index ? "0+" : n == index ? "-" : "";
          case "undecided" -> "";
          default -> throw new Violation("the sign verdict is not a known one");
        };
    require(allowed, sign, n, "the verdict " + row.verdict());
    if (n >= settledFrom) {
      require(eventual(n), sign, n, "the eventual signs");
    }
  }

  private String eventual(long n) {
    String pattern = row.pattern();
    if (pattern != null && !pattern.isEmpty()) {
      return String.valueOf(pattern.charAt(Math.floorMod(n, pattern.length())));
    }
    return switch (Objects.requireNonNullElse(row.eventual(), "")) {
      case "positive" -> "+";
      case "negative" -> "-";
      case "zero" -> "0";
      default -> "";
    };
  }

  /** The empty text allows every sign. */
  private void require(String allowed, char sign, long n, String claim) {
    tested |= !allowed.isEmpty();
    if (!allowed.isEmpty() && allowed.indexOf(sign) < 0) {
      String is =
          switch (sign) {
            case '+' -> "positive";
            case '-' -> "negative";
            case '0' -> "zero";
            default -> "not real";
          };
      throw new Violation("a(" + n + ") is " + is + ", against " + claim);
    }
  }

  @Override
  public boolean wasTested() {
    return tested;
  }

  @Override
  public Optional<String> gap(long reached) {
    if (!tested) {
      return Optional.of("the sign is undecided");
    }
    return reached < last()
        ? Optional.of("the work limit ended the check of signs early")
        : Optional.empty();
  }
}
