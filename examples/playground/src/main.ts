import { byId, chooser, element } from "./dom.ts";
import { Editor, languageTools, typeScript } from "./editors.ts";
import { supportFor } from "./language.ts";
import { type Draft, PRESETS } from "./presets.ts";
import { type Fault, type Loaded, MAIN_FILE, type Program } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";
import { draftOf, recall, remember, saveDraft } from "./storage.ts";
import { showTree } from "./tree-view.ts";
import { showDescription, showFault, showOffers, showOutcome } from "./views.ts";

const VIEWS: readonly string[] = [
  "Value",
  "Tree",
  "Printed",
  "Trace",
  "Diagram",
  "EBNF",
  "Findings",
];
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
/** What the worker said of it; and the same, if the editor of the input has that language. */
let loaded: Loaded;
let edited: Loaded | undefined;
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

const inputEditor = new Editor(byId("input"), "Input", languageTools(), (update) => {
  if (update.docChanged) edit({ input: inputEditor.text });
  if (update.docChanged || update.selectionSet) refresh(update.docChanged ? "input" : "cursor");
});

function edit(change: Partial<Draft>): void {
  draft = { ...draft, ...change };
  saveDraft(preset, draft);
}

function setLanguage(wanted: Loaded | undefined): void {
  if (edited === wanted) return;
  edited = wanted;
  inputEditor.setLanguage(wanted ? supportFor(wanted) : []);
  if (!wanted) inputEditor.underline([]);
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
      else if (program && take("cursor")) await follow(program);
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
    setLanguage(undefined);
    showOffers([]);
    report(answer.fault);
    return;
  }
  program = wanted;
  stale.input = stale.description = true;
  loaded = answer.value;
  showLoaded(loaded);
}

function showLoaded({ parsers, parser, readsBytes }: Loaded): void {
  parserMenu.replaceChildren(...parsers.map((name) => element("option", { value: name }, name)));
  parserMenu.value = parser;
  byId("input-title").textContent = readsBytes ? "Input, in hex" : "Input";
}

async function parse(current: Program): Promise<void> {
  const { input } = draft;
  const answer = await sandbox.ask("parse", current, input);
  if (stale.grammar || stale.input) return;
  isStuck = !answer.ok;
  stale.cursor = true;
  report(answer.ok ? undefined : answer.fault);
  setLanguage(answer.ok ? loaded : undefined);
  if (answer.ok && loaded.readsBytes) inputEditor.underline(answer.value.errors);
  if (answer.ok) showOutcome(answer.value, input, (range) => inputEditor.select(range));
}

/** Shows what there is at the cursor. */
async function follow(current: Program): Promise<void> {
  const { text, cursor } = inputEditor;
  showOffers(inputEditor.offers);
  const answer = isStuck ? undefined : await sandbox.ask("tree", current, text, cursor);
  if (answer?.ok) showTree(answer.value, text, (range) => inputEditor.select(range));
}

async function describe(current: Program): Promise<void> {
  const answer = await sandbox.ask("describe", current);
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
  edited = undefined;
  refresh("grammar");
}

function openView(name: string): void {
  remember("view", name);
  markView(name);
  for (const view of VIEWS) byId(view.toLowerCase()).hidden = view !== name;
  refresh("cursor");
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
  grammarEditor.replace(
    { start: 0, end: grammarEditor.text.length },
    files[file] ?? grammarEditor.text,
  );
  inputEditor.replace({ start: 0, end: inputEditor.text.length }, input);
};

const recalled = (key: string, names: readonly string[]): string =>
  names.find((name) => name === recall(key)) ?? names[0];
openPreset(recalled("preset", Object.keys(PRESETS)));
openView(recalled("view", VIEWS));
