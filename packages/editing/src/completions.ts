import { completionsOf, wordEnd } from "@pairsec/core/layers";
import { spelling } from "@pairsec/core/regex";
import type { SyntaxTree } from "@pairsec/syntax";
import { clipped, itemsOf, type Log } from "./callbacks.ts";
import type { EditorOptions, Suggestion } from "./options.ts";
import type { Reading } from "./reading.ts";
import type { Unit } from "./shapes/shape.ts";

/** `text` may take the place of all from `start` to `end`. */
export interface Choice {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly source: "suggestion" | "keyword" | "name" | "symbol";
  readonly label: string | undefined;
}

const ORDER: readonly Choice["source"][] = ["suggestion", "keyword", "name", "symbol"];
const WORD = /[\p{L}\p{M}\p{N}_]*$/u;
/** No word is taken to be longer. */
const LONGEST = 128;

export interface Request {
  readonly reading: Reading;
  readonly cursor: number;
  /** Whether the user asked. If not, only a word that has been begun is finished, so that Enter still breaks a line. */
  readonly isAsked: boolean;
  /** The root of the text's shape, which is made only if a name is due. */
  root(): Unit;
}

export function choicesAt(request: Request, { suggest }: EditorOptions, log: Log): Choice[] {
  const { reading, cursor, isAsked } = request;
  if (!reading.tree) return [];
  const [word] = WORD.exec(reading.slice(Math.max(cursor - LONGEST, 0), cursor)) as RegExpExecArray;
  const own = itemsOf(
    "suggest",
    () => (suggest ? suggest(reading.tree as SyntaxTree, cursor) : []),
    (item) => suggested(typeof item === "string" ? { text: item } : item, request, word),
    log,
  ).flat();
  // Straight after a word, only what finishes it is wanted.
  const derived = fitting(request, log).filter(({ start }) => start < cursor || !word);
  const choices = new Map<string, Choice>();
  for (const choice of [...own, ...derived]) {
    const isBegun = choice.start < cursor && choice.source !== "symbol";
    if ((isAsked || isBegun) && !choices.has(choice.text)) choices.set(choice.text, choice);
  }
  const rankOf = ({ start, source }: Choice): number =>
    ORDER.indexOf(source) + (start < cursor ? 0 : ORDER.length);
  return [...choices.values()].sort((a, b) => rankOf(a) - rankOf(b));
}

function suggested(
  { text, start, end, label }: Suggestion,
  { reading, cursor }: Request,
  word: string,
): Choice[] {
  if (typeof text !== "string")
    throw new TypeError("suggest must give strings, or objects with a text");
  if (start === undefined && !startOf(word).test(text)) return [];
  const from = Math.min(start ?? cursor - word.length, cursor);
  const to = Math.max(
    end ?? (from < cursor ? wordEnd(reading.text, cursor, text) : cursor),
    cursor,
  );
  return [
    {
      ...clipped({ start: from, end: to }, reading.text.length),
      text,
      source: "suggestion",
      label,
    },
  ];
}

/** The literals that fit, and the names of the document wherever a token of their kind is due. */
function fitting({ reading, cursor, root }: Request, log: Log): Choice[] {
  const { text } = reading;
  const { offers, dues } = reading.nextAt(cursor, "", log);
  const choices = completionsOf(offers, text, cursor)
    .filter((offer) => offer.text.trim())
    .map(
      ({ text, start, end, label }): Choice => ({
        text,
        start,
        end,
        label,
        source: /\p{L}/u.test(text) ? "keyword" : "symbol",
      }),
    );
  for (const { kind, start } of dues) {
    const typed = text.slice(start, cursor);
    const end = typed ? wordEnd(text, cursor, "_") : cursor;
    for (const name of namesIn(root(), kind, typed))
      if (name !== text.slice(start, end))
        choices.push({ text: name, start, end, source: "name", label: undefined });
  }
  return choices;
}

function namesIn(root: Unit, kind: string, typed: string): string[] {
  const [units, names, start] = [[root], new Set<string>(), startOf(typed)];
  for (const unit of units) {
    unit.names.get(kind)?.forEach((name) => {
      if (name.length >= typed.length && start.test(name)) names.add(name);
    });
    for (const inner of unit.inner) units.push(inner);
  }
  return [...names].sort();
}

/** Matches what begins with `typed`, in any letter case. */
function startOf(typed: string): RegExp {
  return new RegExp(`^${spelling(typed).source}`, "iu");
}
