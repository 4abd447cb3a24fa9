export { printed, refusal, unverified } from "@pairsec/testing";

/** The bytes that pairs of hex digits spell. */
export const hex = (digits: string) =>
  new Uint8Array(Buffer.from(digits.replaceAll(" ", ""), "hex"));
