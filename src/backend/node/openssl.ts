import type * as NodeCrypto from 'node:crypto';
import { lazy } from '../../lang/lazy.js';

/** node:crypto, loaded at first use: a short message does without it, and starts sooner. */
export const nodeCrypto: () => typeof NodeCrypto = /* @__PURE__ */ lazy(() => process.getBuiltinModule('node:crypto'));

/** node:crypto refuses 2 GiB in one call. */
const SLICE_LENGTH = 2 ** 30;

/** Feeds a hash or a signature with input of any length. */
export function updateInSlices(stream: { update(input: Uint8Array): unknown }, input: Uint8Array): void {
  for (; input.length > SLICE_LENGTH; input = input.subarray(SLICE_LENGTH))
    stream.update(input.subarray(0, SLICE_LENGTH));
  stream.update(input);
}
