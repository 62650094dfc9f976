import fc from 'fast-check';
import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { keyFile } from '../../../engine/rsa/support.js';
import { SEED, sample } from '../../../support.js';

const factory = J.KeyFactory.getInstance('RSA');
const privateKey = (bits) => factory.generatePrivate(new J.PKCS8EncodedKeySpec(keyFile(bits, 'pkcs8')));
const pss = (mask, saltLength) => new J.PSSParameterSpec('SHA-256', 'MGF1', mask, saltLength, 1);
const { SHA1, SHA256 } = J.MGF1ParameterSpec;
const bc = new BouncyCastleProvider();

function seeded() {
  const random = J.SecureRandom.getInstance('SHA1PRNG');
  random.setSeed(1);
  return random;
}

function signer(name, provider, bits, params?, random?) {
  const signature = J.Signature.getInstance(name, provider);
  if (params) signature.setParameter(params);
  signature.initSign(privateKey(bits), random);
  return signature;
}

afterEach(() => jest.restoreAllMocks());

test('signAsync gives what sign gives, message after message', () => {
  const schemes = [
    ['SHA1withRSA'],
    ['SHA256withRSA'],
    ['SHA512withRSA'],
    ['MD5withRSA'],
    ['NONEwithRSA'],
    ...[pss(SHA256, 0), pss(SHA256, 20), pss(SHA1, 0)].map((spec) => ['RSASSA-PSS', spec]),
  ];
  const pieces = fc.array(fc.constantFrom(0, 1, 20, 40_000), { maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...schemes),
      fc.constantFrom(undefined, bc),
      fc.constantFrom(1024, 1025),
      fc.tuple(pieces, pieces),
      async ([name, params], provider, bits, messages) => {
        const [now, later] = [0, 1].map(() =>
          signer(name, params?.getMGFParameters() === SHA1 ? undefined : provider, bits, params, seeded()),
        );
        for (const lengths of messages) {
          for (const length of lengths) [now, later].forEach((each) => each.update(sample(length)));
          expect(await later.signAsync().catch(String)).toEqual(await (async () => now.sign())().catch(String));
        }
      },
    ),
    { seed: SEED, numRuns: 60 },
  );
});

test.each([
  ['SHA256withRSA', undefined],
  ['RSASSA-PSS', pss(SHA256, 32)],
])('%s goes to WebCrypto, and verifies', async (name, params) => {
  const sign = jest.spyOn(crypto.subtle, 'sign');
  const signature = signer(name, undefined, 1024, params);
  signature.update(sample(100));
  const signed = await signature.signAsync();
  expect(new Uint8Array(await sign.mock.results[0].value)).toEqual(signed);
  signature.initVerify(factory.generatePublic(new J.X509EncodedKeySpec(keyFile(1024, 'spki'))));
  signature.update(sample(100));
  expect(await signature.verifyAsync(signed)).toBe(true);
});
