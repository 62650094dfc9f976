// What System and its streams take from Node, Bun or Deno. Browsers have none of it.

/** The parts of Node's `process` that are used. */
interface Host {
  readonly platform?: string;
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly stdout?: { write(bytes: Uint8Array): unknown };
  readonly stderr?: { write(bytes: Uint8Array): unknown };
  cwd?(): string;
  exit?(status: number): never;
}

// Declared here, so that each use has to test that it is there.
declare const process: Host | undefined;
declare const performance: { now(): number } | undefined;

/** The process, or an empty object. */
export const host = (): Host => (typeof process === 'undefined' ? {} : process);

/** Milliseconds since some moment, as finely as the runtime tells. */
export const elapsed = (): number => (typeof performance === 'undefined' ? Date : performance).now();

/** Whether this is Windows. */
export const isWindows = (): boolean => host().platform === 'win32';

/** What ends a line, as it does for a JVM on this machine. */
export const lineSeparator = (): string => (isWindows() ? '\r\n' : '\n');
