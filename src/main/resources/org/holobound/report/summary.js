// The title, the notices, and the counts, each of which filters the table.
// Returns a function that marks the counts by which the table is filtered.
function showSummary(summary, table) {
  document.title = `${summary.title} · holobound report`;
  byId("title").textContent = summary.title;
  byId("totals").textContent = [
    counted(summary.rows, "row"),
    `${decimal(summary.seconds, 3)} CPU seconds`,
    ...summary.versions.map((version) => `holobound ${version}`),
  ].join(" · ");
  byId("notices").append(...summary.notices.map((text, i) =>
    html("p", { class: i === 0 && summary.failedLines.length > 0 ? "notice failed" : "notice" }, text)));

  const marks = [];
  function toggle(key, value, ...children) {
    const button = html("button", {}, ...children);
    const isOn = () => table.filter[key] === value;
    button.addEventListener("click", () => table.refilter({ status: null, cause: null, [key]: isOn() ? null : value }));
    marks.push(() => button.setAttribute("aria-pressed", isOn()));
    return button;
  }
  const badge = (status) => html("span", { class: `status ${status}` }, status);

  for (const [status, rows] of Object.entries(summary.statuses)) {
    const share = html("span", { class: status });
    share.style.flexGrow = rows;
    share.hidden = rows === 0;
    byId("bar").append(share);
    const tile = toggle("status", status, html("b", {}, count(rows)), badge(status));
    tile.disabled = rows === 0;
    byId("statuses").append(tile);
  }
  const causes = [...summary.causes].sort((a, b) => b.count - a.count).map((cause) =>
    toggle("cause", cause, html("b", {}, count(cause.count)), badge(cause.status),
      html("span", {}, cause.varies && words("such as: "), cause.example)));
  byId("causes").append(...(causes.length > 0 ? causes : [words("None.")]));
  return () => marks.forEach((mark) => mark());
}
