package org.holobound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.holobound.task.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** bin/holobound, in the unpacked archive and in a checkout whose Maven is a stand-in. */
class LauncherIT {
  @TempDir private Path folder;

  private record Call(Process process, Path out, Path err) {
    int status() throws InterruptedException {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      return process.exitValue();
    }

    String output() throws IOException, InterruptedException {
      assertThat(status()).as(Files.readString(err)).isZero();
      return Files.readString(out);
    }
  }

  /** The stand-in logs each build, takes a moment, and fails on request. */
  @BeforeEach
  void replaceMaven() throws IOException {
    Path maven = Files.createDirectory(folder.resolve("tools")).resolve("mvn");
    Files.writeString(
        maven,
        """
        #!/bin/sh
        echo built | tee -a '%1$s/builds'
        sleep 1
        [ ! -e '%1$s/fail' ] && mkdir -p target/lib/spark && cp -R '%2$s/core' '%2$s/holobound.jar' target/lib
        """
            .formatted(folder, Path.of("target/lib").toAbsolutePath()));
    assertThat(maven.toFile().setExecutable(true)).isTrue();
  }

  private Call start(String... command) throws IOException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().merge("PATH", folder + "/tools", (path, tools) -> tools + ":" + path);
    builder.environment().put("LC_ALL", "C");
    // Java announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return new Call(builder.start(), out, err);
  }

  @Test
  void theArchiveRunsTheMainJobElsewhereWithoutMaven() throws Exception {
    String name = "holobound-" + Version.NUMBER;
    start("tar", "xzf", Path.of("target", name + ".tar.gz").toAbsolutePath().toString()).output();
    Files.createSymbolicLink(folder.resolve("link"), Path.of(name, "bin/holobound"));

    Call sweep = start("./link", "sweep", name + "/jobs/examples.toml", "--strict");
    assertThat(sweep.output()).isEmpty();
    assertThat(Files.readAllLines(sweep.err()))
        .as("the summary, and nothing from Spark")
        .allMatch(line -> line.matches(" +\\d+ .*|Results are in .*|warning: .*"));
    assertThat(start("./link", "export", name + "/out/examples").output())
        .contains("\"id\":\"catalan\",\"task\":\"asymptotics\",\"status\":\"certified\"");
    assertThat(folder.resolve(name).resolve("holobound-cluster.jar")).exists();
    assertThat(folder.resolve("builds")).doesNotExist();
  }

  @Test
  void aCheckoutIsBuiltOnceWhenMissingOrStale() throws Exception {
    Path checkout = folder.resolve("check out");
    Path source = Files.createDirectories(checkout.resolve("src/main")).resolve("Source.java");
    Files.createFile(source);
    Files.createFile(checkout.resolve("pom.xml"));
    Path launcher = Files.createDirectory(checkout.resolve("bin")).resolve("holobound");
    Files.copy(Path.of("bin/holobound"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
    String[] version = {launcher.toString(), "--version"};
    String expected = "holobound " + Version.NUMBER + "\n";
    Path builds = folder.resolve("builds");

    for (Call call : List.of(start(version), start(version))) {
      assertThat(call.output()).as("the build writes to standard error").isEqualTo(expected);
    }
    Call again = start(version);
    assertThat(again.output()).isEqualTo(expected);
    assertThat(again.err()).isEmptyFile();
    assertThat(builds).hasContent("built");

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().minusMillis(100)));
    Files.createFile(folder.resolve("fail"));
    Call failed = start(version);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).content().contains("the build failed");
    Files.delete(folder.resolve("fail"));
    assertThat(start(version).output()).isEqualTo(expected);
    assertThat(builds).hasContent("built\nbuilt\nbuilt");

    // The shell writes the Unicode minus, whatever this process's own locale is.
    String script = "\"$0\" asymptotics \"a(n) = 3*a(n$(printf '\\342\\210\\222')1)\" --initial 1";
    assertThat(start("sh", "-c", script, launcher.toString()).output()).contains("3^n");
  }
}
