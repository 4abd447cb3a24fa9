import { type Random, seeded } from "@pairsec/testing/random";
import { flat } from "../../src/suite.ts";

const names = "x y n rate total width height price count offset_2".split(" ");
const infixes = ["+", "+", "-", "*", "*", "/", "^"];

interface Style {
  readonly space: string;
  readonly mostTerms: number;
  readonly depth: number;
}

function sum(random: Random, style: Style): string {
  const { space, mostTerms, depth } = style;
  const operand = (): string => {
    const sign = random.fraction() < 0.1 ? "-" : "";
    if (depth && random.fraction() < 0.3)
      return `${sign}(${sum(random, { ...style, depth: depth - 1 })})`;
    return (
      sign +
      random.pick([random.pick(names), random.integer(0, 999), random.integer(1, 9999) / 100])
    );
  };
  const term = (index: number): string =>
    (index ? space + random.pick(infixes) + space : "") + operand();
  return random.list(2, mostTerms, term).join("");
}

function script(seed: number, lines: number, style: Style): string {
  const random = seeded(seed);
  const line = (): string => {
    const test =
      random.fraction() < 0.2 ? ` ${random.pick(["<", "<=", "=="])} ${sum(random, style)}` : "";
    return `${sum(random, style)}${test};\n`;
  };
  return flat(random.list(lines, lines, line).join(""));
}

export const inputs = {
  /** Short formulas, as people write them. */
  short: (): string => script(1, 1500, { space: " ", mostTerms: 4, depth: 1 }),
  /** Deep brackets and no white space. */
  nested: (): string => script(2, 1000, { space: "", mostTerms: 4, depth: 8 }),
  /** Long chains with no brackets. */
  chains: (): string => script(3, 200, { space: " ", mostTerms: 200, depth: 0 }),
};
