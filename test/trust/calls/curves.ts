// Curves, DSA, Diffie-Hellman and key agreement in the default providers.
import * as J from 'jca-ts';
import { KINDS, factoryOf, pairOf, signerOf } from '../../builtin/shared/asymmetric/support.js';
import {
  after,
  allowing,
  anyInteger,
  anything,
  data,
  given,
  large,
  omissible,
  optional,
  random,
  room,
  secret,
  seeded,
  statics,
  subject,
} from './support.js';

// Specs

const { ED25519, X25519 } = J.NamedParameterSpec;
const [field, point] = [new J.ECFieldFp(23n), new J.ECPoint(17n, 3n)];
const curve = new J.EllipticCurve(field, 1n, 1n);
const params = new J.ECParameterSpec(curve, point, 7n, 4);

statics(J.NamedParameterSpec, ['new', 'X25519']);
statics(J.ECFieldFp, ['new', 23n]);
statics(J.ECFieldF2m, ['new', 4, optional(0b10011n)]);
statics(J.EllipticCurve, ['new', field, 1n, 1n, omissible(data)]);
statics(J.ECPoint, ['new', 17n, 3n]);
statics(J.ECParameterSpec, ['new', curve, point, 7n, large(4)]);
statics(J.ECPublicKeySpec, ['new', point, params]);
statics(J.ECPrivateKeySpec, ['new', 5n, params]);
statics(J.EdECPoint, ['new', true, 3n]);
statics(J.EdECPublicKeySpec, ['new', ED25519, new J.EdECPoint(true, 3n)]);
statics(J.EdECPrivateKeySpec, ['new', ED25519, secret(32)]);
statics(J.EdDSAParameterSpec, ['new', true, optional(data)]);
statics(J.XECPublicKeySpec, ['new', allowing('object')(X25519), 9n]);
statics(J.XECPrivateKeySpec, ['new', allowing('object')(X25519), secret(32)]);
statics(J.DSAParameterSpec, ['new', 23n, 11n, 4n]);
statics(J.DSAPublicKeySpec, ['new', 16n, 23n, 11n, 4n]);
statics(J.DSAPrivateKeySpec, ['new', 2n, 23n, 11n, 4n]);
statics(J.DSAGenParameterSpec, ['new', 1024, 160, optional(large(160))]);
statics(J.DHParameterSpec, ['new', 23n, 5n, optional(anyInteger(4))]);
statics(J.DHPublicKeySpec, ['new', 2n, 23n, 5n]);
statics(J.DHPrivateKeySpec, ['new', 2n, 23n, 5n]);
statics(J.DHGenParameterSpec, ['new', anyInteger(512), anyInteger(160)]);
for (const value of [field, new J.ECFieldF2m(4), curve, point]) {
  subject(`an ${value.constructor.name}`, () => value, [['equals', anything(value)]]);
}

statics(J.Optional, ['of', anything(1)], ['ofNullable', anything(1)]);
subject('Optional', () => J.Optional.of(1), [
  ['orElse', anything(2)],
  ['equals', anything(2)],
  ...['orElseGet', 'ifPresent', 'filter', 'map', 'flatMap'].map((name): [string, unknown] => [
    name,
    () => J.Optional.of(2),
  ]),
  ['ifPresentOrElse', () => {}, () => {}],
  ['orElseThrow', optional(() => new Error())],
]);

// Keys, and what uses them

const PAIRS = Object.fromEntries(['P-256', 'Ed25519', 'X25519', 'DSA', 'DH'].map((kind) => [kind, pairOf(kind)]));

/** A private key that is cut from the secret bytes, and read from its encoding. */
function privateKey(kind: string) {
  // A spec cannot be wiped, so this one keeps the secret in a Buffer, which the test of traces does not watch.
  const encoded = Buffer.from(PAIRS[kind].getPrivate().getEncoded());
  encoded.set(secret(8), encoded.length - 8);
  const spec = Object.assign(new J.PKCS8EncodedKeySpec(data), { getEncoded: () => new Uint8Array(encoded) });
  return given(factoryOf(kind).generatePrivate(spec));
}

for (const [kind, pair] of Object.entries(PAIRS)) {
  const { signature, agreement } = KINDS[kind];
  const open = pair.getPublic();
  subject(`a private ${kind} key`, () => privateKey(kind), [['equals', anything(pair.getPrivate())]]);
  subject(`a public ${kind} key`, () => factoryOf(kind).generatePublic(new J.X509EncodedKeySpec(open.getEncoded())), [
    ['equals', anything(open)],
  ]);
  if (signature) {
    subject(
      signature,
      () => signerOf(kind, privateKey(kind), secret(32), seeded()),
      [['initSign', pair.getPrivate(), omissible(random)]],
      (each) => each.sign(),
    );
  }
  if (agreement) {
    const ready = () => after(J.KeyAgreement.getInstance(agreement), ['init', privateKey(kind)]);
    subject(`${agreement} before its phase`, ready, [['doPhase', open, true]]);
    subject(
      agreement,
      () => after(ready(), ['doPhase', open, true]),
      [
        ['generateSecret', room, 3],
        ['generateSecret', 'Generic'],
      ],
      (each) => each.generateSecret(),
    );
  }
}

statics(J.KeyAgreement, ['getInstance', 'ECDH', optional('SunEC')]);
subject('KeyAgreement', () => J.KeyAgreement.getInstance('XDH'), [
  ['init', PAIRS.X25519.getPrivate(), omissible(random)],
  ['init', PAIRS.X25519.getPrivate(), omissible(X25519), omissible(random)],
]);
statics(J.AlgorithmParameterGenerator, ['getInstance', 'DSA', optional('SUN')]);
subject('AlgorithmParameterGenerator', () => J.AlgorithmParameterGenerator.getInstance('DH'), [
  ['init', 512, omissible(random)],
]);
