import { transform } from "sucrase";
import type { Fault } from "../protocol.ts";

export class SourceError extends Error {
  readonly place: Fault["place"];

  constructor(message: string, place: Fault["place"]) {
    super(message);
    this.place = place;
  }
}

/** From TypeScript to CommonJS. */
export function translate(file: string, source: string): string {
  try {
    return transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true })
      .code;
  } catch (error) {
    const { message, pos = 0, loc } = error as Error & { pos?: number; loc?: { line: number } };
    const reason = message.replace(/ \(\d+:\d+\)$/, "");
    throw new SourceError(`Syntax error in ${file}, line ${loc?.line ?? 1}: ${reason}`, {
      file,
      offset: pos,
    });
  }
}
