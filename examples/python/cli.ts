import { runTreeProgram } from "../support/index.ts";
import { python } from "./grammar.ts";

await runTreeProgram("python", "Python 3.11", python);
