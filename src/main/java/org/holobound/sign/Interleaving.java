package org.holobound.sign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.holobound.algebra.Integers;

/** Puts together what is proved about the sections a(mk + r), r < m, of one sequence. */
final class Interleaving {
  private static final Pattern TERM = Pattern.compile("a\\((?:(\\d+)\\*)?n(?:\\+(\\d+))?\\)");

  private Interleaving() {}

  static SignProof of(List<SignProof> sections) {
    int modulus = sections.size();
    long clearBefore = SignProof.ALL;
    boolean negative = false;
    long firstZero = SignProof.ALL;
    String obstacle = "";
    for (int residue = 0; residue < modulus; residue++) {
      SignProof section = sections.get(residue);
      long clear = index(section.clearBefore(), modulus, residue);
      if (clear < clearBefore) {
        clearBefore = clear;
        negative = section.negative() && clear < ResidueClass.HORIZON;
      }
      firstZero =
          Math.min(firstZero, index(section.firstZero().orElse(SignProof.ALL), modulus, residue));
      if (obstacle.isEmpty() && !section.obstacle().isEmpty()) {
        obstacle = "for " + name(modulus, residue) + ", " + section.obstacle();
      }
    }
    return new SignProof(
        clearBefore,
        negative,
        firstZero == SignProof.ALL ? OptionalLong.empty() : OptionalLong.of(firstZero),
        eventually(sections),
        Optional.empty(),
        obstacle,
        sections.stream().flatMap(section -> section.assumptions().stream()).toList());
  }

  private static Optional<Eventually> eventually(List<SignProof> sections) {
    int modulus = sections.size();
    List<Eventually> known = new ArrayList<>();
    List<String> bounds = new ArrayList<>();
    long period = 1;
    long from = 0;
    for (int residue = 0; residue < modulus; residue++) {
      Eventually own = sections.get(residue).eventually().orElse(null);
      if (own == null) {
        continue;
      }
      String bound = substituted(own.bound(), modulus, residue);
      if (own.pattern().isEmpty()) {
        return Optional.of(new Eventually("", OptionalLong.empty(), bound));
      }
      known.add(own);
      bounds.add(bound);
      period *= own.pattern().length() / Integers.gcd(period, own.pattern().length());
      from = Math.max(from, index(own.from().orElse(SignProof.ALL), modulus, residue));
      if (period > Comparisons.MAX_ORDER) {
        return Optional.empty();
      }
    }
    if (known.size() < modulus) {
      return Optional.empty();
    }
    StringBuilder pattern = new StringBuilder();
    for (int n = 0; n < period * modulus; n++) {
      String own = known.get(n % modulus).pattern();
      pattern.append(own.charAt(n / modulus % own.length()));
    }
    OptionalLong start = from < ResidueClass.HORIZON ? OptionalLong.of(from) : OptionalLong.empty();
    return Optional.of(new Eventually(pattern.toString(), start, String.join("; ", bounds)));
  }

  /** The index in the whole sequence, cut at the horizon; {@link SignProof#ALL} stays. */
  private static long index(long k, int modulus, int residue) {
    if (k == SignProof.ALL) {
      return k;
    }
    return k > ResidueClass.HORIZON / modulus ? ResidueClass.HORIZON : k * modulus + residue;
  }

  /** A section's statement about its a(n) or a(mn + r), in terms of the whole sequence. */
  private static String substituted(String bound, int modulus, int residue) {
    return TERM.matcher(bound)
        .replaceAll(
            term -> {
              int inner = term.group(1) == null ? 1 : Integer.parseInt(term.group(1));
              int shift = term.group(2) == null ? 0 : Integer.parseInt(term.group(2));
              return name(modulus * inner, modulus * shift + residue);
            });
  }

  private static String name(int modulus, int residue) {
    return "a(" + modulus + "*n" + (residue == 0 ? "" : "+" + residue) + ")";
  }
}
