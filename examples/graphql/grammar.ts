// GraphQL: executable documents and the schema language.
import {
  alt,
  literal,
  many,
  not,
  oneOf,
  optional,
  type Parser,
  peek,
  preceded,
  type Rejection,
  regex,
  reject,
  rule,
  sepBy,
  seq,
  succeed,
  terminated,
} from "pairsec";
import { brackets, language, lineComment, node } from "pairsec/language";
import { blockString, quotedString } from "./strings.ts";
import type * as G from "./tree.ts";

const { name: word, parser } = language({
  space: /[\t\n\r ,\ufeff]+/,
  comments: [lineComment("#")],
  word: /[_A-Za-z]\w*/,
});

const some = <T>(open: string, item: Parser<T>, close: string): Parser<T[]> =>
  brackets(open, many(item, { min: 1 }), close);
const joined = <T>(item: Parser<T>, sign: string): Parser<T[]> =>
  preceded(optional(sign), sepBy(item, sign, { min: 1 }));
const none: Parser<never[], unknown> = succeed(undefined).map<never[]>(
  () => [],
  (list) => (list.length ? reject("expected no items") : undefined),
);

const name = node("Name", { value: word });
const nameBut = (...words: string[]): Parser<G.Name> =>
  name.filter(
    ({ value }) => !words.includes(value),
    ({ value }) => `"${value}" cannot be a name here`,
  );
const variable = node("Variable", "$", { name });
const float = regex(/-?(?:0|[1-9]\d*)(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)(?![\w.])/i).label("number");
const string = alt(
  node("StringValue", { value: blockString, block: succeed(true) }),
  node("StringValue", { value: quotedString, block: succeed(false) }),
);

const literalOf = (value: Parser<G.Value>): Parser<G.Value> =>
  alt(
    node("FloatValue", { value: float }),
    node("IntValue", { value: regex(/-?(?:0|[1-9]\d*)(?![\w.])/).label("number") }),
    string,
    node("BooleanValue", { value: alt(literal("true").as(true), literal("false").as(false)) }),
    node("NullValue", "null"),
    node("EnumValue", { value: word }),
    node("ListValue", { values: brackets("[", many(value), "]") }),
    node("ObjectValue", {
      fields: brackets("{", many(node("ObjectField", { name }, ":", { value })), "}"),
    }),
  );
const value: Parser<G.Value> = rule("value", () => alt(variable, literalOf(value)).label("value"));
const constant: Parser<G.Value> = rule("constant", () => literalOf(constant).label("constant"));

const namedType = node("NamedType", { name });
const type: Parser<G.Type> = rule("type", () =>
  alt(
    namedType,
    node("ListType", { type: brackets("[", type, "]") }),
    node("NonNullType", { type }, "!", not("!")),
  ),
);
const typed = { _: ":", type, defaultValue: optional(preceded("=", constant)) };

const argumentsOf = (value: Parser<G.Value>): Parser<G.Argument[]> =>
  optional(some("(", node("Argument", { name }, ":", { value }), ")"), []);
const directivesOf = (value: Parser<G.Value>): Parser<G.Directive[]> =>
  many(node("Directive", "@", { name, arguments: argumentsOf(value) }));
const [directives, tags] = [directivesOf(value), { directives: directivesOf(constant) }];
const description = optional(string);

const selectionSet: Parser<G.SelectionSet> = rule("SelectionSet", () =>
  node("SelectionSet", { selections: some("{", selection, "}") }),
);
const typeCondition = preceded("on", namedType);
const selection = alt(
  node("Field", {
    alias: optional(terminated(name, ":")),
    name,
    arguments: argumentsOf(value),
    directives,
    selectionSet: optional(selectionSet),
  }),
  node("InlineFragment", "...", {
    typeCondition: optional(typeCondition),
    directives,
    selectionSet,
  }),
  node("FragmentSpread", "...", { name: nameBut("on"), directives }),
);

const operation = oneOf(["query", "mutation", "subscription"]);
const variableDefinition = node("VariableDefinition", { description, variable }, typed, tags);
const signature = {
  name: optional(name),
  variableDefinitions: optional(some("(", variableDefinition, ")"), []),
  directives,
};
const shorthand = { operation: succeed("query"), variableDefinitions: none, directives: none };

