package org.holobound.special;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;

/**
 * Binary splitting of a {@link RatioSeries}. Leaves are machine integers where they fit. Products
 * above them are balls, which stay exact until they outgrow the precision.
 */
final class Splitting {
  private static final int LONG_BITS = 62;
  private static final int CHECKPOINT_TERMS = 64;

  /** Over a range of ratios: their product is p / q, and their partial products add up to t / q. */
  record Block(Ball[] p, Ball[] q, Ball[] t) {}

  /** The Gaussian integer re + im i + slope (n + ε). */
  private record Line(BigInteger re, BigInteger im, BigInteger slope) {
    static Line of(Gaussian number) {
      Polynomial scaled = Polynomial.of(number);
      return new Line(scaled.reNumerator(0), scaled.imNumerator(0), scaled.denominator());
    }

    double size(long n) {
      return Math.abs(re.doubleValue()) + Math.abs(im.doubleValue()) + slope.doubleValue() * n;
    }
  }

  private final List<Line> tops = new ArrayList<>();
  private final List<Line> bottoms = new ArrayList<>();
  private final RatioSeries series;
  private final int length;
  private final int bits;

  /** How many ratios fit a machine integer; 0 if none does. */
  private final int leafTerms;

  private final long[][] smallTops;
  private final long[][] smallBottoms;

  /** Prepares for at most {@code count} ratios, as series in ε of that length. */
  Splitting(RatioSeries series, long count, int length, int bits) {
    this.series = series;
    this.length = length;
    this.bits = bits;
    BigInteger above = BigInteger.ONE;
    BigInteger below = BigInteger.ONE;
    for (Gaussian top : series.tops()) {
      tops.add(Line.of(top));
      below = below.multiply(top.denominator());
    }
    for (Gaussian bottom : series.bottoms()) {
      bottoms.add(Line.of(bottom));
      above = above.multiply(bottom.denominator());
    }
    Line constant = Line.of(series.factor().mul(Gaussian.of(above, BigInteger.ZERO, below)));
    tops.add(0, new Line(constant.re, constant.im, BigInteger.ZERO));
    bottoms.add(0, new Line(constant.slope, BigInteger.ZERO, BigInteger.ZERO));
    boolean plain = length == 1 && series.hasExactArgument();
    leafTerms = plain ? (int) (LONG_BITS / height(count)) : 0;
    smallTops = truncated(tops);
    smallBottoms = truncated(bottoms);
  }

  /** So many bits for each ratio keep a block exact. */
  double height(long count) {
    return Math.max(height(tops, count), height(bottoms, count)) + 1;
  }

  /** The block of the ratios from ≤ n < to. */
  Block range(long from, long to) {
    if (to - from <= leafTerms) {
      return machineLeaf(from, to);
    }
    if (to - from == 1) {
      Ball[] p = product(tops, from);
      p = series.hasExactArgument() ? p : BallSeries.scale(p, series.roughFactor());
      return new Block(p, product(bottoms, from), p);
    }
    if (to - from >= CHECKPOINT_TERMS) {
      Budget.checkpoint();
    }
    long unit = Math.max(1, leafTerms);
    long middle = from + ((to - from + unit - 1) / unit / 2) * unit;
    Block left = range(from, middle);
    Block right = range(middle, to);
    return new Block(
        mul(left.p, right.p),
        mul(left.q, right.q),
        BallSeries.add(mul(left.t, right.q), mul(left.p, right.t)));
  }

  private Ball[] mul(Ball[] left, Ball[] right) {
    return length == 1 ? new Ball[] {left[0].mul(right[0])} : BallSeries.mul(left, right, length);
  }

  private Ball[] product(List<Line> lines, long n) {
    Ball[] product = new Ball[length];
    for (int j = 0; j < lines.size(); j++) {
      Line line = lines.get(j);
      Ball value = ball(line.re.add(line.slope.multiply(BigInteger.valueOf(n))), line.im);
      Ball slope = length == 1 ? Ball.ZERO : ball(line.slope, BigInteger.ZERO);
      for (int k = length - 1; k > 0; k--) {
        product[k] = j == 0 ? Ball.ZERO : product[k].mul(value).add(product[k - 1].mul(slope));
      }
      product[0] = j == 0 ? value : product[0].mul(value);
    }
    return product;
  }

  private Block machineLeaf(long from, long to) {
    long[] p = {1, 0};
    long[] q = {1, 0};
    long[] t = {0, 0};
    for (long n = from; n < to; n++) {
      multiply(p, smallTops, n);
      multiply(q, smallBottoms, n);
      multiply(t, smallBottoms, n);
      t[0] += p[0];
      t[1] += p[1];
    }
    return new Block(ball(p), ball(q), ball(t));
  }

  private static void multiply(long[] number, long[][] lines, long n) {
    for (long[] line : lines) {
      long re = line[0] + line[2] * n;
      long next = number[0] * re - number[1] * line[1];
      number[1] = number[0] * line[1] + number[1] * re;
      number[0] = next;
    }
  }

  private Ball[] ball(long[] number) {
    return new Ball[] {
      number[1] == 0
          ? Ball.of(number[0], bits)
          : ball(BigInteger.valueOf(number[0]), BigInteger.valueOf(number[1]))
    };
  }

  private Ball ball(BigInteger re, BigInteger im) {
    return im.signum() == 0 ? Ball.of(re, bits) : Ball.ofFixed(re, im, 0, Mag.ZERO, false, bits);
  }

  private static double height(List<Line> lines, long count) {
    Mag product = Mag.ONE;
    for (Line line : lines) {
      double size = line.size(count + 1);
      long crude =
          (long) Math.max(line.re.bitLength(), line.im.bitLength()) + line.slope.bitLength();
      product =
          product.mul(Double.isFinite(size) ? Mag.of(size + 1) : Mag.twoTo(crude + Long.SIZE));
    }
    return product.log2();
  }

  /** The lines in machine integers, which are used only if they fit. */
  private static long[][] truncated(List<Line> lines) {
    long[][] small = new long[lines.size()][];
    for (int j = 0; j < small.length; j++) {
      Line line = lines.get(j);
      small[j] = new long[] {line.re.longValue(), line.im.longValue(), line.slope.longValue()};
    }
    return small;
  }
}
