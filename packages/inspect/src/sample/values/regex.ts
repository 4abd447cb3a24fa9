// Random text in the shape of a regex. Assertions may yet refuse it, so the caller runs the regex.
import {
  characterOf,
  type RegexAlternative,
  type RegexElement,
  syntaxOf,
  testOf,
} from "@pairsec/core/regex";
import { type Alphabet, alphabetOf, drawFrom, isBlank, type Taste } from "./alphabet.ts";
import { lowest, type Random, sum } from "./random.ts";

/** A text that is being written. */
export interface Draft {
  readonly random: Random;
  readonly taste: Taste;
  text: string;
  /** What lookaheads want the text to be. A class takes its character from here if it can. */
  guide: string;
  /** What lookbehinds want before the text. */
  before: string;
  readonly groups: Map<unknown, string>;
}

/** A part of a regex. */
export interface Shape {
  readonly least: number;
  readonly most: number;
  /** Whether all that it matches is white space. */
  readonly isBlank: boolean;
  /** Adds about `size` characters. */
  write(draft: Draft, size: number): void;
}

const NOTHING: Shape = { least: 0, most: 0, isBlank: true, write: (): void => {} };

/** A branch or an optional part may pass the size by this much, or short texts would all be alike. */
const SLACK = 10;

const known: WeakMap<RegExp, Shape> = /* @__PURE__ */ new WeakMap();

export function shapeOf(pattern: RegExp): Shape {
  let shape = known.get(pattern);
  if (!shape) {
    const syntax = syntaxOf(pattern);
    shape = syntax ? choiceOf(syntax.alternatives, pattern.flags) : NOTHING;
    known.set(pattern, shape);
  }
  return shape;
}

export function written(shape: Shape, random: Random, size: number, taste: Taste): Draft {
  const draft: Draft = { random, taste, text: "", guide: "", before: "", groups: new Map() };
  shape.write(draft, size);
  return draft;
}

function choiceOf(alternatives: readonly RegexAlternative[], flags: string): Shape {
  return anyOf(
    alternatives.map(({ elements }) => inOrder(elements.map((one) => elementOf(one, flags)))),
  );
}

function anyOf(branches: readonly Shape[]): Shape {
  if (branches.length === 1) return branches[0];
  const least = lowest(branches.map((one) => one.least));
  return {
    least,
    most: branches.reduce((high, one) => Math.max(high, one.most), 0),
    isBlank: branches.every((one) => one.isBlank),
    write(draft: Draft, size: number): void {
      const weights = branches.map((one): number => {
        if (one.least > Math.max(size, least)) return size < 1 ? 0.05 : SLACK / (SLACK + one.least);
        return Math.min(1, (one.most + SLACK) / Math.max(size, 1));
      });
      branches[draft.random.weighted(weights)].write(draft, size);
    },
  };
}

function inOrder(parts: readonly Shape[]): Shape {
  if (parts.length === 1) return parts[0];
  const least = sum(parts.map((part) => part.least));
  return {
    least,
    most: sum(parts.map((part) => part.most)),
    isBlank: parts.every((part) => part.isBlank),
    write(draft: Draft, size: number): void {
      const end = draft.text.length + size;
      const claims = parts.map(
        (part) =>
          Math.min(part.most - part.least, Math.max(size, 0)) * (0.05 + draft.random.fraction()),
      );
      let [owed, claimed] = [least, sum(claims)];
      for (const [index, part] of parts.entries()) {
        const spare = Math.max(end - draft.text.length - owed, 0);
        part.write(draft, part.least + (claims[index] && (spare * claims[index]) / claimed));
        owed -= part.least;
        claimed = Math.max(claimed - claims[index], Number.EPSILON);
      }
    },
  };
}

