package example;

import org.holobound.Expansion;
import org.holobound.Holobound;
import org.holobound.Sequence;

/** Expands the Catalan numbers, and checks what comes back. */
public final class Catalan {
  private Catalan() {}

  public static void main(String[] args) {
    Sequence catalan = Sequence.ofRecurrence("(n+1)*a(n) = (4*n-2)*a(n-1)", "1, 1, 2");
    Expansion expansion = Holobound.withDefaults().withOrder(4).asymptotics(catalan).value();
    System.out.println(expansion);

    double leading = expansion.terms().get(0).coefficient().centre().re.doubleValue();
    if (Math.abs(leading - 1 / Math.sqrt(Math.PI)) > 1e-14) {
      throw new AssertionError("the leading coefficient should be 1/sqrt(pi), not " + leading);
    }
    if (ClassLoader.getSystemResource("org/apache/spark/SparkConf.class") != null) {
      throw new AssertionError("the library should not bring Spark with it");
    }
  }
}
