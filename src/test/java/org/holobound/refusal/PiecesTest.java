package org.holobound.refusal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PiecesTest {
  private final List<Thread> helpers = new ArrayList<>();

  private <R> List<R> mapWithHelpers(int pieces, Function<Integer, R> work) {
    Pieces.Crew crew =
        job -> {
          if (helpers.size() == 3) {
            return null;
          }
          Thread helper = new Thread(job);
          helpers.add(helper);
          helper.start();
          return helper;
        };
    return Pieces.helpedBy(
        crew, () -> Pieces.map(IntStream.range(0, pieces).boxed().toList(), work));
  }

  private static void await(CountDownLatch latch) {
    while (latch.getCount() > 0) {
      Thread.onSpinWait();
    }
  }

  @AfterEach
  void noThreadIsLeft() {
    assertThat(helpers).isNotEmpty().noneMatch(Thread::isAlive);
  }

  @Test
  void resultsKeepTheirOrderThoughTheFirstPieceEndsLast() {
    CountDownLatch others = new CountDownLatch(99);
    List<Integer> squares =
        mapWithHelpers(
            100,
            i -> {
              if (i == 0) {
                await(others);
              }
              others.countDown();
              return i * i;
            });
    assertThat(squares).isEqualTo(IntStream.range(0, 100).mapToObj(i -> i * i).toList());
  }

  @Test
  void theFirstPiecesFailureWinsOverAnEarlierOneInTime() {
    CountDownLatch secondFailed = new CountDownLatch(1);
    Function<Integer, Integer> work =
        i -> {
          if (i == 0) {
            await(secondFailed);
          }
          secondFailed.countDown();
          throw Refusal.unsupported("piece " + i);
        };
    assertThatThrownBy(() -> mapWithHelpers(2, work)).hasMessage("piece 0");
  }

  @Test
  void aFailureStopsTheLaterPiecesThatAreRunning() {
    CountDownLatch started = new CountDownLatch(1);
    Function<Integer, Integer> work =
        i -> {
          if (i == 0) {
            await(started);
            throw Refusal.invalid("no");
          }
          started.countDown();
          while (true) {
            Budget.checkpoint();
          }
        };
    assertThatThrownBy(() -> mapWithHelpers(4, work)).hasMessage("no");
  }
}
