package org.holobound.task;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/**
 * Shares a process's cores and heap among its running tasks. It does nothing until {@link
 * #takeOver}, because in another program's process neither is ours to share.
 */
public final class Supervisor {
  private static final long TICK_NANOS = 10_000_000;

  /** The watching thread ends after this many ticks without a task. */
  private static final int IDLE_TICKS = 100;

  /** A task past a limit has this many ticks to reach a checkpoint. */
  private static final int GRACE_TICKS = 300;

  /** When the heap is this full, garbage included, it is collected to see what is live. */
  private static final double SUSPECT_HEAP = 0.75;

  /** More live data than this overflows the old generation, and soon the heap. */
  private static final double FULL_HEAP = 0.6;

  /** Our own collections take at most one part in this many of the time. */
  private static final int COLLECTION_SPACING = 4;

  private static final Set<TaskGuard> RUNNING = ConcurrentHashMap.newKeySet();
  private static final AtomicInteger HELPERS = new AtomicInteger();
  private static final ReadWriteLock HEAP = new ReentrantReadWriteLock();

  /** 0 until the process is taken over. */
  private static volatile int cores;

  private static boolean watching;

  private final Map<TaskGuard, Integer> overdueTicks = new HashMap<>();
  private long nextCollection = System.nanoTime();

  private Supervisor() {}

  /** Declares that this process is there to run tasks, on so many cores. */
  public static void takeOver(int count) {
    cores = count;
  }

  static int cores() {
    return Math.max(1, cores);
  }

  /** Runs a task beside any others. */
  static <T> T beside(Supplier<T> task) {
    return holding(HEAP.readLock(), task);
  }

  /** Runs a task with the heap to itself. */
  static <T> T alone(Supplier<T> task) {
    return holding(HEAP.writeLock(), task);
  }

  private static <T> T holding(Lock lock, Supplier<T> task) {
    lock.lock();
    try {
      return task.get();
    } finally {
      lock.unlock();
    }
  }

  static void enter(TaskGuard task) {
    if (cores > 0) {
      RUNNING.add(task);
      ensureWatching();
    }
  }

  static void leave(TaskGuard task) {
    RUNNING.remove(task);
  }

  /** Takes a core for a helper, if one has no task. */
  static boolean borrowCore() {
    int lent = HELPERS.get();
    return RUNNING.size() + lent < cores && HELPERS.compareAndSet(lent, lent + 1);
  }

  static void returnCore() {
    HELPERS.decrementAndGet();
  }

  private static synchronized void ensureWatching() {
    if (!watching) {
      Thread thread = new Thread(new Supervisor()::watch, "holobound-supervisor");
      thread.setDaemon(true);
      thread.start();
      watching = true;
    }
  }

  private static synchronized boolean retire() {
    watching = !RUNNING.isEmpty();
    return !watching;
  }

  private void watch() {
    for (int idle = 0; idle < IDLE_TICKS || !retire(); idle = RUNNING.isEmpty() ? idle + 1 : 0) {
      LockSupport.parkNanos(TICK_NANOS);
      try {
        stopOverdue();
        if (overdueTicks.isEmpty()) {
          guardHeap();
        }
      } catch (OutOfMemoryError e) {
        // The task that filled the heap meets the same error, and lets go.
      }
    }
  }

  private void stopOverdue() {
    overdueTicks.keySet().retainAll(RUNNING);
    for (TaskGuard task : RUNNING) {
      if (task.isPastLimits() && overdueTicks.merge(task, 1, Integer::sum) > GRACE_TICKS) {
        task.force();
      }
    }
  }

  /** Stops the likeliest culprit while there is still room for Spark's own threads. */
  private void guardHeap() {
    long start = System.nanoTime();
    if (heapInUse() > SUSPECT_HEAP
        && start - nextCollection >= 0
        && RUNNING.stream().anyMatch(TaskGuard::isHeavy)) {
      System.gc();
      nextCollection = start + COLLECTION_SPACING * (System.nanoTime() - start);
      if (heapInUse() > FULL_HEAP) {
        RUNNING.stream()
            .max(Comparator.comparingLong(TaskGuard::allocatedBytes))
            .ifPresent(TaskGuard::denyMemory);
      }
    }
  }

  private static double heapInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
