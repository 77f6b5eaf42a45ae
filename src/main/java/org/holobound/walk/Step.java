package org.holobound.walk;

/** A small step in the plane, named by the compass. */
public enum Step {
  N(0, 1),
  NE(1, 1),
  E(1, 0),
  SE(1, -1),
  S(0, -1),
  SW(-1, -1),
  W(-1, 0),
  NW(-1, 1);

  private final int dx;
  private final int dy;

  Step(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
  }

  public int dx() {
    return dx;
  }

  public int dy() {
    return dy;
  }
}
