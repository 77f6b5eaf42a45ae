package org.holobound.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.holobound.refusal.Budget;

/** Integer polynomials as bare arrays, constant first. Results never end in a zero. */
final class IntegerVectors {
  static final BigInteger[] EMPTY = {};

  private IntegerVectors() {}

  static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  static BigInteger get(BigInteger[] a, int index) {
    return index >= 0 && index < a.length ? a[index] : BigInteger.ZERO;
  }

  static BigInteger[] trim(BigInteger[] a) {
    int length = a.length;
    while (length > 0 && a[length - 1].signum() == 0) {
      length--;
    }
    return length == a.length ? a : Arrays.copyOf(a, length);
  }

  static BigInteger[] add(BigInteger[] a, BigInteger[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    BigInteger[] sum = new BigInteger[Math.max(a.length, b.length)];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = get(a, i).add(get(b, i));
    }
    return trim(sum);
  }

  static BigInteger[] negate(BigInteger[] a) {
    BigInteger[] result = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i].negate();
    }
    return result;
  }

  static BigInteger[] multiply(BigInteger[] a, BigInteger factor) {
    if (a.length == 0 || factor.equals(BigInteger.ONE)) {
      return a;
    }
    BigInteger[] result = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i].multiply(factor);
    }
    return trim(result);
  }

  static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    if (a.length == 0 || b.length == 0) {
      return EMPTY;
    }
    BigInteger[] product = zeros(a.length + b.length - 1);
    for (int i = 0; i < a.length; i++) {
      if (a[i].signum() != 0) {
        Budget.checkpoint();
        for (int j = 0; j < b.length; j++) {
          product[i + j] = product[i + j].add(a[i].multiply(b[j]));
        }
      }
    }
    return product;
  }

  /** Divides by a common divisor of the entries. */
  static BigInteger[] divide(BigInteger[] a, BigInteger divisor) {
    if (a.length == 0 || divisor.equals(BigInteger.ONE)) {
      return a;
    }
    BigInteger[] result = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = Integers.divide(a[i], divisor);
    }
    return result;
  }

  /** The greatest common divisor of {@code start} and all entries. */
  static BigInteger content(BigInteger[] a, BigInteger start) {
    BigInteger common = start;
    for (int i = a.length - 1; i >= 0 && !common.equals(BigInteger.ONE); i--) {
      common = Integers.gcd(common, a[i]);
    }
    return common;
  }

  static BigInteger[] derivative(BigInteger[] a) {
    BigInteger[] result = new BigInteger[Math.max(0, a.length - 1)];
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i + 1].multiply(BigInteger.valueOf(i + 1L));
    }
    return result;
  }

  /** Multiplies by x^count, dropping negative powers. */
  static BigInteger[] raise(BigInteger[] a, int count) {
    BigInteger[] result = new BigInteger[a.length == 0 ? 0 : Math.max(0, a.length + count)];
    for (int i = 0; i < result.length; i++) {
      result[i] = get(a, i - count);
    }
    return result;
  }

  /** The coefficients of x^degree a(1/x). */
  static BigInteger[] reverse(BigInteger[] a, int degree) {
    BigInteger[] result = new BigInteger[a.length == 0 ? 0 : degree + 1];
    for (int i = 0; i < result.length; i++) {
      result[i] = get(a, degree - i);
    }
    return trim(result);
  }

  /** The coefficients of a(x + offset). */
  static BigInteger[] shift(BigInteger[] a, BigInteger offset) {
    BigInteger[] result = a.clone();
    for (int i = 0; i < a.length - 1; i++) {
      Budget.checkpoint();
      for (int j = a.length - 2; j >= i; j--) {
        result[j] = result[j].add(result[j + 1].multiply(offset));
      }
    }
    return result;
  }

  /** The coefficients of bottom^degree a(top x / bottom). */
  static BigInteger[] scale(BigInteger[] a, BigInteger top, BigInteger bottom, int degree) {
    BigInteger[] result = new BigInteger[a.length];
    BigInteger weight = bottom.pow(degree);
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i].multiply(weight);
      weight = Integers.divide(weight, bottom).multiply(top);
    }
    return trim(result);
  }

  static BigInteger evaluate(BigInteger[] a, BigInteger x) {
    BigInteger value = BigInteger.ZERO;
    for (int i = a.length - 1; i >= 0; i--) {
      value = value.multiply(x).add(a[i]);
    }
    return value;
  }

  /** The integer bottom^degree a(top / bottom). */
  static BigInteger evaluate(BigInteger[] a, BigInteger top, BigInteger bottom, int degree) {
    if (a.length == 0 || bottom.equals(BigInteger.ONE)) {
      return evaluate(a, top);
    }
    BigInteger value = BigInteger.ZERO;
    BigInteger weight = BigInteger.ONE;
    for (int i = degree; i >= 0; i--) {
      value = value.multiply(top).add(get(a, i).multiply(weight));
      weight = weight.multiply(bottom);
    }
    return value;
  }
}
