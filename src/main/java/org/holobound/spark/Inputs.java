package org.holobound.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.holobound.job.Generator;
import org.holobound.job.Job;
import org.holobound.result.Shape;
import org.holobound.spark.store.Output;
import org.holobound.spark.store.ParquetSchema;
import org.holobound.task.InputRecord;

/** A job's files and families. The driver lists them; executors read and expand them. */
final class Inputs {
  /** The members of a family that one Spark task makes. */
  private static final long MEMBERS_PER_SHARE = 5000;

  /** A short task, or a longer one compressed. */
  private static final long BYTES_PER_TASK = 200;

  /** A position is the number of a share, and below it the task's index there. */
  private static final int INDEX_BITS = 36;

  private final List<InputFile> files = new ArrayList<>();
  private final List<Generator> families;

  /** A task, and a position that orders it among all of the job's. */
  record Numbered(long position, InputRecord record) {}

  /** What one executor reads in one go. */
  private interface Share extends Serializable {
    Iterator<InputRecord> read(Configuration hadoop) throws IOException;
  }

  Inputs(Job job, Output output) throws IOException {
    for (Job.Input input : job.inputs()) {
      files.addAll(InputFile.find(input, output.root(), output.hadoop()));
    }
    families = job.families();
  }

  /** About how many tasks there are. */
  long estimatedSize() {
    return files.stream().mapToLong(InputFile::bytes).sum() / BYTES_PER_TASK
        + families.stream().mapToLong(Generator::size).sum();
  }

  /** The columns that the families' parameters need. */
  Map<String, Shape.Scalar> parameters() {
    return families.stream().map(Generator::columns).reduce(Map.of(), ParquetSchema::union);
  }

  JavaRDD<Numbered> tasks(JavaSparkContext spark, Site site, int partitions) {
    List<Share> shares = new ArrayList<>();
    for (InputFile file : files) {
      shares.add(file::read);
    }
    for (Generator family : families) {
      for (long next = 0; next < family.size(); next += MEMBERS_PER_SHARE) {
        long first = next;
        long end = Math.min(family.size(), first + MEMBERS_PER_SHARE);
        shares.add(unused -> LongStream.range(first, end).mapToObj(family::get).iterator());
      }
    }
    // The shares go out once, in the closure, and each partition takes some by their numbers.
    List<Integer> numbers = IntStream.range(0, shares.size()).boxed().toList();
    return spark
        .parallelize(numbers, Math.max(1, Math.min(shares.size(), partitions)))
        .flatMap(number -> numbered(number, shares.get(number).read(site.hadoop())));
  }

  private static Iterator<Numbered> numbered(long share, Iterator<InputRecord> records) {
    AtomicLong position = new AtomicLong(share << INDEX_BITS);
    return new Pull<>(
        () -> {},
        () -> records.hasNext() ? new Numbered(position.getAndIncrement(), records.next()) : null);
  }
}
