// Which ciphers and modes run on OpenSSL, and from which length on.
import { chooses } from '../choice.js';
import type { AeadMessageSetup, AnySetup, MessageFor } from '../message.js';
import { MAX_CALL_LENGTH, openMessage } from './openssl-messages.js';
import { passesTrial } from './trial.js';

interface Row {
  /** How OpenSSL's names for it start, under a key of this many bits. */
  stem(bits: number): string;
  /** For each of its modes, the length from which a message repays OpenSSL's set-up of some microseconds. */
  readonly from: Readonly<Partial<Record<AnySetup['mode'], number>>>;
}

/** For the ciphers that otherwise run in plain TypeScript. */
const EARLY = { ECB: 128, CBC: 128, CFB: 128, CFB8: 8, OFB: 128 };

/** By the engine's name. Single DES, Blowfish, RC2, RC4 and others are missing, since Node has them only with a flag. */
export const NATIVE_CIPHERS: Readonly<Record<string, Row | undefined>> = {
  AES: {
    stem: (bits) => `aes-${bits}`,
    from: { ECB: 640, CBC: 640, CFB: 384, CFB8: 24, OFB: 384, CTR: 640, GCM: 640, CCM: 16, OCB: 16 },
  },
  ARIA: { stem: (bits) => `aria-${bits}`, from: { ...EARLY, CTR: 128, GCM: 16, CCM: 16 } },
  Camellia: { stem: (bits) => `camellia-${bits}`, from: { ...EARLY, CTR: 128 } },
  ChaCha20: { stem: () => 'chacha20', from: { Stream: 3072, Poly1305: 1024 } },
  DESede: { stem: (bits) => (bits === 128 ? 'des-ede' : 'des-ede3'), from: EARLY },
  SM4: { stem: () => 'sm4', from: { ...EARLY, CTR: 128, GCM: 16, CCM: 16 } },
};

/** Longer nonces are rare, and leaving them out bounds what is remembered. */
const MAX_IV_LENGTH = 16;

/** OpenSSL's name by row, mode and sizes, or false where the runtime has failed the trial. */
const names = new Map<Row, Partial<Record<AnySetup['mode'], Map<number, string | false>>>>();

/** Starts a message on the platform, if that has the cipher and is the fastest for `length` bytes. It copies the key. */
export function nativeMessage<Setup extends AnySetup>(
  cipher: string,
  key: Uint8Array,
  setup: Setup,
  length: number,
): MessageFor<Setup> | undefined {
  const row = NATIVE_CIPHERS[cipher];
  const least = row?.from[setup.mode];
  if (least === undefined || !chooses('native', length >= least) || setup.iv.length > MAX_IV_LENGTH) return undefined;
  if (setup.mode === 'CCM' && (length === 0 || length > MAX_CALL_LENGTH)) return undefined;
  const name = workingName(row!, key.length, setup);
  try {
    return name ? (openMessage(name, key, setup) as MessageFor<Setup>) : undefined;
  } catch {
    // FIPS mode may have been turned on since the trial, or may refuse this key.
    return undefined;
  }
}

function workingName(row: Row, keyLength: number, setup: AnySetup): string | false {
  const { mode, iv } = setup;
  const byMode = names.get(row) ?? names.set(row, {}).get(row)!;
  const bySizes = (byMode[mode] ??= new Map());
  const sizes = keyLength | (iv.length << 8) | (((setup as AeadMessageSetup).tagLength ?? 0) << 16);
  let name = bySizes.get(sizes);
  if (name === undefined) {
    name = row.stem(8 * keyLength) + (mode === 'Stream' ? '' : `-${mode.toLowerCase()}`);
    if (!passesTrial(name, keyLength, setup)) name = false;
    bySizes.set(sizes, name);
  }
  return name;
}
