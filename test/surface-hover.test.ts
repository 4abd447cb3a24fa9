// What a user reads in an editor: inferred types, and the errors for common mistakes.
import ts from "typescript";
import { expect, test } from "vitest";
import { nodesIn, programOf, typeErrorsOf } from "./docs/program.ts";
import { withImports } from "./docs/snippets.ts";

const BYTES = "Uint8Array<ArrayBufferLike>";

const hovers = [
  ['seq(integer, "px", /a/)', 'Parser<[number, "px", string], string>'],
  ['struct({ n: integer, _: ",", s: rest })', "Parser<{ n: number; s: string; }, string>"],
  ['alt(integer, "none")', 'Parser<number | "none", string>'],
  ["optional(many(integer), [])", "Parser<number[], string>"],
  ['recognize(token("Word"))', "Parser<string, Tokens>"],
  ["bits({ high: 4, _: 4 })", `Parser<{ high: number; }, ${BYTES}>`],
  [
    "tagged(u8, { a: [1, utf8], b: [2, u8] })",
    `Parser<{ kind: "a"; value: string; } | { kind: "b"; value: number; }, ${BYTES}>`,
  ],
  ["commands({ go: { args: { n: arg.int() } } })", 'CommandSet<{ kind: "go"; n: number; }>'],
  ["compile(commands({ go: {}, stop: {} }))", 'CommandSet<{ kind: "go"; } | { kind: "stop"; }>'],
  [
    '(<T>(x: Arg<T>): string => commands({ go: { args: { x } } }).parseOrThrow("").kind)(arg.int())',
    "string",
  ],
  ["compile(many(u8))", `Parser<number[], ${BYTES}>`],
  ["[integer, float].map(compile)", "Parser<number, string>[]"],
];

const mistakes = [
  ['u8.parse("a")', `'string' is not assignable to parameter of type '${BYTES}'`],
  [
    'seq(u8, "a")',
    `'Parser<number, ${BYTES}>' is not assignable to parameter of type 'TextParser'`,
  ],
  ["alt(integer, 5)", "'number' is not assignable to parameter of type 'TextParser'"],
  ['integer.parse("1").value', "Property 'value' does not exist on type 'Result<number>'"],
  ["many(integer, { least: 1 })", "'least' does not exist in type 'ManyOptions"],
  ['print(many(integer), ["a"])', "Type 'string' is not assignable to type 'number'"],
  ['arg.int({ default: "a" })', "Type 'string' is not assignable to type 'number'"],
  ["commands({ go: { arg: {} } })", "Did you mean to write 'args'?"],
];

const expressions = [...hovers, ...mistakes].map(([expression]) => expression);
const { program, checker, files } = programOf(
  expressions.map((expression) => withImports(`const subject = ${expression};`)),
);
const fileOf = (expression: string): ts.SourceFile => files[expressions.indexOf(expression)];

test.each(hovers)("%s is shown as %s", (expression, shown) => {
  const file = fileOf(expression);
  const [subject] = nodesIn(file).filter(ts.isVariableDeclaration);
  expect(typeErrorsOf(program, file)).toEqual([]);
  expect(checker.typeToString(checker.getTypeAtLocation(subject))).toBe(shown);
});

test.each(mistakes)("%s is one error, which says %s", (expression, message) => {
  expect(typeErrorsOf(program, fileOf(expression))).toEqual([expect.stringContaining(message)]);
});
