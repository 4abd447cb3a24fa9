import { chunkOf, data, end, fileOf, headerOf } from "@pairsec/examples/png/samples.ts";
import { invalid, type Shape, valid } from "./shape.ts";

const repeated = (piece: Buffer, size: number): Buffer =>
  Buffer.alloc(size - (size % piece.length), piece);

const image = (...chunks: Buffer[]): Buffer => fileOf(headerOf(8, 0), ...chunks);
const notes = (size: number): Buffer => repeated(chunkOf("tEXt", "Comment\0north river"), size);

export const png: Readonly<Record<string, Shape>> = {
  chunks: valid((size) => image(notes(size), data, end)),
  "no end": invalid((size) => image(notes(size), data)),
  "endless keyword": invalid((size) => image(chunkOf("iTXt", Buffer.alloc(size, "a")), data, end)),
};

/** A number in LEB128, padded to five bytes. */
const u32 = (value: number): Buffer =>
  Buffer.from(
    [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 127) | (shift < 28 ? 128 : 0)),
  );

const moduleOf = (...sections: Buffer[]): Buffer =>
  Buffer.concat([Buffer.from("\0asm\x01\0\0\0"), ...sections]);

/** A section that imports memories, and claims to have `extra` more than it has. */
function imports(size: number, extra: number): Buffer {
  const item = Buffer.from("\x03env\x06memory\x02\x01\x01\x02");
  const items = repeated(item, size);
  const count = u32(items.length / item.length + extra);
  return Buffer.concat([Buffer.of(2), u32(count.length + items.length), count, items]);
}

export const wasm: Readonly<Record<string, Shape>> = {
  imports: valid((size) => moduleOf(imports(size, 0))),
  "false count": invalid((size) => moduleOf(imports(size, 4e9))),
  "repeated sections": invalid((size) => moduleOf(repeated(Buffer.of(3, 1, 0), size))),
};
