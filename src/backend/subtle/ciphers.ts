// AES on WebCrypto, which takes only whole messages, and only asynchronously.
import { readInt32BE } from '../../lang/bytes.js';
import { chooses } from '../choice.js';
import type { AnySetup } from '../message.js';
import { bySubtle } from './call.js';

/** A shorter message is done sooner than it is handed over. */
const MIN_LENGTH = 16 * 1024;
/** Node aborts the process if a message with its tag or padding does not fit in an `int`. */
const MAX_LENGTH = 2 ** 31 - 64;

function algorithmOf(setup: AnySetup, length: number, aad: Uint8Array): Algorithm | undefined {
  const { iv } = setup;
  switch (setup.mode) {
    case 'GCM':
      return { name: 'AES-GCM', iv, additionalData: aad, tagLength: 8 * setup.tagLength } as AesGcmParams;
    case 'CBC':
      return { name: 'AES-CBC', iv } as AesCbcParams;
    case 'CTR': {
      // Browsers differ in how a counter carries, so they get only a message in which its last word does not.
      const carries = (readInt32BE(iv, 12) >>> 0) + length / 16 > 2 ** 32;
      return carries ? undefined : ({ name: 'AES-CTR', counter: iv, length: 64 } as AesCtrParams);
    }
    default:
      return undefined;
  }
}

/**
 * Runs a whole message: in GCM with its tag, and in CBC with PKCS#7 padding. Gives nothing for what WebCrypto lacks or
 * refuses, such as AES-192 in Chromium, a bad tag or a bad padding. No array may change until it resolves.
 */
export async function subtleMessage(
  cipher: string,
  key: Uint8Array,
  setup: AnySetup,
  input: Uint8Array,
  aad: Uint8Array,
): Promise<Uint8Array | undefined> {
  const isWorthIt = cipher === 'AES' && input.length > 0 && chooses('native', input.length >= MIN_LENGTH);
  const fits = Math.max(input.length, aad.length) <= MAX_LENGTH;
  const algorithm = isWorthIt && fits && algorithmOf(setup, input.length, aad);
  if (!algorithm) return undefined;
  const usage = setup.encrypting ? 'encrypt' : 'decrypt';
  return bySubtle(async (subtle) => {
    const imported = await subtle.importKey('raw', key as BufferSource, algorithm.name, false, [usage]);
    return new Uint8Array(await subtle[usage](algorithm, imported, input as BufferSource));
  });
}
