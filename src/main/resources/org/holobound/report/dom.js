// Builds elements. A string among the children becomes a text node: nothing is parsed as markup.
function builder(namespace) {
  return (tag, attributes, ...children) => {
    const element = document.createElementNS(namespace, tag);
    for (const [name, value] of Object.entries(attributes)) {
      element.setAttribute(name, value);
    }
    element.append(...children.flat().filter((child) => child));
    return element;
  };
}
const html = builder("http://www.w3.org/1999/xhtml");
const svg = builder("http://www.w3.org/2000/svg");
const mathml = builder("http://www.w3.org/1998/Math/MathML");

const byId = (id) => document.getElementById(id);
const count = (number) => number.toLocaleString("en-US");
const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;

function decimal(number, digits = 4) {
  const near = Number(number.toPrecision(digits));
  const plain = near === 0 || (Math.abs(near) >= 1e-3 && Math.abs(near) < 1e6);
  return (plain ? String(near) : near.toExponential().replace("+", "")).replaceAll("-", "−");
}

function powerOfTen(exponent) {
  const raised = [...String(exponent)].map((c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c]));
  return ["1", "10", "100"][exponent] ?? `10${raised.join("")}`;
}

// About `most` round numbers between low and high, at least `least` apart.
function ticks(low, high, most, least = 0) {
  const rough = (high - low) / most;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(least, [1, 2, 5, 10].find((k) => k * decade >= rough) * decade);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step + 0);
}

// Ticks on an axis of decimal logarithms, as pairs of a logarithm and a label.
function logTicks(low, high) {
  if (high - low > 3.5) {
    return ticks(low, high, 7, 1).map((exponent) => [exponent, powerOfTen(exponent)]);
  }
  const values = high - low < 0.8
    ? ticks(10 ** low, 10 ** high, 6)
    : ticks(low - 1, high, 9, 1).flatMap((e) => [1, 2, 5].map((k) => k * 10 ** e));
  return values
    .map((value) => [Math.log10(value), decimal(value, 6)])
    .filter(([log]) => log >= low && log <= high);
}

const scale = (low, high, start, end) => (value) => start + ((value - low) / (high - low)) * (end - start);

// Entries are a colour's class, a mark and its meaning.
const legend = (entries) =>
  entries.map(([colour, mark, text]) => html("span", {}, html("b", { class: colour }, mark), text));
