// Gives the port the clock and the random numbers that Java's side has.
import nodeCrypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import type { Conditions } from '../side.js';

/** Takes over this process's clock and random sources. It gives the function that sets them for a call. */
export function pin(): (conditions: Conditions) => void {
  let [state, now] = [1, Date.now()];
  const fill = <View extends ArrayBufferView | null>(view: View): View => {
    const bytes = new Uint8Array(view!.buffer, view!.byteOffset, view!.byteLength);
    for (let i = 0; i < bytes.length; i++) bytes[i] = (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24;
    return view;
  };
  const { randomBytes } = nodeCrypto;
  crypto.getRandomValues = fill;
  nodeCrypto.randomBytes = ((size: number, done?: () => void) =>
    done ? randomBytes(size, done) : fill(Buffer.alloc(size))) as typeof randomBytes;
  syncBuiltinESMExports();
  Math.random = () => fill(Buffer.alloc(4)).readUInt32BE() / 2 ** 32;
  Date.now = () => now;
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now], newTarget),
  });
  return (conditions) => ({ seed: state, now } = conditions);
}
