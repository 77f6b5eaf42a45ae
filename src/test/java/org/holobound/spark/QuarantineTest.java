package org.holobound.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.spark.Sweeps.untimed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.junit.jupiter.api.Test;

class QuarantineTest {
  private static InputRecord catalan(String digits) {
    return InputRecord.of(
        "test",
        1,
        Map.of("recurrence", "(n+1)*a(n) = (4*n-2)*a(n-1)", "initial", "1", "digits", digits));
  }

  @Test
  void aTaskThatEndsItsProcessGetsARowAndTheNextTaskGoesOn() throws IOException {
    ResultRow expected = untimed(Runner.run(catalan("15"), Settings.DEFAULT));
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    try (Quarantine quarantine = new Quarantine(Settings.DEFAULT)) {
      assertThat(untimed(quarantine.run(catalan("15")))).isEqualTo(expected);

      ProcessHandle child =
          ProcessHandle.current()
              .children()
              .filter(process -> !others.contains(process))
              .findAny()
              .orElseThrow();
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(child::destroyForcibly);
      ResultRow killed = quarantine.run(catalan("1000000"));
      assertThat(killed.status()).isEqualTo(Status.LIMIT);
      assertThat(killed.get(Columns.REASON)).contains("ended the process");

      assertThat(untimed(quarantine.run(catalan("15")))).isEqualTo(expected);
    }
  }
}
