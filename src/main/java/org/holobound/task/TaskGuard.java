package org.holobound.task;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Pieces;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Measures one task's CPU time, on its own thread and its helpers', and stops it at its limits. */
final class TaskGuard implements Runnable, Pieces.Crew {
  private static final double NANOS_PER_SECOND = 1e9;

  /** A task that has run this long is heavy: a thread costs little beside it. */
  private static final long HEAVY_NANOS = 50_000_000;

  private final double limitSeconds;
  private final boolean cpuClock;
  private final Thread owner = Thread.currentThread();
  private final long startWall = System.nanoTime();
  private final long startCpu;
  private final long startBytes;
  private final Set<Thread> helpers = new HashSet<>();
  private long endedHelpersNanos;
  private boolean running;
  private boolean forced;

  /** CPU time passes no faster than the wall clock on each core, which so says when to look. */
  private volatile long nextLook = startWall;

  private volatile boolean outOfMemory;

  /** Without {@code cpuClock} the wall clock stands in, which spares loading the JVM's beans. */
  TaskGuard(double limitSeconds, boolean cpuClock) {
    this.limitSeconds = limitSeconds;
    this.cpuClock = cpuClock && Threads.BEAN.isThreadCpuTimeSupported();
    this.startCpu = this.cpuClock ? Threads.BEAN.getCurrentThreadCpuTime() : 0;
    this.startBytes = ownerBytes();
  }

  /** Runs the task on this thread. It ends in a {@link Refusal} or an error at a limit. */
  <T> T watch(Supplier<T> work) {
    try {
      try {
        setRunning(true);
        Supervisor.enter(this);
        return Budget.guarded(this, () -> Pieces.helpedBy(this, work));
      } finally {
        if (setRunning(false)) {
          // A forced stop that is still on its way must arrive here, not in the next task.
          LockSupport.parkNanos(1);
        }
      }
    } catch (ThreadDeath e) {
      Thread.interrupted();
      checkLimits();
      throw e;
    } finally {
      Supervisor.leave(this);
    }
  }

  /** Returns whether the task was stopped by force. */
  private synchronized boolean setRunning(boolean now) {
    running = now;
    return forced;
  }

  synchronized double seconds() {
    if (!cpuClock) {
      return (System.nanoTime() - startWall) / NANOS_PER_SECOND;
    }
    long nanos = Threads.BEAN.getThreadCpuTime(owner.getId()) - startCpu + endedHelpersNanos;
    for (Thread helper : helpers) {
      nanos += Math.max(0, Threads.BEAN.getThreadCpuTime(helper.getId()));
    }
    return nanos / NANOS_PER_SECOND;
  }

  /** A checkpoint, on any of the task's threads. */
  @Override
  public void run() {
    if (outOfMemory || System.nanoTime() - nextLook >= 0) {
      checkLimits();
    }
  }

  private void checkLimits() {
    if (outOfMemory) {
      throw new OutOfMemoryError("the task was stopped before the heap filled");
    }
    double left = limitSeconds - seconds();
    if (left <= 0) {
      throw Refusal.limit(
          "the time limit of "
              + BigDecimal.valueOf(limitSeconds).stripTrailingZeros().toPlainString()
              + " s was reached; raise it with --time-limit, or ask for less");
    }
    nextLook =
        System.nanoTime() + (long) (Math.min(left / Supervisor.cores(), 1) * NANOS_PER_SECOND);
  }

  @Override
  public @Nullable Thread recruit(Runnable work) {
    if (!isHeavy() || !Supervisor.borrowCore()) {
      return null;
    }
    Thread helper = new Thread(() -> help(work), "holobound-piece");
    helper.setDaemon(true);
    synchronized (this) {
      helpers.add(helper);
    }
    helper.start();
    return helper;
  }

  private void help(Runnable work) {
    try {
      Budget.guarded(
          this,
          () -> {
            work.run();
            return true;
          });
    } finally {
      Supervisor.returnCore();
      synchronized (this) {
        helpers.remove(Thread.currentThread());
        endedHelpersNanos += cpuClock ? Threads.BEAN.getCurrentThreadCpuTime() : 0;
      }
    }
  }

  boolean isHeavy() {
    return System.nanoTime() - startWall > HEAVY_NANOS;
  }

  /** Whether the task's next checkpoint will stop it. */
  boolean isPastLimits() {
    return outOfMemory || (isHeavy() && seconds() >= limitSeconds);
  }

  /** What the task's own thread has allocated, garbage included; 0 if that is not known. */
  long allocatedBytes() {
    return ownerBytes() - startBytes;
  }

  private long ownerBytes() {
    return cpuClock && Threads.BEAN instanceof com.sun.management.ThreadMXBean bean
        ? bean.getThreadAllocatedBytes(owner.getId())
        : 0;
  }

  void denyMemory() {
    outOfMemory = true;
  }

  /**
   * The last resort, for a task deep in a library that has no checkpoints. A task shares nothing
   * but immutable values with others, so it can be dropped anywhere. Java 20 and later refuse.
   */
  @SuppressWarnings({"deprecation", "removal"})
  synchronized void force() {
    if (running && !forced) {
      forced = true;
      try {
        helpers.forEach(Thread::stop);
        owner.stop();
      } catch (UnsupportedOperationException e) {
        // The task then runs on to its next checkpoint.
      }
    }
  }

  private static final class Threads {
    static final ThreadMXBean BEAN = ManagementFactory.getThreadMXBean();
  }
}
