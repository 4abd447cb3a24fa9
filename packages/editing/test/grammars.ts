import {
  alt,
  infixLeft,
  integer,
  many,
  oneOf,
  operators,
  optional,
  quoted,
  rule,
  sepBy,
  terminated,
} from "@pairsec/core";
import {
  block,
  blockComment,
  brackets,
  language,
  lineComment,
  lineEnd,
  node,
} from "@pairsec/language";

/** How many names have been judged, which is how much has been read. */
export const counter = { names: 0 };

const tiny = language({
  comments: [lineComment("--"), blockComment("(*", "*)")],
  reserved: ["while", "do", "end", "let"],
});
const name = node("Name", { text: tiny.name.filter(() => ++counter.names > 0) });
const sum = rule("sum", () =>
  operators(
    alt(name, integer, quoted(), node("List", { items: brackets("[", sepBy(sum, ","), "]") })),
    [infixLeft(oneOf(["+", "<", "<="]), "Binary")],
  ),
);
const statement = rule("statement", () =>
  alt(
    node("While", "while", { test: sum }, "do", { body: many(statement) }, "end"),
    node("Let", "let", { target: name }, "=", { value: sum }),
  ),
);
export const program = tiny.parser(many(statement));

const lined = language({ lines: true, reserved: ["when", "otherwise"] });
const step = rule("step", () =>
  alt(
    node(
      "When",
      "when",
      { test: lined.name, body: block(step) },
      optional(node("Else", "otherwise", { body: block(step) })),
    ),
    terminated(node("Call", { name: lined.name }), lineEnd),
  ),
);
export const steps = lined.parser(block(step, { indent: false }));
