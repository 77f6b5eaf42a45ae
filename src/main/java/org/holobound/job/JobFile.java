package org.holobound.job;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Texts;
import org.holobound.task.Keys;
import org.holobound.task.Settings;

/** Reads a job from TOML. A relative path in it starts at the job file's folder. */
public final class JobFile {
  public static final int MAX_BATCH_SIZE = 1_000_000;

  private static final int MAX_BYTES = 32 << 20;

  private JobFile() {}

  /** The job, whose output is empty if the file names none; or a refusal that names the place. */
  public static Job read(Path file) throws IOException {
    Table table = parse(file);
    Path folder = file.toAbsolutePath().resolveSibling("");
    List<Job.Input> inputs = new ArrayList<>();
    for (String input : table.texts("input")) {
      inputs.add(new Job.Input(input, locate(input, folder)));
    }
    List<Generator> families = new ArrayList<>();
    for (Table family : table.tables("family")) {
      families.add(family(family, file.getFileName() + "#" + (families.size() + 1)));
    }
    String output = table.text("output");
    int batchSize = (int) table.integer("batch_size", Job.DEFAULT_BATCH_SIZE, 1, MAX_BATCH_SIZE);
    Policy policy = new Policy(table.flag("retry"), false, table.flag("prune"));
    Map<String, String> spark = spark(table);
    Settings settings = settings(table);
    return new Job(
        inputs,
        families,
        output == null ? "" : locate(output, folder),
        settings,
        batchSize,
        policy,
        spark);
  }

  private static Table parse(Path file) throws IOException {
    if (Files.isDirectory(file) || !Files.isReadable(file)) {
      throw Refusal.invalid("cannot read the job file " + file);
    } else if (Files.size(file) > MAX_BYTES) {
      throw Refusal.invalid(
          file + " is too large for a job file; name files of tasks with --input");
    }
    byte[] bytes = Files.readAllBytes(file);
    // Only the byte-order marks of UTF-16 begin with the bytes FE and FF.
    boolean wide = bytes.length > 0 && (bytes[0] & 0xfe) == 0xfe;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    try {
      return new Table(
          file.toString(), new TomlMapper().readTree(text.replaceFirst("^\\ufeff", "")));
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      String hint = file.toString().endsWith(".toml") ? "" : "; name files of tasks with --input";
      throw Refusal.invalid(file + line + ": not TOML: " + e.getOriginalMessage() + hint);
    }
  }

  private static String locate(String path, Path folder) {
    boolean anchored = path.startsWith("/") || path.matches("[a-zA-Z][\\w+.-]+:/.*");
    return anchored ? path : "file:" + folder.resolve(path).normalize();
  }

  private static Map<String, String> spark(Table job) {
    Map<String, String> spark = new HashMap<>();
    Table table = job.table("spark");
    if (table != null) {
      table
          .flattened()
          .forEach(
              (key, value) -> spark.put(key.startsWith("spark.") ? key : "spark." + key, value));
    }
    String master = job.text("master");
    if (master != null) {
      spark.put(Job.MASTER, master);
    }
    return spark;
  }

  /** The keys that are left are the defaults of tasks' keys. */
  private static Settings settings(Table job) {
    double timeLimit =
        job.number("time_limit", Settings.DEFAULT_TIME_LIMIT, t -> t > 0, "a positive number");
    Map<String, String> defaults = job.rest();
    for (String key : defaults.keySet()) {
      if (!Keys.isKnown(key) || key.equals("id")) {
        throw job.error("unknown key " + Texts.excerpt(key) + "; docs/cluster.md lists the keys");
      }
    }
    return new Settings(defaults, timeLimit);
  }

  private static Generator family(Table family, String source) {
    Table random = family.table("random");
    return random == null
        ? Template.read(family, source)
        : RandomRecurrences.read(random, source, family.rest());
  }
}
