// A smoke test that needs only the installed package. test/runtimes.test.ts runs it on each runtime.
//
// To add a case, add a function to `cases`. It runs once for each module format and engine, and is
// given the exports of every entry point, with `engine`, which prepares a parser for that engine.
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const { deepEqual, equal, match, throws } = assert;

const cases = {
  "reads text"({ engine, alt, between, float, lexeme, quoted, rule, sepBy }) {
    const value = rule("value", () =>
      alt(float, quoted(), /\p{L}+/u, between("[", sepBy(value, lexeme(",")), "]")),
    );
    deepEqual(engine(value).parseOrThrow('[1.5, ["a\\n", π]]'), [1.5, ["a\n", "π"]]);
  },

  "reports an error"({ engine, between, integer, ParseError, report, sepBy }) {
    const list = engine(between("[", sepBy(integer, ","), "]"));
    match(report("[1x", list.parse("[1x").errors), /^1:3: error: expected "," or "]", found "x"/);
    throws(() => list.parseOrThrow("[1x"), ParseError);
  },

  recovers({ engine, integer, recover, sepBy }) {
    const list = engine(sepBy(recover(integer, { until: ",", fallback: () => null }), ","));
    deepEqual(list.parse("1,x,3").partial, [1, null, 3]);
  },

  "ranks operators"({ engine, infixLeft, integer, operators }) {
    const levels = [infixLeft("*", (a, _, b) => a * b), infixLeft("+", (a, _, b) => a + b)];
    equal(engine(operators(integer, levels)).parseOrThrow("1+2*3"), 7);
  },

  "turns a stack overflow into a limit"({ engine, alt, between, rule }) {
    const nest = rule("nest", () => alt("x", between("(", nest, ")")));
    const { errors } = engine(nest).parse("(".repeat(1e6), { maxDepth: 1e7 });
    equal(errors[0].kind, "limit");
  },

  "reads and prints bytes"({ engine, lengthPrefixed, print, struct, u8, u64be, utf8 }) {
    const record = engine(struct({ id: u64be, name: lengthPrefixed(u8, utf8) }));
    const bytes = Uint8Array.of(0, 0, 0, 0, 0, 0, 1, 2, 2, 0xcf, 0x80);
    deepEqual(record.parseOrThrow(bytes), { id: 258n, name: "π" });
    deepEqual(print(record, { id: 258n, name: "π" }), { ok: true, value: bytes });
  },

  "reads tokens"({ engine, many, token }) {
    const tokens = [{ kind: "word", text: "go", start: 0, end: 2 }];
    deepEqual(engine(many(token("word"))).parseOrThrow({ source: "go", tokens }), tokens);
  },

  "reads and completes commands"({ engine, arg, commands, complete }) {
    const set = engine(commands({ roll: { args: { sides: arg.int({ default: 6 }) } } }));
    deepEqual(set.parseOrThrow("roll 20"), { kind: "roll", sides: 20 });
    equal(complete(set, "ro")[0].text, "roll");
  },

  async "streams bytes that are cut inside a character"({ engine, stream, terminated }) {
    const chunks = new ReadableStream({
      start(controller) {
        for (const byte of new TextEncoder().encode("aπ;b;"))
          controller.enqueue(Uint8Array.of(byte));
        controller.close();
      },
    });
    const values = [];
    for await (const { value } of stream(engine(terminated(/[^;]+/, ";")), chunks))
      values.push(value);
    deepEqual(values, ["aπ", "b"]);
  },

  // JavaScriptCore finds no match, and does not throw, where a regex runs out of stack.
  async "streams a long string that is cut near its end"({ engine, regex, stream }) {
    const text = `"${"a".repeat(4e6)}"`;
    const string = engine(regex(/"(?:[^"\\]|\\.)*"/));
    async function* slowly() {
      yield text.slice(0, -5);
      await new Promise((resolve) => setTimeout(resolve));
      yield text.slice(-5);
    }
    const outcome = (result) => (result.ok ? result.end : result.errors[0].kind);
    const outcomes = [];
    for await (const result of stream(string, slowly())) outcomes.push(outcome(result));
    deepEqual(outcomes, [outcome(string.parse(text))]);
  },

  "takes no exhausted regex for a failure"({ engine, alt, regex, rest }) {
    const string = regex(/"(?:[^"\\]|\\.)*"/).as("string");
    const result = engine(alt(string, rest.as("other"))).parse(`"${"€".repeat(2e7)}"`);
    match(result.ok ? result.value : result.errors[0].kind, /^(string|limit)$/);
  },

  "decodes text"({ decodeText }) {
    equal(decodeText(Uint8Array.of(0xff, 0xfe, 0xc0, 0x03)).value, "π");
    equal(decodeText(Uint8Array.of(0x80), { encoding: "windows-1252" }).value, "€");
    equal(decodeText(Uint8Array.of(0x61, 0xff)).ok, false);
  },

  "inspects a grammar"({ engine, alt, check, toEbnf, toRailroad, trace }) {
    const less = engine(alt("<", "<="));
    equal(check(less)[0].code, "shadowed-branch");
    equal(toEbnf(less).trim(), 'start ::= "<" | "<="');
    match(toRailroad(less), /<svg/);
    equal(trace(less, "<").result.value, "<");
  },
};

const require = createRequire(import.meta.url);
const specifiers = Object.keys(require("pairsec/package.json").exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => `pairsec${subpath.slice(1)}`);
const formats = { ESM: (specifier) => import(specifier), CommonJS: require };

for (const [format, load] of Object.entries(formats)) {
  const library = Object.assign({}, ...(await Promise.all(specifiers.map((name) => load(name)))));
  const engines = { interpreted: (parser) => parser, compiled: library.compile };
  for (const [engineName, engine] of Object.entries(engines)) {
    for (const [name, run] of Object.entries(cases)) {
      try {
        await run({ ...library, engine });
      } catch (error) {
        console.error(`${name} (${format}, ${engineName}):`, error);
        process.exitCode = 1;
      }
    }
  }
}
const { bun, node } = process.versions;
if (!process.exitCode) console.log(`passed on ${bun ? `bun ${bun}` : `node ${node}`}`);
