package org.holobound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.holobound.task.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the README's commands in the unpacked archive, and compares what it shows of their output.
 */
class ReadmeIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|console)\n(.*?)```");

  /** The commands that run this very test. */
  private static final Pattern BUILD = Pattern.compile("(mvn |\\.ci/run).*");

  @TempDir private Path folder;

  @Test
  void theCommandsRunAndPrintWhatIsShown() throws Exception {
    String name = "holobound-" + Version.NUMBER;
    run(folder, "tar xzf '" + Path.of("target", name + ".tar.gz").toAbsolutePath() + "'");
    Path home = folder.resolve(name);
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(Path.of("README.md"))).results().toList();
    assertThat(blocks).extracting(block -> block.group(1)).contains("sh", "console");
    for (MatchResult block : blocks) {
      if (block.group(1).equals("sh")) {
        for (String line :
            block.group(2).lines().filter(BUILD.asMatchPredicate().negate()).toList()) {
          run(home, line);
        }
      } else {
        for (String session : block.group(2).substring("$ ".length()).split("(?m)^\\$ ")) {
          String[] parts = session.split("\n", 2);
          assertThat(run(home, parts[0])).as(parts[0]).isEqualTo(parts[1]);
        }
      }
    }
    assertThat(home.resolve("out/examples.html")).content().contains("\"catalan\"");
  }

  private String run(Path directory, String command) throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    Process process =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as("%s%n%s", command, Files.readString(err)).isZero();
    return Files.readString(out);
  }
}
