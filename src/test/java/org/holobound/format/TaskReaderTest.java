package org.holobound.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.syntax.Limits;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TaskReaderTest {
  private static final String CATALAN = "(n+1)*a(n) = (4*n-2)*a(n-1)";
  private static final Map<String, String> BY_RECURRENCE =
      Map.of("recurrence", CATALAN, "initial", "1,1,2,5");
  private static final Map<String, String> BY_TERMS = Map.of("terms", "1,1,2,5");

  record Sample(String name, String text, Map<String, String> meaning, boolean takesTitle) {}

  static Stream<Sample> samples() {
    String object =
        "\"id\": \"A000108\", \"recurrence\": \"" + CATALAN + "\", \"initial\": [1, \"1\", 2.0, 5]";
    String row = "A000108@" + CATALAN + "@";
    String header = "Id@ RECURRENCE @Initial terms\n";
    return Stream.of(
        new Sample("t.jsonl", "{" + object + ", \"order\": null}\n", BY_RECURRENCE, false),
        new Sample("stdin", "{" + object + "}", BY_RECURRENCE, false),
        new Sample("t.json", "[\n{\n" + object + "\n}\n]\n", BY_RECURRENCE, false),
        new Sample(
            "t.csv", (header + row + "\"1,1,2,5\"\n@@\n").replace('@', ','), BY_RECURRENCE, true),
        new Sample(
            "t.csv", (header + row + "1,1,2,5\n" + header).replace('@', ';'), BY_RECURRENCE, true),
        new Sample(
            "t.txt", (header + row + "'1, 1, 2, 5\n").replace('@', '\t'), BY_RECURRENCE, true),
        new Sample("t.csv", (header + row + "1@1@2@5@@\n").replace('@', ','), BY_RECURRENCE, true),
        new Sample("t.csv", "sep=;\nid;terms;;;\nA000108;1;1;2;=\"5\"\n", BY_TERMS, true),
        new Sample("stripped", "A000108 ,1,1,2,5,\n", BY_TERMS, true),
        new Sample("b000108.txt", "0 1\n1\t1\n 2  2 # two\n3 5\n", BY_TERMS, true),
        new Sample("b000108.csv", "n,a(n)\n0,1\n1,1\n2,2\n3,5\n,\n", BY_TERMS, true),
        new Sample(
            "t.seq",
            "%I A000108\n%S A000108 1,1,\n%T A000108 2,5\n%O A000108 0,3\n",
            BY_TERMS,
            true),
        new Sample(
            "t.seq",
            "%I A000108 M1459\n%S A000108 1,1,2,5\n%F A000108 G.f.: (1-sqrt(1-4*x))/(2*x).\n%F A000108 "
                + CATALAN
                + ". - _A. Name_, Jan 01 2020\n%O A000108 0,3\n",
            BY_RECURRENCE,
            true),
        new Sample(
            "holos.txt",
            "A000108\tholos\t0\t[[0],[2,-4],[1,1]]\t[1,1,2,5]\t0\t0\tCatalan\n",
            Map.of("recurrence", CATALAN + " for n > 3", "initial", "1,1,2,5"),
            true),
        new Sample(
            "holos.csv",
            "\"A000108\",\"holos\",0,\"[[0],[2,-4],[1,1]]\",\"[1,1,2,5]\"\n",
            Map.of("recurrence", CATALAN + " for n > 3", "initial", "1,1,2,5"),
            true),
        new Sample(
            "t.txt",
            "A000108: " + CATALAN + ", a(0)=a(1)=1, a(2)=2, a(3)=5\n",
            BY_RECURRENCE,
            false));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void ordinaryVariantsChangeNothing(Sample sample) throws IOException {
    String text = sample.text();
    List<byte[]> variants = new ArrayList<>();
    for (String changed :
        List.of(
            text,
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            text.strip(),
            "\n \n# a comment, with = signs\n" + text.replace("\n", "\n\n# another\n"),
            sample.takesTitle() ? "Our sequences, 2nd edition\nTerms\n\n" + text : text)) {
      variants.add(changed.getBytes(UTF_8));
    }
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
      variants.add(("\ufeff" + text).getBytes(charset));
    }
    variants.add(text.getBytes(UTF_16LE));
    variants.add(gzip(("\ufeff" + text).getBytes(UTF_16LE), 1));
    String expected = described(InputRecord.of("", 1, sample.meaning())).require(Columns.INPUT);
    for (byte[] variant : variants) {
      List<InputRecord> records = read(sample.name(), variant);
      assertThat(records).as(new String(variant, UTF_8)).hasSize(1);
      assertThat(records.get(0).id()).isEqualTo("A000108");
      assertThat(described(records.get(0)).get(Columns.INPUT))
          .as(records.toString())
          .isEqualTo(expected);
      assertThat(described(records.get(0)).get(Columns.LABELS)).isNull();
    }
  }

  @Test
  void aBadLineGetsItsOwnRecordAndTheRestGoOn() throws IOException {
    List<InputRecord> records =
        read(
            "d/t.jsonl",
            "oops\n{\"id\":\"cut\",\"ode\":\n\n{\"a\":1,\"a\":2}\n{\"x\":1} {}\n{\"x\":"
                + "[".repeat(100_000)
                + "\n{\"x\":0.10}\n");
    assertThat(records)
        .map(InputRecord::id)
        .containsExactly("t.jsonl:1", "cut", "t.jsonl:4", "t.jsonl:5", "t.jsonl:6", "t.jsonl:7");
    assertThat(reason(records.get(1))).startsWith("bad JSON at column");
    assertThat(reason(records.get(2))).contains("'a' is given twice");
    assertThat(reason(records.get(3))).contains("one object a line");
    assertThat(reason(records.get(4))).contains("nests");
    assertThat(records.get(5).keys()).isEqualTo(Map.of("x", "0.10"));
  }

  @Test
  void aStrayQuoteCostsOneRow() throws IOException {
    List<InputRecord> records =
        read(
            "t.csv",
            "terms,id,note\n\"1,2,a,x\n\"3,4\",b,\"two\n\n# lines, \"\"quoted\"\"\"\n5,#6,\n7,d,e,f\n");
    assertThat(reason(records.get(0))).contains("quotation mark");
    assertThat(records.get(1).keys())
        .isEqualTo(Map.of("terms", "3,4", "id", "b", "note", "two\n\n# lines, \"quoted\""));
    assertThat(records.get(2).line()).isEqualTo(6);
    assertThat(reason(records.get(3))).contains("4 cells");
    assertThat(records.get(3).id()).isEqualTo("d");
  }

  @Test
  void idsThatStartWithAHashAreNoComments() throws IOException {
    assertThat(read("t.csv", "id,terms\n#12,1\n#N/A,2\n#old,3\n"))
        .map(InputRecord::id)
        .containsExactly("#12", "#N/A");
  }

  @Test
  void legacyTextIsReadAsWindows1252() throws IOException {
    byte[] bytes = "id;recurrence\nApéry;a(n) = n²–1\n".getBytes(Charset.forName("windows-1252"));
    assertThat(read("t.csv", bytes).get(0).keys())
        .isEqualTo(Map.of("id", "Apéry", "recurrence", "a(n) = n²–1"));
  }

  @Test
  void aGuessedEncodingIsNoted() throws IOException {
    byte[] bytes = "id;terms\nApéry;1\nplain;2\n".getBytes(Charset.forName("windows-1252"));
    assertThat(read("t.csv", bytes)).map(record -> record.notes().size()).containsExactly(1, 0);
  }

  @Test
  void aDamagedFirstRecordIsNoTitle() throws IOException {
    assertThat(read("h.txt", "A000001\t?\t0\t[0,1,-1]\t[1]\nA000002\tholos\t0\t[0,1,-1]\t[1]\n"))
        .map(InputRecord::id)
        .containsExactly("A000001", "A000002");
  }

  @Test
  void unreadableFilesSayWhy() throws IOException {
    assertThat(reason(read("t.csv", "id,recurence\nx,a(n)=1\n").get(0))).contains("no header");
    assertThat(reason(read("t.csv", "terms,Terms\n1,2\n").get(0))).contains("twice");
    assertThat(reason(read("t.csv", "PK\3\4....").get(0))).contains("save it as CSV");
    assertThat(reason(read("b1.txt", "0 1\n1 1\n3 5\n").get(0)))
        .isEqualTo("line 3: expected the index 2, not 3");
    assertThat(read("t.csv", "")).isEmpty();
  }

  @Test
  void roundedTermsAreRefusedByName() throws IOException {
    for (String text :
        List.of(
            "id,initial,,recurrence\nx,1,1.23457E+15,a(n)=a(n-1)\n",
            "id;recurrence;initial\nx;a(n)=a(n-1);1;1,23457E+15\n")) {
      assertThat(Runner.run(read("t.csv", text).get(0), Settings.DEFAULT).get(Columns.REASON))
          .contains("a(1)", "23457E+15", "rounded");
    }
  }

  @Test
  void onlyFilesWithoutAnOffsetAssumeOne() throws IOException {
    assertThat(read("stripped", "A000001 ,1,2,\n").get(0).notes())
        .singleElement()
        .asString()
        .contains("offset", "a(0)");
    InputRecord listed = read("b000001.txt", "-1 5\n0 6\n").get(0);
    assertThat(listed.notes()).isEmpty();
    assertThat(listed.keys()).containsEntry("offset", "-1");
  }

  @Test
  void aJoeisRecurrenceStartsFromZeros() throws IOException {
    InputRecord franel =
        read("h.txt", "A000172\tholos\t0\t[[0],[-8,16,-8],[-2,7,-7],[0,0,1]]\t[1]\t0\t0\n").get(0);
    assertThat(described(franel).get(Columns.INPUT)).contains("\"initial\":[\"1\",\"2\"]");
    assertThat(reason(read("h.txt", "A000001\tholos\t0\t[0,1,-1]\t[1]\t0\t1\n").get(0)))
        .contains("type 0");
  }

  @Test
  void anOverlongLineCostsOneRow() throws IOException {
    List<InputRecord> records =
        read("t.jsonl", "{\"x\":\"" + "1".repeat(Limits.LINE_LENGTH) + "\"}\n{\"id\":\"next\"}");
    assertThat(Objects.requireNonNull(records.get(0).problem()).kind())
        .isEqualTo(Refusal.Kind.LIMIT);
    assertThat(records.get(1).id()).isEqualTo("next");
  }

  @Test
  void tooManyKeysCostOneRow() throws IOException {
    StringBuilder line = new StringBuilder("{'id':'wide'");
    for (int i = 0; i < Limits.KEYS; i++) {
      line.append(",'k").append(i).append("':1");
    }
    InputRecord record = read("t.jsonl", line + "}").get(0);
    assertThat(reason(record)).contains("keys");
    assertThat(record.keys()).containsOnlyKeys("id");
  }

  @Test
  void aGzipBombIsRefusedAtItsFirstBlock() throws IOException {
    for (String filler : List.of("\0", "\n", "x\n")) {
      assertThat(read("t.gz", gzip(filler.repeat(1 << 20).getBytes(UTF_8), 8)))
          .map(TaskReaderTest::reason)
          .singleElement()
          .asString()
          .contains("expands");
    }
  }

  @Test
  void aCutGzipFileIsAFailureToRead() throws IOException {
    byte[] whole = gzip("{\"id\":1}\n".getBytes(UTF_8), 100);
    assertThatThrownBy(() -> read("t.jsonl.gz", Arrays.copyOf(whole, whole.length - 9)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("t.jsonl.gz: the gzip data is damaged or cut short");
  }

  /** The row's description of the task, which is not solved. */
  static ResultRow described(InputRecord record) {
    return Runner.refuse(record, Settings.DEFAULT, Status.LIMIT, "not solved");
  }

  static List<InputRecord> read(String name, String text) throws IOException {
    return read(name, text.getBytes(UTF_8));
  }

  static List<InputRecord> read(String name, byte[] bytes) throws IOException {
    List<InputRecord> records = new ArrayList<>();
    try (TaskReader reader =
        TaskReader.open(ByteSource.of(name, new ByteArrayInputStream(bytes)))) {
      reader.forEachRemaining(records::add);
    }
    return records;
  }

  private static String reason(InputRecord record) {
    return Objects.requireNonNull(record.problem(), record.toString()).reason();
  }

  private static byte[] gzip(byte[] bytes, int copies) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int i = 0; i < copies; i++) {
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }
}
