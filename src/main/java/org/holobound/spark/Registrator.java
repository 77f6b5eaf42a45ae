package org.holobound.spark;

import com.esotericsoftware.kryo.Kryo;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;
import org.holobound.refusal.Refusal;
import org.holobound.result.Shape;
import org.holobound.result.Status;
import org.holobound.spark.store.Address;
import org.holobound.spark.store.Updates;
import org.holobound.task.InputRecord;
import org.holobound.verify.Finding;
import org.holobound.verify.Tally;

/** The one list of what crosses the network. Kryo refuses anything else. */
public final class Registrator implements KryoRegistrator {
  private static final List<Class<? extends Record>> RECORDS =
      List.of(
          InputRecord.class,
          InputRecord.Problem.class,
          Address.class,
          Updates.Update.class,
          Inputs.Numbered.class,
          Stock.Entry.class,
          Stock.FileSurvey.class,
          Step.Solve.class,
          Step.Copy.class,
          Step.Keep.class,
          Step.Orphan.class,
          Step.Duplicate.class,
          Tally.class,
          Tally.Named.class,
          Tally.Group.class,
          Census.class);

  private static final List<Class<?>> OTHERS =
      List.of(
          Object[].class,
          long[].class,
          Refusal.Kind.class,
          Status.class,
          Finding.Outcome.class,
          Shape.Scalar.class);

  @Override
  public void registerClasses(Kryo kryo) {
    RECORDS.forEach(type -> register(kryo, type));
    OTHERS.forEach(kryo::register);
  }

  private static <T extends Record> void register(Kryo kryo, Class<T> type) {
    kryo.register(type, new RecordSerializer<>(type));
  }
}
