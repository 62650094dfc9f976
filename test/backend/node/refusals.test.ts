// FIPS mode and BoringSSL refuse some algorithms. Against a node:crypto that refuses all, no result may change.
import { crc32 } from 'node:zlib';
import {
  KeyPairGenerator,
  Mac,
  MessageDigest,
  PBEKeySpec,
  SecretKeyFactory,
  SecretKeySpec,
  Security,
  Signature,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { sample, toHex } from '../../support.js';
import { fixture, key as rsaKey, open, save, useFewIterations } from '../../builtin/shared/key-store/support.js';
import { ACCELERATED } from '../../trust/transformations.js';

const nodeCrypto = process.getBuiltinModule('node:crypto');
const WORK = /^(create(Cipher|Decipher|Hash|Hmac|Sign|Verify)|hash$|pbkdf2|generateKey|private|public|sign|verify)/;

/** Runs `work` with node:crypto as it is and then with it refusing, and expects the same from both. */
async function expectUnchanged(work: () => unknown) {
  const expected = await work();
  const functions = Object.keys(nodeCrypto).filter((name) => WORK.test(name));
  const refusals = functions.map((name) => {
    const { [name]: original } = nodeCrypto;
    return jest.spyOn(nodeCrypto, name).mockImplementation((...args) => {
      // The tests draw their samples from this one.
      if (args[1]?.outputLength) return original(...args);
      throw Object.assign(new Error('digital envelope routines::unsupported'), { code: 'ERR_OSSL_EVP_UNSUPPORTED' });
    });
  });
  expect(await work()).toEqual(expected);
  expect(refusals.flatMap(({ mock }) => mock.results).some(({ type }) => type === 'throw')).toBe(true);
}

afterEach(() => jest.restoreAllMocks());

// A hash that was refused is not asked for again, so this comes first.
test('key stores open and are written, JCEKS with its MD5 among them', () => {
  useFewIterations();
  return expectUnchanged(() =>
    Object.entries({ JCEKS: 'keytool.jceks', JKS: 'keytool.jks' }).map(([type, file]) => {
      const store = open(type, fixture(file));
      store.setKeyEntry('copy', store.getKey('main', 'key password'), 'other', store.getCertificateChain('main'));
      return toHex(open(type, save(store)).getKey('copy', 'other').getEncoded());
    }),
  );
});

test('every hash and HMAC, whole and in pieces', () => {
  const providers = [...Security.getProviders(), new BouncyCastleProvider()];
  const services = providers.flatMap((provider) => [...provider.getServices()]);
  const named = (type, pattern) =>
    services.filter((each) => each.getType() === type && pattern.test(each.getAlgorithm()));
  const digests = named('MessageDigest', /./).map((each) =>
    MessageDigest.getInstance(each.getAlgorithm(), each.getProvider()),
  );
  const macs = named('Mac', /^Hmac(?!PBE)/i).map((each) => Mac.getInstance(each.getAlgorithm(), each.getProvider()));
  for (const mac of macs) mac.init(new SecretKeySpec(sample(20), 'HMAC'));
  return expectUnchanged(() =>
    [3, 1000, 5000].map((length) => [
      digests.map((digest) => toHex(digest.digest(sample(length)))),
      macs.map((mac) => toHex(mac.doFinal(sample(length)))),
    ]),
  );
});

test.each(['SHA224', 'SHA3-256', 'SM3'])('PBKDF2 over %s, now and later', (digest) => {
  const factory = SecretKeyFactory.getInstance(`PBKDF2WithHmac${digest}`, new BouncyCastleProvider());
  const spec = new PBEKeySpec('password', sample(4), 5, 512);
  return expectUnchanged(async () =>
    [factory.generateSecret(spec), await factory.generateSecretAsync(spec)].map((key) => toHex(key.getEncoded())),
  );
});

test('every cipher that has a faster back end and no random padding', () =>
  expectUnchanged(() =>
    ACCELERATED.filter(({ name }) => !name.includes('ISO10126')).map((subject) => {
      const sealed = subject.start(1, 12).doFinal(subject.plaintext(20_000, 12));
      return [subject.title, crc32(sealed), crc32(subject.start(2, 12).doFinal(sealed))];
    }),
  ));

test('RSA signs and makes keys', () =>
  expectUnchanged(() => {
    const generator = KeyPairGenerator.getInstance('RSA');
    generator.initialize(512);
    const pair = generator.generateKeyPair();
    const signer = Signature.getInstance('MD5withRSA');
    const [fresh, known] = [pair.getPrivate(), rsaKey].map((key) => {
      signer.initSign(key);
      return signer.sign();
    });
    signer.initVerify(pair.getPublic());
    return [signer.verify(fresh), toHex(known)];
  }));
