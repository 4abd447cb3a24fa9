import { syntaxTree } from "@codemirror/language";
import type { Diagnostic } from "@codemirror/lint";
import type { EditorState } from "@codemirror/state";
import { type EditorView, logException } from "@codemirror/view";
import { type Finding, findingsOf } from "@pairsec/editing";
import type { GrammarParser } from "./parser.ts";

function findingsIn({ sources, service }: GrammarParser, state: EditorState): Finding[] {
  const reading = sources.get(syntaxTree(state))?.reading;
  return reading ? findingsOf(reading, service.options, (error) => logException(state, error)) : [];
}

export function diagnosticsOf(parser: GrammarParser, state: EditorState): Diagnostic[] {
  return findingsIn(parser, state).map((finding): Diagnostic => {
    const { start, end, severity, message, related, fix, remedy } = finding;
    // A diagnostic outlasts edits, and its offsets do not. So it is found again, where it has moved to.
    const apply = (view: EditorView, from: number): void => {
      const isSame = (one: Finding): boolean => one.start === from && one.message === message;
      const now =
        view.state.doc === state.doc ? finding : findingsIn(parser, view.state).find(isSame);
      if (!now || view.state.readOnly) return;
      const changes = now.fix.map((edit) => ({
        from: edit.start,
        to: edit.end,
        insert: edit.text,
      }));
      view.dispatch({ changes, userEvent: "input" });
    };
    return {
      from: start,
      to: end,
      severity,
      message: [message, ...related.map((place) => noteOf(state, place))].join("\n"),
      renderMessage(view: EditorView): Node {
        const all = view.dom.ownerDocument.createElement("span");
        all.append(message, ...related.flatMap((place) => ["\n", linkTo(view, state, place)]));
        return all;
      },
      actions: fix.length ? [{ name: remedy, apply }] : [],
    };
  });
}

type Place = Finding["related"][number];

function noteOf({ doc }: EditorState, { start, message }: Place): string {
  const { number, from } = doc.lineAt(start);
  return `${number}:${start - from + 1}: ${message}`;
}

function linkTo(view: EditorView, state: EditorState, place: Place): HTMLElement {
  const link = view.dom.ownerDocument.createElement("a");
  link.textContent = noteOf(state, place);
  Object.assign(link.style, { cursor: "pointer", textDecoration: "underline" });
  link.onclick = (event: Event): void => {
    // The panel of diagnostics would select the error itself.
    event.stopPropagation();
    if (view.state.doc !== state.doc) return;
    view.dispatch({ selection: { anchor: place.start, head: place.end }, scrollIntoView: true });
    view.focus();
  };
  return link;
}
