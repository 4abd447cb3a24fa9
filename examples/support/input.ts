// The one place where the examples read their input. text.ts decodes it.
import { createReadStream, fstatSync, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { exitCodes, Failure, reasonOf } from "./failure.ts";

/** An input, and what messages call it. */
export interface Source<Content> {
  readonly name: string;
  readonly content: Content;
}

/** Reads all of a file, or of standard input when `file` is absent or "-". */
export async function readBytes(file?: string): Promise<Source<Uint8Array>> {
  const input = new Input(file);
  const chunks: Uint8Array[] = [];
  for await (const chunk of input.chunks()) chunks.push(chunk);
  return { name: input.name, content: Buffer.concat(chunks) };
}

/** A file, or standard input when `file` is absent or "-", to be read in chunks. */
export class Input {
  readonly name: string;
  bytesRead = 0;
  private readonly path: string | undefined;
  private stream: Readable | undefined;
  private readonly reads: AsyncGenerator<Uint8Array> = this.read();
  /** The reads that previews have made, which `chunks` has yet to give. */
  private readonly previewed: Promise<IteratorResult<Uint8Array>>[] = [];

  constructor(file?: string) {
    this.path = file === "-" ? undefined : file;
    this.name = this.path ?? "<stdin>";
  }

  /** The size in bytes, if it can be known before reading. */
  size(): number | undefined {
    try {
      const stats = this.path === undefined ? fstatSync(0) : statSync(this.path);
      return stats.isFile() ? stats.size : undefined;
    } catch {
      // Reading will report it.
      return undefined;
    }
  }

  /** The chunks from the start, without using them up. Previews must come before `chunks`. */
  async *preview(): AsyncGenerator<Uint8Array> {
    for (let index = 0; ; index++) {
      this.previewed[index] ??= this.reads.next();
      const { done, value } = await this.previewed[index];
      if (done) return;
      yield value;
    }
  }

  /** The chunks from the start, once. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    try {
      for (;;) {
        const { done, value } = await (this.previewed.shift() ?? this.reads.next());
        if (done) return;
        yield value;
      }
    } finally {
      this.close();
    }
  }

  /** Lets the program end while a pipe is still open. */
  close(): void {
    this.stream?.destroy();
  }

  private async *read(): AsyncGenerator<Uint8Array> {
    try {
      this.stream = this.path === undefined ? process.stdin : createReadStream(this.path);
      for await (const chunk of this.stream) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw new Failure(`cannot read ${this.name}: ${reasonOf(error)}`, exitCodes.badUsage);
    }
  }
}
