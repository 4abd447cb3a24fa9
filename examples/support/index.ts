export { exitCodes, Failure, InputError, reasonOf, UsageError } from "./failure.ts";
export { Input, readBytes, type Source } from "./input.ts";
export {
  escaped,
  jsonString,
  LineWriter,
  printable,
  usesColor,
  write,
  writeReport,
} from "./output.ts";
export { runProgram } from "./program.ts";
export { Progress } from "./progress.ts";
export { typedLines } from "./terminal.ts";
export { checkDecoded, readLines, readText, streamText } from "./text.ts";
export { runTreeProgram } from "./tree-program.ts";
