package org.holobound.spark.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
  private static final Duration SHORT = Duration.ofMillis(300);
  private static final Duration LONG = Duration.ofSeconds(15);

  private final List<String> notices = new ArrayList<>();
  @TempDir private Path folder;

  private Committer open(String run, Duration lease) throws IOException {
    Output output = new Output(folder.toString(), Storage.configure(new Configuration()));
    return Committer.open(output, run, lease, notices::add);
  }

  private Path claim(String run) {
    return folder.resolve("_holobound/locks/" + run + ".claim");
  }

  @Test
  void aBusyOutputIsRefusedAndAReleasedOneIsFree() throws IOException {
    try (Committer first = open("first", SHORT)) {
      assertThatThrownBy(() -> open("second", LONG))
          .hasMessageContaining("in use by the sweep first");
      first.manifest("{}");
    }
    notices.clear();
    open("third", LONG).close();
    assertThat(notices).isEmpty();
    assertThat(folder.resolve("_holobound/locks")).isEmptyDirectory();
  }

  @Test
  void aSilentClaimFromAnotherMachineLapses() throws IOException {
    open("first", SHORT).close();
    Files.writeString(claim("dead"), "another machine\n1\n");
    open("second", SHORT).close();
    assertThat(notices).singleElement().asString().contains("the sweep dead has a lock");
    assertThat(claim("dead")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theClaimOfAProcessThatIsGoneIsVoidAtOnce() throws IOException, InterruptedException {
    String machine;
    try (Committer first = open("first", SHORT)) {
      machine = Files.readAllLines(claim(first.run())).get(0);
    }
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.writeString(claim("dead"), machine + "\n" + ended.pid() + "\n");
    open("second", LONG).close();
    assertThat(notices).isEmpty();
  }

  @Test
  void aSweepThatWasTakenForDeadCanCommitNothing() throws IOException {
    try (Committer stalled = open("stalled", Duration.ofDays(1))) {
      while (!claim("stalled").resolveSibling("stalled.beat").toFile().exists()
          || Files.size(claim("stalled").resolveSibling("stalled.beat")) == 0) {
        Thread.onSpinWait();
      }
      try (Committer next = open("next", SHORT)) {
        assertThatThrownBy(() -> stalled.add("rows", "00000"))
            .hasMessageContaining("lost its lock");
        next.manifest("{}");
      }
    }
  }
}
