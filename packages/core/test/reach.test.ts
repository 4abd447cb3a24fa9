import fc from "fast-check";
import { expect, test } from "vitest";
import { meetsEnd, probeOf, SENTINEL } from "../src/regex/reach.ts";

const sticky = (regex: RegExp) => new RegExp(regex, `${regex.flags}y`);
const isUndecided = (regex: RegExp, text: string, pos = 0) =>
  meetsEnd(probeOf(sticky(regex)), text + SENTINEL, pos);

test.each<[RegExp, string[], string[]]>([
  [/\d+(\.\d+)?/, ["", "12", "12.", "12.5"], ["x", "12x", "12.x", "12.5 "]],
  [/[^\n]*\n/, ["", "ab"], ["\n", "ab\n", "ab\ncd"]],
  [/\/\*[\s\S]*?\*\//, ["/", "/* a *"], ["/* a */", "/* a */ /* b"]],
  [/a|ab/, [""], ["a", "b"]],
  [/ab|a/, ["a"], ["ab", "ac"]],
  [/a{2,3}/, ["a", "aa"], ["aaa", "aab", "ab"]],
  [/a(?=bc)/, ["a", "ab"], ["abc", "ax"]],
  [/a(?!bc)/, ["a", "ab"], ["abc", "abx"]],
  [/a(?=[\s\S]*?;)/, ["abc"], ["abc;", "a;b"]],
  [/if\b/, ["if"], ["if ", "ifx"]],
  [/a$/, ["a"], ["a\n"]],
  [/a$/m, ["a"], ["a\n"]],
  [/a(?<=a)/, [""], ["a"]],
  [/(["']).*?\1/, ["'a", `'a"`], ["'a'", `'a"' and`, "'a\n"]],
  [/<<(\w+)\n[\s\S]*?\n\1/, ["<<END\na\nEN"], ["<<END\na\nb\nEND"]],
  [/😀+/u, ["😀"], ["😀😁"]],
  [/straße/i, ["STRA"], ["STRAßE", "STX"]],
  [/a\0/, ["a"], ["a\0"]],
  [/[\q{abc|a}]/v, ["a", "ab"], [`abc${"x".repeat(20)}`]],
])("%s waits for more only when it must", (regex, undecided, decided) => {
  expect([...undecided, ...decided].filter((text) => isUndecided(regex, text))).toEqual(undecided);
});

const { choice } = fc.letrec<Record<string, string>>((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3, depthIdentifier: "regex" },
    {
      weight: 3,
      arbitrary: fc.constantFrom("a", "b", ".", "[ab]", "[^a]", "\\n", "😀", "\\1", "\\2"),
    },
    fc.tuple(fc.constantFrom("(", "(?:"), tie("choice")).map(([open, inner]) => `${open}${inner})`),
  ),
  term: fc.oneof(
    { maxDepth: 3, depthIdentifier: "regex" },
    {
      weight: 5,
      arbitrary: fc
        .tuple(
          tie("atom"),
          fc.constantFrom("", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,2}"),
        )
        .map((parts) => parts.join("")),
    },
    fc.constantFrom("^", "$", "\\b", "\\B"),
    fc
      .tuple(fc.constantFrom("=", "!", "<=", "<!"), tie("choice"))
      .map(([kind, inner]) => `(?${kind}${inner})`),
  ),
  choice: fc
    .array(fc.array(tie("term"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((terms) => terms.join("")).join("|")),
}));

test("a regex that is called decided matches alike whatever follows", () => {
  const text = fc.array(fc.constantFrom("a", "a", "b", "A", "\n", "😀", "\0"), { maxLength: 6 });
  let decided = 0;
  fc.assert(
    fc.property(choice, fc.constantFrom("", "u", "im", "su"), text, (source, flags, chars) => {
      let regex: RegExp;
      try {
        regex = new RegExp(source, `${flags}y`);
      } catch {
        return;
      }
      for (let from = 0; from < 2; from++) {
        const pos = chars.slice(0, from).join("").length;
        const endIn = (input: string) => {
          regex.lastIndex = pos;
          return regex.test(input) ? regex.lastIndex : -1;
        };
        for (let length = from; length < chars.length; length++) {
          const head = chars.slice(0, length).join("");
          const probe = probeOf(regex);
          const isWalledIn = probe.staysInLine && head.includes("\n", pos);
          if (!isWalledIn && meetsEnd(probe, head + SENTINEL, pos)) continue;
          decided++;
          for (const whole of [chars.join(""), `${head}a`, `${head}b\n`])
            if (endIn(head) !== endIn(whole)) throw new Error(JSON.stringify([head, whole, pos]));
        }
      }
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 1500) },
  );
  expect(decided).toBeGreaterThan(1000);
});
