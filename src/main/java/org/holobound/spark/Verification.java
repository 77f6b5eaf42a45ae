package org.holobound.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.holobound.result.ResultRow;
import org.holobound.spark.store.RowBytes;
import org.holobound.verify.Tally;

/** Checks a sweep's rows on the executors. */
public final class Verification {
  /** Rows differ in cost, so each core gets several shares. */
  private static final int SHARES_PER_CORE = 4;

  private Verification() {}

  /** Holds every row against its terms up to index {@code through}. */
  public static Tally run(String location, Session session, long through) throws IOException {
    JavaRDD<ResultRow> rows = Results.open(location, session).onSpark(session);
    int shares = SHARES_PER_CORE * session.context().defaultParallelism();
    if (rows.getNumPartitions() < shares) {
      rows = rows.map(RowBytes::encode).repartition(shares).map(RowBytes::decode);
    }
    try {
      return rows.mapPartitions(part -> List.of(Tally.of(part, through)).iterator())
          .reduce(Tally::plus);
    } catch (Exception e) {
      throw Session.explain(e);
    }
  }
}
