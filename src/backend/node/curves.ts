// Curves and groups on OpenSSL. Each function gives nothing where this runtime lacks or refuses what it needs.
import type { ECDH, KeyObject, Sign, Verify } from 'node:crypto';
import { derOid } from '../../format/asn1/identifiers.js';
import { readDhPublicKey, writeDhPrivateKey } from '../../format/key/dh/encodings.js';
import {
  type DsaPrivate,
  type DsaPublic,
  writeDsaPrivateKey,
  writeDsaPublicKey,
} from '../../format/key/dsa/encodings.js';
import {
  type SignatureForm,
  type SignaturePair,
  readSignature,
  writeSignature,
} from '../../format/key/dss-signature.js';
import {
  type EcPrivate,
  type EcPublic,
  type Point,
  isOnCurve,
  orderSize,
  standardCurve,
} from '../../format/key/ec/curves.js';
import { encodePoint, readCoordinates, writeEcPrivateKey, writeEcPublicKey } from '../../format/key/ec/encodings.js';
import type { RawKey } from '../../format/key/rfc8410/curves.js';
import { writeRawPrivateKey } from '../../format/key/rfc8410/encodings.js';
import { fromBase64 } from '../../lang/base64.js';
import { toBytes } from '../../lang/bigint.js';
import { copyOf, wiping } from '../../lang/bytes.js';
import { type NativeMessage, isInRange } from '../asymmetric/dss.js';
import { chooses } from '../choice.js';
import { nodeCrypto, updateInSlices } from './openssl.js';

function attempt<Result>(work: () => Result | undefined): Result | undefined {
  try {
    return chooses('native') ? work() : undefined;
  } catch {
    return undefined;
  }
}

