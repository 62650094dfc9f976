// Slow work is written once, as a generator of steps. A synchronous call runs it straight through, and an asynchronous
// one hands its jobs to the platform and lets the event loop in between them.

/** Work that the platform can do off the thread. Both ways give the same result. */
export interface Job<Result> {
  now(): Result;
  later(): Promise<Result>;
}

/** Work in steps. A bare `yield` marks a place to pause, and should come every millisecond or so. */
export type Steps<Result> = Generator<Job<unknown> | undefined, Result, unknown>;

/** Half a frame at 60 Hz. */
const SLICE_MS = 8;

/** A job as a step: `const key = yield* perform(job)`. */
export function* perform<Result>(job: Job<Result>): Steps<Result> {
  return (yield job) as Result;
}

/** Runs all the steps, and blocks until they are done. */
export function runNow<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) {
    let result: unknown;
    try {
      result = step.value?.now();
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(result);
  }
  return step.value;
}

/** Runs the first step at once, so that it can copy its input, and the rest without holding up the event loop. */
export async function runLater<Result>(steps: Steps<Result>): Promise<Result> {
  let pauseAt = Date.now() + SLICE_MS;
  let step = steps.next();
  while (!step.done) {
    let result: unknown;
    try {
      if (step.value) result = await step.value.later();
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    if (Date.now() >= pauseAt) {
      await nextTask();
      pauseAt = Date.now() + SLICE_MS;
    }
    step = steps.next(result);
  }
  return step.value;
}

/** Ways to go on in a later task, the quickest first: browsers delay a nested timer by 4 ms, or a second when hidden. */
const SCHEDULERS: readonly ((resume: () => void) => unknown)[] = [
  (resume) => setImmediate(resume),
  (resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => (port1.close(), resume());
    port2.postMessage(null);
  },
  (resume) => setTimeout(resume),
  (resume) => resume(),
];

function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    for (const schedule of SCHEDULERS) {
      try {
        return void schedule(resolve);
      } catch {
        // The host lacks this way, or has only a stand-in that throws, as Next.js has in its edge runtime.
      }
    }
  });
}
