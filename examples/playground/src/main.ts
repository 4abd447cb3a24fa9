import type { Completion } from "pairsec";
import { byId, chooser, element } from "./dom.ts";
import { completing, Editor, typeScript } from "./editors.ts";
import { type Draft, PRESETS } from "./presets.ts";
import { type Fault, type Loaded, MAIN_FILE, type Program } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";
import { draftOf, recall, remember, saveDraft } from "./storage.ts";
import { showDescription, showFault, showOffers, showOutcome } from "./views.ts";

const VIEWS: readonly string[] = ["Value", "Printed", "Trace", "Diagram", "EBNF", "Findings"];
/** Half-typed code is seldom worth running, so an edit of the grammar waits for a pause. */
const PAUSE_MS = 250;

const sandbox = new Sandbox();
const parserMenu = byId<HTMLSelectElement>("export");

let preset: string;
let draft: Draft;
let file: string;
/** What is yet to be worked out from the latest edits. */
const stale = { grammar: true, input: true, description: true, cursor: true };
/** The program that last loaded; nothing while the grammar is broken. */
let program: Program | undefined;
/** Whether the latest input made the grammar throw or hang. */
let isStuck = false;
let isWorking = false;
let pause: number | undefined;

const grammarEditor = new Editor(byId("grammar"), "Grammar", typeScript(), ({ docChanged }) => {
  if (!docChanged) return;
  edit({ files: { ...draft.files, [file]: grammarEditor.text } });
  clearTimeout(pause);
  pause = window.setTimeout(() => refresh("grammar"), PAUSE_MS);
});

const inputEditor = new Editor(byId("input"), "Input", completing(completionsAt), (update) => {
  if (update.docChanged) edit({ input: inputEditor.text });
  if (update.docChanged || update.selectionSet) refresh(update.docChanged ? "input" : "cursor");
});

function edit(change: Partial<Draft>): void {
  draft = { ...draft, ...change };
  saveDraft(preset, draft);
}

async function completionsAt(text: string, cursor: number): Promise<readonly Completion[]> {
  const answer =
    program && !isStuck ? await sandbox.ask("complete", program, text, cursor) : undefined;
  return answer?.ok ? answer.value : [];
}

/** Brings the page up to date, most basic first. Edits made meanwhile are taken up in one go. */
async function refresh(changed: keyof typeof stale): Promise<void> {
  stale[changed] = true;
  if (isWorking) return;
  isWorking = true;
  const take = (part: keyof typeof stale): boolean => {
    const wasStale = stale[part];
    stale[part] = false;
    return wasStale;
  };
  try {
    for (;;) {
      if (take("grammar")) await load();
      else if (program && take("input")) await parse(program);
      else if (program && take("cursor")) await offer();
      else if (program && take("description")) await describe(program);
      else break;
    }
  } finally {
    isWorking = false;
  }
}

function report(fault: Fault | undefined): void {
  showFault(fault);
  const offset = fault?.place?.file === file ? fault.place.offset : undefined;
  grammarEditor.underline(
    fault && offset !== undefined
      ? [{ start: offset, end: offset + 1, message: fault.message }]
      : [],
  );
}

async function load(): Promise<void> {
  const wanted: Program = { files: draft.files, parser: draft.parser };
  program = undefined;
  const answer = await sandbox.ask("load", wanted);
  if (stale.grammar) return;
  if (!answer.ok) {
    inputEditor.underline([]);
    showOffers([], () => {});
    report(answer.fault);
    return;
  }
  program = wanted;
  stale.input = stale.description = true;
  showLoaded(answer.value);
}

function showLoaded({ parsers, parser, readsBytes }: Loaded): void {
  parserMenu.replaceChildren(...parsers.map((name) => element("option", { value: name }, name)));
  parserMenu.value = parser;
  byId("input-title").textContent = readsBytes ? "Input, in hex" : "Input";
}

async function parse(loaded: Program): Promise<void> {
  const { input } = draft;
  const answer = await sandbox.ask("parse", loaded, input);
  if (stale.grammar || stale.input) return;
  isStuck = !answer.ok;
  stale.cursor = true;
  report(answer.ok ? undefined : answer.fault);
  inputEditor.underline(answer.ok ? answer.value.errors : []);
  if (answer.ok) showOutcome(answer.value, input, (range) => inputEditor.select(range));
}

async function offer(): Promise<void> {
  const { text, cursor } = inputEditor;
  showOffers(await completionsAt(text, cursor), (chosen) => {
    if (inputEditor.text !== text) return;
    inputEditor.replace(chosen, chosen.text);
    inputEditor.select({ start: inputEditor.cursor, end: inputEditor.cursor });
  });
}

async function describe(loaded: Program): Promise<void> {
  const answer = await sandbox.ask("describe", loaded);
  if (stale.grammar) return;
  if (answer.ok) showDescription(answer.value);
  else report(answer.fault);
}

function openPreset(name: string): void {
  preset = name;
  draft = draftOf(name);
  remember("preset", name);
  markPreset(name);
  const openFile = (chosen: string): void => {
    file = chosen;
    markFile(chosen);
    grammarEditor.open(draft.files[chosen]);
    grammarEditor.foldImports();
  };
  const markFile = chooser(byId("files"), Object.keys(draft.files), openFile);
  openFile(MAIN_FILE);
  inputEditor.open(draft.input, draft.input.length);
  refresh("grammar");
}

function openView(name: string): void {
  remember("view", name);
  markView(name);
  for (const view of VIEWS) byId(view.toLowerCase()).hidden = view !== name;
}

const markPreset = chooser(byId("presets"), Object.keys(PRESETS), openPreset);
const markView = chooser(byId("views"), VIEWS, openView);

parserMenu.onchange = (): void => {
  edit({ parser: parserMenu.value });
  refresh("grammar");
};

// Through the editors, so that undo brings the edits back. Another file's edits are left alone.
byId("reset").onclick = (): void => {
  const { files, parser, input } = PRESETS[preset];
  edit({ parser });
  grammarEditor.replace({ start: 0, end: grammarEditor.text.length }, files[file]);
  inputEditor.replace({ start: 0, end: inputEditor.text.length }, input);
};

const recalled = (key: string, names: readonly string[]): string =>
  names.find((name) => name === recall(key)) ?? names[0];
openView(recalled("view", VIEWS));
openPreset(recalled("preset", Object.keys(PRESETS)));
