import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  codeFolding,
  foldEffect,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Completion } from "pairsec";

export interface Range {
  readonly start: number;
  readonly end: number;
}

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(
    parent: HTMLElement,
    label: string,
    own: Extension,
    onUpdate: (update: ViewUpdate) => void,
  ) {
    this.extensions = [
      own,
      lineNumbers(),
      EditorView.lineWrapping,
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of(onUpdate),
    ];
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** Begins a new document, with a history of its own. */
  open(doc: string, cursor: number = 0): void {
    this.view.setState(
      EditorState.create({ doc, selection: { anchor: cursor }, extensions: this.extensions }),
    );
  }

  /** Folds a list of imports that takes many lines, as it could fill the screen. */
  foldImports(): void {
    const lists = this.text.matchAll(/(?<=^import \{)\n[^}]+(?=\})/gm);
    const effects = Array.from(lists, ({ index, 0: list }) =>
      foldEffect.of({ from: index, to: index + list.length }),
    );
    this.view.dispatch({ effects });
  }

  /** An edit like any other, so that it can be undone. */
  replace({ start, end }: Range, insert: string): void {
    this.view.dispatch({
      changes: { from: start, to: end, insert },
      selection: { anchor: start + insert.length },
    });
  }

  select({ start, end }: Range): void {
    const { length } = this.view.state.doc;
    this.view.dispatch({
      selection: { anchor: Math.min(start, length), head: Math.min(end, length) },
      scrollIntoView: true,
    });
    this.view.focus();
  }

  underline(errors: readonly (Range & { message: string })[]): void {
    const { length } = this.view.state.doc;
    const marks = errors.map(({ start, end, message }) => ({
      from: Math.min(start, length),
      to: Math.min(end, length),
      severity: "error" as const,
      message,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }
}

export function typeScript(): Extension {
  return [
    javascript({ typescript: true }),
    syntaxHighlighting(classHighlighter),
    indentOnInput(),
    codeFolding(),
    closeBrackets(),
    keymap.of(closeBracketsKeymap),
  ];
}

/** Offers what `complete` does. The list opens by itself only to finish a word, so Enter stays a line break. */
export function completing(
  complete: (text: string, cursor: number) => Promise<readonly Completion[]>,
): Extension {
  const source = async ({
    state,
    pos,
    explicit,
  }: CompletionContext): Promise<CompletionResult | null> => {
    const text = state.doc.toString();
    const offers = (await complete(text, pos)).filter(
      (offer) => offer.text && (explicit || /[\p{L}$]/u.test(text.slice(offer.start, pos))),
    );
    if (!offers.length) return null;
    const options = offers.map(({ text: insert, start, end, label }) => ({
      label: insert.trim() ? insert : JSON.stringify(insert),
      detail: label,
      apply: (view: EditorView): void =>
        view.dispatch({
          // More of the word may have been typed since the offer was made.
          changes: { from: start, to: end + view.state.doc.length - text.length, insert },
          selection: { anchor: start + insert.length },
          userEvent: "input.complete",
        }),
    }));
    return { from: Math.min(...offers.map(({ start }) => start)), options, filter: false };
  };
  return [
    autocompletion({ override: [source], icons: false }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
  ];
}
