import * as J from 'jca-ts';
import { register } from 'jca-ts/core';
import { mlDsa, mlKem } from 'jca-ts/post-quantum';
import {
  SECRET,
  after,
  anySpec,
  anything,
  data,
  fresh,
  given,
  iv,
  large,
  nullable,
  omissible,
  optional,
  random,
  secret,
  secretKey,
  seeded,
  statics,
  subject,
} from './support.js';

register(mlKem, mlDsa);

const { HKDFParameterSpec: Spec } = J;
const builder = () => Spec.ofExtract().addIKM(secret(32)).addSalt(iv);
const spec = fresh(() => builder().thenExpand(data, 32));

statics(
  J.KDF,
  ['getInstance', 'HKDF-SHA256', omissible('SunJCE')],
  ['getInstance', 'HKDF-SHA256', nullable(null), optional('SunJCE')],
);
statics(Spec, ['expandOnly', fresh(() => secretKey('Generic', 32)), nullable(data), large(32)]);
subject(
  'HKDFParameterSpec.Builder',
  builder,
  [
    ['addIKM', data],
    ['addSalt', data],
    ['thenExpand', nullable(data), large(32)],
  ],
  (made) => J.KDF.getInstance('HKDF-SHA256').deriveData(made.extractOnly()),
);
subject('KDF', () => J.KDF.getInstance('HKDF-SHA256'), [
  ['deriveKey', 'AES', spec],
  ['deriveKeyAsync', 'AES', spec],
  ['deriveData', spec],
  ['deriveDataAsync', spec],
]);

/** A pair whose private key is cut from the secret. */
function pairOf(name) {
  const source = new J.SecureRandom();
  source.nextBytes = (bytes) => bytes.forEach((_, i) => (bytes[i] = SECRET.bytes[i % 32]));
  return after(J.KeyPairGenerator.getInstance(name), [
    'initialize',
    new J.NamedParameterSpec(name),
    source,
  ]).generateKeyPair();
}

statics(J.KEM, ['getInstance', 'DHKEM', optional('SunJCE')]);
statics(J.KEM.Encapsulated, ['new', fresh(() => secretKey('AES')), data, nullable(iv)]);
for (const [name, algorithm] of [
  ['DHKEM', 'X25519'],
  ['ML-KEM', 'ML-KEM-512'],
]) {
  const [pair, kem] = [pairOf(algorithm), J.KEM.getInstance(name)];
  const sender = () => kem.newEncapsulator(pair.getPublic(), seeded());
  const message = sender().encapsulate().encapsulation();
  subject(`KEM ${name}`, () => kem, [
    ['newEncapsulator', pair.getPublic(), omissible(random)],
    ['newEncapsulator', pair.getPublic(), optional(anySpec(null)), omissible(random)],
    ['newDecapsulator', pair.getPrivate(), omissible(null)],
  ]);
  subject(`${name}'s Encapsulator`, sender, [['encapsulate', 0, 16, 'AES']]);
  subject(
    `${name}'s Decapsulator`,
    () => kem.newDecapsulator(pair.getPrivate()),
    ['decapsulate', 'decapsulateAsync'].flatMap((call) => [
      [call, message],
      [call, message, 0, 16, 'AES'],
    ]),
  );
}

subject('ML-KEM private key', () => pairOf('ML-KEM-512').getPrivate(), [
  ['equals', anything(pairOf('ML-KEM-512').getPrivate())],
]);
subject(
  'Signature ML-DSA',
  () =>
    after(
      J.Signature.getInstance('ML-DSA'),
      ['initSign', given(pairOf('ML-DSA-44').getPrivate()), seeded()],
      ['update', secret(16)],
    ),
  [],
);

subject('A default provider', () => J.Security.getProvider('SUN'), [['getService', 'MessageDigest', 'MD5']]);
