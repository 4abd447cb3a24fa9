import * as P from "micro-packed";

const log = P.array(
  null,
  P.mappedTag(P.U8, {
    reading: [
      1,
      P.prefix(P.U16BE, P.struct({ time: P.U32BE, sensor: P.I16BE, status: P.U8, level: P.F64BE })),
    ],
    note: [2, P.prefix(P.U16BE, P.struct({ time: P.U32BE, text: P.string(P.U8) }))],
    samples: [3, P.prefix(P.U16BE, P.struct({ channel: P.U16BE, values: P.array(P.U8, P.U16BE) }))],
  }),
);

type Native = P.UnwrapCoder<typeof log>;

export const parse = (bytes: Uint8Array): Native => log.decode(bytes);
export const print = (records: Native): Uint8Array => log.encode(records);

export const toEntries = (records: Native): unknown[] =>
  records.map(({ TAG, data }) => ({ kind: TAG, value: data }));
