package org.holobound.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.holobound.job.Job;
import org.holobound.result.Shape;
import org.holobound.spark.Manifest.Count;
import org.holobound.spark.store.Committer;
import org.holobound.spark.store.Output;
import org.holobound.spark.store.ParquetSchema;
import org.holobound.syntax.Texts;

/** One run of a job, on the driver: lock, plan, solve in batches, and put changed rows in place. */
public final class Sweep {
  /** A partition of the plan is held in an executor's memory. */
  private static final long TASKS_PER_PARTITION = 20_000;

  private final Job job;
  private final Manifest manifest;
  private final Progress progress;
  private final JavaSparkContext spark;
  private final Site site;
  private final Committer committer;
  private final List<JavaRDD<?>> cached = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();

  private Sweep(
      Job job,
      Manifest manifest,
      Progress progress,
      JavaSparkContext spark,
      Site site,
      Committer committer) {
    this.job = job;
    this.manifest = manifest;
    this.progress = progress;
    this.spark = spark;
    this.site = site;
    this.committer = committer;
  }

  /**
   * Runs the job and fills the manifest, also when it fails. The paths are checked before Spark
   * starts.
   */
  public static void run(Job job, Session session, Manifest manifest, Progress progress)
      throws IOException {
    try {
      Output output = new Output(job.output(), session.hadoop());
      manifest.setOutput(output.toString());
      Inputs inputs = new Inputs(job, output);
      try (Committer committer =
          Committer.open(output, manifest.run(), Committer.LEASE, progress::warn)) {
        try {
          committer.manifest(manifest.toJson() + "\n");
          Site site = Site.of(session, output, manifest.run());
          new Sweep(job, manifest, progress, session.context(), site, committer).run(inputs);
        } catch (IOException | SparkException | RuntimeException e) {
          throw failed(Session.explain(e), manifest, committer);
        }
        manifest.finish(null);
        committer.manifest(manifest.toJson() + "\n");
      }
    } catch (IOException | RuntimeException e) {
      manifest.finish(String.valueOf(e.getMessage()));
      throw e;
    }
  }

  private static IOException failed(IOException failure, Manifest manifest, Committer committer) {
    String message =
        "the sweep into "
            + manifest.output()
            + " stopped: "
            + failure.getMessage()
            + "; committed rows are intact, and the same command goes on from them";
    IOException explained = new IOException(message, failure);
    manifest.finish(message);
    try {
      committer.manifest(manifest.toJson() + "\n");
    } catch (IOException e) {
      explained.addSuppressed(e);
    }
    return explained;
  }

  /** Spark's actions throw SparkException without declaring it. */
  private void run(Inputs inputs) throws IOException, SparkException {
    manifest.endPhase("start");
    try {
      spark.setJobDescription("plan");
      Stock stock = Stock.survey(spark, site);
      Map<String, Shape.Scalar> parameters =
          ParquetSchema.union(stock.parameters(), inputs.parameters());
      Rewriter rewriter = new Rewriter(spark, site, committer, parameters);
      // What a dead sweep left to do, and any new columns, before a file with them is added.
      rewriter.applyUpdates(stock.outdated(parameters));
      Plan plan = plan(inputs, stock);
      manifest.endPhase("plan");

      int cores = spark.defaultParallelism();
      manifest.setSpark(spark.version(), spark.master(), spark.sc().applicationId(), cores);
      Worker worker = new Worker(site, job.settings(), parameters, cores);
      copy(plan, worker);
      solve(plan, worker);
      manifest.endPhase("solve");

      spark.setJobDescription("replace rows");
      rewriter.applyUpdates(List.of());
      prune(plan, rewriter);
      manifest.endPhase("replace");
    } finally {
      if (!spark.sc().isStopped()) {
        cached.forEach(rdd -> rdd.unpersist(false));
      }
    }
  }

