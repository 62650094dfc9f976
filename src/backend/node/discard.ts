import type { MessagePort } from 'node:worker_threads';
import { lazy } from '../../lang/lazy.js';

/** From this length on, freeing a buffer costs less than the cold memory that its successor would otherwise get. */
const MIN_FREED_LENGTH = 16 * 1024;

/** A closed port detaches what is transferred to it, and drops it. That stands in for `transfer`, which Node 20 lacks. */
const closedPort = /* @__PURE__ */ lazy((): MessagePort => {
  const { port1 } = new (process.getBuiltinModule('node:worker_threads').MessageChannel)();
  port1.close();
  return port1;
});

/**
 * Wipes a result of node:crypto, and frees a long one at once. Left to the garbage collector, results pile up to tens
 * of megabytes, and each new one lands in memory that has left the cache or must be paged in.
 */
export function discard(result: Uint8Array): void {
  // A Buffer's own `fill` first looks for an encoding.
  Uint8Array.prototype.fill.call(result, 0);
  if (result.length < MIN_FREED_LENGTH || result.length !== result.buffer.byteLength) return;
  const buffer = result.buffer as ArrayBuffer & { transfer?(length: number): unknown };
  if (buffer.transfer) buffer.transfer(0);
  else closedPort().postMessage(undefined, [buffer]);
}
