export { printed, refusal, unverified } from "../../core/test/print-support.ts";

/** The bytes that pairs of hex digits spell. */
export const hex = (digits: string) =>
  new Uint8Array(Buffer.from(digits.replaceAll(" ", ""), "hex"));
