// Android's ciphers under secret keys. Conscrypt answers the full names that it has, and hands what it refuses to a
// reduced BouncyCastle, which also answers the bare names.
import { AeadOperation } from '../builtin/bc/cipher/aead-operation.js';
import { aeadScheme, chaCha20Poly1305Scheme } from '../builtin/bc/cipher/aead-schemes.js';
import { blockScheme as bcBlockScheme, freshIv, supportedBy } from '../builtin/bc/cipher/block-schemes.js';
import { blockCipherNamed } from '../builtin/bc/cipher/block-services.js';
import { type BcStreamCipher, streamScheme } from '../builtin/bc/cipher/stream-services.js';
import { BcPasswordKey } from '../builtin/bc/password/keys.js';
import { takingPasswords } from '../builtin/bc/password/schemes.js';
import type { ServiceEntry } from '../builtin/family.js';
import type { Destination } from '../builtin/shared/cipher/destination.js';
import { cipherService } from '../builtin/shared/cipher/scheme-cipher-spi.js';
import type { InitRequest, Operation, Scheme } from '../builtin/shared/cipher/scheme.js';
import { type KeyRule, secretKeyBytes } from '../builtin/shared/cipher/secret-keys.js';
import { parametersOf } from '../builtin/shared/parameters/codec.js';
import { blockScheme as jdkBlockScheme } from '../builtin/sun-jce/scheme/block-schemes.js';
import { ChaCha7539Engine } from '../engine/stream/chacha7539.js';
import { RC4Engine } from '../engine/stream/rc4.js';
import { RC4_OID, aesOids } from '../format/oids.js';
import { DerivedKey, PasswordKey } from '../key/derivation/password-keys.js';
import { ChaCha20ParameterSpec, GCMParameterSpec, IvParameterSpec } from '../key/parameter-specs.js';
import { IllegalArgumentException, RuntimeException } from '../lang/exceptions.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
} from '../lang/security-exceptions.js';
import { WholeMessageAead } from './whole-message-aead.js';

const AES_KEY_SIZES = [16, 24, 32];
const NONCE_SIZE = 12;

/** The modes that Android leaves in BouncyCastle. */
const BC_MODES = /^(ECB|CBC|CT[RS]|[CG]CM|[CO]FB\d*)$/;

/** Android's BC blames the key for whatever an engine refuses, where later releases blame the parameters. */
function blamingKey(scheme: Scheme): Scheme {
  return {
    ...scheme,
    start(request, previous) {
      try {
        return scheme.start(request, previous);
      } catch (error) {
        const { message, cause } = error as Error;
        throw cause instanceof IllegalArgumentException ? new InvalidKeyException(message, cause) : error;
      }
    },
  };
}

/** BouncyCastle as Android has it. A key from PBKDF2 that comes without an IV gets one of zeros. */
function bcScheme(name: string, mode?: string, padding?: string): Scheme {
  if (mode && !BC_MODES.test(mode)) throw new NoSuchAlgorithmException(`Android's ${name} has no mode '${mode}'`);
  const cipher = blockCipherNamed(name);
  const scheme = blamingKey(takingPasswords(bcBlockScheme(cipher, mode, padding)));
  return {
    ...scheme,
    start(request, previous) {
      const last = previous instanceof AeadOperation ? previous : undefined;
      const { key } = request;
      if (!(key instanceof DerivedKey) || key instanceof BcPasswordKey || !key.getSalt()) {
        // Android's BC draws a whole block for GCM's nonce.
        const params = request.params ?? (mode === 'GCM' ? new IvParameterSpec(freshIv(request, 16)) : null);
        return scheme.start({ ...request, params }, last);
      }
      const zeros = mode && mode !== 'ECB' ? new IvParameterSpec(new Uint8Array(cipher.blockSize)) : null;
      const bare = new PasswordKey(key.getEncoded(), name);
      try {
        return scheme.start({ ...request, key: bare, params: request.params ?? zeros }, last);
      } finally {
        bare.destroy();
      }
    },
  };
}

/** Android's `Cipher` goes on to the next provider when `init` fails, and reports the first failure if all do. */
function orElse(conscrypt: Scheme, bc: Scheme): Scheme {
  return {
    blockSize: conscrypt.blockSize,
    start(request, previous) {
      try {
        return conscrypt.start(request, previous);
      } catch (refusal) {
        try {
          return bc.start(request, previous);
        } catch {
          throw refusal;
        }
      }
    },
  };
}

