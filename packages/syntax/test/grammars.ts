import {
  alt,
  between,
  infixLeft,
  infixRight,
  integer,
  lexeme,
  many,
  oneOf,
  operators,
  optional,
  postfix,
  preceded,
  prefix,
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

const mark = (text) => lexeme(text);
const item = rule("item", () => alt(lexeme(integer), lexeme(quoted()), list));
/** Nested lists, with no language. */
export const list = rule("list", () => between(mark("["), sepBy(item, mark(",")), mark("]")));

const tiny = language({
  comments: [lineComment("--"), blockComment("(*", "*)")],
  reserved: ["while", "do", "end"],
});
const name = node("Name", { text: tiny.name });
const primary = rule("primary", () =>
  alt(
    name,
    node("Number", { value: integer }),
    brackets("(", sum, ")"),
    node("Field", { of: primary }, ".", { name }),
    node("Index", { of: primary, at: brackets("[", sepBy(sum, ","), "]") }),
  ),
);
const sum = rule("sum", () =>
  operators(primary, [
    postfix("!", "Factorial"),
    infixRight("^", "Power"),
    prefix("~", "Unary"),
    infixLeft("*", "Product"),
    infixLeft(oneOf(["+", "-"]), "Sum"),
  ]),
);
const statement = rule("statement", () =>
  alt(
    node("While", "while", { test: sum }, "do", { body: many(statement) }, "end"),
    node("Assign", { target: name }, "=", { value: sum }),
  ),
);
export const expression = tiny.parser(sum);
export const program = tiny.parser(many(statement));

const lined = language({ lines: true, comments: [lineComment("#")] });
const entry = rule("entry", () =>
  node("Entry", { key: lined.name }, ":", {
    value: alt(terminated(integer, lineEnd), preceded(lineEnd, block(entry))),
  }),
);
/** Keys with numbers, or with more keys indented under them. */
export const settings = lined.parser(optional(block(entry, { indent: false }), []));
