package org.holobound;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String FACADE = "org.holobound";
  private static final Path SOURCES = Path.of("src/main/java");

  /** Each package may use those before it. The empty name is the facade. */
  private static final List<String> LAYERS =
      List.of(
          "refusal",
          "ball",
          "algebra",
          "holonomic",
          "guess",
          "walk",
          "local",
          "majorant",
          "continuation",
          "evaluation",
          "asymptotics",
          "sign",
          "term",
          "special",
          "syntax",
          "result",
          "verify",
          "task",
          "format",
          "export",
          "",
          "job",
          "spark",
          "report",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> hasSource(location.asURI().toString()))
          .importPackages(FACADE);

  private static boolean hasSource(String classFile) {
    String name = classFile.substring(classFile.lastIndexOf("org/holobound/"));
    return Files.exists(SOURCES.resolve(name.replaceFirst("(\\$.*)?\\.class$", ".java")));
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().replaceFirst("^org\\.holobound\\.?", "").split("\\.")[0];
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    assertThat(PRODUCT.stream().map(ArchitectureTest::layer)).isNotEmpty().isSubsetOf(LAYERS);
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(FACADE))
                .filter(
                    use ->
                        LAYERS.indexOf(layer(use.getTargetClass()))
                            > LAYERS.indexOf(layer(use.getOriginClass())))
                .map(use -> use.getDescription()))
        .isEmpty();
  }

  @Test
  void onlySparkKnowsSparkHadoopParquetAndKryo() {
    confine(
        "org.holobound.spark..",
        "org.apache.spark..",
        "org.apache.hadoop..",
        "org.apache.parquet..",
        "com.esotericsoftware..",
        "scala..");
  }

  @Test
  void ringsStaysBehindAlgebra() {
    confine("org.holobound.algebra..", "cc.redberry..");
  }

  @Test
  void verifySharesOnlyTheRowWithWhatItChecks() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> layer(type).equals("verify"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType())
                .filter(type -> type.getPackageName().startsWith(FACADE))
                .filter(type -> !layer(type).equals("verify"))
                .map(JavaClass::getName))
        .isNotEmpty()
        .allMatch(name -> name.matches(".*\\.result\\.(Columns?|Status|\\w+Row)"));
  }

  private static void confine(String owner, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarkedAndAllButTheFacadeSayInternal() throws IOException {
    List<Path> packages;
    try (Stream<Path> files = Files.walk(SOURCES)) {
      packages = files.filter(Files::isRegularFile).map(Path::getParent).distinct().toList();
    }
    for (Path folder : packages) {
      Path info = folder.resolve("package-info.java");
      assertThat(info).content().contains("@NullMarked");
      if (!folder.endsWith("org/holobound")) {
        assertThat(info).content().contains("Internal.");
      }
    }
  }
}
