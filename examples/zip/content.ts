import { createInflateRaw } from "node:zlib";
import CRC32 from "crc-32";
import { InputError, reasonOf } from "../support/index.ts";
import type { Entry } from "./grammar.ts";
import { crcText, DEFLATED, methodOf, STORED, shown } from "./listing.ts";

const CHUNK_SIZE = 256 * 1024;

/**
 * The content of an entry whose compressed bytes are `data`, in chunks. It is inflated twice: so no chunk
 * is given before all are known to be right, and none need be kept.
 */
export async function* contentOf(entry: Entry, data: Uint8Array): AsyncGenerator<Uint8Array> {
  const fault = await faultIn(entry, data);
  if (fault) throw new InputError(`${shown(entry.name)}: ${fault}`);
  yield* chunksOf(entry, data);
}

async function faultIn(entry: Entry, data: Uint8Array): Promise<string | undefined> {
  if (entry.flags.isEncrypted) return "it is encrypted";
  if (entry.method !== STORED && entry.method !== DEFLATED)
    return `it is compressed by ${methodOf(entry)}; only stored and deflated entries can be read`;
  let [size, crc] = [0, 0];
  try {
    for await (const chunk of chunksOf(entry, data)) {
      size += chunk.length;
      if (size > entry.size) return `it is larger than its stated size of ${entry.size} bytes`;
      crc = CRC32.buf(chunk, crc);
    }
  } catch (error) {
    return `its compressed data is damaged: ${reasonOf(error)}`;
  }
  if (size < entry.size) return `it has only ${size} of its stated ${entry.size} bytes`;
  if (crc >>> 0 !== entry.crc)
    return `its checksum is ${crcText(crc)}, but should be ${crcText(entry.crc)}`;
  return undefined;
}

async function* chunksOf({ method }: Entry, data: Uint8Array): AsyncGenerator<Uint8Array> {
  if (method === DEFLATED) yield* createInflateRaw({ chunkSize: CHUNK_SIZE }).end(data);
  else
    for (let at = 0; at < data.length; at += CHUNK_SIZE) yield data.subarray(at, at + CHUNK_SIZE);
}
