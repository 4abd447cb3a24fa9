import { isToken, literalsOf } from "../grammar/tokens.ts";
import { hopesAfter, type Owed } from "./hopes.ts";
import { sampleOf } from "./samples.ts";
import type { Scene } from "./scene.ts";
import { costOf, piecesOf } from "./wording.ts";

/** What could follow some text. */
export interface Prospects {
  /** A text for each token that fits. Those after which least is owed come first. */
  readonly tokens: readonly string[];
  /** All the literals that fit. */
  readonly literals: readonly string[];
  /** The first few ways to read all that is open to its end, shortest first, each token by token. */
  endings(): string[][];
}

const MOST_ENDINGS = 4;

export function prospectsAfter(scene: Scene, before: string): Prospects {
  scene.spend(before.length);
  const known = new Map<Owed, number>();
  const ranked = hopesAfter(scene.job, before).map((hope) => {
    const [node] = hope.nodes;
    const text = isToken(node) ? sampleOf(node, hope.slots).text : undefined;
    // Of two that cost alike, a separator is what people forget.
    const cost = costOf(hope, known) - (text === "," || text === ";" ? 0.5 : 0);
    return { hope, text, cost: Math.min(cost, Number.MAX_VALUE) };
  });
  ranked.sort((a, b) => a.cost - b.cost);
  const endings = (): string[][] => {
    const found = new Map<string, string[]>();
    for (const { hope } of ranked) {
      const pieces = piecesOf(scene.job.grammar, hope, before);
      if (pieces.length) found.set(pieces.join(""), pieces);
      if (found.size === MOST_ENDINGS) break;
    }
    return [...found.values()].sort((a, b) => a.length - b.length);
  };
  return {
    tokens: [...new Set(ranked.flatMap(({ text }) => text ?? []))],
    literals: [
      ...new Set(
        ranked.flatMap(({ hope }) => literalsOf(hope.nodes[0]) ?? []).map(({ text }) => text),
      ),
    ],
    endings,
  };
}
