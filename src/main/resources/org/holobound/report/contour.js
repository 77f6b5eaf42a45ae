// The singular points, their cuts, and the big circle with the discs that cover it.
const ROLES = {
  expanded: ["blue", "●", "expanded"],
  hidden: ["blue", "○", "singular part near 0"],
  analytic: ["quiet", "○", "analytic"],
  outside: ["quiet", "●", "outside"],
};

// With real data and straight cuts, half of the circle may be left to symmetry.
function mirrorImages(cover) {
  const isIn = (share) => (disc) =>
    cover.some((other) => Math.hypot(other.re - disc.re, other.im - disc.im) < share * other.radius);
  const images = cover.map((disc) => ({ ...disc, im: -disc.im }));
  return images.every(isIn(1.01)) ? [] : images.filter((disc) => !isIn(0.01)(disc));
}

function contourPicture({ scale: power, radius, slope, points, cover }, real) {
  const [SIZE, CUT_STEPS, MOST_STORED_DISCS] = [300, 24, 200];
  const modulus = (point) => Math.hypot(point.re, point.im);
  const isExpanded = (point) => point.role === "expanded" || point.role === "hidden";
  const extent = Math.max(radius, ...points.filter(isExpanded).map(modulus)) || 1;
  const reach = Math.max(1.25 * extent, ...cover.map((disc) => modulus(disc) + disc.radius)) * 1.04;
  const x = scale(-reach, reach, 0, SIZE);
  const y = scale(-reach, reach, SIZE, 0);
  const circle = (kind, { re, im }, r) => svg("circle", { class: kind, cx: x(re), cy: y(im), r });
  const pixels = (length) => x(length) - x(0);

  function cut(point) {
    const path = Array.from({ length: CUT_STEPS + 1 }, (_, step) => {
      const t = (Math.log(radius / modulus(point)) * step) / CUT_STEPS;
      const [size, angle] = [modulus(point) * Math.exp(t), Math.atan2(point.im, point.re) + slope * t];
      return `${x(size * Math.cos(angle))},${y(size * Math.sin(angle))}`;
    });
    return svg("polyline", { class: "cut", points: path.join(" ") });
  }

  const visible = points.filter((point) => Math.max(Math.abs(point.re), Math.abs(point.im)) < reach);
  const cuts = points.filter((one) => one.cut);
  const images = real && slope === 0 ? mirrorImages(cover) : [];
  const length = (value) => decimal(value) + (power === 0 ? "" : ` · 2^${power}`);
  const picture = svg("svg", { viewBox: `0 0 ${SIZE} ${SIZE}`, role: "img", "aria-label": "Singular points" },
    svg("path", { class: "grid", d: `M0,${y(0)}H${SIZE}M${x(0)},0V${SIZE}` }),
    cover.map((disc) => circle("disc", disc, pixels(disc.radius))),
    images.map((disc) => circle("disc mirrored", disc, pixels(disc.radius))),
    radius > 0 && circle("circle", { re: 0, im: 0 }, pixels(radius)),
    cuts.map(cut),
    visible.map((point) => {
      const mark = circle(Object.hasOwn(ROLES, point.role) ? point.role : "outside", point, 3.8);
      mark.append(svg("title", {}, `${decimal(point.re, 6)} + ${decimal(point.im, 6)}i`.replace("+ −", "− ")));
      return mark;
    }));

  const roles = Object.keys(ROLES).filter((role) => visible.some((point) => point.role === role));
  return html("figure", { id: "contour" },
    html("h2", {}, "Singular points and contour"),
    picture,
    html("div", { class: "legend" }, legend([
      ...roles.map((role) => ROLES[role]),
      ...(cuts.length > 0 ? [["blue", "━", "cut"]] : []),
      ...(cover.length > 0 ? [["orange", "◯", "cover"]] : []),
    ])),
    html("p", { class: "caption" },
      radius > 0
        ? `Radius ${length(radius)}, ${counted(cover.length, "disc")}${images.length ? " and mirror images" : ""}. `
        : `The poles need no contour; the farthest has modulus ${length(extent)}. `,
      cover.length >= MOST_STORED_DISCS && "A row keeps no more discs than these. ",
      visible.length < points.length && `Out of view: ${counted(points.length - visible.length, "point")}.`));
}
