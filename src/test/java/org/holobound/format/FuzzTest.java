package org.holobound.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.holobound.refusal.Refusal;
import org.holobound.result.Status;
import org.holobound.syntax.EquationParser;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.holobound.syntax.SequenceText;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.junit.jupiter.api.Test;

/** Damaged input is read or refused; any other exception fails the test. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 8_000);
  private static final Settings QUICK = new Settings(Map.of("order", "1", "sharpen", "false"), 0.2);

  private static final List<String> EQUATIONS =
      List.of(
          "D-finite with recurrence: (n+1)*a(n) = 2(2n-1) a(n-1) + 1/n for n > 3, a(0)=1. - _A. Name_",
          "{a_{n+2} = \\frac{n²}{n+1}·aₙ₊₁ − a_n, a_0 = a_1 = 1/2}",
          "(z*Dz - 1)^2*(theta + 1/(1-z)) + 3/5+4/5i",
          "x^2*diff(y(x),x$2) + D[y[x],{x,1}] + d²y/dx² + y^(3)(x) = x, y'(0) = 1e-3",
          "(n+2)*Sn^-1 - (4*n+2)/3",
          "[\"1-1/10^40\", 2.5E+15, (1+i)^-2, [0,1]]");

  private static final List<String> PIECES =
      List.of(
          ("( ) [ ] { } ^ ** / * - + = , ; . : ' \" _ \\ $ # % \n \r \t 0 1 -1 99 1e9 n a z y i D S Dz Sn theta diff frac"
                  + " a(n) y' for > >= < ... ² ₁ − ½ 𝑛 \ud835 \uffff \0 A000001 %S %F %O holos terms")
              .split(" ", -1));

  private static String damaged(String text, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int start = random.nextInt(changed.length() + 1);
      int end = Math.min(changed.length(), start + random.nextInt(random.nextInt(8) == 0 ? 60 : 3));
      changed.replace(
          start, end, random.nextInt(3) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return changed.toString();
  }

  private static int accepts(String text, Runnable parse) {
    try {
      parse.run();
      return 1;
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).as(text).isNotBlank().hasSizeLessThan(300);
      return 0;
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
  }

  @Test
  void damagedEquationsAndNumbers() {
    Random random = new Random(2024);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damaged(EQUATIONS.get(round % EQUATIONS.size()), random);
      accepted += accepts(text, () -> EquationParser.parse(text, random.nextBoolean()));
      accepts(text, () -> Numbers.terms(Lists.split(text), 0));
      accepts(text, () -> Numbers.polynomial(text));
      assertThat(SequenceText.keyOf(text)).isNotEmpty();
    }
    assertThat(accepted).isBetween(ROUNDS / 50, ROUNDS / 2);
  }

  @Test
  void damagedFiles() throws IOException {
    Random random = new Random(2025);
    List<TaskReaderTest.Sample> samples = TaskReaderTest.samples().toList();
    for (int round = 0; round < ROUNDS / 10; round++) {
      TaskReaderTest.Sample sample = samples.get(round % samples.size());
      byte[] bytes = damaged(sample.text().repeat(2), random).getBytes(UTF_8);
      if (round % 7 == 0 && bytes.length > 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      for (InputRecord record : TaskReaderTest.read(sample.name(), bytes)) {
        assertThat(Runner.run(record, QUICK).status())
            .as(record.toString())
            .isNotEqualTo(Status.FAILED);
      }
    }
  }
}