/** Importing a key costs more than using it, so its native form lives as long as its record. */
function perKey<Key extends object, Native>(make: (key: Key) => Native): (key: Key) => Native {
  const made = new WeakMap<Key, Native>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

/** Node takes any Uint8Array, though its types ask for a Buffer. */
function importPrivate(encoded: Uint8Array): KeyObject {
  return wiping(encoded, (key) => nodeCrypto().createPrivateKey({ key: key as Buffer, format: 'der', type: 'pkcs8' }));
}

function importPublic(encoded: Uint8Array): KeyObject {
  return nodeCrypto().createPublicKey({ key: encoded as Buffer, format: 'der', type: 'spki' });
}

const agreementOf = /* @__PURE__ */ perKey(({ curve, d }: EcPrivate): ECDH | undefined => {
  const name = standardCurve(curve)?.name;
  if (!name) return undefined;
  const agreement = nodeCrypto().createECDH(name.replace(/secp(192|256)r1/, 'prime$1v1'));
  wiping(toBytes(d, orderSize(curve)), (scalar) => agreement.setPrivateKey(scalar));
  return agreement;
});

/** The generator times a private scalar. */
export function nativeEcPoint(key: EcPrivate): Point | undefined {
  const point = attempt(() => agreementOf(key)?.getPublicKey());
  return point && readCoordinates(point);
}

const ecKeyObject = /* @__PURE__ */ perKey((key: EcPrivate | EcPublic): KeyObject | undefined => {
  const curve = standardCurve(key.curve);
  if (!curve) return undefined;
  if ('d' in key) return importPrivate(writeEcPrivateKey(curve, key.d));
  return isOnCurve(curve, key) ? importPublic(writeEcPublicKey(derOid(curve.oid), encodePoint(curve, key))) : undefined;
});

/** The keys that have been used in an agreement before, and so are worth importing. */
const usedKeys = /* @__PURE__ */ new WeakSet<EcPrivate | EcPublic>();

/** ECDH. Between `KeyObject`s it is faster, but for a key that is used once, importing one takes longer than it saves. */
export function nativeEcSecret(own: EcPrivate, peer: EcPublic): Uint8Array | undefined {
  const secret = attempt(() => {
    const [privateKey, publicKey] = usedKeys.has(own) && usedKeys.has(peer) ? [own, peer].map(ecKeyObject) : [];
    if (privateKey && publicKey) return nodeCrypto().diffieHellman({ privateKey, publicKey });
    usedKeys.add(own).add(peer);
    return agreementOf(own)?.computeSecret(encodePoint(own.curve, peer));
  });
  return secret && wiping(secret, copyOf);
}

class OpensslMessage implements NativeMessage {
  readonly #key: KeyObject;
  readonly #order: bigint;
  readonly #stream: Sign | Verify;

  constructor(key: KeyObject, order: bigint, digest: string) {
    const { createSign, createVerify } = nodeCrypto();
    this.#key = key;
    this.#order = order;
    this.#stream = (key.type === 'private' ? createSign : createVerify)(digest);
  }

  update(input: Uint8Array, offset: number, length: number): void {
    updateInSlices(this.#stream, length === input.length ? input : input.subarray(offset, offset + length));
  }

  sign(dsaEncoding: SignatureForm): Uint8Array {
    return (this.#stream as Sign).sign({ key: this.#key, dsaEncoding });
  }

  verify(pair: SignaturePair): boolean {
    const [order, dsaEncoding] = [this.#order, 'ieee-p1363' as const];
    const options = { key: this.#key, dsaEncoding };
    return isInRange(pair, order) && (this.#stream as Verify).verify(options, writeSignature(dsaEncoding, pair, order));
  }
}

/** By curve or group, and then by Java's name for a digest: OpenSSL's name, or nothing if the two do not work together. */
const digestsIn = /* @__PURE__ */ perKey((_domain: object) => new Map<string, string | undefined>());

/**
 * OpenSSL's name for a digest, if it signs with it in a domain. A message cannot be taken back out of OpenSSL, so a
 * sample pair shows first that this runtime can finish one.
 */
function workingDigest(
  domain: object,
  order: bigint,
  javaName: string,
  samplePair: () => (KeyObject | undefined)[],
): string | undefined {
  const digests = digestsIn(domain);
  if (!digests.has(javaName)) {
    const digest = javaName.replace('SHA-', 'SHA').replace('/', '-').toLowerCase();
    const works = attempt(() => {
      const [signer, verifier] = samplePair().map((key) => new OpensslMessage(key!, order, digest));
      return verifier.verify(readSignature('der', signer.sign('der')));
    });
    digests.set(javaName, works ? digest : undefined);
  }
  return digests.get(javaName);
}

/** Starts a message to be signed or verified with ECDSA. OpenSSL's takes no hash from outside. */
export function nativeEcMessage(key: EcPrivate | EcPublic, javaName: string): NativeMessage | undefined {
  return attempt(() => {
    const [curve, keyObject] = [standardCurve(key.curve), ecKeyObject(key)];
    if (!curve || !keyObject) return undefined;
    const digest = workingDigest(curve, curve.n, javaName, () =>
      [
        { curve, d: 1n },
        { curve, x: curve.gx, y: curve.gy },
      ].map(ecKeyObject),
    );
    return digest ? new OpensslMessage(keyObject, curve.n, digest) : undefined;
  });
}

const dsaKeyObject = /* @__PURE__ */ perKey((key: DsaPrivate | DsaPublic) =>
  'x' in key ? importPrivate(writeDsaPrivateKey(key)) : importPublic(writeDsaPublicKey(key)),
);

/** The same for DSA. */
export function nativeDsaMessage(key: DsaPrivate | DsaPublic, javaName: string): NativeMessage | undefined {
  return attempt(() => {
    const { group } = key;
    const digest = workingDigest(group, group.q, javaName, () =>
      [
        { group, x: 1n },
        { group, y: group.g },
      ].map(dsaKeyObject),
    );
    return digest ? new OpensslMessage(dsaKeyObject(key), group.q, digest) : undefined;
  });
}

/** OpenSSL 3 takes a JWK many times faster than it decodes DER. */
function jwkOf({ curve, bytes }: RawKey, member: 'x' | 'd'): { key: object & Record<string, string>; format: 'jwk' } {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64url');
  return { key: { kty: 'OKP', crv: curve.name, x: '', [member]: text }, format: 'jwk' };
}

const rawPublicObject = /* @__PURE__ */ perKey((key: RawKey) => nodeCrypto().createPublicKey(jwkOf(key, 'x')));

const rawPrivateObjects = /* @__PURE__ */ new WeakMap<RawKey, KeyObject>();

/** Node works out the public half for itself. A runtime that insists on being told it gets DER. */
function rawPrivateObject(key: RawKey): KeyObject {
  const owner = key.original ?? key;
  const keyObject =
    rawPrivateObjects.get(owner) ??
    attempt(() => nodeCrypto().createPrivateKey(jwkOf(key, 'd'))) ??
    importPrivate(writeRawPrivateKey(key));
  rawPrivateObjects.set(owner, keyObject);
  return keyObject;
}

/** The public half of an Edwards or Montgomery key. */
export function nativeRawPublicKey(key: RawKey): Uint8Array | undefined {
  return attempt(() => fromBase64(nodeCrypto().createPublicKey(rawPrivateObject(key)).export({ format: 'jwk' }).x!));
}

/** X25519 or X448. */
export function nativeRawSecret(own: RawKey, peer: RawKey): Uint8Array | undefined {
  return attempt(() =>
    wiping(nodeCrypto().diffieHellman({ privateKey: rawPrivateObject(own), publicKey: rawPublicObject(peer) }), copyOf),
  );
}

/** Plain Ed25519 or Ed448. */
export function nativeRawSign(key: RawKey, message: Uint8Array): Uint8Array | undefined {
  return attempt(() => copyOf(nodeCrypto().sign(null, message, rawPrivateObject(key))));
}

/** Plain Ed25519 or Ed448. */
export function nativeRawVerify(key: RawKey, message: Uint8Array, signature: Uint8Array): boolean | undefined {
  return attempt(() => nodeCrypto().verify(null, message, rawPublicObject(key.original ?? key), signature));
}

/**
 * A power, as the public half of a Diffie-Hellman key with the base for its generator. `createDiffieHellman` would
 * first test the modulus for primality, which takes far longer.
 */
export function nativePower(g: bigint, x: bigint, p: bigint): bigint | undefined {
  return attempt(() => {
    const publicKey = nodeCrypto().createPublicKey(importPrivate(writeDhPrivateKey({ group: { p, g, l: 0 }, x })));
    return readDhPublicKey(publicKey.export({ format: 'der', type: 'spki' })).y;
  });
}
