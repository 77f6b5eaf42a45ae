package org.holobound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class SweepDisplayTest {
  private static final String CLEAR_LINE = "\r\033[K";

  private static String shown(boolean terminal, long done, long total) {
    StringWriter text = new StringWriter();
    try (SweepDisplay display = new SweepDisplay(new PrintWriter(text, true), terminal)) {
      display.advance(0, total);
      display.warn("a batch is retried");
      display.advance(done, total);
    }
    return text.toString().replace(System.lineSeparator(), "\n");
  }

  @Test
  void aTerminalGetsABarThatFitsOneLineAndIsErasedAtTheEnd() {
    String text = shown(true, 30, 40);
    assertThat(text).endsWith(CLEAR_LINE);
    List<String> bars =
        text.replace(CLEAR_LINE, "\n").lines().filter(line -> line.startsWith("tasks")).toList();
    assertThat(bars).last().asString().contains("75%", "30/40");
    assertThat(bars).allSatisfy(bar -> assertThat(bar).hasSizeLessThan(80));
  }

  @Test
  void aWarningReplacesTheBarOnItsLine() {
    assertThat(shown(true, 30, 40)).contains(CLEAR_LINE + "warning: a batch is retried\n");
  }

  @Test
  void aSweepWithNothingToSolveLeavesACleanLine() {
    assertThat(shown(true, 0, 0)).endsWith(CLEAR_LINE).doesNotContain("NaN");
  }

  @Test
  void aLogGetsWarningsAlone() {
    assertThat(shown(false, 30, 40)).isEqualTo("warning: a batch is retried\n");
  }
}
