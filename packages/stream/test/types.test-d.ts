import { createReadStream } from "node:fs";
import { u8 } from "@pairsec/binary";
import { integer, type Result } from "@pairsec/core";
import { stream } from "@pairsec/stream";
import { expectTypeOf, test } from "vitest";

test("a stream has its item's type, and a byte parser takes no strings", () => {
  type Of<T> = AsyncIterableIterator<Result<T>>;
  expectTypeOf(stream(integer, createReadStream(""))).toEqualTypeOf<Of<number>>();
  expectTypeOf(stream(/a/, new ReadableStream<string>())).toEqualTypeOf<Of<string>>();
  expectTypeOf(stream(u8, new Blob([]).stream())).toEqualTypeOf<Of<number>>();
  // @ts-expect-error
  stream(u8, ["a"]);
});
