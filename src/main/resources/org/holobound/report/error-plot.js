// The true error against the bound, on logarithmic axes. A null logarithm stands for zero.
function errorPlot({ relative, points }) {
  const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [460, 300, 52, 448, 8, 266];
  const samples = points.map(([n, ...sizes]) => {
    const [error, bound, slack] = sizes.map((size) => size ?? -Infinity);
    return { n, error, bound, slack };
  });
  // Far below the slack, the stored digits say nothing about the error.
  const heights = samples
    .flatMap((one) => [
      Math.max(one.error, one.slack - 2),
      Math.max(one.bound, one.slack),
      Number.isFinite(one.bound) && Math.max(one.bound, one.slack - 8),
    ])
    .filter(Number.isFinite);
  const [low, high] = heights.length ? [Math.min(...heights) - 0.6, Math.max(...heights) + 0.6] : [-1, 1];
  const first = Math.log10(samples[0].n);
  const last = Math.log10(Math.max(samples.at(-1).n, samples[0].n + 1));
  const x = scale(first, last, LEFT + 6, RIGHT - 6);
  const y = scale(low, high, BOTTOM, TOP);
  const clamped = (height) => y(Math.max(low, height));
  const trace = (list, key) => list.map((one) => `${x(Math.log10(one.n))},${clamped(one[key])}`).join(" ");
  const unresolved = (one) => one.error <= one.slack || one.bound <= one.slack;

  const picture = svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Error and bound" },
    ticks(low, high, 7, 1).flatMap((tick) => [
      svg("path", { class: "grid", d: `M${LEFT},${y(tick)}H${RIGHT}` }),
      svg("text", { x: LEFT - 6, y: y(tick) + 4, "text-anchor": "end" }, powerOfTen(tick)),
    ]),
    logTicks(first, last).flatMap(([tick, label]) => [
      svg("path", { class: "grid", d: `M${x(tick)},${TOP}V${BOTTOM}` }),
      svg("text", { x: x(tick), y: BOTTOM + 15, "text-anchor": "middle" }, label),
    ]),
    svg("text", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 3, "text-anchor": "middle", "font-style": "italic" }, "n"),
    svg("polygon", { class: "slack", points: `${x(first)},${BOTTOM} ${trace(samples, "slack")} ${x(last)},${BOTTOM}` }),
    svg("polyline", { class: "bound", points: trace(samples.filter((one) => one.bound > low), "bound") }),
    samples.map((one) => svg("circle", {
      class: unresolved(one) ? "unresolved" : "error", cx: x(Math.log10(one.n)), cy: clamped(one.error), r: 1.9,
    })));

  const shares = samples
    .filter((one) => one.bound > one.slack + 2)
    .map((one) => 10 ** (one.error - one.bound));
  const share = Math.min(100, 100 * Math.max(...shares));
  return html("figure", { id: "error-plot" },
    html("h2", {}, "True error against the bound"),
    picture,
    html("div", { class: "legend" }, legend([
      ["blue", "●", "|R(n)|, from exact terms"],
      ...(samples.some((one) => one.bound > low) ? [["orange", "━", "proved bound"]] : []),
      ...(samples.some(unresolved) ? [["quiet", "●", "lost in the coefficients’ radii"]] : []),
    ])),
    html("p", { class: "caption" },
      relative && "Relative to the sum of the terms’ moduli. ",
      shares.length > 0
        ? `The error reaches ${decimal(share, 2)}% of the bound.`
        : "The bound is below what the stored digits resolve."));
}
