package org.holobound.spark;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local files with an object store's rename: a copy and then a delete, refused if the target
 * exists. It can be told to fail at one of these steps, and at every later one.
 */
public final class FlakyStore extends FilterFileSystem {
  static final String FAILURE = "the store is gone";

  /** A setting: the file to create on stopping in the middle of a commit, to wait to be killed. */
  static final String HANG_SIGNAL = "fs.flaky.hang.signal";

  private static final AtomicInteger STEPS_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  public FlakyStore() {
    super(
        new RawLocalFileSystem() {
          @Override
          public URI getUri() {
            return URI.create("flaky:///");
          }

          @Override
          public void setPermission(Path path, FsPermission permission) {}
        });
  }

  static void failAfter(int steps) {
    STEPS_LEFT.set(steps);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (exists(to)) {
      return false;
    }
    step();
    FileUtil.copy(this, from, this, to, false, getConf());
    step();
    String signal = getConf().get(HANG_SIGNAL);
    if (signal != null && to.getName().endsWith(".parquet")) {
      Files.createFile(java.nio.file.Path.of(signal));
      new CompletableFuture<Void>().orTimeout(5, TimeUnit.MINUTES).join();
    }
    return delete(from, false);
  }

  private static void step() throws IOException {
    if (STEPS_LEFT.getAndDecrement() <= 0) {
      throw new IOException(FAILURE);
    }
  }
}
