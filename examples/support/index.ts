export { exitCodes, Failure, InputError, reasonOf, UsageError } from "./failure.ts";
export { readBytes, readText, type Source } from "./input.ts";
export { printable, usesColor, write, writeReport } from "./output.ts";
export { runProgram } from "./program.ts";
