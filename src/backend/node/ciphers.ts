// Which ciphers and modes run on OpenSSL, and from which length on.
import { bytesEqual, copyOf } from '../../lang/bytes.js';
import { chooses } from '../choice.js';
import type { AeadMessage, AeadMessageSetup, MessageFor, MessageSetup } from '../message.js';
import { MAX_CALL_LENGTH, openMessage } from './openssl-messages.js';

type Setup = MessageSetup | AeadMessageSetup;

interface Row {
  /** How OpenSSL's names for it start, under a key of this many bits. */
  stem(bits: number): string;
  /** For each of its modes, the length from which a message repays OpenSSL's set-up of some microseconds. */
  readonly from: Readonly<Partial<Record<Setup['mode'], number>>>;
}

/** For the ciphers that otherwise run in plain TypeScript. */
const EARLY = { ECB: 128, CBC: 128, CFB: 128, CFB8: 8, OFB: 128 };

/** By the engine's name. Single DES, Blowfish, RC2, RC4 and others are missing, since Node has them only with a flag. */
export const NATIVE_CIPHERS: Readonly<Record<string, Row | undefined>> = {
  AES: {
    stem: (bits) => `aes-${bits}`,
    from: { ECB: 640, CBC: 320, CFB: 320, CFB8: 24, OFB: 320, CTR: 640, GCM: 512, CCM: 16, OCB: 16 },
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
const names = new Map<Row, Partial<Record<Setup['mode'], Map<number, string | false>>>>();

/**
 * Starts a message on the platform, if that has the cipher and is the fastest for `length` bytes. The key is copied.
 */
export function nativeMessage<Given extends Setup>(
  cipher: string,
  key: Uint8Array,
  setup: Given,
  length: number,
): MessageFor<Given> | undefined {
  const row = NATIVE_CIPHERS[cipher];
  const least = row?.from[setup.mode];
  if (least === undefined || !chooses('openssl', length >= least) || setup.iv.length > MAX_IV_LENGTH) return undefined;
  if (setup.mode === 'CCM' && (length === 0 || length > MAX_CALL_LENGTH)) return undefined;
  const name = workingName(row!, key.length, setup);
  try {
    return name ? (openMessage(name, key, setup) as MessageFor<Given>) : undefined;
  } catch {
    // FIPS mode may have been turned on since the trial, or may refuse this key.
    return undefined;
  }
}

function workingName(row: Row, keyLength: number, setup: Setup): string | false {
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

const TRIAL_LENGTH = 128;

/** No two bytes alike, so that no key of Triple DES repeats. */
const trialBytes = (length: number): Uint8Array => new Uint8Array(length).map((_, i) => 37 * i + 1);

/**
 * Whether the runtime runs a cipher as the contract needs: a message in pieces is the message in one, and it decrypts.
 * Being listed is not enough: FIPS mode refuses ciphers, workerd takes one piece of an AEAD, and Deno no short tag.
 */
function passesTrial(name: string, keyLength: number, setup: Setup): boolean {
  const [key, plain] = [trialBytes(keyLength), trialBytes(TRIAL_LENGTH + 16)];
  const isAead = 'tagLength' in setup;

  /** Runs the data in place, with the tag after it, and tells whether that was accepted. */
  function run(encrypting: boolean, data: Uint8Array, pieceLength: number): boolean {
    const message = openMessage(name, key, { ...setup, encrypting, iv: trialBytes(setup.iv.length) });
    const aead = message as AeadMessage;
    const aadPieceLength = setup.mode === 'GCM' ? TRIAL_LENGTH : pieceLength;
    for (let at = 0; isAead && at < TRIAL_LENGTH; at += aadPieceLength) aead.addAad(plain, at, aadPieceLength);
    for (let at = 0; at < TRIAL_LENGTH; at += pieceLength) message.transform(data, at, data, at, pieceLength);
    if (!isAead) message.wipe?.();
    else if (encrypting) aead.seal(data, TRIAL_LENGTH);
    else return aead.verify(data, TRIAL_LENGTH);
    return true;
  }

  try {
    const [whole, cut] = [copyOf(plain), copyOf(plain)];
    const pieceLength = setup.mode === 'CCM' ? TRIAL_LENGTH : TRIAL_LENGTH / 2;
    run(true, whole, TRIAL_LENGTH);
    run(true, cut, pieceLength);
    if (!bytesEqual(whole, cut) || !run(false, cut, pieceLength)) return false;
    whole[0] ^= 1;
    const decrypts = bytesEqual(cut.subarray(0, TRIAL_LENGTH), plain.subarray(0, TRIAL_LENGTH));
    return decrypts && !(isAead && run(false, whole, pieceLength));
  } catch {
    return false;
  }
}
