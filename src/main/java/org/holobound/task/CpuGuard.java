package org.holobound.task;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import org.holobound.refusal.Refusal;

/** Measures one task's CPU time on its thread, and stops the task at its limit. */
final class CpuGuard implements Runnable {
  private static final double NANOS_PER_SECOND = 1e9;

  private final double limitSeconds;
  private final boolean cpuClock;
  private final long startNanos;

  /** CPU time passes no faster than the wall clock, which is cheaper: it says when to look. */
  private long nextLook;

  /** Without {@code cpuClock} the wall clock stands in, which spares loading the JVM's beans. */
  CpuGuard(double limitSeconds, boolean cpuClock) {
    this.limitSeconds = limitSeconds;
    this.cpuClock = cpuClock && Threads.BEAN.isCurrentThreadCpuTimeSupported();
    this.startNanos = now();
    this.nextLook = System.nanoTime();
  }

  double seconds() {
    return (now() - startNanos) / NANOS_PER_SECOND;
  }

  @Override
  public void run() {
    if (System.nanoTime() - nextLook < 0) {
      return;
    }
    double left = limitSeconds - seconds();
    if (left <= 0) {
      throw Refusal.limit(
          "the time limit of "
              + BigDecimal.valueOf(limitSeconds).stripTrailingZeros().toPlainString()
              + " s was reached; raise it with --time-limit, or ask for less");
    }
    nextLook = System.nanoTime() + (long) (Math.min(left, 1) * NANOS_PER_SECOND);
  }

  private long now() {
    return cpuClock ? Threads.BEAN.getCurrentThreadCpuTime() : System.nanoTime();
  }

  private static final class Threads {
    static final ThreadMXBean BEAN = ManagementFactory.getThreadMXBean();
  }
}
