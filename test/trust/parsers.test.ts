// Every parser gives a result or a typed error for damaged input. Certificates and key stores have tests of their own.
import fc from 'fast-check';
import * as J from 'jca-ts';
import * as B from 'jca-ts/bc';
import * as L from 'jca-ts/lightweight';
import * as U from 'jca-ts/util';
import fs from 'node:fs';
import { derOf, textOf } from '../fixtures/certificates/files.js';
import { blocksIn, contentOf } from '../fixtures/key-files/blocks.js';
import { expectTypedErrors, mutationsOf, succeeds, textMutationsOf } from '../mutations.js';
import { sample } from '../support.js';
import { plainMethodsOf } from './surface.js';

const bc = new B.BouncyCastleProvider();
const PROVIDERS = [...J.Security.getProviders(), bc];
const PASSWORD = 'pässword';
const servicesOf = (type) =>
  PROVIDERS.flatMap((each) => [...each.getServices()]).filter((each) => each.getType() === type);

/** Calls each getter, since some decode only when they are asked. */
const examine = (result) => plainMethodsOf(result).forEach((name) => /^(get|toString)/.test(name) && result[name]());

// Only to keep the tests quick: the fixtures have 2048 iterations.
beforeAll(() => J.Security.setProperty('jca.maxIterationCount', '4096'));

test('transformations', () => {
  const names = ['AES/GCM/NoPadding', 'DES/CFB8/PKCS5Padding', 'RSA/ECB/OAEPWithSHA-512/256AndMGF1Padding', 'ChaCha20'];
  const words = ['/', ' ', '0', '8', '-', '(', 'CTS', 'OFB', 'With', 'OID.', '2.16', 'constructor', '/__proto__/'];
  const inputs = fc.tuple(textMutationsOf(names, words), fc.constantFrom(undefined, bc));
  expectTypedErrors(inputs, 600, ([name, provider]) => examine(J.Cipher.getInstance(name, provider)));
});

describe('encoded parameters', () => {
  const [iv8, iv12, iv16] = [8, 12, 16].map((length) => new J.IvParameterSpec(sample(length)));
  const { SHA256 } = J.MGF1ParameterSpec;
  const SPECS = [
    ...[iv8, iv12, iv16],
    new J.GCMParameterSpec(128, sample(12)),
    new J.RC2ParameterSpec(64, sample(8)),
    new J.PBEParameterSpec(sample(8), 2, iv16),
    new J.OAEPParameterSpec('SHA-256', 'MGF1', SHA256, new J.PSource.PSpecified(sample(3))),
    new J.PSSParameterSpec('SHA-256', 'MGF1', SHA256, 32, 1),
    new J.ECGenParameterSpec('secp256r1'),
    new J.DSAParameterSpec(23n, 11n, 2n),
    new J.DHParameterSpec(23n, 2n),
    new B.IESParameterSpec(sample(3), sample(5), 256, 192, sample(16)),
  ];
  const pbes2 = new J.EncryptedPrivateKeyInfo(derOf('pbes2.key')).getAlgParameters()!.getEncoded();

  test.each(servicesOf('AlgorithmParameters'))('%s', (service) => {
    function filledWith(source) {
      const parameters = J.AlgorithmParameters.getInstance(service.getAlgorithm(), service.getProvider());
      parameters.init(source);
      return parameters;
    }
    const encode = (source) => filledWith(source).getEncoded();
    const originals = [...SPECS, pbes2].filter((source) => succeeds(() => encode(source))).map(encode);
    expectTypedErrors(mutationsOf(originals), 100, (encoded) => {
      const parameters = filledWith(encoded);
      for (const { constructor } of SPECS) succeeds(() => examine(parameters.getParameterSpec(constructor as never)));
      examine(parameters);
    });
  });
});

