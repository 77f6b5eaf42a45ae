// The panel of one row.
const formulaLine = (...parts) => html("div", { class: "formula" }, ...parts);
const words = (text) => html("span", { class: "quiet" }, text);

function leftSide(kappa) {
  const size = kappa.replace("-", "");
  const factorial = size === "1" ? "n!" : `n!^(${size})`;
  return size === "0" ? "a(n)" : kappa.startsWith("-") ? `${factorial}*a(n)` : `a(n)/${factorial}`;
}

function statementBox({ sum, bound, from, exactFrom, guess }, kappa) {
  const exact = bound === "0";
  const range = (start) =>
    math(mathml("mspace", { width: "1em" }), mathml("mtext", {}, "for all\u00a0"), mathml("mi", {}, "n"), mo("≥"), mathml("mn", {}, String(start)));
  const bar = () => mo("|", { stretchy: "false", lspace: "0", rspace: "0" });
  return html("div", { class: "statement" },
    formulaLine(
      math(typeset(parseFormula(leftSide(kappa))), mo("=", { form: "infix" })),
      formula(exact ? sum : `${sum} + R(n)`),
      exact && range(from)),
    !exact && formulaLine(
      math(bar(), typeset(parseFormula("R(n)")), bar(), mo("≤", { form: "infix" })), formula(bound), range(from)),
    !exact && exactFrom !== null && formulaLine(formula("R(n) = 0"), range(Math.max(from, exactFrom))),
    guess && formulaLine(words("Guessed from its digits, the leading coefficient is"), formula(guess)),
    sum.includes(".") && html("p", { class: "caption" }, "Decimals in the expansion are right to 1 in the last digit."));
}

const factList = (facts) =>
  html("dl", {}, facts.filter(([, text]) => text).flatMap(([name, text]) => [html("dt", {}, name), html("dd", {}, text)]));

function fullDetail(row, detail) {
  const { statement, equation, plot, contour } = detail;
  const verdict = detail.failed ? "Exact terms contradict this row" : "Not checked in full for this page";
  return [
    equation && html("div", { class: "formula equation" }, formula(equation)),
    detail.initial && html("p", { class: "caption" }, detail.initial),
    statement && statementBox(statement, row.kappa),
    detail.remark && (detail.failed || statement) &&
      html("p", { class: detail.failed ? "notice failed" : "notice" }, `${verdict}: ${detail.remark}.`),
    html("div", { class: "figures" },
      plot.points.length > 0 && errorPlot(plot),
      contour && contourPicture(contour, detail.real)),
    factList(detail.facts),
  ];
}

// What the table alone knows.
function briefDetail(row) {
  const number = (value) => String(Number(value.toPrecision(8))).replace("+", "");
  const factors = row.growth > 0 && row.coefficient > 0 && [
    number(row.coefficient),
    row.growth !== 1 && `(${number(row.growth)})^n`,
    row.exponent !== 0 && `n^(${number(row.exponent)})`,
    row.logPower > 0 && `log(n)^${row.logPower}`,
  ];
  return [
    factors && html("div", { class: "statement" }, formulaLine(
      words("The leading term of"), formula(leftSide(row.kappa)), words("\u00a0\u00a0has about the modulus"),
      formula(factors.filter((factor) => factor).join("*")))),
    factList([[row.status === "certified" || row.status === "conditional" ? "answer" : "reason", row.text], ["labels", row.labels]]),
    html("p", { class: "caption" }, "This page leaves out the rest of this row. To get it, run “holobound report” with --id."),
  ];
}

function showDetail(row) {
  const heading = html("div", { class: "heading" },
    html("h3", {}, row.id),
    html("span", {}, words(`${row.task || "asymptotics"} · ${decimal(row.seconds, 2)} s · `),
      html("span", { class: `status ${row.status}` }, row.status)));
  const body = row.detail ? fullDetail(row, JSON.parse(row.detail.textContent)) : briefDetail(row);
  byId("detail").replaceChildren(heading, ...body.filter((part) => part));
}
