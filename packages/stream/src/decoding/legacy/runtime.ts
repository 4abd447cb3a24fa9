/** Gives the text of one character, or nothing. Its code is its bytes, read as a big-endian number. */
export type Lookup = (code: number) => string | undefined;

/** Asks the runtime's `TextDecoder`, whose answers may differ from the Encoding Standard's. */
export function runtimeLookup(encoding: string): Lookup {
  let decoder: TextDecoder | undefined;
  return (code: number): string | undefined => {
    decoder ??= new TextDecoder(encoding, { fatal: true });
    const bytes = [code >>> 24, (code >>> 16) & 0xff, (code >>> 8) & 0xff, code & 0xff];
    const character = Uint8Array.from(bytes.slice(Math.clz32(code | 1) >> 3));
    try {
      // Some versions of Node take windows-1252 for Latin-1, except when streaming.
      return decoder.decode(character, { stream: true }) + decoder.decode();
    } catch {
      // A decoder that has thrown may keep some of its bytes.
      decoder = undefined;
      return undefined;
    }
  };
}