/**
 * The IV as Conscrypt finds it. It ignores a spec of any other class, and so draws an IV in its place.
 * @param size 0 for a cipher that takes none
 */
function ivOf(request: InitRequest, size: number, isAead = false): IvParameterSpec | null {
  const { params, encrypting } = request;
  // Android lacks this class, so the code is not from there, and would silently lose its nonce.
  if (params instanceof ChaCha20ParameterSpec) {
    throw new InvalidAlgorithmParameterException("Android's ciphers take their nonce in an IvParameterSpec");
  }
  const iv =
    params instanceof IvParameterSpec || (isAead && params instanceof GCMParameterSpec) ? params.getIV() : null;
  if (iv && (iv.length !== size || size === 0)) {
    const rule = size > 0 ? `The IV must have ${size} bytes, not ${iv.length}` : 'This mode takes no IV';
    throw new InvalidAlgorithmParameterException(rule);
  }
  if (size > 0 && !params && !encrypting) {
    throw new RuntimeException('To decrypt, pass the IV that encrypted in an IvParameterSpec');
  }
  return size > 0 ? new IvParameterSpec(iv ?? freshIv(request, size)) : null;
}

/** Conscrypt looks at a key's size alone, and not at its algorithm or where it came from. */
const checkKey = ({ key }: InitRequest, rule: KeyRule): void => void secretKeyBytes(key, rule).fill(0);

/** OpenSSL releases each whole block at once, as SunJCE does. Before a padding it holds back as BC does. */
function blockScheme(keys: KeyRule, mode: string, padding: string): Scheme {
  const cipher = blockCipherNamed(keys.name);
  const { blockSize } = cipher;
  const plain = jdkBlockScheme({ keys, blockSize, engine: cipher.create }, mode, padding);
  const unpadding = padding === 'NOPADDING' ? undefined : bcBlockScheme(cipher, mode, padding);
  return {
    blockSize,
    start(given) {
      checkKey(given, keys);
      const request = { ...given, params: ivOf(given, mode === 'ECB' ? 0 : blockSize) };
      return !unpadding || request.encrypting
        ? plain.start(request, undefined)
        : takingNothing(unpadding.start(request, undefined));
    },
  };
}

/** An empty ciphertext decrypts to nothing, although it lacks its padding. */
function takingNothing(operation: Operation): Operation {
  const finish = operation.finish.bind(operation);
  operation.finish = (input: Uint8Array, offset: number, length: number, to: Destination) => {
    if (operation.buffered + length > 0) finish(input, offset, length, to);
  };
  return operation;
}

function keystreamScheme(cipher: BcStreamCipher, keys: KeyRule, mode?: string, padding?: string): Scheme {
  const scheme = streamScheme(cipher, mode, padding);
  return {
    blockSize: 0,
    start(request) {
      checkKey(request, keys);
      return scheme.start({ ...request, params: ivOf(request, cipher.nonceSize) }, undefined);
    },
  };
}

/** @param hasTagSizes whether the tag may be cut short, as only GCM's may */
function aead(scheme: Scheme, keys: KeyRule, hasTagSizes = false): Scheme {
  const isAes = keys.name === 'AES';
  return {
    blockSize: isAes ? 16 : 0,
    start(request, previous) {
      checkKey(request, keys);
      const iv = ivOf(request, NONCE_SIZE, true)!;
      const tagBits = request.params instanceof GCMParameterSpec ? request.params.getTLen() : 128;
      if (tagBits !== 128 && !hasTagSizes) throw new InvalidAlgorithmParameterException('The tag must have 128 bits');
      const spec = new GCMParameterSpec(tagBits, iv.getIV());
      const last = previous instanceof AeadOperation ? previous : undefined;
      const started = scheme.start({ ...request, params: hasTagSizes ? spec : iv }, last) as AeadOperation;
      return new WholeMessageAead(started, request.encrypting, (provider) =>
        isAes ? parametersOf('GCM', spec, provider) : parametersOf('ChaCha20', iv, provider),
      );
    },
  };
}

/** A row under a full name, with its spelling for PKCS#7. */
function row(transformation: string, scheme: () => Scheme, aliases: string[] = []): ServiceEntry {
  return cipherService({
    algorithm: transformation,
    aliases: transformation.endsWith('PKCS5Padding') ? [transformation.replace('PKCS5', 'PKCS7'), ...aliases] : aliases,
    standsFor: transformation.replace(/_\d+/, '').replace('ChaCha20/Poly1305', 'ChaCha20-Poly1305/NONE'),
    schemes: scheme,
  });
}

