package org.holobound.local;

import java.util.List;
import java.util.function.Supplier;
import org.holobound.algebra.Algebraic;
import org.holobound.ball.Ball;

/** A root of an operator's leading coefficient. */
public final class SingularPoint {
  private final Algebraic location;
  private final Ball approximation;
  private final int multiplicity;
  private final boolean knownApparent;
  private final Supplier<LocalStructure> structure;

  SingularPoint(
      Algebraic location,
      int multiplicity,
      boolean knownApparent,
      Supplier<LocalStructure> structure) {
    this.location = location;
    this.approximation = location.ball(Ball.FAST_BITS);
    this.multiplicity = multiplicity;
    this.knownApparent = knownApparent;
    this.structure = structure;
  }

  public Algebraic location() {
    return location;
  }

  public Ball ball(int bits) {
    return bits <= Ball.FAST_BITS ? approximation : location.ball(bits);
  }

  /** The multiplicity as a root of the leading coefficient. */
  public int multiplicity() {
    return multiplicity;
  }

  public boolean isOrigin() {
    return approximation.isZero();
  }

  /** Whether every solution is analytic here. */
  public boolean isApparent() {
    return knownApparent || (structure().isRegular() && structure().isApparent());
  }

  /** The exact local data, which conjugate points share. Unavailable if known to be apparent. */
  public LocalStructure structure() {
    return structure.get();
  }

  public List<ExponentClass> classes() {
    return structure().classesAt(location);
  }
}
