// Small files for the tests, put together without the grammar.
import { deflateSync, gzipSync } from "node:zlib";

export function chunkOf(type: string, data: string | Iterable<number> = ""): Buffer {
  const content = typeof data === "string" ? Buffer.from(data, "latin1") : Buffer.from([...data]);
  const covered = Buffer.concat([Buffer.from(type, "latin1"), content]);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(content.length);
  // A gzip stream ends with the same CRC, least significant byte first, and then a size.
  return Buffer.concat([length, covered, gzipSync(covered).subarray(-8, -4).reverse()]);
}

export function fileOf(...chunks: Buffer[]): Buffer {
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]);
}

export function headerOf(depth: number, color: number, width: number = 1): Buffer {
  return chunkOf("IHDR", [0, 0, 0, width, 0, 0, 0, 1, depth, color, 0, 0, 0]);
}

export const data: Buffer = chunkOf("IDAT", deflateSync(Buffer.alloc(2)));
export const end: Buffer = chunkOf("IEND");
export const palette: Buffer = chunkOf("PLTE", [1, 2, 3]);

export const sample: Buffer = fileOf(
  headerOf(8, 3),
  chunkOf("gAMA", [0, 1, 134, 160]),
  palette,
  chunkOf("tEXt", "Title\0caf\xe9\x1b"),
  chunkOf("zTXt", Buffer.concat([Buffer.from("Comment\0\0"), deflateSync("packed")])),
  chunkOf("iTXt", Buffer.from("Title\0\0\0el\0Τίτλος\0π")),
  data,
  end,
);
