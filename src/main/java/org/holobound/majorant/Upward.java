package org.holobound.majorant;

/** Upper bounds from ordinary floating-point arithmetic on non-negative numbers. */
public final class Upward {
  /** Exceeds everything that 2^20 operations can lose to underflow. */
  public static final double TINY = 0x1p-900;

  /** Exceeds the relative error of 2^20 roundings. */
  private static final double SLACK = 1 + 0x1p-30;

  private Upward() {}

  /**
   * An upper bound on the exact value of a sum of products of non-negative numbers, given its
   * rounded value. No partial result that may underflow may have been multiplied by over 2^100.
   */
  public static double up(double rounded) {
    return rounded * SLACK + TINY;
  }

  /** An upper bound on the modulus of re + i·im. */
  public static double modulus(double re, double im) {
    double squares = re * re + im * im;
    return up(
        squares > TINY && squares < 1 / TINY ? Math.sqrt(squares) : Math.abs(re) + Math.abs(im));
  }
}
