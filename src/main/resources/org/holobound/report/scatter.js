// Growth against exponent, on a canvas, where rows that share a pixel make one larger dot.
class Scatter {
  static KINDS = [["blue", "●", "no n!"], ["orange", "●", "times a power of n!"], ["violet", "●", "over a power of n!"]];
  static MARGIN = { left: 52, right: 12, top: 10, bottom: 38 };

  // `rows` have a growth, an exponent and a kappa; those that the table lists have a line too.
  constructor(rows, choose) {
    this.canvas = byId("scatter");
    this.points = rows.filter((row) => row.growth > 0 && Number.isFinite(row.exponent));
    this.across = Scatter.range(this.points.map((row) => Math.log10(row.growth)), 0.15);
    this.up = Scatter.range(this.points.map((row) => row.exponent), 0.5);
    this.dots = [];
    byId("scatter-legend").append(...legend(Scatter.KINDS));
    this.canvas.addEventListener("pointermove", (event) => this.hover(event));
    this.canvas.addEventListener("pointerleave", () => (byId("tip").hidden = true));
    this.canvas.addEventListener("click", (event) => {
      const row = this.nearest(event)?.row;
      if (row?.line !== undefined) choose(row);
    });
  }

  // A few extreme values must not squeeze the rest: they are drawn at the edge.
  static range(values, margin) {
    const sorted = Float64Array.from(values.length ? values : [0]).sort();
    const at = (share) => sorted[Math.round(share * (sorted.length - 1))];
    const leeway = at(0.9) - at(0.1) + 4 * margin;
    const low = sorted.find((value) => value >= at(0.1) - leeway);
    const high = sorted.findLast((value) => value <= at(0.9) + leeway);
    const pad = Math.max(margin, (high - low) / 25);
    return [low - pad, high + pad];
  }

  // Draws the rows for which `isShown` holds, and the others faintly.
  draw(isShown, chosen) {
    const { left, right, top, bottom } = Scatter.MARGIN;
    const { clientWidth: width, clientHeight: height } = this.canvas;
    this.canvas.width = width * devicePixelRatio;
    this.canvas.height = height * devicePixelRatio;
    const pen = this.canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    const style = getComputedStyle(this.canvas);
    const colour = (name) => style.getPropertyValue(`--${name}`);
    const x = scale(...this.across, left, width - right);
    const y = scale(...this.up, height - bottom, top);
    this.axes(pen, x, y, colour);

    const within = (value, [low, high]) => Math.min(high, Math.max(low, value));
    const place = (row) => [x(within(Math.log10(row.growth), this.across)), y(within(row.exponent, this.up))];
    const dots = new Map();
    let atEdge = 0;
    for (const row of this.points) {
      const [px, py] = place(row);
      const kind = !isShown(row) ? -1 : row.kappa === "0" ? 0 : row.kappa.startsWith("-") ? 2 : 1;
      const key = (Math.round(px / 2) * 4096 + Math.round(py / 2)) * 4 + kind;
      const edge = px !== x(Math.log10(row.growth)) || py !== y(row.exponent);
      if (!dots.has(key)) dots.set(key, { px, py, kind, row, edge, rows: 0 });
      dots.get(key).rows++;
      atEdge += edge;
    }
    this.dots = [...dots.values()].sort((a, b) => a.kind - b.kind);
    const crowding = this.dots.length > 3000 ? 0.5 : 1;
    const palette = Scatter.KINDS.map(([name]) => colour(name));
    const faint = colour("faint");
    pen.globalAlpha = 0.6;
    for (const dot of this.dots) {
      pen.fillStyle = pen.strokeStyle = palette[dot.kind] ?? faint;
      pen.beginPath();
      pen.arc(dot.px, dot.py, crowding * Math.min(8, 3 + Math.log10(dot.rows)), 0, 2 * Math.PI);
      if (dot.edge) pen.stroke();
      else pen.fill();
    }
    if (chosen?.growth > 0) {
      Object.assign(pen, { globalAlpha: 1, strokeStyle: colour("ink"), lineWidth: 1.5 });
      pen.beginPath();
      pen.arc(...place(chosen), 10, 0, 2 * Math.PI);
      pen.stroke();
    }
    byId("scatter-note").textContent =
      "The growth g and exponent α of each leading term. Larger dots hold more rows; a click opens one." +
      (atEdge > 0 ? ` Rings at the edge stand for ${count(atEdge)} beyond it.` : "");
  }

  axes(pen, x, y, colour) {
    const [left, right] = this.across.map(x);
    const [bottom, top] = this.up.map(y);
    const text = (label, px, py, textAlign) =>
      Object.assign(pen, { textAlign, fillStyle: colour("quiet") }).fillText(label, px, py);
    const rule = (...box) => Object.assign(pen, { fillStyle: colour("rule") }).fillRect(...box);
    pen.font = "12px system-ui, sans-serif";
    for (const [tick, label] of logTicks(...this.across)) {
      rule(Math.round(x(tick)), top, 1, bottom - top);
      text(label, x(tick), bottom + 17, "center");
    }
    for (const tick of ticks(...this.up, 8)) {
      rule(left, Math.round(y(tick)), right - left, 1);
      text(decimal(tick), left - 9, y(tick) + 4, "right");
    }
    text("growth |g|", (left + right) / 2, bottom + 34, "center");
    pen.save();
    pen.rotate(-Math.PI / 2);
    text("exponent Re α", -(top + bottom) / 2, 11, "center");
    pen.restore();
  }

  nearest({ offsetX, offsetY }) {
    const REACH = 10;
    const distance = (dot) => Math.hypot(dot.px - offsetX, dot.py - offsetY);
    const near = this.dots.filter((dot) => dot.kind >= 0 && distance(dot) < REACH);
    return near.sort((a, b) => distance(a) - distance(b))[0];
  }

  hover(event) {
    const [dot, tip] = [this.nearest(event), byId("tip")];
    tip.hidden = !dot;
    this.canvas.style.cursor = dot ? "pointer" : "";
    if (dot) {
      const others = dot.rows > 1 ? ` and ${count(dot.rows - 1)} more` : "";
      const name = dot.row.id ?? "a row that the table leaves out";
      tip.textContent = `${name}${others}\n|g| = ${decimal(dot.row.growth)}, Re α = ${decimal(dot.row.exponent)}`;
      const flipped = dot.px > this.canvas.clientWidth / 2;
      tip.style.left = flipped ? "" : `${dot.px + 14}px`;
      tip.style.right = flipped ? `${this.canvas.clientWidth - dot.px + 14}px` : "";
      tip.style.top = `${dot.py - 20}px`;
    }
  }
}
