import { runTreeProgram } from "../support/index.ts";
import { lua } from "./grammar.ts";

await runTreeProgram("lua", "Lua 5.3", lua);
