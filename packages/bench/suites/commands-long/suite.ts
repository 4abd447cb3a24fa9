// If a line takes linear time, one of 1 MB is read as fast, for each byte, as ten of 100 kB.
import { type Contestant, flat, type Suite } from "../../src/suite.ts";

interface LongLine {
  readonly start: string;
  readonly repeated: string;
  readonly end?: string;
  /** The beginning of the error's message, for a bad line. */
  readonly error?: string;
}

const SIZE = 1_000_000;

function inLines(count: number): Contestant<LongLine> {
  return async ({ start, repeated, end = "", error = "" }) => {
    const { arg, commands } = await import("pairsec/commands");
    const { compile } = await import("pairsec/compile");
    const set = compile(
      commands({
        say: { args: { text: arg.rest() }, flags: { loud: arg.switch() } },
        tag: { args: { names: arg.list(arg.string()) } },
        pick: { args: { sizes: arg.list(arg.choice(["small", "large"])) } },
      }),
    );
    const line = flat(start + repeated.repeat(SIZE / count / repeated.length) + end);
    const outcome = (): string | undefined => {
      const result = set.parse(line);
      return result.ok ? undefined : result.errors[0].message.slice(0, error.length);
    };
    return { run: () => new Set(Array.from({ length: count }, outcome)) };
  };
}

export const suite: Suite<LongLine> = {
  inputs: {
    "unknown command": () => ({ start: "", repeated: "s", error: "unknown command" }),
    "unknown flag": () => ({ start: "say --", repeated: "l", error: "unknown flag" }),
    "unclosed quote": () => ({ start: 'tag "', repeated: 'a \\" ', error: "unclosed quote" }),
    "bad last choice": () => ({
      start: "pick",
      repeated: " small",
      end: " lagre",
      error: "unknown choice",
    }),
    words: () => ({ start: "tag", repeated: ' word "a b"' }),
    rest: () => ({ start: "say a", repeated: " " }),
  },
  size: () => SIZE / 1e6,
  unit: "MB",
  expected: ({ error }) => new Set([error]),
  contestants: { "1 MB": inLines(1), "100 kB": inLines(10) },
  targets: [{ of: "1 MB", to: "100 kB", eachAtLeast: 0.33 }],
};
