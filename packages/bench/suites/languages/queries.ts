// Requests as a client sends them: an operation with variables, nested selections and fragments.
import { type Random, seeded } from "@pairsec/testing/random";
import { flat } from "../../src/suite.ts";

const FIELDS = `id name title url createdAt totalCount login avatarUrl state description nodes edges
  pageInfo hasNextPage endCursor author repository labels comments __typename`.split(/\s+/);
const TYPES = "User Repository Issue PullRequest Comment Organization".split(" ");
const VARIABLES = ["$id: ID!", "$first: Int = 20", "$after: String", "$states: [State!]"];
const ARGUMENTS = [
  "id: $id",
  "first: $first",
  "last: 100",
  "after: $after",
  'name: "north river"',
  "states: [OPEN, MERGED]",
  "orderBy: { field: UPDATED_AT, direction: DESC }",
  "isArchived: false",
];

function selections(random: Random, indent: string): string {
  const inner = `${indent}  `;
  const sometimes = (chance: number, make: () => string): string =>
    random.fraction() < chance ? make() : "";
  const mayNest = indent.length < 8;
  const selection = (): string => {
    const choice = random.fraction();
    if (choice < 0.07) return `...${random.pick(TYPES)}Fields`;
    if (choice < 0.11 && mayNest)
      return `... on ${random.pick(TYPES)} ${selections(random, inner)}`;
    const alias = sometimes(0.05, () => `${random.pick(FIELDS)}: `);
    const field = alias + random.pick(FIELDS);
    if (choice > 0.35 || !mayNest) return field + sometimes(0.03, () => " @include(if: $id)");
    const given = sometimes(
      0.6,
      () => `(${random.list(1, 3, () => random.pick(ARGUMENTS)).join(", ")})`,
    );
    return `${field}${given} ${selections(random, inner)}`;
  };
  return `{\n${random.list(2, 6, () => `${inner}${selection()}\n`).join("")}${indent}}`;
}

export function queries(): string[] {
  const random = seeded(1);
  const fragment = (): string => {
    const type = random.pick(TYPES);
    return `\nfragment ${type}Fields on ${type} ${selections(random, "")}\n`;
  };
  return random.list(400, 400, (index) => {
    const variables = VARIABLES.slice(0, random.integer(1, 4)).join(", ");
    const head = `${random.pick(["query", "query", "mutation"])} Request${index}(${variables})`;
    return flat(`${head} ${selections(random, "")}\n${random.list(0, 2, fragment).join("")}`);
  });
}
