import {
  acceptCompletion,
  autocompletion,
  CompletionContext,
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
  foldGutter,
  foldKeymap,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { linter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Offer {
  readonly text: string;
  accept(): void;
}

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly language = new Compartment();

  constructor(
    parent: HTMLElement,
    label: string,
    own: Extension,
    onUpdate: (update: ViewUpdate) => void,
  ) {
    this.extensions = [
      lineNumbers(),
      own,
      this.language.of([]),
      syntaxHighlighting(classHighlighter),
      indentOnInput(),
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

  /** It lasts until the next document is opened. */
  setLanguage(support: Extension): void {
    this.view.dispatch({ effects: this.language.reconfigure(support) });
  }

  /** What its language would complete at the cursor. */
  get offers(): Offer[] {
    const { view, cursor } = this;
    const { state } = view;
    const [source] = state.languageDataAt<(context: CompletionContext) => CompletionResult | null>(
      "autocomplete",
      cursor,
    );
    const { from = 0, options = [] } = source?.(new CompletionContext(state, cursor, true)) ?? {};
    return options.map((option) => ({
      text: option.label,
      accept: (): void => {
        if (view.state.doc !== state.doc) return;
        if (typeof option.apply === "function") option.apply(view, option, from, cursor);
        else this.replace({ start: from, end: cursor }, option.label);
        view.focus();
      },
    }));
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
    codeFolding(),
    closeBrackets(),
    keymap.of(closeBracketsKeymap),
  ];
}

/** What shows the work of a language. */
export function languageTools(): Extension {
  return [
    autocompletion({ icons: false }),
    foldGutter(),
    linter(null, { delay: 150 }),
    keymap.of([{ key: "Tab", run: acceptCompletion }, ...foldKeymap, ...lintKeymap]),
  ];
}
