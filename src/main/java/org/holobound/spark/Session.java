package org.holobound.spark;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.holobound.job.Job;
import org.holobound.spark.store.Storage;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Spark's and Hadoop's settings, and a Spark that starts only when it is first needed. */
public final class Session implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final SparkConf conf = new SparkConf();
  private final Configuration hadoop = new Configuration();
  private @Nullable JavaSparkContext context;

  /** These settings go over those from spark-submit, and both over our defaults. */
  public Session(Map<String, String> settings) {
    settings.forEach(conf::set);
    conf.setIfMissing(Job.MASTER, "local[*]")
        .setIfMissing("spark.app.name", "holobound")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // A batch reads kilobytes and computes for seconds: its place in the order matters more.
        .setIfMissing("spark.locality.wait", "0")
        .setIfMissing("spark.shuffle.reduceLocality.enabled", "false")
        // All batches are one stage, which may run for hours and outlive many machines.
        .setIfMissing("spark.stage.maxConsecutiveAttempts", "100")
        .setIfMissing("spark.task.maxFailures", "8")
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .set("spark.kryo.registrator", Registrator.class.getName())
        .set("spark.kryo.registrationRequired", "true")
        .set("spark.kryo.referenceTracking", "false");
    if (isEmbedded()) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    }
    if (isSubmitted()) {
      conf.setIfMissing("spark.log.level", "WARN");
    }
    for (Tuple2<String, String> setting : conf.getAllWithPrefix("spark.hadoop.")) {
      hadoop.set(setting._1(), setting._2());
    }
    Storage.configure(hadoop);
  }

  public String master() {
    return conf.get(Job.MASTER);
  }

  private boolean isEmbedded() {
    return master().equals("local") || master().startsWith("local[");
  }

  private static boolean isSubmitted() {
    return Boolean.getBoolean("SPARK_SUBMIT");
  }

  public Configuration hadoop() {
    return hadoop;
  }

  public JavaSparkContext context() throws IOException {
    if (context == null) {
      if (!isEmbedded() && !isSubmitted()) {
        conf.setIfMissing("spark.jars", String.join(",", ownJars()));
      }
      try {
        context = new JavaSparkContext(conf);
      } catch (Exception e) {
        throw new IOException("Spark did not start on " + master() + ": " + e.getMessage(), e);
      }
    }
    return context;
  }

  /** Without spark-submit to ship the cluster jar, executors get the launcher's jars. */
  private static List<String> ownJars() throws IOException {
    URL location = Session.class.getProtectionDomain().getCodeSource().getLocation();
    Path jar = Path.of(URI.create(location.toString()));
    List<String> jars = new ArrayList<>(List.of(jar.toUri().toString()));
    try (Stream<Path> libraries = Files.list(jar.resolveSibling("core"))) {
      libraries.forEach(library -> jars.add(library.toUri().toString()));
    }
    return jars;
  }

  /** A failure inside Spark, as the one line that says what went wrong. */
  public static IOException explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException && cause.getMessage() != null) {
        return new IOException(cause.getMessage(), failure);
      }
    }
    String first = String.valueOf(failure).lines().findFirst().orElse("");
    return new IOException(first + " (HOLOBOUND_LOG=warn shows Spark's log)", failure);
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
