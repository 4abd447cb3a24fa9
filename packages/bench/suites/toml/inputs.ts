import { type Random, seeded } from "@pairsec/testing/random";
import { flat } from "../../src/suite.ts";

const words = "alpha river parcel north signal copper ledger orbit maple tunnel".split(" ");

const slug = (random: Random): string => random.list(1, 3, () => random.pick(words)).join("-");
const sentence = (random: Random): string => random.list(3, 12, () => random.pick(words)).join(" ");
const version = (random: Random): string =>
  random.list(3, 3, () => random.integer(0, 20)).join(".");

function document(
  seed: number,
  sections: number,
  section: (random: Random, index: number) => string,
): string {
  const random = seeded(seed);
  return flat(random.list(sections, sections, (index) => section(random, index)).join("\n"));
}

/** A section of settings: comments, dotted keys, inline tables, and most kinds of value. */
function service(random: Random, index: number): string {
  return `# ${sentence(random)}
[services.${slug(random)}-${index}]
title = "${sentence(random)}"
enabled = ${random.pick([true, false])}
port = ${random.integer(1024, 65_535)}  # ${slug(random)}
timeout = ${random.integer(1, 999) / 10}
path = 'C:\\${slug(random)}\\bin'
greeting = "\\"${slug(random)}\\"\\tcaf\\u00e9\\n"
limits.memory = ${random.integer(1, 999)}_000
limits.mode = 0o${random.integer(0, 511).toString(8)}
updated = 20${random.integer(10, 29)}-0${random.integer(1, 9)}-${random.integer(10, 28)}T07:32:00Z
client = { version = "${version(random)}", features = ["${slug(random)}", "${slug(random)}"] }
notes = """
${sentence(random)}
${sentence(random)}"""
`;
}

/** An entry of a package manager's lock file: an array of tables, full of strings. */
function lockedPackage(random: Random): string {
  return `[[package]]
name = "${slug(random)}"
version = "${version(random)}"
source = "registry+https://example.com/packages/index"
checksum = "${random.list(64, 64, () => random.integer(0, 15).toString(16)).join("")}"
dependencies = [
${random.list(0, 8, () => ` "${slug(random)}",\n`).join("")}]
`;
}

/** Measurements: arrays of integers and floats. */
function series(random: Random, index: number): string {
  return `[series.s${index}]
counts = [${random.list(5, 30, () => random.integer(0, 99_999)).join(", ")}]
levels = [${random.list(5, 30, () => (random.fraction() * 200 - 100).toFixed(4)).join(", ")}]
`;
}

export const inputs = {
  /** The size of a project's own settings file. */
  small: (): string => document(1, 5, service),
  settings: (): string => document(2, 500, service),
  lockfile: (): string => document(3, 800, lockedPackage),
  numbers: (): string => document(4, 600, series),
};
