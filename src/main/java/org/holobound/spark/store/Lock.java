package org.holobound.spark.store;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Keeps a second sweep out of an output, without an atomic create, which object stores lack.
 *
 * <p>A sweep writes a claim of its own and then lists all claims, so of two sweeps at least one
 * sees the other. A claim is void if its process is known to be gone, or if its heartbeat stays
 * still for a whole lease. No two clocks are compared. A void claim is deleted, and its owner,
 * should it be alive after all, finds that out before its next commit.
 */
final class Lock implements Closeable {
  private static final String CLAIM = ".claim";
  private static final int BEATS_PER_LEASE = 30;
  private static final String UNKNOWN = "unknown";

  private final Storage storage;
  private final Path claim;
  private final Duration lease;
  private final CountDownLatch released = new CountDownLatch(1);
  private final Thread heart = new Thread(this::beat, "holobound-lock");

  private Lock(Storage storage, Path claim, Duration lease) {
    this.storage = storage;
    this.claim = claim;
    this.lease = lease;
  }

  static Lock acquire(Output output, String run, Duration lease, Consumer<String> notices)
      throws IOException {
    Lock lock = new Lock(output.storage(), new Path(output.locks(), run + CLAIM), lease);
    lock.storage.write(lock.claim, processTable() + "\n" + ProcessHandle.current().pid() + "\n");
    lock.heart.setDaemon(true);
    lock.heart.start();
    try {
      for (FileStatus entry : lock.storage.list(output.locks())) {
        Path other = entry.getPath();
        if (other.getName().endsWith(CLAIM) && !other.getName().equals(lock.claim.getName())) {
          if (lock.isAlive(other, notices)) {
            throw new IOException(
                output + " is in use by the sweep " + runOf(other) + "; wait for it to end");
          }
          lock.remove(other);
        }
      }
      return lock;
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** Fails if another sweep has taken this one for dead. */
  void check() throws IOException {
    if (!storage.files().exists(claim)) {
      throw new IOException(
          "this sweep has lost its lock, "
              + Storage.show(claim)
              + ": the output was removed, or another sweep took it over");
    }
  }

  @Override
  public void close() throws IOException {
    released.countDown();
    try {
      heart.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    remove(claim);
  }

  private void remove(Path anyClaim) throws IOException {
    storage.delete(anyClaim);
    storage.delete(heartbeat(anyClaim));
  }

  private void beat() {
    long count = 0;
    do {
      try {
        check();
        storage.write(heartbeat(claim), Long.toString(++count));
      } catch (IOException e) {
        // The next beat may get through, and a lost claim shows at the next commit.
      }
    } while (!pause());
  }

  /** Waits for one beat, and tells whether this lock was given up meanwhile. */
  private boolean pause() {
    try {
      return released.await(lease.toMillis() / BEATS_PER_LEASE, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  private boolean isAlive(Path other, Consumer<String> notices) throws IOException {
    List<String> owner = readIfThere(other).lines().toList();
    if (owner.size() == 2
        && !owner.get(0).equals(UNKNOWN)
        && owner.get(0).equals(processTable())
        && owner.get(1).matches("\\d{1,18}")
        && ProcessHandle.of(Long.parseLong(owner.get(1))).isEmpty()) {
      return false;
    }
    notices.accept(
        "the sweep "
            + runOf(other)
            + " has a lock on this output; waiting up to "
            + lease.toSeconds()
            + " s for a sign of life");
    String first = readIfThere(heartbeat(other));
    for (int i = 0; i < BEATS_PER_LEASE && storage.files().exists(other); i++) {
      if (pause() || !readIfThere(heartbeat(other)).equals(first)) {
        return storage.files().exists(other);
      }
    }
    return false;
  }

  private String readIfThere(Path file) throws IOException {
    try {
      return storage.read(file);
    } catch (FileNotFoundException e) {
      return "";
    }
  }

  private static Path heartbeat(Path claim) {
    return new Path(claim.getParent(), runOf(claim) + ".beat");
  }

  private static String runOf(Path claim) {
    return claim.getName().substring(0, claim.getName().length() - CLAIM.length());
  }

  /** Names the space in which process ids have meaning. A host's name does not, in containers. */
  private static String processTable() {
    try {
      return Files.readString(java.nio.file.Path.of("/proc/sys/kernel/random/boot_id")).strip()
          + " "
          + Files.readSymbolicLink(java.nio.file.Path.of("/proc/self/ns/pid"));
    } catch (IOException e) {
      return UNKNOWN;
    }
  }
}
