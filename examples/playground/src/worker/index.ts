import type { Answer, Questions } from "../protocol.ts";
import { questions } from "./questions.ts";
import { SourceError } from "./translate.ts";

function answer(name: keyof Questions, args: unknown[]): Answer<unknown> {
  try {
    return { ok: true, value: (questions[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof SourceError)
      return { ok: false, fault: { message: error.message, place: error.place } };
    return { ok: false, fault: { message: String(error).replace(/^Error: /, "") } };
  }
}

// Each question brings a port for its answer, so nothing that a grammar posts can pass for one.
addEventListener("message", ({ data: [name, args], ports: [port] }: MessageEvent) => {
  port.postMessage(answer(name, args));
});
postMessage("ready");
