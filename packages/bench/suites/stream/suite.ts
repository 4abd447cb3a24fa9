import { row } from "@pairsec/examples/csv/grammar.ts";
import { json } from "@pairsec/examples/json/grammar.ts";
import { seeded } from "@pairsec/testing/random";
import { many, type Parser } from "pairsec";
import { compile } from "pairsec/compile";
import { stream } from "pairsec/stream";
import { type Contestant, flat, megabytes, type Suite } from "../../src/suite.ts";
import { customer, inputs as tables } from "../csv/inputs.ts";

const CHUNK_SIZE = 65_536;

/** A text that is one item after another, with the values that it must give. */
interface Items {
  readonly item: Parser<unknown>;
  readonly text: string;
  readonly values: () => unknown[];
}

function rowsOf(name: keyof typeof tables): Items {
  const { text, rows } = tables[name]();
  return { item: row(), text, values: rows };
}

function jsonLines(): Items {
  const values = (): unknown[] => {
    const random = seeded(1);
    return Array.from({ length: 5000 }, (_, id) => {
      const [, key, name, ...details] = customer(random, id);
      return { id, key, name, details, score: random.fraction(), active: id % 3 === 0 };
    });
  };
  const text = flat(
    values()
      .map((value) => `${JSON.stringify(value)}\n`)
      .join(""),
  );
  return { item: json, text, values };
}

type Engine = <P extends Parser<unknown>>(parser: P) => P;
const interpret: Engine = (parser) => parser;

function whole(engine: Engine): Contestant<Items> {
  return async ({ item, text }) => {
    const parser = engine(many(item));
    return { run: () => parser.parseOrThrow(text) };
  };
}

interface Manner {
  /** Whether the chunks are bytes, so that the time includes decoding. */
  readonly asBytes?: boolean;
  /** Whether every value is kept to the end, as a whole parse must, rather than used and dropped. */
  readonly keeps?: boolean;
}

function streamed(engine: Engine, { asBytes, keeps }: Manner = {}): Contestant<Items> {
  return async ({ item, text }) => {
    const parser = engine(item);
    const bytes = Buffer.from(text);
    const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_SIZE) }, (_, index) => {
      const chunk = bytes.subarray(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE);
      // The inputs are ASCII, so no character is cut.
      return asBytes ? chunk : chunk.toString();
    });
    // The first run is the one that is checked, so it always keeps its values.
    let isKeeping = true;
    const run = async (): Promise<unknown[]> => {
      const kept: unknown[] = [];
      for await (const result of stream(parser, chunks)) {
        if (!result.ok) throw new Error(result.errors[0].message);
        if (isKeeping) kept.push(result.value);
      }
      isKeeping = keeps === true;
      return kept;
    };
    return { run };
  };
}

export const suite: Suite<Items> = {
  inputs: {
    customers: () => rowsOf("customers"),
    numbers: () => rowsOf("numbers"),
    quoted: () => rowsOf("quoted"),
    "json-lines": jsonLines,
    // Too large for its values to stay in the young generation, as those of a whole parse do above.
    "customers-11MB": () => {
      const { item, text, values } = rowsOf("customers");
      return { item, text: flat(text.repeat(10)), values: () => Array(10).fill(values()).flat() };
    },
  },
  size: ({ text }) => megabytes(text),
  unit: "MB",
  expected: ({ values }) => values(),
  contestants: {
    whole: whole(compile),
    streamed: streamed(compile),
    "streamed-and-kept": streamed(compile, { keeps: true }),
    "streamed-bytes": streamed(compile, { asBytes: true }),
    "whole-interpreted": whole(interpret),
    "streamed-interpreted": streamed(interpret),
  },
  targets: [
    { of: "streamed", to: "whole", atLeast: 0.7 },
    { of: "streamed-and-kept", to: "whole" },
    { of: "streamed-bytes", to: "whole" },
    { of: "streamed-interpreted", to: "whole-interpreted", atLeast: 0.7 },
  ],
};
