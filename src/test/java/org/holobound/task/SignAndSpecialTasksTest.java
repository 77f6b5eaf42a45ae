package org.holobound.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.holobound.Holobound;
import org.junit.jupiter.api.Test;

class SignAndSpecialTasksTest {
  private static final Holobound ENGINE = Holobound.withDefaults();
  private static final String AERATED =
      "'recurrence': 'n*a(n) = 4*(n-1)*a(n-2)', 'initial': [1, 0]";

  /** The row of a task; single quotes stand for double ones in both. */
  private static String row(String keys) {
    return ENGINE.run("{" + keys.replace('\'', '"') + "}").get(0).replace('"', '\'');
  }

  @Test
  void theSignStandsAloneOrBesideAnExpansion() {
    String sign = "'verdict':'nonnegative','index':1";
    assertThat(row("'task': 'sign', " + AERATED)).contains(sign, "'pattern':'+0'");
    assertThat(row("'sign': true, " + AERATED)).contains(sign, "'valid_from':50");
    assertThat(row(AERATED)).doesNotContain("verdict");
  }

  @Test
  void anExpansionSurvivesASequenceThatHasNoSign() {
    assertThat(row("'sign': true, 'recurrence': 'a(n) = 2*i*a(n-1)', 'initial': [1]"))
        .contains("'status':'certified'", "'verdict':'undecided'", "a(1) is not real");
  }

  @Test
  void termsAreExactOrCarryAnyExponent() {
    assertThat(row("'task': 'term', 'n': 10, " + AERATED)).contains("'exact':'252'");
    assertThat(
            row("'task': 'term', 'n': '10^18', 'recurrence': '10*a(n) = a(n-1)', 'initial': [3]"))
        .contains("'re':'3e-1000000000000000000'");
  }

  @Test
  void valuesSayWhatTheyRestOn() {
    assertThat(row("'task': 'pfq', 'a': [-2, 3], 'b': [4], 'z': '1/2'")).contains("'exact':'2/5'");
    assertThat(row("'task': 'pfq', 'a': [1], 'b': [-4], 'z': 1")).contains("'invalid'", "pole");
    assertThat(row("'task': 'mzv', 'indices': [2, 'x']")).contains("'invalid'", "indices: item 2");
    assertThat(ENGINE.expsum(List.of("2", "-1"), List.of("0", "log(2)")).isCertified()).isFalse();
    assertThat(ENGINE.polylog("1/2", 1).value().toString()).startsWith("[0.69314718055994");
  }
}
