// Where work on a curve is done: by OpenSSL, else for an asynchronous call by WebCrypto, else by @noble/curves.
import { nativeRawPublicKey } from '#platform/curves';
import type { RawKey } from '../../format/key/rfc8410/curves.js';
import { writeRawPrivateKey } from '../../format/key/rfc8410/encodings.js';
import { fromBase64 } from '../../lang/base64.js';
import type { Job } from '../../lang/steps.js';
import { bySubtle } from '../subtle/call.js';

/** OpenSSL's call is never passed over: handing a key to Node's thread pool takes longer than the work. */
export function curveJob<Result>(
  native: () => Result | undefined,
  subtle: (subtle: SubtleCrypto) => Promise<Result | undefined>,
  portable: () => Result,
): Job<Result> {
  return {
    now: () => native() ?? portable(),
    later: async () => native() ?? (await bySubtle(subtle)) ?? portable(),
  };
}

/** A curve as WebCrypto names it. */
export interface SubtleCurve {
  readonly name: string;
  readonly namedCurve?: string;
}

/** Imports a PrivateKeyInfo for the one use that its algorithm has, and wipes it. */
export async function importPrivate(
  subtle: SubtleCrypto,
  encoded: Uint8Array<ArrayBuffer>,
  algorithm: SubtleCurve,
): Promise<CryptoKey> {
  try {
    return await subtle.importKey('pkcs8', encoded, algorithm, true, [
      /^Ed/.test(algorithm.name) ? 'sign' : 'deriveBits',
    ]);
  } finally {
    encoded.fill(0);
  }
}

/** The public coordinates that WebCrypto works out on importing a PrivateKeyInfo, which is wiped. */
export async function subtleCoordinates(
  subtle: SubtleCrypto,
  encoded: Uint8Array<ArrayBuffer>,
  algorithm: SubtleCurve,
): Promise<Uint8Array[]> {
  const { x, y } = await subtle.exportKey('jwk', await importPrivate(subtle, encoded, algorithm));
  return [x, y].map((coordinate) => fromBase64(coordinate ?? ''));
}

/** The secret of `size` bytes between a PrivateKeyInfo, which is wiped, and a raw public key. */
export async function subtleSecret(
  subtle: SubtleCrypto,
  own: Uint8Array<ArrayBuffer>,
  peer: Uint8Array<ArrayBuffer>,
  algorithm: SubtleCurve,
  size: number,
): Promise<Uint8Array> {
  const [privateKey, publicKey] = await Promise.all([
    importPrivate(subtle, own, algorithm),
    subtle.importKey('raw', peer, algorithm, false, []),
  ]);
  return new Uint8Array(await subtle.deriveBits({ name: algorithm.name, public: publicKey }, privateKey, 8 * size));
}

/** The public half of an Edwards or Montgomery key. */
export function rawPublicKeyJob(key: RawKey, portable: () => Uint8Array): Job<RawKey> {
  const { curve } = key;
  const keyOf = (bytes: Uint8Array | undefined): RawKey | undefined =>
    bytes?.length === curve.size ? { curve, bytes } : undefined;
  return curveJob(
    () => keyOf(nativeRawPublicKey(key)),
    async (subtle) => keyOf((await subtleCoordinates(subtle, writeRawPrivateKey(key), curve))[0]),
    () => ({ curve, bytes: portable() }),
  );
}
