import { many, regex } from "@pairsec/core";
import { serviceOf } from "@pairsec/editing";
import { seeded } from "@pairsec/testing";
import { expect, test } from "vitest";
import { Document } from "../src/document.ts";

const service = serviceOf("test", many(regex(/./su)));

/** The protocol's rule, written plainly: a position past the end of its line, or of the text, is at that end. */
function offsetIn(text, { line, character }) {
  const lines = text.split(/(?<=\r\n|\r(?!\n)|\n)/);
  const before = lines.slice(0, line).join("").length;
  return before + Math.min(character, (lines[line] ?? "").replace(/[\r\n]+$/, "").length);
}

test("any changes, read at any time, give the text that the client has", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const someText = (most) =>
      random.list(0, most, () => random.pick(["a", "bc", "😀", "\n", "\r", "\r\n"])).join("");
    const position = () => ({ line: random.integer(0, 12), character: random.integer(0, 4) });
    let text = someText(30);
    const document = new Document(
      service,
      { uri: "a:b", languageId: "", version: 0, text },
      () => {},
    );
    for (let version = 1; version < 12; version++) {
      const events = random.list(0, 4, () => {
        const added = someText(3);
        if (random.fraction() < 0.05) {
          text = added + text;
          return { text };
        }
        const [start, end] = [position(), position()].sort(
          (a, b) => a.line - b.line || a.character - b.character,
        );
        if (random.fraction() < 0.7)
          Object.assign(end, { line: start.line, character: start.character + 1 });
        text = text.slice(0, offsetIn(text, start)) + added + text.slice(offsetIn(text, end));
        return { range: { start, end }, text: added };
      });
      document.update(events, version);
      expect([document.text, document.version], `seed ${seed}`).toEqual([text, version]);
      if (random.fraction() < 0.5) expect(document.reading.tree.text, `seed ${seed}`).toBe(text);
    }
  }
});
