package org.holobound.spark;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.holobound.spark.store.Output;

/** How an executor reaches a run's files. */
record Site(Broadcast<SerializableConfiguration> settings, String root, String run)
    implements Serializable {
  static Site of(Session session, Output output, String run) throws IOException {
    var settings = session.context().broadcast(new SerializableConfiguration(session.hadoop()));
    return new Site(settings, output.root().toString(), run);
  }

  Configuration hadoop() {
    return settings.value().value();
  }

  Output output() throws IOException {
    return new Output(root, hadoop());
  }

  /**
   * Records an attempt at a batch, and returns how many came before. Spark's own count starts anew
   * whenever a lost executor makes it repeat the stage.
   */
  int beginAttempt(String batch) throws IOException {
    Path attempts = new Path(output().work(run), batch + "-attempts");
    FileSystem files = attempts.getFileSystem(hadoop());
    files.create(new Path(attempts, Long.toString(TaskContext.get().taskAttemptId()))).close();
    return files.listStatus(attempts).length - 1;
  }

  /** A file of this attempt's own, which only the driver can commit. */
  Path stage(String name) throws IOException {
    return new Path(output().work(run), name + "." + TaskContext.get().taskAttemptId());
  }
}
