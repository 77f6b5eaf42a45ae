package org.holobound.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.holobound.result.Columns;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.junit.jupiter.api.Test;

class OeisEntriesTest {
  private static final String POWERS = "1,2,4,8,16,32,64,128";

  private static InputRecord entry(String terms, String... formulas) throws IOException {
    StringBuilder text = new StringBuilder("%S A000001 " + terms + "\n%O A000001 1,2\n");
    for (String formula : formulas) {
      text.append("%F A000001 ").append(formula).append('\n');
    }
    return TaskReaderTest.read("A000001.seq", text.toString()).get(0);
  }

  @Test
  void theLowestProvedRecurrenceThatAgreesIsTaken() throws IOException {
    InputRecord record =
        entry(
            POWERS,
            "a(n) = 2^(n-1).",
            "a(n) = 3*a(n-1).",
            "Conjecture: a(n) = 2*a(n-1).",
            "a(n) = 8*a(n-3).",
            "G.f.: x/(1-2*x). a(n) = 4*a(n-2).");
    assertThat(record.keys())
        .containsEntry("recurrence", "a(n) = 4*a(n-2).")
        .containsEntry("conjectured", "false")
        .containsEntry("offset", "1");
  }

  @Test
  void aBlockOfConjecturesCoversItsLines() throws IOException {
    String heading = "Conjectures from _A. Name_, Jan 01 2020: (Start)";
    assertThat(entry(POWERS, heading, "a(n) = 2*a(n-1).", "(End)").keys())
        .containsEntry("conjectured", "true");
    assertThat(entry(POWERS, heading, "G.f.: 1. (End)", "a(n) = 2*a(n-1).").keys())
        .containsEntry("conjectured", "false");
  }

  @Test
  void aContradictedRecurrenceNamesTheTerm() throws IOException {
    assertThat(Runner.run(entry(POWERS, "a(n) = 3*a(n-1)."), Settings.DEFAULT).get(Columns.REASON))
        .contains("a(8) = 128 contradicts");
  }

  @Test
  void aFormulaForOneCaseIsNotTrusted() throws IOException {
    String terms = "4,1,10,2,16,3,22,4";
    assertThat(entry(terms, "For even n:", "a(n) = n/2.", "a(n) = a(n-2) + 1.").keys())
        .isEqualTo(Map.of("id", "A000001", "terms", terms, "offset", "1"));
  }

  @Test
  void entriesFollowOneAnother() throws IOException {
    var records =
        TaskReaderTest.read(
            "stdin",
            "Search: id:A1\n%S A000001 1,2\n%V A000001 1,-2\n\n%I A000002\n%N A000002 Empty\n%I A000003\n%S A000003 3,\n4\n# end\n");
    assertThat(records).map(InputRecord::id).containsExactly("A000001", "A000002", "A000003");
    assertThat(records.get(0).keys()).containsEntry("terms", "1,-2");
    assertThat(records.get(0).notes()).hasSize(1);
    assertThat(records.get(1).problem()).isNotNull();
    assertThat(records.get(2).keys()).containsEntry("terms", "3,4");
  }
}
