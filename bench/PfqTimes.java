import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.holobound.algebra.Gaussian;
import org.holobound.special.Hypergeometric;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;

/**
 * Holobound's side of bench/pfq. Reads "a, b, z, digits" and writes "seconds, a, b, z", by tabs.
 */
final class PfqTimes {
  private static final long WARM_UP_NANOS = 15_000_000_000L;
  private static final long CASE_NANOS = 200_000_000L;

  private record Case(List<Gaussian> a, List<Gaussian> b, List<Gaussian> z, int digits) {
    /** The least time of one evaluation, among as many as fit. */
    long least(long nanos) {
      long least = Long.MAX_VALUE;
      long end = System.nanoTime() + nanos;
      do {
        long start = System.nanoTime();
        if (!Hypergeometric.evaluate(a, b, z.get(0), digits).enclosure().mantissa().isFinite()) {
          throw new IllegalStateException("no enclosure for " + this);
        }
        least = Math.min(least, System.nanoTime() - start);
      } while (System.nanoTime() < end);
      return least;
    }
  }

  public static void main(String[] args) {
    List<Case> cases =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            .lines()
            .map(line -> line.split("\t", -1))
            .map(f -> new Case(read(f[0]), read(f[1]), read(f[2]), Integer.parseInt(f[3])))
            .toList();
    for (int round = 0; round < 10; round++) {
      cases.forEach(each -> each.least(WARM_UP_NANOS / 10 / cases.size()));
    }
    for (Case each : cases) {
      String seconds = String.valueOf(each.least(CASE_NANOS) / 1e9);
      System.out.println(String.join("\t", seconds, write(each.a), write(each.b), write(each.z)));
    }
  }

  private static List<Gaussian> read(String text) {
    return Numbers.list(Lists.split(text));
  }

  private static String write(List<Gaussian> numbers) {
    return numbers.stream().map(x -> x.re() + "," + x.im()).collect(Collectors.joining(" "));
  }
}
