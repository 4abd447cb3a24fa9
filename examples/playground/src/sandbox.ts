import { type Answer, type Questions, TIME_LIMIT_SECONDS } from "./protocol.ts";

const failure = (message: string): Answer<never> => ({ ok: false, fault: { message } });

/** Asks a worker one question at a time, and replaces it when it takes too long over one. */
export class Sandbox {
  private worker: Promise<Worker | undefined> = start();
  private queue: Promise<unknown> = Promise.resolve();

  ask<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<Answer<ReturnType<Questions[Name]>>> {
    const answer = this.queue.then(() => this.send<ReturnType<Questions[Name]>>([name, args]));
    this.queue = answer;
    return answer;
  }

  private async send<T>(question: unknown): Promise<Answer<T>> {
    // The clock starts once the worker has loaded, however slow the network is.
    const worker = await this.worker;
    if (!worker) {
      this.worker = start();
      return failure("The worker that runs grammars could not be loaded.");
    }
    return new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      const timer = setTimeout(() => {
        worker.terminate();
        this.worker = start();
        resolve(failure(`Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop?`));
      }, TIME_LIMIT_SECONDS * 1000);
      port1.onmessage = ({ data }: MessageEvent<Answer<T>>): void => {
        clearTimeout(timer);
        port1.close();
        resolve(data);
      };
      worker.postMessage(question, [port2]);
    });
  }
}

function start(): Promise<Worker | undefined> {
  const worker = new Worker(new URL("./worker/index.ts", import.meta.url), { type: "module" });
  return new Promise((resolve) => {
    worker.onmessage = (): void => resolve(worker);
    worker.onerror = (): void => resolve(undefined);
  });
}
