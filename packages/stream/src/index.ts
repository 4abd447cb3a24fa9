export { type DecodeOptions, decodeText } from "./decoding/decode-text.ts";
export type { Chunks } from "./reading/source.ts";
export { type StreamOptions, stream } from "./stream.ts";
