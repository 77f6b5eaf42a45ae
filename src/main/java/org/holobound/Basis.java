package org.holobound;

import java.util.List;
import org.holobound.format.Answers;
import org.holobound.result.BasisRow;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Style;

/**
 * The canonical basis of solutions at a point p, in t = z − p. At a quasi-regular point, each
 * solution is its element times one common factor exp(P(1/t)), which {@link #toString} shows.
 */
public final class Basis {
  /**
   * The solution that is named by t^exponent · log(t)^logPower / logPower!. Entry [n][k] of its
   * coefficients belongs to t^(exponent + n) · log(t)^k / k!.
   */
  public record Element(Enclosure exponent, int logPower, List<List<Enclosure>> coefficients) {}

  private final ResultRow row;
  private final int digits;

  Basis(ResultRow row, int digits) {
    this.row = row;
    this.digits = digits;
  }

  /** The solutions, in the order of the coordinates in matrices and boundary value problems. */
  public List<Element> elements() {
    return row.list(Columns.BASIS).stream().map(Basis::element).toList();
  }

  /** The series and their variable, for people. */
  @Override
  public String toString() {
    return Answers.write(row, Style.PLAIN, digits);
  }

  private static Element element(BasisRow element) {
    return new Element(
        Enclosure.of(element.exponent()),
        element.logPower(),
        element.coefficients().stream().map(Enclosure::all).toList());
  }
}
