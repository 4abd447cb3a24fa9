// Archives for tests, in which any field may be a lie. They are written without the grammar.
import { deflateRawSync } from "node:zlib";
import CRC32 from "crc-32";

export interface Member {
  readonly name: string | Uint8Array;
  readonly content?: string | Uint8Array;
  readonly flags?: number;
  readonly method?: number;
  readonly data?: Uint8Array;
  readonly crc?: number;
  readonly size?: number;
  readonly packedSize?: number;
  readonly offset?: number;
  readonly extra?: Uint8Array;
}

/** What the end record says. With `isZip64`, a ZIP64 record says it. */
export interface Summary {
  readonly isZip64?: boolean;
  readonly disk?: number;
  readonly count?: number | bigint;
  readonly size?: number | bigint;
  readonly offset?: number | bigint;
  readonly comment?: Uint8Array;
}

/** Little-endian numbers of `width` bytes each. */
export function numbers(width: number, ...values: (number | bigint)[]): Buffer {
  const all = Buffer.alloc(width * values.length + 8);
  for (const [index, value] of values.entries()) all.writeBigUInt64LE(BigInt(value), index * width);
  return all.subarray(0, -8);
}

const joined = (...parts: (string | Uint8Array)[]): Buffer =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));

export function archiveOf(members: readonly Member[], summary: Summary = {}): Buffer {
  let [body, directory] = [joined(), joined()];
  for (const member of members) {
    const [name, content] = [joined(member.name), joined(member.content ?? "")];
    const { flags = 0x800, method = 8, extra = joined(), offset = body.length } = member;
    const { data = method ? deflateRawSync(content) : content } = member;
    const {
      crc = CRC32.buf(content) >>> 0,
      size = content.length,
      packedSize = data.length,
    } = member;
    const common = joined(
      numbers(2, 20, flags, method, 0x6000, 0x5821),
      numbers(4, crc, packedSize, size),
      numbers(2, name.length, extra.length),
    );
    body = joined(body, "PK\x03\x04", common, name, extra, data);
    directory = joined(
      directory,
      "PK\x01\x02\x14\0",
      common,
      Buffer.alloc(10),
      numbers(4, offset),
      name,
      extra,
    );
  }
  return joined(
    body,
    directory,
    endOf(
      { count: members.length, size: directory.length, offset: body.length, ...summary },
      body.length + directory.length,
    ),
  );
}

function endOf(
  { isZip64, disk = 0, count = 0, size = 0, offset = 0, comment = joined() }: Summary,
  start: number,
): Buffer {
  if (!isZip64)
    return joined(
      "PK\x05\x06",
      numbers(2, disk, disk, count, count),
      numbers(4, size, offset),
      numbers(2, comment.length),
      comment,
    );
  return joined(
    joined(
      "PK\x06\x06",
      numbers(8, 44),
      numbers(2, 45, 45),
      numbers(4, disk, disk),
      numbers(8, count, count, size, offset),
    ),
    joined("PK\x06\x07", numbers(4, disk), numbers(8, start), numbers(4, disk + 1)),
    endOf({ disk: 0xffff, count: 0xffff, size: 0xffff_ffff, offset: 0xffff_ffff, comment }, start),
  );
}
