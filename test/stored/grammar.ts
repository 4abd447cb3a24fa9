// The grammar of the stored modules beside this file. Its code calls most of the library's helpers.
import * as p from "pairsec";
import * as l from "pairsec/language";

const { name, parser } = l.language({
  lines: true,
  reserved: ["if"],
  comments: [l.blockComment("/*", "*/")],
});
const word = l.node("Word", { name });
const entries = p.sepBy(p.seq(p.terminated(p.quoted(), ":"), p.regex(/\d+/).map(Number)), ",");
const fence = p.slot("fence", "");
const call = p.rule("call", () =>
  p.alt(
    l.node("Call", { call, arguments: l.brackets("(", p.sepBy(sum, ","), ")") }),
    word,
    l.brackets("{", entries.map(Object.fromEntries), "}"),
    l.verbatim(fence.bind(/#+/, p.terminated(/\w*/, fence.match))),
    p.pair("@", () => p.integer),
  ),
);
const sum = p.rule("sum", () =>
  p.operators(call, [p.prefix("-", "Not"), p.infixLeft("<<", "Shift"), p.infixNone("<", "Less")]),
);
const statement = p.rule("statement", () =>
  p.alt(
    l.node("If", "if", { sum, body: l.block(statement) }),
    l.node("Set", { target: call.map((value) => [value]) }, "=", { sum }, l.lineEnd),
    p.terminated(sum, l.lineEnd),
  ),
);

export const everything = parser(l.block(statement));

export const SAMPLES = [
  'if -a << b < c /* d */\n  e(f) = {"g": 1}\n  ##h##\n@2',
  `${"f(".repeat(40)}${")".repeat(40)}`,
  "a < b < c",
];
