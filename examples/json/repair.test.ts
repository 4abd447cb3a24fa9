import { seeded } from "@pairsec/testing";
import { expect, test } from "vitest";
import { rateOfRepair } from "../support/slips.ts";
import { json } from "./grammar.ts";

const random = seeded(1);
const scalar = () => random.pick([null, true, random.integer(-99, 999), "a, b", "text", 0.5]);
const object = (depth) =>
  Object.fromEntries(random.list(0, 5, (index) => [`key${index}`, value(depth - 1)]));
const array = (depth) => random.list(0, 5, () => value(depth - 1));
const value = (depth) => random.pick(depth ? [scalar, object, array] : [scalar])(depth);
/** Short and long, on one line and on many. */
const texts = [10, 10, 40, 40, 200, 200].map((length, index) =>
  JSON.stringify(
    random.list(length, length, () => object(4)),
    null,
    index % 2 ? 2 : 0,
  ),
);

test("one mistake is one error, whose fix mends it, 97 times in 100", () => {
  expect(rateOfRepair(json, texts, 1, 600)).toBeGreaterThanOrEqual(0.97);
});

test("three mistakes that are far apart are three errors, 90 times in 100", () => {
  expect(rateOfRepair(json, texts, 3, 300)).toBeGreaterThanOrEqual(0.9);
});
