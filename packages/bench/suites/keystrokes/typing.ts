// Keystrokes in a long text. Each is made on the tree of the same text, at one of several places near each other.
import assert from "node:assert/strict";
import type { Edit, SyntaxTree } from "pairsec/syntax";
import { flat, type Trial } from "../../src/suite.ts";
import { inputs as json } from "../json/inputs.ts";
import { standardLibrary } from "../languages/inputs.ts";
import { type Language, oursFor } from "../trees/documents.ts";

export interface Typing {
  readonly language: Language;
  /** A text of about this many millions of characters. */
  text(size: number): string;
  /** How far into the text the places are, and what is just before each. */
  readonly share: number;
  readonly after: RegExp;
  /** What is typed there. If nothing is, the character before the place is deleted. */
  readonly key: string;
  readonly breaks: boolean;
}

const PLACES = 21;

export function editsIn(text: string, { share, after, key }: Typing): Edit[] {
  const places = new RegExp(after, "gm");
  places.lastIndex = Math.floor(text.length * share);
  return Array.from({ length: PLACES }, (): Edit => {
    assert(places.test(text));
    const end = places.lastIndex;
    return { start: key ? end : end - 1, end, text: key };
  });
}

function records(size: number): string {
  const text = json.records();
  const items: unknown[] = JSON.parse(text);
  const length = Math.ceil((size * 1e6 * items.length) / text.length);
  return flat(
    JSON.stringify(
      Array.from({ length }, (_, index) => items[index % items.length]),
      null,
      2,
    ),
  );
}

function list(size: number): string {
  return flat(
    JSON.stringify(
      Array.from({ length: Math.ceil((size * 1e6) / 7) }, (_, index) => 1e5 + (index % 9e5)),
    ),
  );
}

const inJson = {
  language: "json",
  text: records,
  share: 0.5,
  after: /"name": "/,
  key: "x",
  breaks: false,
} as const;
const inPython = {
  ...inJson,
  language: "python",
  text: (size: number): string => flat(`${standardLibrary().texts.join("\n")}\n`.repeat(size)),
  after: /^ +self\.(?=\w+ = )/,
} as const;

const cases: Readonly<Record<string, Typing>> = {
  "json start": { ...inJson, share: 0 },
  "json middle": inJson,
  "json end": { ...inJson, share: 0.98 },
  "json flat list": { ...inJson, text: list, after: /,\d/, key: "1" },
  "json open string": { ...inJson, after: /"id": /, key: '"', breaks: true },
  "json no closer": { ...inJson, after: /\]/, key: "", breaks: true },
  "json no opener": { ...inJson, after: /\{/, key: "", breaks: true },
  "python start": { ...inPython, share: 0 },
  "python middle": inPython,
  "python end": { ...inPython, share: 0.9 },
  "python open string": { ...inPython, after: /^ +self\.\w+ = (?=\w+$)/, key: '"', breaks: true },
  "python no closer": { ...inPython, after: /^ +self\.\w+\(\w+\)$/, key: "", breaks: true },
};

export const inputs: Readonly<Record<string, () => Typing>> = Object.fromEntries(
  Object.entries(cases).map(([name, typing]) => [name, () => typing]),
);

/** Each run is one keystroke, up to the new tree and its errors. */
export async function ours(
  typing: Typing,
  size: number,
  isCompiled: boolean,
): Promise<Trial & { bytes: number }> {
  const { parseTree } = await import("pairsec/syntax");
  const parser = await oursFor(typing.language, isCompiled);
  const text = typing.text(size);
  const [tree, edits] = [parseTree(parser, text), editsIn(text, typing)];
  let count = 0;
  return {
    bytes: text.length,
    run: () => tree.edit([edits[count++ % edits.length]]),
    check(edited: SyntaxTree) {
      assert.deepEqual(edited.errors, parseTree(parser, edited.text).errors);
      assert.equal(edited.errors.length, +typing.breaks);
    },
  };
}
