import type { Random } from "@pairsec/testing";

const ODD_UNITS: readonly string[] = [
  ..."\0\x01\t\n\r \"'\\,.:=#[]{}()-+_$019eEtTxZ\x7f\x80\xa0\xff",
];

/** One of the samples, after a few edits of the kinds that damage files and that people make. */
export function mutated(samples: readonly string[], random: Random): string {
  let text = random.pick(samples);
  for (let edits = random.pick([1, 1, 1, 2, 3]); edits > 0; edits--) {
    const at = random.integer(0, text.length);
    const donor = random.pick(samples);
    const from = random.integer(0, donor.length);
    const [removed, inserted] = random.pick<[number, string]>([
      [1, ""],
      [random.integer(1, 8), ""],
      [0, random.pick(ODD_UNITS)],
      [1, random.pick(ODD_UNITS)],
      [1, String.fromCharCode(text.charCodeAt(at) ^ (1 << random.integer(0, 4)))],
      [random.integer(0, 4), donor.slice(from, from + random.integer(1, 24))],
      [0, text.slice(at, at + random.integer(1, 24))],
      [text.length, ""],
    ]);
    text = text.slice(0, at) + inserted + text.slice(at + removed);
  }
  return text;
}
