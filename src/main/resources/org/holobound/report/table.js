// The table: it searches and sorts all rows, and builds elements for one page of them.
class Table {
  static PAGE = 22;
  static collator = new Intl.Collator("en", { numeric: true });

  // A heading, its explanation, and the value to sort by.
  static COLUMNS = [
    ["id", "", (row) => row.id],
    ["status", "", (row) => row.rank],
    ["growth", "|g| in the leading term", (row) => row.growth],
    ["exponent", "Re α in the leading term", (row) => row.exponent],
    ["log", "The power of log n", (row) => row.logPower],
    ["n!", "The power of n!", (row) => row.kappa && row.kappa.split("/").reduce((p, q) => p / q) * 1],
    ["seconds", "CPU time", (row) => row.seconds],
  ];

  // `changed` is called when the filter or the chosen row has changed.
  constructor(rows, causes, changed) {
    Object.assign(this, { rows, causes, changed, sorted: rows, shown: rows, page: 0, filter: {} });
    byId("columns").append(...Table.COLUMNS.map(([name, title, value]) => {
      const heading = html("th", { scope: "col" }, html("button", { title }, name));
      heading.addEventListener("click", () => this.sort(heading, value));
      return heading;
    }));
    byId("search").addEventListener("input", () => this.refilter({}));
    byId("detailed").addEventListener("change", () => this.refilter({}));
    byId("detailed-label").hidden = rows.every((row) => row.detail);
    byId("previous").addEventListener("click", () => this.turnTo(this.page - 1));
    byId("next").addEventListener("click", () => this.turnTo(this.page + 1));
    byId("clear").addEventListener("click", () => this.clear());
  }

  // Rows without the value come last in either direction.
  sort(heading, value) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    [...byId("columns").children].forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const keys = this.rows.map(value);
    const compare = typeof keys[0] === "string" ? Table.collator.compare : (a, b) => a - b;
    this.sorted = [
      ...this.rows.filter((row) => keys[row.line] !== null).sort((a, b) => sign * compare(keys[a.line], keys[b.line])),
      ...this.rows.filter((row) => keys[row.line] === null),
    ];
    this.refilter({});
  }

  clear() {
    byId("search").value = "";
    byId("detailed").checked = false;
    this.refilter({ status: null, cause: null });
  }

  // A row is shown if it has the status, the cause, and every word of the search.
  refilter(change) {
    const { status, cause } = Object.assign(this.filter, change);
    const wanted = byId("search").value.toLowerCase().split(/\s+/).filter((word) => word);
    const detailed = byId("detailed").checked;
    const text = (row) => (row.searched ??= [
      row.id, row.status, row.task, row.text || this.causes[row.cause]?.example, row.labels,
    ].join("\n").toLowerCase());
    for (const row of this.rows) {
      row.shown = (!status || row.status === status) && (!cause || row.cause === cause.index) &&
        (!detailed || Boolean(row.detail)) && wanted.every((word) => text(row).includes(word));
    }
    this.shown = this.sorted.filter((row) => row.shown);
    this.isFiltered = Boolean(status || cause || detailed || wanted.length);
    this.turnTo(0);
    this.changed();
  }

  choose(row) {
    this.chosen = row;
    showDetail(row);
    this.turnTo(row.shown ? Math.floor(this.shown.indexOf(row) / Table.PAGE) : this.page);
    this.changed();
  }

  turnTo(page) {
    this.page = page;
    const start = page * Table.PAGE;
    const visible = this.shown.slice(start, start + Table.PAGE);
    byId("rows").replaceChildren(...visible.map((row, i) => this.line(row, start + i)));
    byId("range").textContent = visible.length === 0
      ? "No rows"
      : `${count(start + 1)}–${count(start + visible.length)} of ${count(this.shown.length)}`;
    byId("previous").disabled = page === 0;
    byId("next").disabled = start + Table.PAGE >= this.shown.length;
    byId("clear").hidden = !this.isFiltered;
  }

  line(row, position) {
    const cell = (text) => html("td", {}, text);
    const number = (value) => cell(value !== null && decimal(value));
    const line = html("tr", { tabindex: 0, class: row === this.chosen ? "chosen" : "" },
      html("td", { title: row.id }, row.id),
      html("td", { class: `status ${row.status}` }, row.status),
      row.exponent === null
        ? html("td", { colspan: 4, class: "quiet", title: row.text }, row.text)
        : [number(row.growth), number(row.exponent), cell(row.logPower > 0 && String(row.logPower)),
          cell(row.kappa !== "0" && row.kappa.replace("-", "−"))],
      cell(row.seconds.toFixed(3)));
    const open = (other) => {
      this.choose(other);
      document.querySelector("tr.chosen").focus();
    };
    line.addEventListener("click", () => {
      open(row);
      byId("detail").firstChild.scrollIntoView({ block: "nearest" });
    });
    line.addEventListener("keydown", (event) => {
      const other = this.shown[position + { Enter: 0, ArrowDown: 1, ArrowUp: -1 }[event.key]];
      if (other) {
        event.preventDefault();
        open(other);
      }
    });
    return line;
  }
}
