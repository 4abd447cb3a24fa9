import { engines, errorOf } from "@pairsec/testing";
import { expect, test } from "vitest";
import { graphql } from "./grammar.ts";

// Row 46 of the cases.
test.each(engines)("fields that go wrong are not read as a query, %s", (_, on) => {
  expect(errorOf(on(graphql).parse("type T { a String }"))).toMatchObject({
    start: 11,
    message: 'expected ":" or "(", found "String"',
  });
});
