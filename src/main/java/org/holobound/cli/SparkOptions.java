package org.holobound.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.holobound.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags that say where and how Spark runs. */
final class SparkOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master (default: embedded, on all cores).")
  private @Nullable String master;

  @Option(
      names = "--properties-file",
      paramLabel = "FILE",
      description = "Spark's settings, such as a profile from conf/.")
  private @Nullable Path profile;

  @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "One setting of Spark.")
  private Map<String, String> conf = new LinkedHashMap<>();

  /** These settings over the given ones. */
  Map<String, String> over(Map<String, String> base, CommandLine line) throws IOException {
    Map<String, String> spark = new HashMap<>(base);
    if (profile != null) {
      if (!Files.isReadable(profile) || Files.isDirectory(profile)) {
        throw new ParameterException(line, "cannot read " + profile);
      }
      Properties properties = new Properties();
      try (Reader text = Files.newBufferedReader(profile)) {
        properties.load(text);
      }
      properties.forEach((key, value) -> spark.put(key.toString(), value.toString().strip()));
    }
    spark.putAll(conf);
    if (master != null) {
      spark.put(Job.MASTER, master);
    }
    return spark;
  }
}
