// A choice finds literals of any script through a trie. That must pick what trying each in turn would.
import { alt, complete, literal } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const letters = [..."aAkKsSKſßẞσςΣдДеЕİıiµΜÿŸ次序😀😁𐐀𐐨𞤀𞤢", "\ud83d", "\ude00"];
const word = fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 3 });
const stem = fc.constantFrom("", "", "д", "Дe", "s", "𐐀", "次");
const text = fc.tuple(stem, word).map((parts) => parts.join(""));
const literals = fc.array(fc.tuple(text, fc.boolean()), {
  minLength: 8,
  maxLength: 60,
  size: "max",
});

describe.each(engines)("%s", (_, on) => {
  test("a choice of literals takes the first that matches", () => {
    let matched = 0;
    for (const declared of fc.sample(literals, { seed: 18, numRuns: 60 })) {
      const branches = declared.map(([text, ignoreCase], index) =>
        literal(text, { ignoreCase }).as(index),
      );
      const choice = on(alt(...branches));
      const spellings = declared.flatMap(([text]) => [
        text,
        text.toUpperCase(),
        text.toLowerCase(),
      ]);
      for (const input of [...spellings, ...fc.sample(text, { seed: 19, numRuns: 20 })]) {
        const first = branches.find((branch) => branch.parsePrefix(input).ok);
        const result = choice.parsePrefix(input);
        expect(result.ok && result, JSON.stringify(input)).toEqual(
          first?.parsePrefix(input) ?? false,
        );
        if (first) matched++;
      }
    }
    expect(matched).toBeGreaterThan(3000);
  });

  test("completion finds them too", () => {
    const names = ["дать", "дача", "дар", "дом", "день"];
    const choice = on(alt(...names.map((name) => literal(name, { ignoreCase: true }))));
    expect(complete(choice, "ДА").map(({ text }) => text)).toEqual(["дар", "дать", "дача"]);
  });
});