describe('keys', () => {
  const privateKey = U.readPrivateKey(derOf('rsa.key'));
  const pssKey = U.readPublicKey(fs.readFileSync('test/fixtures/rsa/pss-sha256.spki'));

  function sign(key, provider) {
    const signature = J.Signature.getInstance('SHA256withRSA', provider);
    signature.initSign(key);
    return signature.sign();
  }

  function verify(key, provider) {
    const signature = J.Signature.getInstance('SHA256withRSA', provider);
    signature.initVerify(key);
    return signature.verify(sample(Math.ceil(key.getModulus().toString(2).length / 8)).fill(0, 0, 1));
  }

  const blocks = ['plain.pem', 'dh.pem'].flatMap(blocksIn);
  const isRsa = (service) => service.getAlgorithm().startsWith('RSA');
  const encodingsOf = (label) => blocks.filter((block) => block.includes(`BEGIN ${label}`)).map(contentOf);
  const [publicKeys, privateKeys] = ['PUBLIC', 'PRIVATE'].map(encodingsOf);

  test.each(servicesOf('KeyFactory').filter((each) => !isRsa(each)))('%s', (service) => {
    const factory = J.KeyFactory.getInstance(service.getAlgorithm(), service.getProvider());
    const readers = [
      [publicKeys, (encoded) => factory.generatePublic(new J.X509EncodedKeySpec(encoded))],
      [privateKeys, (encoded) => factory.generatePrivate(new J.PKCS8EncodedKeySpec(encoded))],
    ] as const;
    for (const [all, read] of readers) {
      expectTypedErrors(mutationsOf(all.filter((each) => succeeds(() => read(each)))), 50, (encoded) =>
        examine(read(encoded)),
      );
    }
  });

  test('through the lightweight factories', () => {
    expectTypedErrors(mutationsOf(publicKeys), 200, L.PublicKeyFactory.createKey);
    expectTypedErrors(mutationsOf(privateKeys), 200, L.PrivateKeyFactory.createKey);
  });

  test('through PEMParser', () => {
    const decryptor = new B.JcePEMDecryptorProviderBuilder().build('changeit');
    const encrypted = ['pkcs8.pem', 'traditional.pem', 'bouncycastle.pem'].flatMap(blocksIn);
    const mutants = fc.oneof(
      ...[...blocks, ...encrypted, textOf('ec.crt')].map((text) => {
        const block = new B.PemReader(text).readPemObject()!;
        return mutationsOf([block.getContent()]).map(
          (content) => new B.PemObject(block.getType(), block.getHeaders(), content),
        );
      }),
    );
    expectTypedErrors(mutants, 600, (block) => {
      const sink = new J.StringWriter();
      new B.PemWriter(sink).writeObject(block);
      const parsed = new B.PEMParser(`${sink}`).readObject();
      if (parsed instanceof B.PEMEncryptedKeyPair) return parsed.decryptKeyPair(decryptor);
      if (parsed instanceof B.PKCS8EncryptedPrivateKeyInfo) return parsed.decryptPrivateKeyInfo(decryptor);
      examine(parsed);
      new B.JcaPEMWriter(sink).writeObject(
        parsed instanceof B.PEMKeyPair ? parsed.getPrivateKeyInfo() : (parsed as never),
      );
    });
  });

  test.each(servicesOf('KeyFactory').filter(isRsa))('%s, and the use of what it takes', (service) => {
    const provider = service.getProvider();
    const factory = J.KeyFactory.getInstance(service.getAlgorithm(), provider);
    const publicKeys = [U.readPublicKey(derOf('transport.crt')), pssKey].map((key) => key.getEncoded());
    expectTypedErrors(mutationsOf(publicKeys), 200, (encoded) => {
      const key = factory.generatePublic(new J.X509EncodedKeySpec(encoded));
      examine(key);
      succeeds(() => verify(key, provider));
    });
    expectTypedErrors(
      mutationsOf([privateKey.getEncoded(), fs.readFileSync('test/fixtures/rsa/pss-sha256.pkcs8')]),
      150,
      (encoded) => {
        const key = factory.generatePrivate(new J.PKCS8EncodedKeySpec(encoded));
        examine(key);
        succeeds(() => sign(key, provider));
      },
    );
  });

  test('encrypted', () => {
    const key = J.SecretKeyFactory.getInstance('PBE').generateSecret(new J.PBEKeySpec('password'));
    expectTypedErrors(mutationsOf(['pbes2.key', 'pkcs12-pbe.key'].map(derOf)), 200, (encoded) => {
      succeeds(() => U.readPrivateKey(encoded, PASSWORD));
      const info = new J.EncryptedPrivateKeyInfo(encoded);
      examine(info);
      succeeds(() => info.getKeySpec(key));
    });
  });

  test('in PEM', () => {
    const words = [
      '-',
      '-----',
      'BEGIN ',
      '-----END A-----',
      '\n',
      '\r',
      '\\n',
      '=',
      '"',
      '%2',
      ',',
      'LS0t',
      '\0',
      '\ufeff',
    ];
    const texts = textMutationsOf(['rsa.key', 'des3.key', 'ec.crt', 'chain.p7b'].map(textOf), words);
    const factories = PROVIDERS.filter((each) => each.getService('CertificateFactory', 'X.509')).map((provider) => {
      const factory = J.CertificateFactory.getInstance('X.509', provider);
      return (text) => factory.generateCertificates(new J.ByteArrayInputStream(U.getBytes(text)));
    });
    for (const read of [
      U.readPublicKey,
      (text) => U.readPrivateKey(text, PASSWORD),
      (text) => new B.PEMParser(text).readObject(),
      ...factories,
    ]) {
      expectTypedErrors(texts, 200, read);
    }
  });
});

test('distinguished names', () => {
  const names = ['CN=a\\, b+OU="c", 2.5.4.5=#130141', 'EMAIL=\\c3\\a9;DC=x'];
  const words = [...',+=;"\\# .<0', 'OID.', 'CN=', '#1e03', '\\ff', '__proto__='];
  function read(name) {
    const principal = new J.X500Principal(name);
    return [`${principal}`, ...['RFC1779', 'RFC2253', 'CANONICAL'].map((format) => principal.getName(format))];
  }
  expectTypedErrors(textMutationsOf(names, words), 600, read);
  expectTypedErrors(mutationsOf(names.map((name) => new J.X500Principal(name).getEncoded())), 600, read);
});

type Decoder = [name: string, original: string, decode: (text: string) => unknown];

test.each<Decoder>([
  ...(['getDecoder', 'getUrlDecoder', 'getMimeDecoder'] as const).map((name): Decoder => [
    name,
    'QUJDREVGRw==',
    (text) => U.Base64[name]().decode(text),
  ]),
  ['AndroidBase64', 'QUJDREVGRw==\n', (text) => U.AndroidBase64.decode(text, 0)],
  ['HexFormat', '00ff7fAB', (text) => U.HexFormat.of().parseHex(text)],
  ['a delimited HexFormat', '#00:#ff', (text) => U.HexFormat.ofDelimiter(':').withPrefix('#').parseHex(text)],
])('%s', (_name, original, decode) => {
  expectTypedErrors(textMutationsOf([original], [...'=-_+/ \n', 'AAAA', '00', '#11:']), 500, decode);
});
