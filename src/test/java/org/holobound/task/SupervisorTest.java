package org.holobound.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Pieces;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SupervisorTest {
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  @AfterEach
  void giveTheProcessBack() {
    Supervisor.takeOver(0);
  }

  private Integer spin(Integer piece) {
    threads.add(Thread.currentThread());
    while (true) {
      Budget.checkpoint();
    }
  }

  @Test
  void aHeavyTaskGetsTheSpareCoresAndItsLimitStopsThemAll() {
    Supervisor.takeOver(3);
    TaskGuard guard = new TaskGuard(0.5, true);
    assertThatThrownBy(() -> guard.watch(() -> Pieces.map(List.of(1, 2, 3, 4), this::spin)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("time limit of 0.5 s");
    assertThat(threads).hasSize(3).filteredOn(Thread::isAlive).containsOnly(Thread.currentThread());
    assertThat(guard.seconds()).as("the helpers' time counts").isGreaterThanOrEqualTo(0.5);
  }

  @Test
  void aTaskGetsNoHelperWithoutASpareCore() {
    Supervisor.takeOver(1);
    TaskGuard guard = new TaskGuard(0.2, true);
    assertThatThrownBy(() -> guard.watch(() -> Pieces.map(List.of(1, 2), this::spin)))
        .isInstanceOf(Refusal.class);
    assertThat(threads).containsOnly(Thread.currentThread());
  }

  @Test
  void aTaskWithoutCheckpointsIsStoppedToo() {
    assumeTrue(Runtime.version().feature() < 20, "later versions cannot stop a thread");
    Supervisor.takeOver(1);
    TaskGuard guard = new TaskGuard(0.1, true);
    BigInteger modulus = BigInteger.ONE.shiftLeft(300_000).add(BigInteger.ONE);
    assertThatThrownBy(() -> guard.watch(() -> BigInteger.TEN.modPow(modulus, modulus)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("time limit");
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
    assertThat(new TaskGuard(1, true).watch(() -> "next")).isEqualTo("next");
  }

  /** Like an executor on YARN, this process would exit at a real OutOfMemoryError. */
  @Test
  void aTaskThatFillsTheHeapIsStoppedBeforeItIsFull() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                Hoarder.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).contains("the task was stopped before the heap filled");
    assertThat(process.waitFor()).isZero();
  }

  static final class Hoarder {
    public static void main(String[] args) {
      Supervisor.takeOver(1);
      try {
        new TaskGuard(100, true).watch(Hoarder::hoard);
      } catch (OutOfMemoryError e) {
        System.out.println(e.getMessage());
      }
    }

    private static List<long[]> hoard() {
      List<long[]> kept = new ArrayList<>();
      while (true) {
        Budget.checkpoint();
        kept.add(new long[8 << 10]);
        LockSupport.parkNanos(1_000_000);
      }
    }
  }
}
