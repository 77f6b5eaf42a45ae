package org.holobound.asymptotics;

/** The working precision was too low; the analysis starts again at a higher one. */
final class Imprecise extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final double missingBits;

  Imprecise() {
    this(0);
  }

  /** With an estimate of how many more bits are needed; infinite or NaN if nothing was right. */
  Imprecise(double missingBits) {
    super("the working precision is too low", null, false, false);
    this.missingBits = missingBits;
  }

  double missingBits() {
    return missingBits;
  }
}
