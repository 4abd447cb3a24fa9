export {
  type Chunks,
  type DecodeOptions,
  decodeText,
  type StreamOptions,
  stream,
} from "@pairsec/stream";
