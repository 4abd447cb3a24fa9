import type { Random } from "@pairsec/testing";
import { GrammarError, type Parser, type Result } from "pairsec";
import { stream } from "pairsec/stream";
import { type AnyParser, show } from "../grammars/spec.ts";

type Input = string | Uint8Array;
type Item = Result<unknown> | "mistake";

const MOST_CUTS = 50;

/** How a stream of items, cut at random, differs from the same items read from the whole, if it does. */
export async function streamingFault(
  parser: AnyParser,
  input: Input,
  random: Random,
): Promise<string | undefined> {
  const cuts = [
    0,
    ...random
      .list(1, Math.min(input.length + 1, MOST_CUTS), () => random.integer(0, input.length))
      .sort((a, b) => a - b),
  ];
  const chunks = cuts.map((cut, index) => input.slice(cut, cuts[index + 1]));
  const [whole, pieces] = [await streamed(parser, [input]), await streamed(parser, chunks)];
  if (show(whole) !== show(pieces))
    return `whole: ${show(whole)}\n${show(chunks)}: ${show(pieces)}`;
  const parsed = parsedInTurn(parser, input);
  const compared = whole.slice(0, parsed.length);
  // A stream ends at a recovery that consumes nothing, and gives no partial value for it.
  const last = parsed[parsed.length - 1];
  if (
    whole.length === parsed.length &&
    typeof last === "object" &&
    !last.ok &&
    !("partial" in Object(whole.at(-1)))
  )
    delete last.partial;
  return show(compared) === show(parsed)
    ? undefined
    : `streamed: ${show(compared)}\nparsed:   ${show(parsed)}`;
}

async function streamed(parser: AnyParser, chunks: Input[]): Promise<Item[]> {
  const items: Item[] = [];
  try {
    for await (const item of stream(parser as Parser<unknown>, chunks)) items.push(item);
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    items.push("mistake");
  }
  return items;
}

/** The items up to the first that fails: a result does not say where a recovery ended. */
function parsedInTurn(parser: AnyParser, input: Input): Item[] {
  const items: Item[] = [];
  try {
    for (let start = 0; start < input.length; ) {
      const item = parser.parsePrefix(input, { start });
      if (item.ok && item.end === start) return [...items, "mistake"];
      items.push(item);
      start = item.ok ? item.end : input.length;
    }
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    items.push("mistake");
  }
  return items;
}
