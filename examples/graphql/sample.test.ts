// Gives graphql-js samples of the grammar, to find what the grammar accepts and should not.
import { printed } from "@pairsec/testing";
import { Kind, parse } from "graphql";
import { expect, test } from "vitest";
import { kindsIn, samplesOf } from "../support/samples.ts";
import { graphql } from "./grammar.ts";

const samples = samplesOf(graphql, 500);

test("graphql-js reads every sample, as the same kinds of node", () => {
  for (const text of samples)
    expect(kindsIn(parse(text, { noLocation: true })), text).toEqual(
      kindsIn(graphql.parseOrThrow(text)),
    );
});

test("it reads the printed tree of every sample as the same document", () => {
  const read = (text: string) => parse(text, { noLocation: true });
  for (const text of samples)
    expect(read(printed(graphql, graphql.parseOrThrow(text))), text).toEqual(read(text));
});

test("300 samples have every kind of node that a document may have", () => {
  const kinds = Object.values(Kind).filter((kind) => !/Coordinate|DirectiveExtension/.test(kind));
  const trees = samples.slice(0, 300).map((text) => graphql.parseOrThrow(text));
  expect(kindsIn(trees)).toEqual(new Set(kinds));
});
