import fc from 'fast-check';
import * as J from 'jca-ts';
import type { WebCryptoKey } from 'jca-ts/webcrypto';
import fs from 'node:fs';
import { fromDer, toDer } from '../../src/webcrypto/ecdsa-der.js';
import { SEED, sample } from '../support.js';
import { held, pairOf, provider, started } from './support.js';

const data = sample(100);
const pss = new J.PSSParameterSpec('SHA-256', 'MGF1', J.MGF1ParameterSpec.SHA256, 32, 1);

function ready(name, from, init, key, message = data) {
  const signature = J.Signature.getInstance(name, from);
  signature[init](key);
  if (name === 'RSASSA-PSS') signature.setParameter(pss);
  signature.update(message, 0, 10);
  signature.update(message.subarray(10));
  return signature;
}

test.each([
  ['RSA', 1024, ['SHA1withRSA', 'SHA512withRSA', 'RSASSA-PSS']],
  ['EC', new J.ECGenParameterSpec('secp256r1'), ['SHA256withECDSA', 'SHA512withECDSA', 'SHA256withECDSAinP1363Format']],
  ['EC', 384, ['SHA384withECDSA']],
  ['EC', 521, ['SHA512withECDSA']],
  ['Ed25519', J.NamedParameterSpec.ED25519, ['Ed25519']],
])('%s (%#) signs and verifies as the built-in providers do', async (algorithm, setting, names) => {
  const [own, ordinary] = [await pairOf(algorithm, setting, provider), await pairOf(algorithm, setting)];
  expect(own.getPrivate() instanceof J.PrivateKey).toBe(true);
  expect((own.getPrivate() as WebCryptoKey).getCryptoKeys().some(({ extractable }) => extractable)).toBe(false);
  const unwrapped = await held(ordinary.getPrivate(), J.Cipher.PRIVATE_KEY);
  for (const name of names) {
    for (const [key, pair] of [
      [own.getPrivate(), own],
      [unwrapped, ordinary],
    ] as const) {
      const signed = await ready(name, provider, 'initSign', key).signAsync();
      expect(ready(name, undefined, 'initVerify', pair.getPublic()).verify(signed)).toBe(true);
    }
    const signed = ready(name, undefined, 'initSign', ordinary.getPrivate()).sign();
    const verifier = (message?) => ready(name, provider, 'initVerify', ordinary.getPublic(), message);
    expect([await verifier().verifyAsync(signed), await verifier(sample(100, 2)).verifyAsync(signed)]).toEqual([
      true,
      false,
    ]);
    expect(
      await verifier()
        .verifyAsync(signed.subarray(1))
        .catch((error) => error instanceof J.SignatureException && 'refused'),
    ).toBe(/P1363/.test(name) ? false : 'refused');
    expect(() => verifier().verify(signed)).toThrow('call verifyAsync');
  }
});

describe.each([
  ['ECDH', 'EC', 256],
  ['ECDH', 'EC', 521],
  ['X25519', 'X25519', 255],
])('%s over %s of %i bits', (name, algorithm, size) => {
  function agreeing(from, own, peer) {
    const agreement = J.KeyAgreement.getInstance(name, from);
    agreement.init(own.getPrivate());
    agreement.doPhase(peer.getPublic(), true);
    return agreement;
  }

  test('agrees with the built-in provider, on bytes and on a key that stays inside', async () => {
    const [own, peer] = [await pairOf(algorithm, size, provider), await pairOf(algorithm, size)];
    const secret = agreeing(undefined, peer, own).generateSecret();
    expect(await agreeing(provider, own, peer).generateSecretAsync()).toEqual(secret);
    expect(await agreeing(provider, peer, own).generateSecretAsync()).toEqual(secret);
    const key = await agreeing(provider, own, peer).generateSecretAsync('AES');
    const cipher = started('AES/GCM/NoPadding', provider, 1, key);
    const opener = started(
      'AES/GCM/NoPadding',
      'SunJCE',
      2,
      new J.SecretKeySpec(secret, 0, 32, 'AES'),
      cipher.getParameters(),
    );
    expect([key.getFormat(), opener.doFinal(await cipher.doFinalAsync(data))]).toEqual([null, data]);
    expect(() => agreeing(provider, own, peer).generateSecret()).toThrow('call generateSecretAsync');
  });

  test("refuses another curve's key", async () => {
    const [own, peer] = [await pairOf(algorithm, size, provider), await pairOf('EC', 384)];
    await expect((async () => agreeing(provider, own, peer).generateSecretAsync())()).rejects.toThrow(
      J.InvalidKeyException,
    );
  });
});

test('a generator refuses what WebCrypto lacks', () => {
  expect(() => pairOf('EC', new J.ECGenParameterSpec('secp256k1'), provider)).toThrow(
    J.InvalidAlgorithmParameterException,
  );
  expect(() => pairOf('RSA', 100, provider)).toThrow(J.InvalidParameterException);
  expect(() => J.KeyGenerator.getInstance('AES', provider).init(100)).toThrow(J.InvalidParameterException);
});

test('the DER of a signature is read back, and no other spelling is', () => {
  const number = fc
    .tuple(fc.uint8Array({ minLength: 66, maxLength: 66 }), fc.nat(66))
    .map(([bytes, zeros]) => bytes.fill(0, 0, zeros));
  fc.assert(
    fc.property(number, number, fc.nat(), (r, s, cut) => {
      const der = toDer(Uint8Array.of(...r, ...s));
      expect(fromDer(der, 66)).toEqual(Uint8Array.of(...r, ...s));
      expect([fromDer(der.subarray(0, cut % der.length), 66), fromDer(Uint8Array.of(...der, 0), 66)]).toEqual([
        undefined,
        undefined,
      ]);
    }),
    { seed: SEED },
  );
});

test('the provider imports only what users can', () => {
  const sources = fs.readdirSync('src/webcrypto').map((name) => fs.readFileSync(`src/webcrypto/${name}`, 'utf8'));
  expect(
    new Set(sources.flatMap((text) => text.match(/(?<=from ')[^.].*(?=')|(?<=from ')\.\..*(?=')/g) ?? [])),
  ).toEqual(new Set(['../api.js']));
});