/** `AES`, or with `bits` a name such as `AES_128`, which takes keys of one size and which BC does not know. */
function aesRows(bits?: number): ServiceEntry[] {
  const name = bits ? `AES_${bits}` : 'AES';
  const [keys, aeadKeys] = [AES_KEY_SIZES, [16, 32]].map((sizes) => ({
    name: 'AES',
    sizes: bits ? [bits / 8] : sizes,
  }));
  const withBc = (scheme: Scheme, ...parts: string[]): Scheme =>
    bits ? scheme : orElse(scheme, bcScheme('AES', ...parts));
  const block = (mode: string, padding: string, aliases?: string[]): ServiceEntry => {
    const parts = [mode, padding.toUpperCase()] as const;
    return row(`${name}/${mode}/${padding}`, () => withBc(blockScheme(keys, ...parts), ...parts), aliases);
  };
  const authenticated = (mode: string): Scheme =>
    aead(aeadScheme(blockCipherNamed('AES'), mode)!, aeadKeys, mode === 'GCM');
  // These derive nothing: the key factory of the same name has done that.
  const passwordNames = bits ? [1, 224, 256, 384, 512].map((size) => `PBEWithHmacSHA${size}AndAES_${bits}`) : [];
  return [
    block('ECB', 'NoPadding'),
    block('ECB', 'PKCS5Padding'),
    block('CBC', 'NoPadding'),
    block('CBC', 'PKCS5Padding', passwordNames),
    ...(bits ? [] : [block('CTR', 'NoPadding')]),
    row(`${name}/GCM/NoPadding`, () => withBc(authenticated('GCM'), 'GCM'), bits ? [] : ['GCM', ...aesOids().GCM]),
    row(`${name}/GCM-SIV/NoPadding`, () => authenticated('GCM-SIV')),
  ];
}

function streamRow(cipher: BcStreamCipher, sizes: KeyRule['sizes']): ServiceEntry {
  const { name, aliases } = cipher;
  return cipherService({
    algorithm: name,
    aliases,
    standsFor: `${name}/NONE/NoPadding`,
    schemes: (mode, padding) => keystreamScheme(cipher, { name, sizes }, mode, padding),
  });
}

function bcRow(name: string, aliases?: string[]): ServiceEntry {
  const { SupportedModes, SupportedPaddings } = supportedBy(blockCipherNamed(name));
  const modes = SupportedModes.split('|').filter((mode) => BC_MODES.test(mode));
  return cipherService({
    algorithm: name,
    aliases,
    standsFor: `${name}/ECB/PKCS7Padding`,
    attributes: { SupportedModes: modes.join('|'), SupportedPaddings },
    schemes: (mode, padding) => bcScheme(name, mode, padding),
  });
}

/** AES, Triple DES, DES, Blowfish, RC4 and ChaCha20. */
export function secretKeyCiphers(): ServiceEntry[] {
  const tripleDes = (padding: string): Scheme =>
    orElse(blockScheme({ name: 'DESede', sizes: [16, 24] }, 'CBC', padding), bcScheme('DESede', 'CBC', padding));
  const chaChaKeys = { name: 'ChaCha20', sizes: [32] };
  return [
    ...[undefined, 128, 256].flatMap(aesRows),
    ...['NoPadding', 'PKCS5Padding'].map((padding) =>
      row(`DESede/CBC/${padding}`, () => tripleDes(padding.toUpperCase())),
    ),
    row('ChaCha20/Poly1305/NoPadding', () => aead(chaCha20Poly1305Scheme(), chaChaKeys), ['ChaCha20-Poly1305']),
    streamRow({ name: 'ChaCha20', Engine: ChaCha7539Engine, nonceSize: NONCE_SIZE }, chaChaKeys.sizes),
    streamRow(
      { name: 'ARC4', Engine: RC4Engine, nonceSize: 0, aliases: ['RC4', 'ARCFOUR', RC4_OID] },
      { min: 1, max: Infinity },
    ),
    ...['AES', 'Blowfish', 'DES'].map((name) => bcRow(name)),
    bcRow('DESede', ['TDEA']),
  ];
}
