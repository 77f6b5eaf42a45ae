package org.holobound.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.result.Solved.with;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.Map;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static final ResultRow CATALAN = Solved.answer(Solved.CATALAN);

  private static String write(ResultRow row) {
    CsvTable table = new CsvTable();
    table.survey(row);
    return table.header() + "\n" + table.line(row) + "\n";
  }

  private static Map<String, String> cells(ResultRow row) throws IOException {
    return new CsvMapper()
        .readerForMapOf(String.class)
        .with(CsvSchema.emptySchema().withHeader())
        .readValue(write(row).replace("\uFEFF", ""));
  }

  private static ResultRow saying(String text) {
    return CATALAN.toBuilder()
        .set(Columns.ID, text)
        .set(Columns.REASON, text)
        .set(Columns.LABELS, Map.of("=note", text))
        .build();
  }

  @Test
  void numbersStayNumbers() throws IOException {
    assertThat(cells(with(CATALAN, Columns.PARAMETERS, Map.of("c", "-3"))))
        .containsEntry("leading_exponent", "-1.5")
        .containsEntry("parameters.c", "-3")
        .containsEntry("guessed_coefficient", "'1/sqrt(Pi)")
        .containsEntry("formula", CATALAN.require(Columns.FORMULA));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+A1",
        "-2+3",
        "@SUM(A1)",
        "\t=1",
        " =1",
        "\u00a0=1",
        "＝1",
        "'quoted",
        "1/2",
        "007",
        "1e5",
        "123456789012345678",
        "TRUE",
        "MARCH1",
        "(5)",
        "#N/A"
      })
  void whatASpreadsheetWouldRunOrConvertIsMarkedAsText(String text) throws IOException {
    Map<String, String> cells = cells(saying(text));
    for (String name : new String[] {"id", "reason", "labels.=note"}) {
      assertThat(cells.get(name)).isEqualTo("'" + text.replace("\t", "\t'"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"A000108", "a, \"b\"\r\nc", "Pólya 😀", "x=1", "42"})
  void otherTextComesBackAsItWas(String text) throws IOException {
    assertThat(cells(saying(text))).containsEntry("id", text).containsEntry("labels.=note", text);
  }

  @Test
  void noFormulaStartsWhereAnotherSeparatorWouldSplit() throws IOException {
    assertThat(cells(saying("a;=1+1\n@b"))).containsEntry("id", "a;'=1+1\n'@b");
  }

  @Test
  void theByteOrderMarkComesOnlyWithOtherLettersAndLongCellsAreCut() throws IOException {
    assertThat(write(saying("Pólya"))).startsWith("\uFEFFid,");
    assertThat(write(CATALAN)).startsWith("id,");
    assertThat(cells(with(CATALAN, Columns.EXACT, "7".repeat(50_000))).get("exact"))
        .contains("cut short")
        .hasSizeLessThan(32_767);
  }
}
