package org.holobound.walk;

/** Where a walk may go. Coordinates are numbered from 0, so that x is 0 and y is 1. */
public enum Region {
  /** No coordinate is negative. */
  QUARTER_PLANE,
  /** The last coordinate is not negative. */
  HALF_PLANE,
  /** Everywhere. */
  PLANE;

  boolean bounds(int coordinate, int dimension) {
    return this == QUARTER_PLANE || (this == HALF_PLANE && coordinate == dimension - 1);
  }
}
