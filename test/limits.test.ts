// Each stated limit, from both sides, in a process with a small heap.
import { describe, expect, test } from "vitest";
import { childRunner } from "./child.ts";

const inChild = await childRunner();

test("the cap ends a program that needs more memory", () => {
  const hoard = () => Array.from({ length: 1e7 }, (_, index) => ({ index })).length;
  expect(() => inChild(["--max-old-space-size=16"], hoard)).toThrow(/heap/);
});

describe.each(["interpreted", "compiled"])("%s", (engine) => {
  /** Gives `program` the library, with `on` for the engine and `outcome` to shorten a result. */
  const capped = (program, data?: unknown, megabytes = 64, ...flags: string[]) => {
    const withHelpers = `(library, data) => (${program})({
      ...library,
      on: ${engine === "compiled" ? "library.compile" : "(parser) => parser"},
      outcome: (result) => result.ok ? "ok" : result.errors[0].kind,
    }, data)`;
    return inChild([`--max-old-space-size=${megabytes}`, ...flags], withHelpers, data);
  };

  /** The outcomes of nesting lists, and then objects, to each of `trials`' levels. */
  const nestings = (trials: [levels: number, maxDepth?: number][], ...flags: string[]) =>
    capped(
      ({ on, outcome, rule, alt, between, sepBy, seq, lexeme }, trials) => {
        const value = rule("value", () => {
          const members = sepBy(seq(lexeme("k:"), value), ",").map(Object.fromEntries);
          return lexeme(alt("0", between("[", sepBy(value, ","), "]"), between("{", members, "}")));
        });
        const parser = on(value);
        return [
          ["[", "]"],
          ["{k:", "}"],
        ].map(([open, close]) =>
          trials
            .map(([levels, maxDepth]) => {
              const text = `${open.repeat(levels - 1)}0${close.repeat(levels - 1)}`;
              return outcome(parser.parse(text, { maxDepth }));
            })
            .join(),
        );
      },
      trials,
      64,
      ...flags,
    );

  // Node's own stack holds about as many interpreted levels as `maxDepth` allows.
  test("maxDepth, on a stack with room to spare", () => {
    const trials = [[1000], [1001], [1e6], [10, 10], [11, 10], [1001, 1001]];
    const each = "ok,limit,limit,ok,limit,ok";
    expect(nestings(trials, "--stack-size=2000")).toEqual([each, each]);
  });

  test("the stack", () => {
    const deep = [engine === "compiled" ? 2000 : 800, 1e9];
    expect(nestings([deep, [1e6, 1e9], deep])).toEqual(["ok,limit,ok", "ok,limit,ok"]);
  });

  test("continuations that never end fill the stack", () => {
    const kind = capped(({ on, outcome, chain }) => {
      const endless = () => chain("a", endless);
      return outcome(on(endless()).parse("a".repeat(100_000)));
    });
    expect(kind).toBe("limit");
  });

  test("recover hides no error that the stack has room to find", () => {
    const answers = capped(({ on, rule, alt, between, sepBy, seq, lexeme, recover }) => {
      const grammar = (item) => {
        const value = rule("value", () => {
          const members = sepBy(item(seq(lexeme("k:"), value)), ",").map(Object.fromEntries);
          return lexeme(alt("0", between("{", members, "}")));
        });
        return on(value);
      };
      const plain = grammar((member) => member);
      const options = { until: alt(",", "}"), nested: [["{", "}"]], fallback: () => ["k:", 0] };
      const recovering = grammar((member) => recover(member, options));
      const deep = (levels, core) => `${"{k:".repeat(levels)}${core}${"}".repeat(levels)}`;
      const inside = [100, 700, 950].map((levels) => deep(levels, "?"));
      const beside = [`{k:?,k:${deep(700, "0")}}`, `{k:${deep(700, "0")},k:?}`];
      return [...inside, ...beside].map((text) =>
        [recovering, plain].map((parser) => parser.parse(text).errors),
      );
    });
    for (const [recovered, plain] of answers) {
      expect(recovered).toEqual(plain);
      expect(plain).toMatchObject([{ kind: "syntax", found: '"?"' }]);
    }
  });

  test("recovery that runs out of stack says so", () => {
    const kinds = capped(({ on, rule, alt, between, sepBy, recover }) => {
      const item = rule("item", () => alt("0", list));
      const list = between(
        "[",
        sepBy(recover(item, { until: /[,\]]/, fallback: () => 0 }), ","),
        "]",
      );
      const text = `[?,${"[".repeat(5000)}?${"]".repeat(5000)},?]`;
      return on(list)
        .parse(text, { maxDepth: Infinity })
        .errors.map(({ kind }) => kind);
    });
    expect(kinds).toEqual(["syntax", "limit"]);
  });

  test("long flat input is not deep", () => {
    const values = capped(({ on, operators, integer, infixLeft, infixRight, prefix }) => {
      const sum = (left, _, right) => left + right;
      const levels = [prefix("-", (_, n) => -n), infixRight("^", sum), infixLeft("+", sum)];
      const parser = on(operators(integer, levels));
      return ["1+", "1^", "--"].map((part) => parser.parse(`${part.repeat(50_000)}1`).value);
    });
    expect(values).toEqual([50_001, 50_001, 1]);
  });

  test("error count", () => {
    const counts = capped(({ on, many, terminated, recover, integer }) => {
      const item = recover(integer, { until: ";", fallback: () => null });
      const parser = on(many(terminated(item, ";")));
      const count = (mistakes, options?) => {
        const { errors, partial } = parser.parse("x;".repeat(mistakes), options);
        return [errors.length, errors.at(-1).start / 2 + 1, partial.length];
      };
      return {
        byDefault: [99, 100, 101, 50_000].map((mistakes) => count(mistakes)),
        lowered: [2, 3].map((mistakes) => count(mistakes, { maxErrors: 2 })),
        lifted: count(5000, { maxErrors: Infinity }),
      };
    });
    // The errors listed, which mistake the last of them is, and the items read.
    expect(counts).toEqual({
      byDefault: [
        [99, 99, 99],
        [100, 100, 100],
        [100, 100, 101],
        [100, 100, 50_000],
      ],
      lowered: [
        [2, 2, 2],
        [2, 2, 3],
      ],
      lifted: [5000, 5000, 5000],
    });
  });

  test.each(["text", "bytes"])("the size of a stream's item, in %s", (medium) => {
    const outcomes = capped(
      async ({ on, outcome, stream, terminated, regex, cstring }, medium) => {
        const isText = medium === "text";
        const item = on(isText ? terminated(regex(/a*/), "\0") : cstring);
        const read = async (size, options?) => {
          function* chunks() {
            const full = Buffer.alloc(2 ** 20, "a");
            for (let left = size - 1; left > 0; left -= full.length)
              yield full.subarray(0, Math.min(left, full.length));
            yield Buffer.from("\0a\0");
          }
          const outcomes = [];
          for await (const result of stream(item, chunks(), options))
            outcomes.push(outcome(result));
          return outcomes.join();
        };
        const small = { maxItemSize: 1000 };
        return {
          byDefault: [await read(2 ** 26), await read(2 ** 26 + 1)],
          lowered: [await read(1000, small), await read(1001, small), await read(Infinity, small)],
        };
      },
      medium,
      320,
    );
    expect(outcomes).toEqual({
      byDefault: ["ok,ok", "limit"],
      lowered: ["ok,ok", "limit", "limit"],
    });
  });

  test("counts read from text", () => {
    const outcomes = capped(
      ({ on, outcome, chain, terminated, integer, take, takeWhile, many, sepBy, optional }) => {
        const bodies = {
          take: (n) => take(n),
          takeWhile: (n) => takeWhile(/a/, { min: n, max: n }),
          many: (n) => many("a", { min: n, max: n }),
          sepBy: (n) => sepBy("a", "", { min: n, max: n }),
          emptyItems: (n) => many(optional("a"), { min: n, max: n }),
        };
        return Object.entries(bodies).map(([name, body]) => {
          const parser = on(chain(terminated(integer, ":"), body));
          const counts = [999, 1000, 1001, 2 ** 31, Number.MAX_SAFE_INTEGER, -1];
          return `${name}: ${counts.map((n) => outcome(parser.parse(`${n}:${"a".repeat(1000)}`)))}`;
        });
      },
    );
    expect(outcomes).toEqual([
      "take: syntax,ok,syntax,syntax,syntax,syntax",
      "takeWhile: syntax,ok,syntax,syntax,syntax,syntax",
      "many: syntax,ok,syntax,syntax,syntax,syntax",
      "sepBy: syntax,ok,syntax,syntax,syntax,syntax",
      "emptyItems: syntax,ok,ok,limit,limit,syntax",
    ]);
  });

  test("counts read from bytes", () => {
    const outcomes = capped(({ on, outcome, chain, many, optional, ...binary }) => {
      const { i64be, u8, bytes, counted, lengthPrefixed, restBytes, within } = binary;
      const count = i64be.map(Number);
      const grammars = {
        counted: counted(i64be, u8),
        lengthPrefixed: lengthPrefixed(i64be, restBytes),
        bytes: chain(count, (n) => bytes(n)),
        within: chain(count, (n) => within(n, restBytes)),
        many: chain(count, (n) => many(u8, { min: n, max: n })),
        emptyItems: counted(i64be, optional(u8)),
      };
      return Object.entries(grammars).map(([name, grammar]) => {
        const parser = on(grammar);
        const outcomes = [999n, 1000n, 1001n, 2n ** 31n, 2n ** 62n, -1n].map((n) => {
          const input = Buffer.alloc(8 + 1000);
          input.writeBigInt64BE(n);
          return outcome(parser.parse(input));
        });
        return `${name}: ${outcomes}`;
      });
    });
    expect(outcomes).toEqual([
      "counted: syntax,ok,syntax,syntax,syntax,syntax",
      "lengthPrefixed: syntax,ok,syntax,syntax,syntax,syntax",
      "bytes: syntax,ok,syntax,syntax,syntax,syntax",
      "within: syntax,ok,syntax,syntax,syntax,syntax",
      "many: syntax,ok,syntax,syntax,syntax,syntax",
      "emptyItems: syntax,ok,ok,limit,limit,syntax",
    ]);
  });

  test("counts of empty items do not multiply", () => {
    const outcomes = capped(({ on, outcome, counted, u8, succeed }) => {
      const parser = on(counted(u8, counted(succeed(255), counted(succeed(255), succeed(0)))));
      return [0, 255].map((count) => outcome(parser.parse(Uint8Array.of(count))));
    });
    expect(outcomes).toEqual(["ok", "limit"]);
  });

  describe("a string token of 50 MB", () => {
    const read = (token: string, piece: string, isClosed = true) =>
      capped(
        ({ on, outcome, quoted, regex, between, takeWhile }, { token, piece, isClosed }) => {
          const tokens = {
            quoted: quoted(),
            takeWhile: between('"', takeWhile(/[^"]/), '"'),
            "simple regex": regex(/"[^"]*"/),
            "regex with a choice": regex(/"(?:[^"\\]|\\.)*"/),
          };
          const bytes = Buffer.alloc(50e6 + 2, piece);
          bytes.write('"', 0);
          if (isClosed) bytes.write('"', bytes.length - 1);
          const result = on(tokens[token]).parse(bytes.toString("latin1"));
          return result.ok ? result.value.length : outcome(result);
        },
        { token, piece, isClosed },
        512,
      );

    test.each([
      ["quoted", "a", 50e6],
      ["quoted", `${"a".repeat(98)}\\n`, 49.5e6],
      ["takeWhile", "é", 50e6],
      ["simple regex", "a", 50e6 + 2],
    ])("parses with %s (%#)", (token, piece, length) => {
      expect(read(token, piece)).toBe(length);
    });

    test("is a syntax error if it is not closed", () => {
      expect(read("quoted", "a", false)).toBe("syntax");
    });

    // Such a regex keeps a place to go back to for each character. Generated code may not need it.
    test.each(["a", "é"])("of %j parses, or is a limit, with a regex that backtracks", (piece) => {
      expect([50e6 + 2, "limit"]).toContain(read("regex with a choice", piece));
    });
  });
});
