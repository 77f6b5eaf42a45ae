// Reads the page's data, and joins the parts. The order of a row's fields is TableLine's.
function start() {
  const blocks = [...document.querySelectorAll("script[data-name]")];
  const named = new Map(blocks.map((block) => [block.dataset.name, block]));
  const summary = JSON.parse(named.get("summary").textContent);
  const statuses = Object.keys(summary.statuses);
  const rows = blocks
    .filter((block) => block.dataset.name === "rows")
    .flatMap((block) => JSON.parse(block.textContent))
    .map(([id, rank, task, growth, exponent, logPower, kappa, coefficient, seconds, cause, text, labels], line) => ({
      line, id, rank, task, growth, exponent, logPower, kappa, coefficient, seconds, cause, text, labels,
      status: statuses[rank], detail: named.get(`detail-${line}`), shown: true, searched: null,
    }));
  const unlisted = summary.unlistedPoints.map(([growth, exponent, kappa]) => ({ growth, exponent, kappa }));

  const table = new Table(rows, summary.causes, redraw);
  const scatter = new Scatter([...rows, ...unlisted], (row) => table.choose(row));
  const markFilters = showSummary(summary, table);
  function redraw() {
    scatter.draw((row) => row.shown ?? !table.isFiltered, table.chosen);
    markFilters();
  }
  addEventListener("resize", redraw);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);

  const first = rows[summary.failedLines[0]] ?? rows.find((row) => row.detail && row.growth) ?? rows[0];
  if (first) table.choose(first);
  else table.clear();
}
start();
