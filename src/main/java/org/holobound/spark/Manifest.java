package org.holobound.spark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.holobound.job.Job;
import org.holobound.result.Columns;
import org.holobound.result.Status;
import org.holobound.task.Version;
import org.jspecify.annotations.Nullable;

/**
 * The record of one run, filled as it goes: what was asked, by which versions, and what came of it.
 */
public final class Manifest {
  /** How a run's tasks got their rows, and what became of rows without a task. */
  public enum Count {
    COMPUTED,
    REUSED,
    UNCHANGED,
    ORPHANED,
    PRUNED,
    DUPLICATE_IDS,
    BATCHES
  }

  private final Job job;
  private final Instant started = Instant.now();
  private final String run =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-").format(started.atOffset(ZoneOffset.UTC))
          + UUID.randomUUID().toString().substring(0, 8);
  private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
  private final Map<Count, Long> counts = new EnumMap<>(Count.class);
  private final Map<String, Double> phases = new LinkedHashMap<>();
  private final ObjectNode spark = JsonNodeFactory.instance.objectNode();
  private String output;
  private Instant phaseStart = started;
  private double taskSeconds;
  private @Nullable Instant finished;
  private @Nullable String error;

  public Manifest(Job job) {
    this.job = job;
    this.output = job.output();
  }

  /** The run's name, which sorts by its start. */
  public String run() {
    return run;
  }

  public String output() {
    return output;
  }

  /** The rows of this job's tasks, by status. */
  public Map<Status, Long> statuses() {
    return Collections.unmodifiableMap(statuses);
  }

  public long count(Count kind) {
    return counts.getOrDefault(kind, 0L);
  }

  public long tasks() {
    return count(Count.COMPUTED) + count(Count.REUSED) + count(Count.UNCHANGED);
  }

  public double seconds() {
    return seconds(started, finished == null ? Instant.now() : finished);
  }

  void setOutput(String output) {
    this.output = output;
  }

  void setSpark(String version, String master, String application, int cores) {
    spark.put("version", version).put("master", master);
    spark.put("application", application).put("cores", cores);
  }

  void add(Count kind, long count) {
    counts.merge(kind, count, Long::sum);
  }

  void addRows(Count kind, Map<Status, Long> rows) {
    rows.forEach((status, count) -> statuses.merge(status, count, Long::sum));
    rows.values().forEach(count -> add(kind, count));
  }

  void addTaskSeconds(double seconds) {
    taskSeconds += seconds;
  }

  /** Ends the phase of this name, and starts the next. */
  void endPhase(String name) {
    Instant now = Instant.now();
    phases.put(name, seconds(phaseStart, now));
    phaseStart = now;
  }

  void finish(@Nullable String error) {
    this.finished = Instant.now();
    this.error = error;
  }

  /** One line of JSON. Spark's settings are left out, because they can hold secrets. */
  public String toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("run", run);
    json.put("state", finished == null ? "started" : error == null ? "finished" : "failed");
    if (error != null) {
      json.put("error", error);
    }
    json.put("output", output).put("tasks", tasks());
    ObjectNode byStatus = json.putObject("statuses");
    for (Status status : Status.values()) {
      byStatus.put(status.text(), statuses.getOrDefault(status, 0L));
    }
    for (Count kind : Count.values()) {
      json.put(kind.name().toLowerCase(Locale.ROOT), count(kind));
    }
    json.put("started", started.truncatedTo(ChronoUnit.MILLIS).toString());
    if (finished != null) {
      json.put("finished", finished.truncatedTo(ChronoUnit.MILLIS).toString());
    }
    ObjectNode times = json.putObject("seconds").put("total", seconds());
    phases.forEach(times::put);
    times.put("task_cpu", Math.rint(taskSeconds * 1000) / 1000);
    describeJob(json.putObject("settings"));
    json.put("version", Version.NUMBER).put("format_version", Columns.CURRENT_FORMAT);
    json.put("java", System.getProperty("java.version")).set("spark", spark);
    return json.toString();
  }

  private void describeJob(ObjectNode json) {
    ArrayNode inputs = json.putArray("input");
    job.inputs().forEach(input -> inputs.add(input.location()));
    ArrayNode families = json.putArray("families");
    job.families().forEach(family -> families.add(family.toString()));
    ObjectNode defaults = json.putObject("defaults");
    new TreeMap<>(job.settings().defaults()).forEach(defaults::put);
    json.put("time_limit", job.settings().timeLimit()).put("batch_size", job.batchSize());
    json.put("retry", job.policy().retry()).put("recompute", job.policy().recompute());
    json.put("prune", job.policy().prune());
  }

  private static double seconds(Instant from, Instant to) {
    return Duration.between(from, to).toMillis() / 1000.0;
  }
}
