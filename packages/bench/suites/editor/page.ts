// Runs in Chromium: an editor on a long text, with either side's language.
import { json } from "@codemirror/lang-json";
import { python } from "@codemirror/lang-python";
import {
  bracketMatching,
  defaultHighlightStyle,
  foldGutter,
  forceParsing,
  syntaxHighlighting,
  syntaxTree,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { json as ourJson } from "@pairsec/examples/json/grammar.ts";
import { python as ourPython } from "@pairsec/examples/python/grammar.ts";
import type { Parser } from "pairsec";
import { languageSupport } from "pairsec/codemirror";
import { compile } from "pairsec/compile";
import type { Edit } from "pairsec/syntax";

type Language = "json" | "python";
const ours: Record<Language, Parser<unknown>> = { json: ourJson, python: ourPython };

const SUPPORTS = {
  compiled: (language: Language): Extension => languageSupport(compile(ours[language])),
  interpreted: (language: Language): Extension => languageSupport(ours[language]),
  lezer: (language: Language): Extension => ({ json, python })[language](),
};
export type Side = keyof typeof SUPPORTS;

/** How far past what is in view CodeMirror parses by itself. */
const AHEAD = 100_000;
const IN_VIEW = 2000;

let view: EditorView;

export function open(side: Side, language: Language, doc: string): void {
  const extensions = [
    SUPPORTS[side](language),
    syntaxHighlighting(defaultHighlightStyle),
    bracketMatching(),
    foldGutter(),
    EditorView.theme({ "&": { height: "700px" } }),
  ];
  view = new EditorView({ doc, extensions, parent: document.body });
}

export interface Keystroke {
  readonly time: number;
  /** Whether the tree then reached past the edit, and the page had colours. */
  readonly isShown: boolean;
}

/** Goes to an edit and lets the editor settle; times the edit, up to the layout of the page; and takes it back. */
export async function press({ start, end, text }: Edit): Promise<Keystroke> {
  view.dispatch({ selection: { anchor: end }, scrollIntoView: true });
  forceParsing(view, end + AHEAD, Infinity);
  await new Promise(requestAnimationFrame);
  const changes = view.state.changes({ from: start, to: end, insert: text });
  const undo = changes.invert(view.state.doc);

  const before = performance.now();
  view.dispatch({ changes, selection: { anchor: start + text.length }, userEvent: "input.type" });
  // A transaction parses for 20 ms at most, and leaves the rest for later.
  forceParsing(view, start + IN_VIEW, Infinity);
  view.coordsAtPos(start);
  const time = performance.now() - before;

  const isShown =
    syntaxTree(view.state).length > start &&
    view.contentDOM.querySelector(".cm-line span") !== null;
  view.dispatch({ changes: undo });
  return { time, isShown };
}
