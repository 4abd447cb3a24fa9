import {
  arg,
  type CommandsOptions,
  commands,
  completer,
  type navigation,
  script,
  sigil,
  tokenize,
} from "@pairsec/commands";
import { compile } from "@pairsec/compiler";
import { type Infer, integer, type Parser, sepBy } from "@pairsec/core";
import { expectTypeOf, test } from "vitest";

type Str = { kind: "str"; value: string };

test("the tokens", () => {
  expectTypeOf<Infer<typeof navigation>>().toEqualTypeOf<
    { kind: "next" } | { kind: "prev" } | { kind: "goto"; n: number }
  >();
  expectTypeOf(sigil().parseOrThrow("")).toEqualTypeOf<{ kind: "operator"; name: string } | Str>();
  expectTypeOf(sigil({ operators: ["add", "mul"] }).parseOrThrow("")).toEqualTypeOf<
    { kind: "operator"; name: "add" | "mul" } | Str
  >();
  const result = tokenize("", { operators: ["add"] });
  if (!result.ok) return;
  const [token] = result.value;
  expectTypeOf(token.kind).toEqualTypeOf<"next" | "prev" | "goto" | "operator" | "str">();
  expectTypeOf(token.start).toEqualTypeOf<number>();
  if (token.kind === "operator") expectTypeOf(token.name).toEqualTypeOf<"add">();
});

const bot = commands({
  next: { aliases: ["n"], help: "Next" },
  goto: { args: { n: arg.int({ min: 1 }) } },
  say: {
    args: { text: arg.rest() },
    flags: { loud: arg.switch({ short: "l" }), times: arg.int({ default: 1 }) },
  },
  "user add": { args: { name: arg.string(), roles: arg.list(arg.choice(["admin", "dev"])) } },
});

type Bot =
  | { kind: "next" }
  | { kind: "goto"; n: number }
  | { kind: "say"; text: string; loud: boolean; times: number }
  | { kind: "user add"; name: string; roles: ("admin" | "dev")[] };

test("a set is a parser of a union", () => {
  expectTypeOf<Infer<typeof bot>>().toEqualTypeOf<Bot>();
  expectTypeOf(bot).toExtend<Parser<Bot>>();
  expectTypeOf(script(bot).parseOrThrow("")).toEqualTypeOf<Bot[]>();
  expectTypeOf(compile(bot).help()).toEqualTypeOf<string>();
  expectTypeOf(completer(bot)).toExtend<import("node:readline").Completer>();
});

test("a switch on kind is checked", () => {
  const command = bot.parseOrThrow("");
  switch (command.kind) {
    case "next":
    case "goto":
    case "say":
      break;
    default:
      expectTypeOf(command.kind).toEqualTypeOf<"user add">();
  }
});

test("each type of argument, optional or with a default", () => {
  const set = commands({
    c: {
      flags: {
        big: arg.bigint({ min: 0n }),
        real: arg.number({ optional: true }),
        sure: arg.boolean({ optional: false }),
        both: arg.string({ optional: true, default: "x" }),
        size: arg.choice(["s", "m"], { default: "s" }),
        tone: arg.choice(["a", "b"], { optional: true }),
        op: arg.operand({ operators: ["add"] }),
        any: arg.operand({ optional: true }),
        ints: arg.list(arg.int(), { default: [1] }),
        some: arg.list(arg.string(), { optional: true }),
        own: arg.of(sepBy(integer, ",")),
        text: arg.of(/\w+/, { default: "" }),
      },
    },
  });
  expectTypeOf<Infer<typeof set>>().toEqualTypeOf<{
    kind: "c";
    big: bigint;
    real?: number | undefined;
    sure: boolean;
    both: string;
    size: "s" | "m";
    tone?: "a" | "b" | undefined;
    op: { kind: "operator"; name: "add" } | Str;
    any?: { kind: "operator"; name: string } | Str | undefined;
    ints: number[];
    some?: string[] | undefined;
    own: number[];
    text: string;
  }>();
});

test("a count, a skipped argument, overloads and help", () => {
  const specs = {
    ls: { flags: { verbose: arg.count() } },
    ban: { args: { days: arg.int({ default: 0, skip: true }) } },
    aim: [{ args: { x: arg.int(), y: arg.int() } }, { args: { at: arg.string() } }, {}],
  } as const;
  type Own =
    | { kind: "ls"; verbose: number }
    | { kind: "ban"; days: number }
    | { kind: "aim"; x: number; y: number }
    | { kind: "aim"; at: string }
    | { kind: "aim" };
  type Helped = Own | { kind: "help"; text: string };
  expectTypeOf(commands(specs).parseOrThrow("")).toEqualTypeOf<Own>();
  expectTypeOf(commands(specs, { help: false }).parseOrThrow("")).toEqualTypeOf<Own>();
  expectTypeOf(commands(specs, {} as CommandsOptions).parseOrThrow("")).toEqualTypeOf<Own>();
  expectTypeOf(commands(specs, { help: true }).parseOrThrow("")).toEqualTypeOf<Helped>();
  expectTypeOf(commands(specs, { help: Boolean(1) }).parseOrThrow("")).toEqualTypeOf<Helped>();
  const inline = commands({ aim: [{ args: { x: arg.int() } }, { args: { at: arg.string() } }] });
  expectTypeOf<Infer<typeof inline>>().toEqualTypeOf<
    { kind: "aim"; x: number } | { kind: "aim"; at: string }
  >();
});

test("mistakes do not type-check", () => {
  // @ts-expect-error: not one of the choices
  arg.choice(["s", "m"], { default: "xl" });
  // @ts-expect-error: not a number
  arg.int({ default: "1" });
  // @ts-expect-error: no such option
  arg.int({ min: 1, optinal: true });
  // @ts-expect-error: not an arg
  commands({ c: { args: { n: integer } } });
  // @ts-expect-error: no such command
  commands({ c: {} }, { only: (name) => name !== "d" });
});
