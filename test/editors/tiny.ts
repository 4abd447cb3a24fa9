// A language for the tests of the server. It is run from a user's folder, against the packed package.
export const TINY: string = `
import { alt, infixLeft, integer, many, operators, quoted, rule, sepBy } from "pairsec";
import { blockComment, brackets, language, lineComment, node } from "pairsec/language";

const tiny = language({ comments: [lineComment("--"), blockComment("(*", "*)")], reserved: ["let", "fun", "end"] });
const name = node("Name", { text: tiny.name.filter((text) => text !== "boom" || JSON.parse("")) });
const sum = rule("sum", () =>
  operators(alt(name, integer, quoted(), brackets("[", sepBy(sum, ","), "]")), [infixLeft("+", "Sum")]));
const statement = rule("statement", () => alt(
  node("Function", "fun", { name, body: many(statement) }, "end"),
  node("Let", "let", { target: name }, "=", { value: sum }),
  node("Stop", "$stop")));

export const program = tiny.parser(many(statement));
`;
