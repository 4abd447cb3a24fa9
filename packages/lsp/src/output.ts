import { Writable } from "node:stream";

let output: Writable | undefined;

/**
 * Takes standard output for the protocol. From then on all that the program writes there, as by `console.log`, goes to
 * standard error, which editors show as the server's log.
 */
export function claimOutput(): Writable {
  if (!output) {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = process.stderr.write.bind(process.stderr);
    output = new Writable({ write: (chunk: Buffer, _, done) => write(chunk, done) });
  }
  return output;
}
