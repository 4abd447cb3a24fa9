export {
  type CheckOptions,
  check,
  type Disjointness,
  disjoint,
  type Finding,
  type RailroadOptions,
  type Trace,
  type TraceOptions,
  type TraceStep,
  toEbnf,
  toRailroad,
  trace,
} from "@pairsec/inspect";
