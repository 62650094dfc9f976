// The ciphers that Java and WebCrypto both have.
import {
  AEADBadTagException,
  type AlgorithmParameterSpec,
  BadPaddingException,
  GCMParameterSpec,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  IvParameterSpec,
  MGF1ParameterSpec,
  OAEPParameterSpec,
  PSource,
  ProviderException,
  type SecureRandom,
} from '../api.js';
import type { Mode } from './cipher.js';
import { subtle } from './platform.js';
import { hashOf } from './purposes.js';

const BLOCK = 16;
const TAG_BITS: readonly number[] = [96, 104, 112, 120, 128];

function drawn(length: number, encrypting: boolean, random: SecureRandom): Uint8Array {
  if (!encrypting) throw new InvalidAlgorithmParameterException('To decrypt, pass the parameters that encrypted');
  const bytes = new Uint8Array(length);
  const result: unknown = random.nextBytes(bytes);
  if (result instanceof Promise)
    throw new ProviderException('nextBytes gave a promise. It must fill the array at once');
  return bytes;
}

function ivSpecOf(params: AlgorithmParameterSpec | null, encrypting: boolean, random: SecureRandom): IvParameterSpec {
  const spec = params ?? new IvParameterSpec(drawn(BLOCK, encrypting, random));
  if (spec instanceof IvParameterSpec && spec.getIV().length === BLOCK) return spec;
  throw new InvalidAlgorithmParameterException(`This mode takes an IvParameterSpec of ${BLOCK} bytes`);
}

function demandLength(holds: boolean, rule: string): void {
  if (!holds) throw new IllegalBlockSizeException(rule);
}

const badPadding = (cause: Error): BadPaddingException =>
  new BadPaddingException('The data does not decrypt: the key or the parameters are wrong, or it was changed', cause);

/** Runtimes differ in the nonces and tags that they take: Node has no nonce under 12 bytes. */
async function sealNothing(algorithm: AesGcmParams): Promise<ArrayBuffer> {
  const throwaway = await subtle().generateKey({ name: 'AES-GCM', length: 128 }, false, ['encrypt']);
  return subtle().encrypt(algorithm, throwaway, new Uint8Array(0));
}

/** `AES/GCM/NoPadding`. */
export const gcm: Mode = {
  blockSize: BLOCK,
  start(params, encrypting, random) {
    const spec = params ?? new GCMParameterSpec(128, drawn(12, encrypting, random));
    if (!(spec instanceof GCMParameterSpec) || !TAG_BITS.includes(spec.getTLen()) || spec.getIV().length === 0) {
      throw new InvalidAlgorithmParameterException(
        'GCM takes a GCMParameterSpec with a nonce, and a tag of 96 to 128 bits',
      );
    }
    const tagSize = spec.getTLen() / 8;
    const algorithm = { name: 'AES-GCM', iv: spec.getIV(), tagLength: spec.getTLen() };
    const isUsual = algorithm.iv.length === 12 && tagSize === BLOCK;
    return {
      algorithm,
      checkRuntime: isUsual ? undefined : () => sealNothing(algorithm),
      parameters: ['GCM', spec],
      outputSize: (length) => (encrypting ? length + tagSize : Math.max(length - tagSize, 0)),
      undecryptable: (cause) =>
        new AEADBadTagException(
          'The tag does not match: the key, nonce or associated data is wrong, or the data was changed',
          cause,
        ),
    };
  },
};

/** `AES/CBC/PKCS5Padding`. WebCrypto always pads. */
export const cbc: Mode = {
  blockSize: BLOCK,
  start(params, encrypting, random) {
    const spec = ivSpecOf(params, encrypting, random);
    return {
      algorithm: { name: 'AES-CBC', iv: spec.getIV() },
      parameters: ['AES', spec],
      outputSize: (length) => (encrypting ? length + BLOCK - (length % BLOCK) : length),
      checkLength: (length) =>
        demandLength(encrypting || length % BLOCK === 0, `CBC decrypts whole blocks of ${BLOCK} bytes`),
      undecryptable: badPadding,
    };
  },
};

/** `AES/CTR/NoPadding`. As in Java, the whole block counts. */
export const ctr: Mode = {
  blockSize: BLOCK,
  start(params, encrypting, random) {
    const spec = ivSpecOf(params, encrypting, random);
    return {
      algorithm: { name: 'AES-CTR', counter: spec.getIV(), length: 8 * BLOCK },
      parameters: ['AES', spec],
      outputSize: (length) => length,
    };
  },
};

/** `AES/KW/NoPadding` (RFC 3394). */
export const keyWrap: Mode = {
  blockSize: 8,
  start(params, encrypting) {
    if (params) throw new InvalidAlgorithmParameterException("WebCrypto's key wrap takes no parameters");
    const least = encrypting ? 16 : 24;
    return {
      algorithm: { name: 'AES-KW' },
      outputSize: (length) => (encrypting ? length + 8 : Math.max(length - 8, 0)),
      checkLength: (length) =>
        demandLength(length >= least && length % 8 === 0, `The key wrap takes a multiple of 8 bytes, from ${least} on`),
      undecryptable: (cause) =>
        new IllegalBlockSizeException(
          'The check of the key wrap fails: the key is wrong, or the data was changed',
          cause,
        ),
    };
  },
};

/** RSA with OAEP. As in SunJCE, the `digest` in the padding's name hashes only the label, and the masks use SHA-1. */
export const oaep = (digest: string): Mode => ({
  blockSize: 0,
  start(params, encrypting) {
    const spec = params ?? new OAEPParameterSpec(digest, 'MGF1', MGF1ParameterSpec.SHA1, PSource.PSpecified.DEFAULT);
    const hash = spec instanceof OAEPParameterSpec && sharedHashOf(spec);
    const source = spec instanceof OAEPParameterSpec && spec.getPSource();
    if (!hash || !(source instanceof PSource.PSpecified)) {
      throw new InvalidAlgorithmParameterException(
        "WebCrypto's OAEP has one digest for the label and the masks. On both sides, pass an OAEPParameterSpec " +
          "such as ('SHA-256', 'MGF1', MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT)",
      );
    }
    // RFC 8017, section 7.1.1.
    const overhead = 2 + 2 * (hash === 'SHA-1' ? 20 : Number(hash.slice(4)) / 8);
    return {
      algorithm: { name: 'RSA-OAEP', hash, label: source.getValue() },
      parameters: ['OAEP', spec],
      outputSize: (_, modulusSize) => modulusSize,
      checkLength(length, modulusSize) {
        const most = modulusSize - (encrypting ? overhead : 0);
        demandLength(length <= most, `This RSA key and padding take at most ${most} bytes, not ${length}`);
      },
      undecryptable: badPadding,
    };
  },
});

/** The digest of OAEP or PSS, if the masks use the same one and WebCrypto has it. */
export function sharedHashOf(
  spec: Pick<OAEPParameterSpec, 'getDigestAlgorithm' | 'getMGFAlgorithm' | 'getMGFParameters'>,
): string | undefined {
  const [hash, mask] = [hashOf(spec.getDigestAlgorithm()), spec.getMGFParameters()];
  const isMgf1 = spec.getMGFAlgorithm().toUpperCase() === 'MGF1' && mask instanceof MGF1ParameterSpec;
  return isMgf1 && hashOf(mask.getDigestAlgorithm()) === hash ? hash : undefined;
}
