package org.holobound.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.holobound.result.ResultRow;

/** Writes the page as the rows go by: each into the counts and the table, and some in full. */
public final class Report implements Consumer<ResultRow> {
  /** So many rows get their formulas and pictures, unless another number is asked for. */
  public static final int DEFAULT_DETAILS = 4000;

  /** Browsers slow down with a longer table. */
  public static final int MAX_TABLE_ROWS = 250_000;

  /** So many rows' details are computed side by side, and so many lines share one JSON text. */
  private static final int DETAIL_BATCH = 128;

  private static final int TABLE_BATCH = 10_000;

  /**
   * What a report holds. Rows are picked at even distances when not all fit.
   *
   * @param rows how many rows are coming
   * @param ids rows that get their details in any case
   */
  public record Plan(String title, long rows, int tableRows, int details, Set<String> ids) {}

  private record Numbered(int line, ResultRow row) {}

  private final Plan plan;
  private final Page page;
  private final Summary summary = new Summary();
  private final List<Object> lines = new ArrayList<>();
  private final List<Numbered> waiting = new ArrayList<>();
  private final Set<String> missingIds;
  private long seen;
  private int spread;
  private int listed;

  public Report(Plan plan, Writer out) throws IOException {
    this.plan = plan;
    this.page = new Page(out);
    this.missingIds = new TreeSet<>(plan.ids());
  }

  @Override
  public void accept(ResultRow row) {
    boolean named = plan.ids().contains(row.id());
    boolean picked = isPicked(seen++, plan.tableRows(), plan.rows());
    int cause = summary.count(row);
    missingIds.remove(row.id());
    if (!picked && !named) {
      summary.addUnlisted(row);
      return;
    }
    long room = Math.min(plan.rows(), plan.tableRows());
    if ((picked && isPicked(spread++, plan.details(), room)) || named) {
      waiting.add(new Numbered(listed, row));
    }
    lines.add(TableLine.of(row, cause));
    listed++;
    try {
      flush(false);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Whether this index is among {@code wanted} of {@code total}, at even distances from 0. */
  private static boolean isPicked(long index, long wanted, long total) {
    return wanted > 0 && (wanted >= total || index * wanted % total < wanted);
  }

  private void flush(boolean all) throws IOException {
    if (all || lines.size() >= TABLE_BATCH) {
      page.data("rows", lines);
      lines.clear();
    }
    if (all || waiting.size() >= DETAIL_BATCH) {
      List<Detail> details = waiting.parallelStream().map(one -> Detail.of(one.row())).toList();
      for (int i = 0; i < details.size(); i++) {
        int line = waiting.get(i).line();
        page.data("detail-" + line, details.get(i));
        summary.addDetail(line, details.get(i).failed());
      }
      waiting.clear();
    }
  }

  /** Completes the page, and returns what its reader and the caller should be told. */
  public List<String> finish() throws IOException {
    flush(true);
    List<String> notices = summary.notices(listed);
    missingIds.forEach(id -> notices.add("No row has the id " + id + "."));
    page.data("summary", summary.data(plan.title(), notices));
    page.finish();
    return notices;
  }
}
