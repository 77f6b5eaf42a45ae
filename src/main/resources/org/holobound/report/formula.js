// Typesets the plain syntax of formulas and equations as MathML.

// A tree is {kind, parts}; a leaf has a text instead, and a sum also has a sign for each part.
function parseFormula(text) {
  const tokens = text.match(/\+\/-|\d+\.?\d*(?:e-?\d+)?|[A-Za-z]+|\S/g);
  let at = 0;
  const skip = (...options) => (options.includes(tokens[at]) ? tokens[at++] : "");
  const node = (kind, ...parts) => ({ kind, parts });
  const expect = (found, tree) => {
    if (!found) throw new SyntaxError(`unexpected ${tokens[at]}`);
    return tree;
  };
  const closed = (tree, bracket) => expect(skip(bracket), tree);

  function sum() {
    const tree = { kind: "sum", parts: [], signs: [] };
    let sign = skip("-", "+/-");
    do {
      tree.signs.push(sign);
      tree.parts.push(product());
    } while ((sign = skip("+", "-", "+/-", "=")));
    return tree.parts.length === 1 && !tree.signs[0] ? tree.parts[0] : tree;
  }
  function product() {
    let parts = [power()];
    for (let sign; (sign = skip("*", "/")); ) {
      parts = sign === "*" ? [...parts, power()] : [node("fraction", node("product", ...parts), power())];
    }
    return parts.length === 1 ? parts[0] : node("product", ...parts);
  }
  function power() {
    let base = atom();
    base = skip("!") ? node("factorial", base) : base;
    return skip("^") ? node("power", base, atom()) : base;
  }
  function atom() {
    if (skip("(")) return closed(node("brackets", sum()), ")");
    if (skip("[")) return closed(node("interval", sum()), "]");
    const token = expect(/^\w/.test(tokens[at] ?? ""), tokens[at++]);
    if (/^\d/.test(token)) return { kind: "number", text: token };
    const name = { kind: "name", text: token };
    return skip("(") ? closed(node("call", name, sum()), ")") : name;
  }
  const tree = sum();
  return expect(at === tokens.length, tree);
}

const SYMBOLS = { pi: "π", Pi: "π", Gamma: "Γ", "-": "−", "+/-": "±" };
const mo = (text, attributes = {}) => mathml("mo", attributes, SYMBOLS[text] ?? text);
const mrow = (...children) => mathml("mrow", {}, ...children);
const thinSpace = () => mathml("mspace", { width: "0.17em" });
const unbracketed = (tree) => (tree.kind === "brackets" ? tree.parts[0] : tree);
const isTall = (tree) => tree.kind === "fraction" || (tree.parts ?? []).some(isTall);
const startsWithDigit = (tree) =>
  tree.kind === "number" || (/power|product|fraction/.test(tree.kind) && startsWithDigit(tree.parts[0]));
const between = (factor) => (startsWithDigit(factor) ? mo("·") : thinSpace());

// In `small` places, such as exponents, a fraction keeps its slash.
function typeset(tree, small = false) {
  const [first, second] = tree.parts ?? [];
  const inner = (part) => typeset(part, small);
  const fenced = (open, part, close) => {
    const stretchy = { stretchy: String(!small && isTall(part)) };
    return mrow(mo(open, stretchy), inner(part), mo(close, stretchy));
  };
  switch (tree.kind) {
    case "number": {
      const [digits, exponent] = tree.text.split("e");
      const number = mathml("mn", {}, digits);
      return exponent ? mrow(number, mo("·"), inner(parseFormula(`10^(${exponent})`))) : number;
    }
    case "name":
      if (tree.text === "Dz") return mathml("msub", {}, mathml("mi", {}, "D"), mathml("mi", {}, "z"));
      return mathml("mi", tree.text === "Gamma" ? { mathvariant: "normal" } : {}, SYMBOLS[tree.text] ?? tree.text);
    case "sum":
      return mrow(tree.parts.flatMap((part, i) => [tree.signs[i] && mo(tree.signs[i]), inner(part)]));
    case "product":
      return mrow(tree.parts.flatMap((part, i) => [i > 0 && between(part), inner(part)]));
    case "fraction": {
      if (small) return mrow(inner(first), mo("/", { lspace: "0", rspace: "0" }), inner(second));
      const top = first.parts.length === 1 ? unbracketed(first.parts[0]) : first;
      return mathml("mfrac", {}, inner(top), inner(unbracketed(second)));
    }
    case "power":
      if (first.text === "Dz") return mathml("msubsup", {}, [...inner(first).children], inner(second));
      return mathml("msup", {}, inner(first), typeset(unbracketed(second), true));
    case "factorial":
      return mrow(inner(first), mo("!"));
    case "interval":
      return fenced("[", first, "]");
    case "brackets":
      return fenced("(", first, ")");
    default:
      if (first.text === "sqrt") return mathml("msqrt", {}, inner(second));
      return mrow(inner(first), mo("(", { stretchy: "false" }), typeset(second, true), mo(")", { stretchy: "false" }));
  }
}

// Browsers break no line inside MathML, so a formula is cut before each sign of a long sum.
function pieces(tree) {
  const LONG_SUM = 3;
  const isLong = (part) =>
    part.kind === "brackets" && part.parts[0].kind === "sum" && (isTall(part) || part.parts[0].parts.length >= LONG_SUM);
  if (tree.kind === "sum") {
    return tree.parts.flatMap((part, i) => {
      const own = pieces(part);
      if (tree.signs[i]) own[0].unshift(mo(tree.signs[i], { form: i > 0 ? "infix" : "prefix" }));
      return own;
    });
  }
  const all = [[]];
  (tree.kind === "product" ? tree.parts : [tree]).forEach((factor, i, factors) => {
    if (i > 0) all.at(-1).push(between(factor));
    if (isLong(factor) && (i > 0 || !isTall(factor) || factors.length === 1)) {
      const size = isTall(factor) ? { minsize: "2.2em", maxsize: "2.2em" } : { stretchy: "false" };
      const own = pieces(factor.parts[0]);
      own[0].unshift(mo("(", { form: "prefix", ...size }));
      own.at(-1).push(mo(")", { form: "postfix", ...size }));
      all.push(...own);
    } else {
      all.at(-1).push(typeset(factor));
    }
  });
  return all.filter((piece) => piece.length > 0);
}

const math = (...children) => mathml("math", { displaystyle: "true" }, ...children);

// A formula that was cut short stays plain text.
function formula(text) {
  try {
    return pieces(parseFormula(text)).map((piece) => math(piece));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return [html("code", {}, text)];
  }
}
