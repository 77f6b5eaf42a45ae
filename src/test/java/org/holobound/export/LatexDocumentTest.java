package org.holobound.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.result.Solved.CATALAN;
import static org.holobound.result.Solved.answer;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.holobound.result.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatexDocumentTest {
  private static final String ODD = "} \\input{x} $a_b^^5c #1 & 50% ~ é λ\n\n\\end{document}";

  @Test
  void usersTextIsEscaped() {
    assertThat(LatexDocument.text("\\def\\x{$_^%}é λ\n"))
        .isEqualTo(
            "\\textbackslash{}def\\textbackslash{}x\\{\\$\\_\\textasciicircum{}\\%\\}é [U+03BB][U+000A]");
  }

  @Test
  void aSectionHasTheFormulaTheMarkedGuessAndTheAssumptions() {
    assertThat(LatexDocument.section(answer(CATALAN + "; conjectured: true")))
        .contains("4^{n}", "|R(n)| &\\le", "A guess", "\\frac{1}{\\sqrt{\\pi}}", "Conditional: ");
  }

  @Test
  void pdflatexSetsTheDocument(@TempDir Path folder) throws IOException, InterruptedException {
    String sections =
        List.of(
                CATALAN + "; id: " + ODD,
                CATALAN + "; order: 12",
                CATALAN + "; order: 60",
                CATALAN + "; task: sign",
                "recurrence: 2*n*a(n) = (2*n-1)*a(n-1) - 2*(n-1)*a(n-2); initial: 1, 1/2",
                "recurrence: a(n) = " + ODD,
                "task: mzv; indices: 2; digits: 500")
            .stream()
            .map(task -> LatexDocument.section(Solved.row(task)))
            .collect(Collectors.joining("\n"));
    Files.writeString(
        folder.resolve("all.tex"), LatexDocument.OPENING + sections + LatexDocument.CLOSING);
    ProcessBuilder command =
        new ProcessBuilder(
                "pdflatex",
                "-halt-on-error",
                "-interaction=nonstopmode",
                "-no-shell-escape",
                "all.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    Process latex;
    try {
      latex = command.start();
    } catch (IOException e) {
      latex = abort("pdflatex is not installed");
    }
    String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    assertThat(latex.waitFor()).as(log).isZero();
    assertThat(log).contains("Output written").doesNotContain("Overfull \\hbox");
  }
}
