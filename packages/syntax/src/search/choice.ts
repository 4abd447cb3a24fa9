// Chooses among the candidates: the first that clears the horizon, or else the one that reads furthest.
import type { Edit } from "../edits.ts";
import { closingInstead, opensInVain } from "./balance.ts";
import { closedTwice, endings } from "./endings.ts";
import { MANY_TOKENS, type Outcome } from "./scene.ts";
import type { Inquiry } from "./sites.ts";
import { SITES, skips } from "./skips.ts";
import { slips } from "./slips.ts";

/** A fix of one slip stands if this many tokens follow it before the next failure. */
const ENOUGH_TOKENS = 4;

type Tried = Outcome & { readonly edit: Edit };

/** No fix may begin before `floor`, where the last one ended. */
export function bestIn(inquiry: Inquiry, floor: number): Edit | undefined {
  const { scene } = inquiry;
  const seen = new Set<string>();
  /** The first of `edits` that is clear or reads `enough` tokens; or else the one that reads furthest. */
  const best = (edits: Iterable<Edit>, enough: number): Tried | undefined => {
    let furthest: Tried | undefined;
    scene.beginStage();
    for (const edit of edits) {
      const key = `${edit.start} ${edit.end} ${edit.text}`;
      if (
        seen.has(key) ||
        edit.start < floor ||
        !scene.holds(edit) ||
        (edit.start === edit.end && !edit.text)
      )
        continue;
      seen.add(key);
      const tried = { ...scene.try(edit), edit };
      if (tried.isClear || tried.tokens >= enough) return tried;
      // By tokens first: a quote that swallows all that follows reads far, but few of them.
      const { tokens = 0, far = 0 } = furthest ?? {};
      const isFurther =
        tried.tokens > tokens ? tried.far !== far : tried.tokens === MANY_TOKENS && tried.far > far;
      if (isFurther && !opensInVain(scene, edit, tried.far)) furthest = tried;
      if (scene.isSpent) break;
    }
    return furthest;
  };
  const holds = (tried: Tried | undefined, enough: number): Tried | undefined =>
    tried && (tried.isClear || tried.tokens >= enough) ? tried : undefined;

  const slip = best(slips(inquiry), Infinity);
  if (slip?.isClear && !slip.isWhole)
    return (holds(best(closingInstead(inquiry, slip.edit), Infinity), Infinity) ?? slip).edit;
  if (holds(slip, ENOUGH_TOKENS)) return slip?.edit;
  const closed = holds(best(closedTwice(inquiry), Infinity), Infinity);
  if (closed) return closed.edit;
  const skip = best(skips(inquiry), MANY_TOKENS);
  const long = holds(skip, ENOUGH_TOKENS);
  // Two slips close together are two errors, and all that is between them is kept.
  const isLost = slip && !(long && long.edit.end < slip.far);
  const keeps = isLost && (slip.tokens > 1 || slip.edit.start === slip.edit.end || !slip.edit.text);
  const chosen = keeps ? slip : long;
  return (chosen ?? holds(best(lastResorts(inquiry), Infinity), Infinity) ?? slip ?? skip)?.edit;
}

function* lastResorts(inquiry: Inquiry): Generator<Edit> {
  for (const site of inquiry.sites.slice(0, SITES)) yield* endings(inquiry, site);
}
