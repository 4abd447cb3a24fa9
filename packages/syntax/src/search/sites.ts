import type { Fault } from "../mending/explain.ts";
import type { Survey } from "../mending/survey.ts";
import { nextToken, tokenEnds } from "./lexer.ts";
import { type Prospects, prospectsAfter } from "./prospects.ts";
import type { Scene } from "./scene.ts";

/** A place between two tokens, where a fix may begin. */
export interface Site {
  /** The end of the token before it, and the start of the one after. */
  readonly after: number;
  readonly start: number;
  /** Where that one may end. */
  readonly ends: readonly number[];
}

/** All that candidates are made from. */
export class Inquiry {
  readonly scene: Scene;
  readonly fault: Fault;
  /** Where reading stopped, and then the places before that, nearest first. */
  readonly sites: readonly Site[];
  private readonly known = new Map<number, Prospects>();

  constructor(scene: Scene, { far, floor, tokens }: Survey, fault: Fault) {
    this.scene = scene;
    this.fault = fault;
    const start = Math.min(nextToken(scene, far), Math.max(fault.at, far));
    const earlier = tokens
      .filter((token) => token.start >= floor && scene.holds(token))
      .map(({ after, start, end }) => ({
        after: after >= floor && scene.holds({ start: after, end }) ? after : start,
        start,
        ends: [end],
      }));
    this.sites = [{ after: far, start, ends: tokenEnds(scene, start) }, ...earlier];
  }

  /** What could stand at `pos`. */
  prospectsAt(pos: number): Prospects {
    if (!this.known.has(pos))
      this.known.set(pos, prospectsAfter(this.scene, this.scene.slice(0, pos)));
    return this.known.get(pos) as Prospects;
  }

  /** Whether a site is at the start of a line, in a grammar to which that matters. */
  beginsLine({ after, start }: Site): boolean {
    return (
      this.scene.job.grammar.margin !== undefined && /[\r\n]/.test(this.scene.slice(after, start))
    );
  }

  /** The places at which a token could be put in at a site, and read differently. */
  placesOf(site: Site): number[] {
    return this.beginsLine(site) ? [site.after, site.start] : [site.start];
  }
}
