import type { Suite } from "../../src/suite.ts";
import { type Language, language, largeLanguage, sessionOf } from "../commands/language.ts";

interface Typing {
  readonly shapes: Language;
  /** Every beginning of some lines, as they stand after each keystroke. */
  readonly keystrokes: readonly string[];
}

function typing(shapes: Language): Typing {
  const { lines } = sessionOf(shapes, 20);
  return {
    shapes,
    keystrokes: lines.flatMap((line) => [...line].map((_, end) => line.slice(0, end))),
  };
}

/** How many names could finish the first word of `typed`, if the cursor is still in it. */
function namesFor(typed: string, shapes: Language): number | undefined {
  if (typed.includes(" ")) return undefined;
  const names = new Set(Object.keys(shapes).map((name) => name.split(" ")[0]));
  return [...names].filter((name) => name !== typed && name.startsWith(typed)).length;
}

export const suite: Suite<Typing> = {
  inputs: {
    "20 commands": () => typing(language),
    "1000 commands": () => typing(largeLanguage()),
    // The worst keystroke, at which every command is offered.
    "1000, empty line": () => ({ shapes: largeLanguage(), keystrokes: [""] }),
  },
  size: ({ keystrokes }) => keystrokes.length,
  unit: "keys",
  expected: ({ shapes, keystrokes }) => keystrokes.map((typed) => namesFor(typed, shapes)),
  contestants: {
    completer: async ({ shapes, keystrokes }) => {
      const { setOf } = await import("../commands/pairsec.ts");
      const tab = (await import("pairsec/commands")).completer(setOf(shapes));
      const count = (typed: string): number | undefined => {
        const [offers] = tab(typed);
        return typed.includes(" ") ? undefined : offers.length;
      };
      return { run: () => keystrokes.map(count) };
    },
  },
  targets: [],
};
