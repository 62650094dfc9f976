import * as J from 'jca-ts';
import { subtleMessage } from '../../src/backend/subtle/ciphers.js';
import { fromHex, sample } from '../support.js';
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

describe('a public key that the default providers refuse', () => {
  const publicKey = (name, arc, raw) =>
    J.KeyFactory.getInstance(name).generatePublic(
      new J.X509EncodedKeySpec(fromHex(`302a300506032b65${arc}032100${raw.padEnd(64, '0')}`)),
    );

  async function agreement(name, algorithm, size) {
    const pair = await pairOf(algorithm, size);
    const party = J.KeyAgreement.getInstance(name, provider);
    party.init(pair.getPrivate());
    return { party, sound: pair.getPublic() };
  }

  test.each([
    ['the identity', '01'],
    ['order 4', '00'],
    ['order 8', '26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05'],
  ])('verifies nothing in Ed25519: %s', async (_, raw) => {
    const verifier = J.Signature.getInstance('Ed25519', provider);
    verifier.initVerify(publicKey('Ed25519', '70', raw));
    // R at the identity and s = 0 hold for one message in eight, or more.
    for (let i = 0; i < 32; i++) {
      verifier.update(sample(8, i));
      expect(await verifier.verifyAsync(fromHex('01'.padEnd(128, '0')))).toBe(false);
    }
  });

  test.each([
    '00',
    '01',
    `ec${'ff'.repeat(30)}7f`,
    `ed${'ff'.repeat(31)}`,
    'e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800',
  ])('is refused by doPhase in X25519: %s', async (raw) => {
    const { party, sound } = await agreement('X25519', 'X25519', 255);
    expect(() => party.doPhase(publicKey('X25519', '6e', raw), true)).toThrow(/small order/);
    party.doPhase(sound, true);
    expect(await party.generateSecretAsync()).toHaveLength(32);
  });

  test('is refused by doPhase in ECDH', async () => {
    const { party, sound } = await agreement('ECDH', 'EC', 256);
    const encoded = sound.getEncoded();
    encoded[encoded.length - 1] ^= 1;
    const offCurve = J.KeyFactory.getInstance('EC').generatePublic(new J.X509EncodedKeySpec(encoded));
    expect(() => party.doPhase(offCurve, true)).toThrow(/not on its curve/);
    party.doPhase(sound, true);
    expect(await party.generateSecretAsync()).toHaveLength(32);
  });
});

describe('what is too long', () => {
  afterEach(() => J.Security.setProperty('jca.maxBufferedBytes', ''));
  const gcm = (from) => started(GCM, from, ENCRYPT_MODE, aes, new J.GCMParameterSpec(128, sample(12)));

  test('is refused in pieces under jca.maxBufferedBytes, and nothing is lost', async () => {
    J.Security.setProperty('jca.maxBufferedBytes', '48');
    const [cipher, signer] = [gcm(provider), J.Signature.getInstance('Ed25519', provider)];
    signer.initSign((await pairOf('Ed25519', 255)).getPrivate());
    for (const add of [() => cipher.updateAAD(data), () => cipher.update(data), () => signer.update(data)]) {
      add();
      expect(add).toThrow(/limited to 48 bytes/);
    }
    await expect(cipher.doFinalAsync(sample(1))).rejects.toThrow(J.ProviderException);
    const expected = gcm('SunJCE');
    expected.updateAAD(data);
    expect(await cipher.doFinalAsync()).toEqual(expected.doFinal(data));
    expect(await gcm(provider).doFinalAsync(sample(49))).toHaveLength(65);
  });

  // Node would abort. The arrays only claim their length, which is checked before they are read.
  const vast = () => Object.defineProperty(new Uint8Array(64), 'length', { value: 2 ** 31 - 9 });

  test('for the platform is refused by the provider', () => {
    expect(() => gcm(provider).update(vast())).toThrow(/limited to 2147483584 bytes/);
  });

  test('for the platform is kept from it by the default providers', async () => {
    const setup = { mode: 'GCM', encrypting: true, iv: sample(12), tagLength: 16 } as const;
    expect(await subtleMessage('AES', sample(16), setup, sample(2 ** 14), data)).toHaveLength(2 ** 14 + 16);
    expect(await subtleMessage('AES', sample(16), setup, vast(), data)).toBeUndefined();
  });
});
