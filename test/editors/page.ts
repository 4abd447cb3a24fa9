// What the page of page.test.ts runs.
import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap } from "@codemirror/commands";
import {
  bracketMatching,
  foldGutter,
  forceParsing,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { linter, openLintPanel } from "@codemirror/lint";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { lua } from "@pairsec/examples/lua/grammar.ts";
import { languageSupport } from "pairsec/codemirror";
import { compile } from "pairsec/compile";

export const thrown = [];
export let view: EditorView;
export function open(doc, anchor, options) {
  const extensions = [
    languageSupport(compile(lua), options),
    syntaxHighlighting(classHighlighter),
    autocompletion({ interactionDelay: 0 }),
    bracketMatching(),
    foldGutter(),
    indentOnInput(),
    keymap.of(defaultKeymap),
    linter(null, { delay: 20 }),
    EditorView.theme({ "&": { height: "700px" } }),
    EditorView.exceptionSink.of((error) => thrown.push(error.message)),
  ];
  view = new EditorView({
    doc,
    selection: { anchor },
    extensions,
    parent: document.body,
    scrollTo: EditorView.scrollIntoView(anchor, { y: "center" }),
  });
  forceParsing(view, anchor + 5000, 60_000);
  openLintPanel(view);
  view.focus();
}
