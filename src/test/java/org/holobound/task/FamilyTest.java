package org.holobound.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
  @Test
  void membersCoverEveryCombinationOnce() {
    Family family =
        new Family(
            "jobs/j.toml",
            Map.of("id", "f{c}", "z", "{d}"),
            new TreeMap<>(Map.of("c", "0..1 step 1/2", "d", "[7, -1]")));
    assertThat(LongStream.range(0, family.size()).mapToObj(index -> family.get(index).id()))
        .containsExactly("f0/d=7", "f0/d=-1", "f1/2/d=7", "f1/2/d=-1", "f1/d=7", "f1/d=-1");
  }

  @Test
  void aValueStaysOneFactor() {
    Map<String, String> template =
        Map.of("recurrence", "a_{n+1} = 2{c}^2 a_{n}", "initial", "1, 2*{c}^2");
    ResultRow row =
        Runner.run(new Family("j", template, Map.of("c", "-3/2")).get(0), Settings.DEFAULT);
    assertThat(row.get(Columns.LEADING_GROWTH)).isEqualTo(4.5);
    assertThat(row.get(Columns.PARAMETERS)).isEqualTo(Map.of("c", "-3/2"));
  }

  @Test
  void aWholeNumberTakesBracketsOnlyWhereItWouldRunIn() {
    Family family =
        new Family("j", Map.of("recurrence", "a(n) = 2{k} a(n-{k}) for n > {k}"), Map.of("k", "3"));
    assertThat(family.get(0).keys()).containsEntry("recurrence", "a(n) = 2(3) a(n-3) for n > 3");
  }

  @Test
  void aHugeFamilyIsNotExpandedInAdvance() {
    Family family = new Family("j", Map.of("z", "{c}"), Map.of("c", "10^9..1 step -1"));
    assertThat(family.get(family.size() - 1).keys()).containsEntry("z", "1");
  }

  @ParameterizedTest
  @CsvSource({
    "c,5..1,holds no value",
    "c,1..5 step 0,does not lead",
    "c,1..x,parameter c",
    "c,1..10^30,at most",
    "k,1..2,not used"
  })
  void badRangesAreRefused(String name, String range, String reason) {
    assertThatThrownBy(() -> new Family("j", Map.of("z", "{c}"), Map.of(name, range)))
        .hasMessageContaining(reason);
  }
}
