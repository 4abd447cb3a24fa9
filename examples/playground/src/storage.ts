// Edits live in this browser's own storage. Nothing is ever read from the page's address.

import { type Draft, PRESETS } from "./presets.ts";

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

/** Only what differs from the preset is kept, so the rest follows the examples as they change. */
export function saveDraft(preset: string, { files, parser, input }: Draft): void {
  const edited = Object.entries(files).filter(
    ([name, text]) => text !== PRESETS[preset].files[name],
  );
  remember(`draft/${preset}`, JSON.stringify({ files: Object.fromEntries(edited), parser, input }));
}

export function draftOf(preset: string): Draft {
  const original = PRESETS[preset];
  const textOr = (value: unknown, fallback: string): string =>
    typeof value === "string" ? value : fallback;
  try {
    const { files, parser, input } = JSON.parse(recall(`draft/${preset}`) ?? "{}");
    const entries = Object.entries(original.files).map(([name, text]) => [
      name,
      textOr(files?.[name], text),
    ]);
    return {
      files: Object.fromEntries(entries),
      parser: textOr(parser, original.parser),
      input: textOr(input, original.input),
    };
  } catch {
    return original;
  }
}
