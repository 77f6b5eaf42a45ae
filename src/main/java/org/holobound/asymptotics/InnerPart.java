package org.holobound.asymptotics;

import java.util.List;

/**
 * The singularities inside the circle that sets the error: poles whose terms are all listed, and
 * hidden points. They outgrow the error, so comparing it with exact terms takes more digits of them
 * the larger n is.
 */
interface InnerPart {
  /**
   * The terms to list, and a bound on what else the hidden branch points may add.
   *
   * @param bits the precision at which to evaluate the terms
   */
  record Terms(List<Monomial> listed, Estimate rest, int bits) {}

  /** The part of a sequence that has no inner singularities. */
  static InnerPart none(int bits) {
    return new InnerPart() {
      @Override
      public Terms rough() {
        return new Terms(List.of(), Estimate.ZERO, bits);
      }

      @Override
      public int bitsFor(long n) {
        return bits;
      }

      @Override
      public Terms accurateUpTo(long n) {
        return rough();
      }
    };
  }

  /** At the working precision. */
  Terms rough();

  /** About how many bits {@link #accurateUpTo} would work with. */
  int bitsFor(long n);

  /** With an uncertainty well below the error at all indices up to n, where that is possible. */
  Terms accurateUpTo(long n);
}
