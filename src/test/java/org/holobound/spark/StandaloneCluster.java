package org.holobound.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A Spark installation made of the build's jars, with a master and two workers on loopback. */
final class StandaloneCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** Short-lived processes on few cores are better off without the optimising compiler. */
  private static final List<String> LIGHT_JVM =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private final Path home;
  private final String url;
  private final List<Process> started = new ArrayList<>();

  /** A process, and the files that hold its standard output and error. */
  record Run(Process process, Path out, Path err) {}

  StandaloneCluster(Path home) throws Exception {
    this.home = home;
    Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    link(Path.of("target/lib/spark"), ".*");
    // Those of our libraries that Spark has too. The others must come from the cluster jar.
    link(Path.of("target/lib/core"), "(jackson-(core|databind|annotations)|commons-math3).*");
    String port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      port = Integer.toString(free.getLocalPort());
    }
    url = "spark://" + HOST + ":" + port;
    Run master =
        start("master.Master", List.of("--host", HOST, "--port", port, "--webui-port", "0"));
    await("the master", master, () -> Files.readString(master.err()).contains("elected leader"));
    for (int i = 0; i < 2; i++) {
      String work = home.resolve("work" + i).toString();
      start(
          "worker.Worker",
          List.of(
              "--host",
              HOST,
              "--webui-port",
              "0",
              "--cores",
              "1",
              "--memory",
              "1g",
              "--work-dir",
              work,
              url));
    }
    await(
        "the workers",
        master,
        () -> Files.readString(master.err()).split("Registering worker").length > 2);
  }

  private void link(Path folder, String names) throws IOException {
    try (Stream<Path> jars = Files.list(folder.toAbsolutePath())) {
      for (Path jar : jars.filter(jar -> jar.getFileName().toString().matches(names)).toList()) {
        Files.createSymbolicLink(home.resolve("jars").resolve(jar.getFileName()), jar);
      }
    }
  }

  /** Submits a sweep with the cluster jar, as spark-submit would. */
  Run submit(List<String> settings, List<String> sweep) throws IOException {
    List<String> command = options(settings);
    command.addAll(
        List.of(Path.of("target/holobound-cluster.jar").toAbsolutePath().toString(), "sweep"));
    command.addAll(sweep);
    return start("SparkSubmit", command);
  }

  /** Starts a sweep on this cluster with bin/holobound. */
  Run launch(List<String> sweep) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(Path.of("bin/holobound").toAbsolutePath().toString(), "sweep"));
    command.addAll(options(List.of()));
    command.addAll(sweep);
    return start(command);
  }

  private List<String> options(List<String> settings) {
    List<String> command = new ArrayList<>(List.of("--master", url));
    command.addAll(
        List.of("--properties-file", Path.of("conf/standalone.conf").toAbsolutePath().toString()));
    Stream.concat(
            Stream.of(
                "spark.driver.host=" + HOST,
                "spark.ui.enabled=false",
                "spark.executor.cores=1",
                "spark.executor.memory=600m",
                "spark.executor.extraJavaOptions=" + String.join(" ", LIGHT_JVM),
                "spark.executor.extraClassPath=" + testClasses()),
            settings.stream())
        .forEach(setting -> command.addAll(List.of("--conf", setting)));
    return command;
  }

  private static Path testClasses() {
    return Path.of("target/test-classes").toAbsolutePath();
  }

  private Run start(String deployClass, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(LIGHT_JVM);
    command.add("@" + Path.of("conf/spark-jvm.options").toAbsolutePath());
    command.addAll(
        List.of("-Xmx1g", "-Dspark.master.rest.enabled=false", "-Djava.io.tmpdir=" + home));
    command.addAll(List.of("-cp", home.resolve("jars") + "/*:" + testClasses()));
    command.add("org.apache.spark.deploy." + deployClass);
    command.addAll(arguments);
    return start(command);
  }

  private Run start(List<String> command) throws IOException {
    Path out = home.resolve(started.size() + ".out");
    Path err = home.resolve(started.size() + ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_OPTS", String.join(" ", LIGHT_JVM));
    // Java announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", HOST);
    builder.environment().put("SPARK_LOCAL_HOSTNAME", HOST);
    started.add(builder.start());
    return new Run(started.get(started.size() - 1), out, err);
  }

  /** The processes that this cluster has started whose main class has this name. */
  List<ProcessHandle> running(String mainClass) {
    return started.stream()
        .flatMap(Process::descendants)
        .filter(process -> commandLine(process).contains(mainClass))
        .toList();
  }

  /** Java cuts a command line off at 4 KB, and a class path is longer. */
  private static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"));
    } catch (IOException e) {
      return process.info().commandLine().orElse("");
    }
  }

  /** Waits for a condition, for as long as the process lives that is to bring it about. */
  static void await(String what, Run run, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (!run.process().isAlive() || Instant.now().isAfter(deadline)) {
        throw new AssertionError(
            "waited in vain for " + what + ":\n" + Files.readString(run.err()));
      }
      Thread.sleep(20);
    }
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> children = started.stream().flatMap(Process::descendants).toList();
    started.forEach(process -> process.destroyForcibly().onExit().join());
    children.forEach(ProcessHandle::destroyForcibly);
    // JUnit would warn of each link that it finds in its folder.
    try (Stream<Path> links = Files.list(home.resolve("jars"))) {
      for (Path link : links.toList()) {
        Files.delete(link);
      }
    }
  }
}