const inputValue = node("InputValueDefinition", { description, name }, typed, tags);
const inputs = { arguments: optional(some("(", inputValue, ")"), []) };
const field = node("FieldDefinition", { description, name }, inputs, ":", { type }, tags);
const enumValue = node(
  "EnumValueDefinition",
  { description, name: nameBut("true", "false", "null") },
  tags,
);
const roots = some(
  "{",
  node("OperationTypeDefinition", { operation }, ":", { type: namedType }),
  "}",
);

const interfaces = optional(preceded("implements", joined(namedType, "&")), []);
const object = { interfaces, ...tags, fields: optional(some("{", field, "}"), []) };
const union = { ...tags, types: optional(preceded("=", joined(namedType, "|")), []) };
const enumeration = { ...tags, values: optional(some("{", enumValue, "}"), []) };
const input = { ...tags, fields: optional(some("{", inputValue, "}"), []) };

const PLACES =
  `QUERY MUTATION SUBSCRIPTION FIELD FRAGMENT_DEFINITION FRAGMENT_SPREAD INLINE_FRAGMENT
  VARIABLE_DEFINITION SCHEMA SCALAR OBJECT FIELD_DEFINITION ARGUMENT_DEFINITION INTERFACE UNION ENUM
  ENUM_VALUE INPUT_OBJECT INPUT_FIELD_DEFINITION`.split(/\s+/);
const place = node("Name", { value: oneOf(PLACES).label("directive location") });
const usage = {
  repeatable: optional(literal("repeatable").as(true), false),
  _: "on",
  locations: joined(place, "|"),
};
/** An extension must add something. */
const adding = (...starts: string[]): Parser<unknown> => peek(oneOf(["@", ...starts]));

const misplaced = (): Rejection => reject("no definition follows this description");

const definition: Parser<G.Definition> = alt(
  node("OperationDefinition", shorthand, { selectionSet }),
  node("OperationDefinition", { description, operation }, signature, { selectionSet }),
  node("FragmentDefinition", { description }, "fragment", {
    name: nameBut("on"),
    typeCondition,
    directives,
    selectionSet,
  }),
  node("SchemaDefinition", { description }, "schema", tags, { operationTypes: roots }),
  node("ScalarTypeDefinition", { description }, "scalar", { name }, tags),
  node("ObjectTypeDefinition", { description }, "type", { name }, object),
  node("InterfaceTypeDefinition", { description }, "interface", { name }, object),
  node("UnionTypeDefinition", { description }, "union", { name }, union),
  node("EnumTypeDefinition", { description }, "enum", { name }, enumeration),
  node("InputObjectTypeDefinition", { description }, "input", { name }, input),
  node(
    "DirectiveDefinition",
    { description },
    "directive",
    "@",
    { name },
    inputs,
    { directives: none },
    usage,
  ),
  node("SchemaExtension", "extend", "schema", adding("{"), tags, {
    operationTypes: optional(roots, []),
  }),
  node("ScalarTypeExtension", "extend", "scalar", { name }, adding(), tags),
  node("ObjectTypeExtension", "extend", "type", { name }, adding("implements", "{"), object),
  node(
    "InterfaceTypeExtension",
    "extend",
    "interface",
    { name },
    adding("implements", "{"),
    object,
  ),
  node("UnionTypeExtension", "extend", "union", { name }, adding("="), union),
  node("EnumTypeExtension", "extend", "enum", { name }, adding("{"), enumeration),
  node("InputObjectTypeExtension", "extend", "input", { name }, adding("{"), input),
  string.tryMap<never>(misplaced, misplaced),
).label("definition");

const here = peek(node("Here"));
const HERE = { kind: "Here", start: 0, end: 0 } as const;

/** A document. Unlike the nodes in it, it spans all the text. */
export const graphql: Parser<G.Document> = seq(
  here,
  parser(many(definition, { min: 1 })),
  here,
).map(
  ([{ start }, definitions, { end }]): G.Document => ({
    kind: "Document",
    definitions,
    start,
    end,
  }),
  ({ definitions }) => [HERE, definitions, HERE],
);