/** From `min` to `max` of `item`. */
export function repeated(item: Shape, min: number, max: number): Shape {
  return {
    least: min * item.least,
    most: max && item.most && max * item.most,
    isBlank: item.isBlank,
    write(draft: Draft, size: number): void {
      const { random } = draft;
      const end = draft.text.length + size;
      // An option is a choice, and both of its ways must be taken whatever the size.
      if (max === 1 && !min && size <= SLACK) {
        if (random.chance(size > 0 ? 0.45 : 0.1)) item.write(draft, size);
        return;
      }
      const usual = item.least === item.most ? 0 : Math.max(size / max, random.anyScale(size));
      for (let count = 0, idle = 0; count < max; count++) {
        const { length } = draft.text;
        const isWanted = end - length >= item.least * random.fraction() && end - length >= 0.5;
        if (count >= min && (!isWanted || idle > 2)) return;
        item.write(
          draft,
          Math.min(usual, end - length - Math.max(min - count - 1, 0) * item.least),
        );
        if (draft.text.length === length) idle++;
      }
    },
  };
}

/** One character of a class. */
export function memberOf(test: (char: string) => boolean, source?: string): Shape {
  // Finding the members may take a search of Unicode, which a branch that is never taken need not pay for.
  let alphabet: Alphabet | undefined;
  const members = (): Alphabet => (alphabet ??= alphabetOf(test, source));
  return {
    least: 1,
    most: 1,
    get isBlank(): boolean {
      return isBlank(members());
    },
    write(draft: Draft): void {
      const { guide, text, random, taste } = draft;
      const [wanted] = guide.slice(text.length, text.length + 2);
      draft.text += wanted && test(wanted) ? wanted : drawFrom(members(), random, taste);
    },
  };
}

function exactly(text: string): Shape {
  return {
    least: text.length,
    most: text.length,
    isBlank: !text.trim(),
    write(draft: Draft): void {
      draft.text += text;
    },
  };
}

/** `text`, in any letter case. */
export function anyCase(text: string): Shape {
  const ways = [text, text, text.toLowerCase(), text.toUpperCase()];
  return anyOf(ways.filter(({ length }) => length === text.length).map(exactly));
}

/** For the properties of strings, such as `\p{RGI_Emoji}`. */
const EMOJI: readonly string[] = ["😀", "👍🏽", "🇳🇴", "1️⃣", "👩‍🔬", "🏴󠁧󠁢󠁷󠁬󠁳󠁿"];

function elementOf(element: RegexElement, flags: string): Shape {
  switch (element.type) {
    case "Assertion":
      if (!("alternatives" in element) || element.negate) return NOTHING;
      return lookingAt(choiceOf(element.alternatives, flags), element.kind === "lookahead");
    case "Backreference":
      return {
        ...NOTHING,
        isBlank: false,
        write(draft: Draft): void {
          for (const group of [element.resolved].flat())
            draft.text += draft.groups.get(group) ?? "";
        },
      };
    case "Group":
      return choiceOf(element.alternatives, flags);
    case "CapturingGroup": {
      const inner = choiceOf(element.alternatives, flags);
      return {
        ...inner,
        write(draft: Draft, size: number): void {
          const { length } = draft.text;
          inner.write(draft, size / (1 + element.references.length));
          if (element.references.length) draft.groups.set(element, draft.text.slice(length));
        },
      };
    }
    case "Quantifier":
      return repeated(elementOf(element.element, flags), element.min, element.max);
    case "Character":
      return (flags.includes("i") ? anyCase : exactly)(String.fromCodePoint(element.value));
    default: {
      const character = characterOf(element, flags);
      const test = testOf(character);
      const single = memberOf(test, character.source);
      if (!character.holdsStrings) return single;
      const listed = [...element.raw.matchAll(/\\q\{([^}]*)\}/g)].flatMap(([, all]) =>
        all.split("|"),
      );
      return anyOf([single, ...[...listed, ...EMOJI].filter(test).map(exactly)]);
    }
  }
}

function lookingAt(inner: Shape, isAhead: boolean): Shape {
  return {
    ...NOTHING,
    write(draft: Draft): void {
      const { text, random } = draft;
      inner.write(draft, inner.least + random.below(6));
      if (isAhead) draft.guide = draft.text + draft.guide.slice(draft.text.length);
      else if (!text) draft.before = draft.text;
      draft.text = text;
    },
  };
}
