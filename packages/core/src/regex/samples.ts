import type { AST } from "@eslint-community/regexpp";
import { inSequence, membersOf, repeated, type Spellings, shortestOf } from "../sets/spellings.ts";
import { characterOf, testOf } from "./characters.ts";
import { syntaxOf } from "./syntax.ts";

/** Text that has the shape of `pattern`. Assertions and backreferences may yet refuse some of it. */
export function samplesOf(pattern: RegExp, most: number): Spellings {
  const { flags } = pattern;
  const groups = new Map<AST.Node, Spellings>();

  const ofChoice = (alternatives: readonly AST.Alternative[]): Spellings =>
    shortestOf(
      alternatives.flatMap(({ elements }) => inSequence(elements.map(ofElement), most)),
      most,
    );

  const ofElement = (element: AST.Element): Spellings => {
    switch (element.type) {
      case "Assertion":
        return [""];
      case "Backreference":
        return [element.resolved].flat().flatMap((group) => groups.get(group) ?? [""]);
      case "Group":
      case "CapturingGroup": {
        const spellings = ofChoice(element.alternatives);
        groups.set(element, spellings);
        return spellings;
      }
      case "Quantifier":
        if (element.min === 0 && most === 1) return [""];
        return repeated(ofElement(element.element), element, most);
      case "Character":
        return [String.fromCodePoint(element.value)];
      default: {
        const probe = (flags: string): Spellings =>
          membersOf(testOf(characterOf(element, flags)), most);
        // The letter case that the author wrote comes first.
        return shortestOf([...probe(flags.replace("i", "")), ...probe(flags)], most);
      }
    }
  };

  const syntax = syntaxOf(pattern);
  return syntax ? ofChoice(syntax.alternatives) : [];
}
