package org.holobound;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.util.List;
import org.holobound.format.Answers;
import org.holobound.result.BallRow;

/** A closed disc in the complex plane, which contains the true value. */
public record Enclosure(BigComplex centre, BigDecimal radius) {
  static Enclosure of(BallRow ball) {
    try {
      return new Enclosure(
          BigComplex.valueOf(new BigDecimal(ball.re()), new BigDecimal(ball.im())),
          new BigDecimal(ball.rad()));
    } catch (NumberFormatException e) {
      throw new NoAnswerException(
          NoAnswerException.Kind.LIMIT,
          "a BigDecimal cannot hold " + Answers.ball(ball) + "; Holobound.run gives it as text");
    }
  }

  static List<Enclosure> all(List<BallRow> balls) {
    return balls.stream().map(Enclosure::of).toList();
  }

  /** Whether the point is in the disc, decided exactly. */
  public boolean contains(BigComplex point) {
    BigDecimal re = point.re.subtract(centre.re);
    BigDecimal im = point.im.subtract(centre.im);
    return re.pow(2).add(im.pow(2)).compareTo(radius.pow(2)) <= 0;
  }

  @Override
  public String toString() {
    String im = centre.im.signum() == 0 ? "0" : centre.im.toString();
    return Answers.ball(new BallRow(centre.re.toString(), im, radius.toString()));
  }
}
