package org.holobound.spark.store;

import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local files as any other program makes them. Hadoop's default keeps a checksum file beside each,
 * which no single rename can replace together with it, and starts a chmod process for each.
 */
public final class PlainLocalFileSystem extends RawLocalFileSystem {
  @Override
  public String getScheme() {
    return "file";
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The process's umask has decided already.
  }
}