  /** The steps, on the executors' disks, and their counts. */
  private record Plan(JavaRDD<Step> steps, List<Census> census) {
    long total(ToLongFunction<Census> count) {
      return census.stream().mapToLong(count).sum();
    }
  }

  private Plan plan(Inputs inputs, Stock stock) {
    long size = Math.max(inputs.estimatedSize(), stock.rows());
    int partitions = (int) Math.max(spark.defaultParallelism(), size / TASKS_PER_PARTITION);
    boolean compares = stock.rows() > 0 && !job.policy().recompute();
    Planner planner = new Planner(job.settings(), job.policy(), compares);
    JavaRDD<Stock.Entry> stored = stock.entries(spark, site, partitions);
    Plan plan = count(planner.match(inputs.tasks(spark, site, partitions), stored, partitions));
    if (compares && plan.total(Census::solveCount) > 0) {
      plan = count(planner.reuse(plan.steps(), stored, partitions));
    }
    plan.census().forEach(census -> manifest.addRows(Count.UNCHANGED, census.kept()));
    manifest.add(Count.DUPLICATE_IDS, plan.total(Census::duplicateCount));
    plan.census().stream()
        .flatMap(census -> census.duplicates().stream())
        .sorted()
        .limit(Census.DUPLICATES_NAMED)
        .forEach(id -> progress.warn("duplicate id " + Texts.excerpt(id) + "; both rows are kept"));
    return plan;
  }

  private Plan count(JavaRDD<Step> steps) {
    cached.add(steps.persist(StorageLevel.DISK_ONLY()));
    return new Plan(steps, Census.take(steps));
  }

  private void copy(Plan plan, Worker worker) throws IOException {
    long total = plan.total(Census::copies);
    if (total > 0) {
      spark.setJobDescription("reuse " + total + " answers");
      JavaRDD<Step.Copy> batches =
          Planner.only(plan.steps(), Step.Copy.class)
              .keyBy(copy -> copy.from().file())
              .partitionBy(new HashPartitioner((int) (1 + total / Job.DEFAULT_BATCH_SIZE)))
              .values();
      Dispatcher.run(batches, worker::copy, committer, receipt -> enter(Count.REUSED, receipt));
    }
  }

  private void solve(Plan plan, Worker worker) throws IOException {
    long total = plan.total(Census::solveCount);
    if (total == 0) {
      return;
    }
    spark.setJobDescription("solve " + total + " tasks");
    List<long[]> counts = plan.census().stream().map(Census::solves).toList();
    progress.advance(0, total);
    Dispatcher.run(
        Packing.of(counts, worker.cores(), job.batchSize()).batches(plan.steps()),
        worker::solve,
        committer,
        receipt -> {
          enter(Count.COMPUTED, receipt);
          manifest.addTaskSeconds(receipt.seconds());
          progress.advance(manifest.count(Count.COMPUTED), total);
        });
  }

  private void enter(Count kind, Batch.Receipt receipt) {
    manifest.addRows(kind, receipt.counts());
    manifest.add(Count.BATCHES, 1);
    for (Map.Entry<String, String> label : new TreeMap<>(receipt.labels()).entrySet()) {
      if (labels.size() < Batch.LABELS_NAMED && labels.add(label.getKey())) {
        String key = Texts.excerpt(label.getKey());
        progress.warn(
            label.getValue() + ": the key " + key + " is not used, and is kept as a label");
      }
    }
  }

  private void prune(Plan plan, Rewriter rewriter) throws IOException {
    if (manifest.tasks() == 0) {
      progress.warn(
          "the job holds no tasks" + (job.policy().prune() ? ", so nothing is pruned" : ""));
    }
    long orphans = plan.total(Census::orphans);
    boolean prunes = job.policy().prune() && manifest.tasks() > 0 && orphans > 0;
    if (prunes) {
      rewriter.remove(Planner.only(plan.steps(), Step.Orphan.class).map(Step.Orphan::address));
    }
    manifest.add(prunes ? Count.PRUNED : Count.ORPHANED, orphans);
  }
}
