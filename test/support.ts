import { createHash } from 'node:crypto';
import { type Backend, forceBackend } from '../src/backend/choice.js';

/** `trust/long-run.mjs` sets these. */
export const SEED = Number(process.env.TRUST_SEED ?? 1);
export const RUNS = Number(process.env.TRUST_RUNS ?? 1);

export const fromHex = (text) => new Uint8Array(Buffer.from(text.replace(/\s/g, ''), 'hex'));
export const toHex = (bytes) => Buffer.from(bytes).toString('hex');
export const utf8 = (text) => new Uint8Array(Buffer.from(text));

/** Repeatable bytes, as a view at an odd offset, the way pooled Buffers and subarrays come. */
export function sample(length, seed: string | number = 0) {
  const drawn = createHash('shake128', { outputLength: length + 3 })
    .update(`${seed}`)
    .digest();
  return new Uint8Array(drawn).subarray(3);
}

/** Declares the tests in `body` once for each back end. */
export function onEveryBackend(body: (backend: Backend) => void) {
  describe.each<Backend>(['native', 'wasm', 'plain'])('on %s', (backend) => {
    beforeEach(() => forceBackend(backend));
    afterEach(() => forceBackend(undefined));
    body(backend);
  });
}
