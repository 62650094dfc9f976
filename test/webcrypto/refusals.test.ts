import * as J from 'jca-ts';
import { sample } from '../support.js';
import { pairOf, provider, started } from './support.js';

const { ENCRYPT_MODE, DECRYPT_MODE } = J.Cipher;
const GCM = 'AES/GCM/NoPadding';
const aes = new J.SecretKeySpec(sample(32), 'AES');
const data = sample(48);

describe('once it is installed', () => {
  beforeAll(() => void J.Security.addProvider(provider));
  afterAll(() => J.Security.removeProvider('WebCrypto'));

  test('it takes over no ordinary key that the others refuse', () => {
    const encoded = Buffer.from(`302a300506032b657003210002${'00'.repeat(31)}`, 'hex');
    const noPoint = J.KeyFactory.getInstance('Ed25519').generatePublic(new J.X509EncodedKeySpec(encoded));
    expect(() => J.Signature.getInstance('Ed25519').initVerify(noPoint)).toThrow(J.InvalidKeyException);
    expect(() => started('AES/CBC/PKCS7Padding', undefined, ENCRYPT_MODE, aes)).toThrow(J.InvalidKeyException);
  });
});

test('GCM remembers its last nonce across a decryption', () => {
  const spec = new J.GCMParameterSpec(128, sample(12));
  const cipher = started(GCM, provider, ENCRYPT_MODE, aes, spec);
  cipher.init(DECRYPT_MODE, aes, spec);
  expect(() => cipher.init(ENCRYPT_MODE, aes, spec)).toThrow(J.InvalidAlgorithmParameterException);
});

test.each([1, 8, 16, 200])(
  'a nonce of %i bytes works or is refused, and is never taken for a bad tag',
  async (size) => {
    const run = (from, opmode, input) =>
      started(GCM, from, opmode, aes, new J.GCMParameterSpec(128, sample(size))).doFinalAsync(input);
    const outcome = await run(provider, DECRYPT_MODE, await run('SunJCE', ENCRYPT_MODE, data)).then(
      String,
      (error) => error.name,
    );
    expect([`${data}`, 'ProviderException']).toContain(outcome);
  },
);

test('no nonce is drawn from a source that answers late', () => {
  const late = Object.assign(new J.SecureRandom(), { async nextBytes() {} });
  expect(() => started(GCM, provider, ENCRYPT_MODE, aes, late)).toThrow(/promise/);
});

test('a signature from a larger curve is wrong, not malformed', async () => {
  const [small, large] = [await pairOf('EC', 256), await pairOf('EC', 521)];
  const signer = J.Signature.getInstance('SHA256withECDSA');
  signer.initSign(large.getPrivate());
  for (const from of ['SunEC', provider]) {
    const verifier = J.Signature.getInstance('SHA256withECDSA', from);
    verifier.initVerify(small.getPublic());
    expect(await verifier.verifyAsync(signer.sign())).toBe(false);
  }
});

test('PSS checks its key before it has a digest, and an agreement ignores no parameters', async () => {
  const key = (await pairOf('EC', 256, provider)).getPrivate();
  expect(() => J.Signature.getInstance('RSASSA-PSS', provider).initSign(key)).toThrow(J.InvalidKeyException);
  expect(() => J.KeyAgreement.getInstance('ECDH', provider).init(key, new J.IvParameterSpec(data))).toThrow(
    J.InvalidAlgorithmParameterException,
  );
});
