/** The three kinds of kernel, of which `native` is node:crypto or WebCrypto. They differ in speed and in nothing else. */
export type Backend = 'native' | 'wasm' | 'plain';

let forced: Backend | undefined;

/** For tests: sends all work that `backend` can do to it, whatever its size, and the rest to plain TypeScript. */
export function forceBackend(backend: Backend | undefined): void {
  forced = backend;
}

/** Whether to try `backend`, given whether it is the fastest for the work at hand. */
export function chooses(backend: Backend, isFastest = true): boolean {
  return forced === undefined ? isFastest : forced === backend;
}
