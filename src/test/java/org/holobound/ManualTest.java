package org.holobound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern LINK =
      Pattern.compile("\\]\\(([\\w./-]+\\.(?:md|png))(?:#[^)]*)?\\)");

  private static List<Path> pages(int depth) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("docs"), depth)) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<Path> links(Path page) throws IOException {
    return LINK.matcher(Files.readString(page))
        .results()
        .map(link -> page.resolveSibling(link.group(1)).normalize())
        .toList();
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    assertThat(links(README)).containsAll(pages(1));
  }

  @Test
  void theArchitectureNamesEveryPackage() throws IOException {
    String page = Files.readString(Path.of("docs/architecture.md"));
    try (Stream<Path> entries = Files.list(Path.of("src/main/java/org/holobound"))) {
      assertThat(entries.filter(Files::isDirectory))
          .isNotEmpty()
          .allSatisfy(folder -> assertThat(page).contains("`" + folder.getFileName() + "`"));
    }
  }
}
