import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  pickedCompletion,
} from "@codemirror/autocomplete";
import { type EditorView, logException } from "@codemirror/view";
import { type Choice, choicesAt } from "@pairsec/editing";
import type { GrammarParser } from "./parser.ts";
import { regionAt } from "./region.ts";

const ICONS: Readonly<Record<Choice["source"], string>> = {
  suggestion: "constant",
  keyword: "keyword",
  name: "variable",
  symbol: "text",
};

export function complete(
  parser: GrammarParser,
  { state, pos, explicit }: CompletionContext,
): CompletionResult | null {
  const region = regionAt(parser, state, pos);
  if (!region) return null;
  const { reading, builder } = region;
  const request = {
    reading,
    cursor: region.offsetOf(pos),
    isAsked: explicit,
    root: () => builder.finish(),
  };
  const choices = choicesAt(request, parser.service.options, (error) => logException(state, error));
  if (!choices.length) return null;
  const from = Math.min(
    region.rangeOf(choices.reduce((a, b) => (b.start < a.start ? b : a))).from,
    pos,
  );
  const options = choices.map((choice): Completion => {
    const { text, label: detail, source } = choice;
    const range = region.rangeOf(choice);
    // The document may have changed by then. `start` and `end` are where `from` and `pos` have moved to.
    const apply = (view: EditorView, option: Completion, start: number, end: number): void => {
      const changes = { from: start + range.from - from, to: end + range.to - pos, insert: text };
      view.dispatch({
        changes,
        selection: { anchor: changes.from + view.state.toText(text).length },
        annotations: pickedCompletion.of(option),
        userEvent: "input.complete",
        scrollIntoView: true,
      });
    };
    const isUsual = range.from === from && range.to === pos;
    return {
      label: text,
      type: ICONS[source],
      ...(detail ? { detail } : {}),
      ...(isUsual ? {} : { apply }),
    };
  });
  return { from, options, filter: false, getMatch: ({ apply }) => (apply ? [] : [0, pos - from]) };
}
