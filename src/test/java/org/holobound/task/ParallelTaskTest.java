package org.holobound.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.holobound.format.ByteSource;
import org.holobound.format.TaskReader;
import org.holobound.refusal.Pieces;
import org.holobound.result.ResultRow;
import org.junit.jupiter.api.Test;

class ParallelTaskTest {
  private static ResultRow solve(InputRecord task) {
    ResultRow.Builder row = ResultRow.builder();
    TaskKinds.prepare(new TaskInput(task.keys(), Map.of())).solve(row);
    return row.build();
  }

  @Test
  void aRowIsTheSameWhenEveryPieceHasItsOwnThread() throws IOException {
    AtomicInteger helpers = new AtomicInteger();
    Pieces.Crew eager =
        work -> {
          helpers.incrementAndGet();
          Thread helper = new Thread(work);
          helper.start();
          return helper;
        };
    try (TaskReader tasks = TaskReader.open(ByteSource.of(Path.of("data/papers.jsonl")))) {
      tasks.forEachRemaining(
          task ->
              assertThat(Pieces.helpedBy(eager, () -> solve(task)))
                  .as(task.id())
                  .isEqualTo(solve(task)));
    }
    assertThat(helpers).hasPositiveValue();
  }
}
