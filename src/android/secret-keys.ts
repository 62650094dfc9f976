// How Android makes secret keys: at random in Conscrypt, and from passwords in its own factories for PBKDF2.
import { bcFactory } from '../builtin/bc/password/secret-key-factories.js';
import type { ServiceEntry } from '../builtin/family.js';
import { findDigest } from '../builtin/shared/digest/algorithms.js';
import { MAX_KEY_BITS, type Sizes, between, keyGenerator } from '../builtin/shared/key/key-generators.js';
import { asPasswordSpec, derivedKeySize } from '../builtin/shared/key/secret-key-factories.js';
import { deriveKeySteps } from '../builtin/shared/password/recipe.js';
import { pbkdf2 } from '../engine/derivation/functions.js';
import { type PasswordEncoding, lowBytes, strictUtf8Bytes } from '../engine/derivation/password-bytes.js';
import { RC4_OID } from '../format/oids.js';
import { DerivedKey } from '../key/derivation/password-keys.js';
import { withOddParity } from '../key/symmetric/des-keys.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { type RandomSource, randomBytes } from '../lang/random.js';

const SHAS = ['SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512'];

const oneOf = (...bits: number[]): Sizes => ({ sizes: bits.join(' or '), accepts: (each) => bits.includes(each) });

function drawTripleDes(bits: number, random: RandomSource): Uint8Array {
  const key = withOddParity(randomBytes(24, random));
  return bits === 112 ? key.copyWithin(16, 0, 8) : key;
}

/** Conscrypt's generators. An HMAC's key has the size of its hash. */
export function keyGenerators(): ServiceEntry[] {
  const hmacs = ['MD5', ...SHAS].map((name) => {
    const { hmacName, hmacOid, size } = findDigest(name)!;
    const aliases = [`HMAC-${name}`, `HMAC/${name}`, hmacOid];
    return { algorithm: hmacName, aliases, defaultBits: 8 * size, ...between(1, MAX_KEY_BITS) };
  });
  return [
    ...hmacs,
    { algorithm: 'AES', defaultBits: 128, ...oneOf(128, 192, 256) },
    { algorithm: 'ChaCha20', defaultBits: 256, ...oneOf(256) },
    { algorithm: 'ARC4', aliases: ['RC4', RC4_OID], defaultBits: 128, ...between(40, 2048) },
    { algorithm: 'DESEDE', aliases: ['TDEA'], defaultBits: 168, ...oneOf(112, 168), draw: drawTripleDes },
  ].map((row) => keyGenerator({ ...row, keepsSize: true }));
}

function pbkdf2Factory(names: string[], digest: string, encoding: PasswordEncoding = strictUtf8Bytes): ServiceEntry {
  const [name] = names;
  return bcFactory(names, name, function* (keySpec) {
    const spec = asPasswordSpec(keySpec);
    const password = spec.getPassword();
    if (name.startsWith('PBE') && password && !spec.getSalt()) return new DerivedKey(encoding(password), name, spec);
    const recipe = { encoding, derivation: pbkdf2, digest: findDigest(digest)!.create, keySize: derivedKeySize(spec) };
    if (password === '') throw new IllegalArgumentException('Android derives no key from an empty password');
    return new DerivedKey((yield* deriveKeySteps(recipe, password, spec)).key, name, spec);
  });
}

/** The factories for PBKDF2. Those named `PBEWithHmac…` are among them, and take the key's size from the spec. */
export function pbkdf2Factories(): ServiceEntry[] {
  return [
    pbkdf2Factory(['PBKDF2WithHmacSHA1And8BIT', 'PBKDF2With8BIT', 'PBKDF2WithASCII'], 'SHA1', lowBytes),
    ...SHAS.flatMap((sha) => [
      pbkdf2Factory([`PBKDF2WithHmac${sha}`, ...(sha === 'SHA1' ? ['PBKDF2WithHmacSHA1AndUTF8'] : [])], sha),
      ...[128, 256].map((bits) => pbkdf2Factory([`PBEWithHmac${sha}AndAES_${bits}`], sha)),
    ]),
  ];
}
