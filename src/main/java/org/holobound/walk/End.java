package org.holobound.walk;

/** Where a walk must end. Coordinates are numbered from 0, so that x is 0 and y is 1. */
public enum End {
  ANYWHERE,
  ORIGIN,
  X_AXIS,
  Y_AXIS;

  boolean needsZero(int coordinate) {
    return switch (this) {
      case ANYWHERE -> false;
      case ORIGIN -> true;
      case X_AXIS -> coordinate != 0;
      case Y_AXIS -> coordinate != 1;
    };
  }
}
