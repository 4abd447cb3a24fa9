// Edits live in this browser's own storage. Nothing is ever read from the page's address.

import { type Draft, PRESETS } from "./presets.ts";
import { MAIN_FILE } from "./protocol.ts";
import calcGrammar from "./released/calc-grammar.txt?raw";
import calcTree from "./released/calc-tree.txt?raw";

const PREFIX = "pairsec-playground/";

/** What was saved on this visit, which outlasts storage that is full or switched off. */
const saved = new Map<string, string>();

export function remember(key: string, value: string): void {
  saved.set(key, value);
  try {
    localStorage.setItem(PREFIX + key, value);
  } catch {}
}

export function recall(key: string): string | undefined {
  try {
    return saved.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * Files that nobody has edited are not kept, so they follow the examples as those change. Once one is edited all are
 * kept, as it may need the others as they were.
 */
export function saveDraft(preset: string, { files, parser, input }: Draft): void {
  const isEdited = Object.entries(files).some(
    ([name, text]) => text !== PRESETS[preset].files[name],
  );
  remember(
    `draft/${preset}`,
    JSON.stringify({ format: 2, files: isEdited ? files : {}, parser, input }),
  );
}

/** The first format, which has no number, kept only the edited files. These stood beside them; other presets had one file. */
const FIRST_FILES: Readonly<Record<string, Draft["files"]>> = {
  Calculator: { [MAIN_FILE]: calcGrammar, "tree.ts": calcTree },
};

export function draftOf(preset: string): Draft {
  const original = PRESETS[preset];
  const textOr = (value: unknown, fallback: string): string =>
    typeof value === "string" ? value : fallback;
  try {
    const { format, files, parser, input } = JSON.parse(recall(`draft/${preset}`) ?? "{}");
    const edited = Object.entries<string>(files ?? {}).filter(
      ([, text]) => typeof text === "string",
    );
    const beside = edited.length && format === undefined ? FIRST_FILES[preset] : undefined;
    return {
      files: { ...original.files, ...beside, ...Object.fromEntries(edited) },
      parser: textOr(parser, original.parser),
      input: textOr(input, original.input),
    };
  } catch {
    return original;
  }
}
