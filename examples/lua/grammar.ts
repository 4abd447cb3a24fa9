// Lua 5.3. The rules have the names that its reference manual gives them.
import {
  alt,
  between,
  eof,
  infixLeft,
  infixRight,
  literal,
  many,
  not,
  oneOf,
  operators,
  optional,
  type Parser,
  peek,
  preceded,
  prefix,
  recognize,
  rule,
  sepBy,
  seq,
  slot,
  takeUntil,
  terminated,
} from "pairsec";
import { brackets, language, lineComment, node } from "pairsec/language";
import { inParens, outOfParens } from "./parens.ts";
import type * as Lua from "./tree.ts";

const level = slot("level", "");
const close = seq("]", level.match, "]");
const long = preceded("[", level.bind(/=*/, between("[", takeUntil(close), close)));

const { name, parser } = language({
  space: /[ \t\r\n\v\f]+/,
  comments: [lineComment("--"), preceded("--", long)],
  word: /[A-Za-z_]\w*/,
  reserved: `and break do else elseif end false for function goto if in local nil not or repeat
    return then true until while`.split(/\s+/),
});

const escaped = alt(
  /[abfnrtv\\"']|\r\n?|\n\r?|z[ \t\r\n\v\f]*|x[\da-fA-F]{2}/,
  /[01]\d\d|2[0-4]\d|25[0-5]|\d\d?(?!\d)|u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}/,
).label("escape sequence");
const short = (quote: string, plain: RegExp): Parser<unknown> =>
  between(quote, many(alt(plain, seq("\\", escaped))), quote);
const text = recognize(alt(short('"', /[^"\\\r\n]+/), short("'", /[^'\\\r\n]+/), long));
const string = node("StringLiteral", { raw: text.label("string") });
const numeral = alt(
  /0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[+-]?\d+|(?![\da-fp]))/i,
  /(?!0x)(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+|(?![\de]))/i,
).label("number");

const identifier = node("Identifier", { name });
const vararg = node("VarargLiteral", "...");
const list = <T>(item: Parser<T>): Parser<T[]> => sepBy(item, ",", { min: 1 });
/** Two square brackets in a row open a string. */
const squared = <T>(item: Parser<T>): Parser<T> => preceded(not("[["), brackets("[", item, "]"));
const member = (base: Parser<Lua.Expression>, indexer: "." | ":"): Parser<Lua.Member> =>
  node("MemberExpression", { base, indexer, identifier });

const exp: Parser<Lua.Expression> = rule("expression", () =>
  operators(simpleexp, [
    infixRight("^", "BinaryExpression"),
    prefix(oneOf(["not", "#", "-", "~"]), "UnaryExpression"),
    infixLeft(oneOf(["*", "/", "//", "%"]), "BinaryExpression"),
    infixLeft(oneOf(["+", "-"]), "BinaryExpression"),
    infixRight(preceded(not("..."), ".."), "BinaryExpression"),
    infixLeft(oneOf(["<<", ">>"]), "BinaryExpression"),
    infixLeft("&", "BinaryExpression"),
    infixLeft("~", "BinaryExpression"),
    infixLeft("|", "BinaryExpression"),
    infixLeft(oneOf(["<", ">", "<=", ">=", "~=", "=="]), "BinaryExpression"),
    infixLeft("and", "LogicalExpression"),
    infixLeft("or", "LogicalExpression"),
  ]).label("expression"),
);

const prefixexp: Parser<Lua.Expression> = rule("prefixexp", () =>
  alt(functioncall, variable, brackets("(", exp, ")").map(inParens, outOfParens)),
);
const variable: Parser<Lua.Variable> = rule("var", () =>
  alt(
    identifier,
    node("IndexExpression", { base: prefixexp, index: squared(exp) }),
    member(prefixexp, "."),
  ),
);
const base = alt(prefixexp, member(prefixexp, ":"));
const functioncall: Parser<Lua.Call> = rule("functioncall", () =>
  alt(
    node("CallExpression", { base, arguments: brackets("(", sepBy(exp, ","), ")") }),
    node("TableCallExpression", { base, argument: table }),
    node("StringCallExpression", { base, argument: string }),
  ),
);

const field = alt(
  node("TableKey", { key: squared(exp) }, "=", { value: exp }),
  node("TableKeyString", { key: identifier }, "=", { value: exp }),
  node("TableValue", { value: exp }),
);
const fields = brackets("{", sepBy(field, oneOf([",", ";"]), { trailing: "allow" }), "}");
const table = node("TableConstructorExpression", { fields });

const body: Parser<Lua.Statement[]> = rule("block", () =>
  preceded(many(";"), many(terminated(stat, many(";")))),
);
const parlist = sepBy(alt(identifier, terminated(vararg, peek(")"))), ",");
const funcbody = { parameters: brackets("(", parlist, ")"), body, _: "end" };
const dotted: Parser<Lua.Identifier | Lua.Member> = rule("dotted", () =>
  alt(identifier, member(dotted, ".")),
);

const simpleexp = alt(
  node("NilLiteral", "nil"),
  node("BooleanLiteral", { value: alt(literal("true").as(true), literal("false").as(false)) }),
  node("NumericLiteral", { raw: numeral }),
  string,
  vararg,
  node("FunctionDeclaration", "function", funcbody),
  prefixexp,
  table,
).label("expression");

const clauses = seq(
  node("IfClause", "if", { condition: exp }, "then", { body }),
  many(node("ElseifClause", "elseif", { condition: exp }, "then", { body })),
  many(node("ElseClause", "else", { body }), { max: 1 }),
);
const range = { from: exp, _: ",", to: exp, step: optional(preceded(",", exp)) };
const loop = { body: between("do", body, "end") };
const init = optional(preceded("=", list(exp)), []);
const blockEnd = peek(alt("end", "else", "elseif", "until", eof));

const stat: Parser<Lua.Statement> = alt(
  node("AssignmentStatement", { variables: list(variable) }, "=", { init: list(exp) }),
  node("CallStatement", { expression: functioncall }),
  node("LabelStatement", "::", { label: identifier }, "::"),
  node("BreakStatement", "break"),
  node("GotoStatement", "goto", { label: identifier }),
  node("DoStatement", loop),
  node("WhileStatement", "while", { condition: exp }, loop),
  node("RepeatStatement", "repeat", { body }, "until", { condition: exp }),
  node("IfStatement", { clauses }, "end"),
  node("ForNumericStatement", "for", { variable: identifier }, "=", range, loop),
  node(
    "ForGenericStatement",
    "for",
    { variables: list(identifier) },
    "in",
    { iterators: list(exp) },
    loop,
  ),
  node(
    "FunctionDeclaration",
    "function",
    { identifier: alt(member(dotted, ":"), dotted) },
    funcbody,
  ),
  node(
    "FunctionDeclaration",
    { isLocal: literal("local").as(true) },
    "function",
    { identifier },
    funcbody,
  ),
  node("LocalStatement", "local", { variables: list(identifier), init }),
  node("ReturnStatement", "return", { arguments: sepBy(exp, ",") }, optional(";"), blockEnd),
).label("statement");

/** A file of Lua. A first line that begins with `#!` is passed over. */
export const lua: Parser<Lua.Chunk> = preceded(/(?:#!.*)?/, parser(node("Chunk", { body })));
