package org.holobound.job;

import java.util.List;
import java.util.Map;
import org.holobound.task.Settings;

/**
 * Everything that a sweep is asked to do.
 *
 * @param output the folder of the results, as a Hadoop path
 * @param batchSize the most tasks that one batch may hold
 * @param spark Spark's settings, among them the master
 */
public record Job(
    List<Input> inputs,
    List<Generator> families,
    String output,
    Settings settings,
    int batchSize,
    Policy policy,
    Map<String, String> spark) {
  public static final int DEFAULT_BATCH_SIZE = 2000;
  public static final String MASTER = "spark.master";

  /** A job with no tasks and no output, to be filled from flags. */
  public static final Job EMPTY =
      new Job(
          List.of(), List.of(), "", Settings.DEFAULT, DEFAULT_BATCH_SIZE, Policy.KEEP, Map.of());

  public Job {
    inputs = List.copyOf(inputs);
    families = List.copyOf(families);
    spark = Map.copyOf(spark);
  }

  /**
   * A file, a folder or a glob.
   *
   * @param name as the user wrote it, which is what rows show
   * @param location as a Hadoop path
   */
  public record Input(String name, String location) {
    public static Input of(String location) {
      return new Input(location, location);
    }
  }
}
