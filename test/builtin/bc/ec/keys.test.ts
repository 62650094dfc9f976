import * as J from 'jca-ts';
import * as BC from 'jca-ts/bc';
import { toKeyObject } from 'jca-ts/node';
import { toCryptoKey } from 'jca-ts/util';
import { expectTypedErrors, mutationsOf } from '../../../mutations.js';
import { onEveryBackend, sample } from '../../../support.js';
import { bc, pairOf, seeded } from './support.js';

function explicit(name: string) {
  const named = BC.ECNamedCurveTable.getParameterSpec(name);
  return new BC.ECParameterSpec(named.getCurve(), named.getG(), named.getN(), named.getH());
}

function secretOf(name: string, own: J.Key, peer: J.Key) {
  const agreement = J.KeyAgreement.getInstance(name, bc);
  agreement.init(own);
  agreement.doPhase(peer, true);
  return agreement;
}

test('an EC key answers to the interfaces of both kinds, and SunEC takes it', () => {
  const pair = pairOf('EC', 256);
  const kindsOf = (key) =>
    [J.ECPublicKey, BC.ECPublicKey, J.ECPrivateKey, BC.ECPrivateKey].map((type) => key instanceof type);
  expect(kindsOf(pair.getPublic())).toEqual([true, true, false, false]);
  expect(kindsOf(pair.getPrivate())).toEqual([false, false, true, true]);
  const sun = J.KeyFactory.getInstance('EC', 'SunEC').translateKey(pair.getPublic());
  expect(kindsOf(sun)).toEqual([true, false, false, false]);
  expect(sun.getEncoded()).toEqual(pair.getPublic().getEncoded());
});

test("a key names no curve but its own, whatever its spec's name", () => {
  const spec = explicit('secp256r1');
  for (const name of ['secp256k1', 'unknown']) {
    const misnamed = new BC.ECNamedCurveParameterSpec(name, spec.getCurve(), spec.getG(), spec.getN());
    expect(pairOf('EC', misnamed).getPublic().getEncoded()).toEqual(pairOf('EC', spec).getPublic().getEncoded());
  }
});

test('the platform takes the keys whose encoding only BC reads', async () => {
  const pair = pairOf('EC', explicit('secp256r1'));
  const algorithm = { name: 'ECDH', namedCurve: 'P-256' };
  const [open, secret] = [
    await toCryptoKey(pair.getPublic(), algorithm, []),
    await toCryptoKey(pair.getPrivate(), algorithm, ['deriveBits']),
  ];
  const bits = await crypto.subtle.deriveBits({ name: 'ECDH', public: open }, secret, 256);
  expect(new Uint8Array(bits)).toEqual(secretOf('ECDH', pair.getPrivate(), pair.getPublic()).generateSecret());
  expect(toKeyObject(pairOf('Ed25519', 255).getPrivate()).asymmetricKeyType).toBe('ed25519');
});

describe.each([
  ['ECDHwithSHA256KDF', 'EC', 256],
  ['X25519withSHA256CKDF', 'X25519', 255],
  ['DH', 'DH', 512],
])('%s', (name, algorithm, bits) => {
  const pair = pairOf(algorithm, bits);
  const agreed = () => secretOf(name, pair.getPrivate(), pair.getPublic());
  const expected = agreed().generateSecret();

  onEveryBackend(() => {
    test('gives one secret, to its twin too and each time that it is asked', async () => {
      const agreement = agreed();
      expect((await agreement.generateSecretAsync('AES')).getEncoded()).toEqual(expected.slice(0, 32));
      expect([await agreement.generateSecretAsync(), agreement.generateSecret()]).toEqual([expected, expected]);
    });
  });

  test('gives no secret without the other side', () => {
    const agreement = agreed();
    agreement.init(pair.getPrivate());
    expect(() => agreement.generateSecret()).toThrow(J.IllegalStateException);
  });
});

test.each(['DSA', 'DH'])('%s refuses numbers past the limit before it works with them', (algorithm) => {
  const p = (1n << 8192n) + 1n;
  const [key, params] =
    algorithm === 'DH'
      ? [new J.DHPublicKeySpec(5n, p, 2n), new J.DHParameterSpec(p, 2n)]
      : [new J.DSAPublicKeySpec(5n, p, 11n, 2n), new J.DSAParameterSpec(p, 11n, 2n)];
  expect(() => J.KeyFactory.getInstance(algorithm, bc).generatePublic(key)).toThrow(/8192 bits/);
  expect(() => pairOf(algorithm, params)).toThrow(J.InvalidAlgorithmParameterException);
});

test.each(['DSA', 'DH'])('%s makes keys in a group that it generated', (algorithm) => {
  const generator = J.AlgorithmParameterGenerator.getInstance(algorithm, bc);
  generator.init(512, seeded());
  const spec = generator.generateParameters().getParameterSpec(Object) as J.DHParameterSpec;
  expect((pairOf(algorithm, spec).getPublic() as J.DHPublicKey).getParams().getP()).toBe(spec.getP());
  expect(spec.getP() >> 511n).toBe(1n);
});

describe.each([
  ['EC', [explicit('secp160k1'), 'secp160r1'], 'SHA1withECDSA'],
  ['EdDSA', [255], 'EdDSA'],
  ['DSA', [512], 'DSA'],
  ['DH', [512], undefined],
])('a damaged %s key', (algorithm, settings, signature) => {
  const [pairs, factory] = [settings.map((each) => pairOf(algorithm, each)), J.KeyFactory.getInstance(algorithm, bc)];

  test('gets a typed error, if public', () => {
    expectTypedErrors(mutationsOf(pairs.map((pair) => pair.getPublic().getEncoded())), 120, (bytes) => {
      const key = factory.generatePublic(new J.X509EncodedKeySpec(bytes));
      key.getEncoded();
      if (signature) J.Signature.getInstance(signature, bc).initVerify(key);
      else secretOf('DH', pairs[0].getPrivate(), key).generateSecret();
    });
  });

  test('gets a typed error, if private', () => {
    expectTypedErrors(mutationsOf(pairs.map((pair) => pair.getPrivate().getEncoded())), 80, (bytes) => {
      const key = factory.generatePrivate(new J.PKCS8EncodedKeySpec(bytes));
      key.getEncoded();
      if (!signature) return secretOf('DH', key, pairs[0].getPublic()).generateSecret();
      const signer = J.Signature.getInstance(signature, bc);
      signer.initSign(key);
      signer.update(sample(5));
      return signer.sign();
    });
  });
});
