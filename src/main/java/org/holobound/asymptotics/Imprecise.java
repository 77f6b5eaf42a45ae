package org.holobound.asymptotics;

/** The working precision was too low; the analysis starts again at a higher one. */
final class Imprecise extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Imprecise() {
    super("the working precision is too low", null, false, false);
  }
}
