// The rows of src/provider/releases.ts, and their neighbours.
import { keyFile, seeded } from '../rsa-steps.mjs';
import { DECRYPT, ENCRYPT, SECRET_KEY, UNWRAP, WRAP, cipherFor, concat, flipBit, hex, items } from '../steps.mjs';

const passwordKey = (J, name, ...spec) =>
  J.SecretKeyFactory.getInstance(name).generateSecret(new J.PBEKeySpec(...spec));
const pbeSpec = (J, rng) => new J.PBEParameterSpec(rng.bytes(8), 3, new J.IvParameterSpec(rng.bytes(16)));

/** What docs/java-versions.md lists as absent. */
const ABSENT = /^(Cert(Path\w+|Store)|Configuration)\.|\.(SunTls|SslMac)|\.(HSS\/LMS|DKS)$/;

function* names() {
  yield {
    id: "JDK 25's services",
    since: 25,
    run({ J, see }) {
      for (const provider of ['SUN', 'SunRsaSign', 'SunJCE', 'SunEC']) {
        const services = items(J.Security.getProvider(provider).getServices());
        const names = services.map((each) => `${each.getType()}.${each.getAlgorithm()}`);
        for (const name of names.sort()) if (!ABSENT.test(name)) see(provider, () => name);
      }
    },
  };
  yield {
    id: 'versions',
    run({ J, see }) {
      for (const name of ['SUN', 'SunRsaSign', 'SunJCE']) {
        const provider = J.Security.getProvider(name);
        see(name, () => `${provider.getVersionStr()} ${provider.toString()}`);
      }
    },
  };
  yield {
    id: 'identifiers as aliases',
    run({ J, see }) {
      for (const [type, oid] of [
        ['MessageDigest', '1.2.840.113549.2.2'],
        ['MessageDigest', 'OID.1.2.840.113549.2.5'],
        ['AlgorithmParameters', '1.2.840.113549.1.1.7'],
        ['KeyFactory', 'oid.1.2.840.10045.2.1'],
        ['KeyPairGenerator', '1.2.840.10045.2.1'],
      ]) {
        see(`${type} ${oid}`, () => J[type].getInstance(oid).getProvider().getName());
      }
    },
  };
  yield {
    id: 'transformations with an empty part',
    run({ J, see }) {
      const tails = ['/', '//', '///', '/ ', '/ / ', '/CBC', '/CBC/', '/CBC/ ', '//NoPadding', '/ /NoPadding'];
      const spaced = [
        '/AES',
        ' AES ',
        '/AES/CBC/NoPadding',
        'AES//CBC/NoPadding',
        'AES/CBC//NoPadding',
        'AES/CBC/NoPadding/',
        ' AES / CBC / NoPadding ',
        '/',
        ' ',
        ' /CBC/NoPadding',
        'AES/CBC/NoPadding/x',
      ];
      for (const name of [...tails.map((tail) => `AES${tail}`), ...spaced]) {
        see(`'${name}'`, () => J.Cipher.getInstance(name).getBlockSize());
        see(`'${name}' of SunJCE`, () => J.Cipher.getInstance(name, 'SunJCE').getBlockSize());
      }
    },
  };
  yield {
    id: 'transformations with a slash in a part',
    since: 21,
    run({ J, see }) {
      const name = 'PBEWithHmacSHA512/224AndAES_128';
      for (const each of [
        name,
        name.toLowerCase(),
        `${name}/CBC/PKCS5Padding`,
        `${name}/CBC`,
        `${name}/ECB/NoPadding`,
        `${name}/`,
        'RSA/ECB/OAEPWithSHA-512/256AndMGF1Padding',
        'RSA/ECB/OAEPWithSHA512/256AndMGF1Padding',
        'AES/SHA512/2/NoPadding',
      ]) {
        see(each, () => J.Cipher.getInstance(each).getBlockSize());
      }
    },
  };
}

function* keys() {
  yield {
    id: 'key generators',
    run({ J, see, rng }) {
      for (const name of ['AES', 'HmacMD5', 'HmacSHA1', 'HmacSHA256', 'Blowfish']) {
        const generator = J.KeyGenerator.getInstance(name);
        const draw = (...init) => (generator.init(...init), generator.generateKey().getEncoded());
        see(name, () => draw(seeded(J, rng)));
        for (const bits of [0, -8, 1, 192]) see(`${name} ${bits}`, () => draw(bits, seeded(J, rng)));
        see(`${name} again`, () => draw(seeded(J, rng)));
      }
    },
  };
  yield {
    id: 'an RSA key with bytes after it',
    run({ J, see }) {
      const factory = J.KeyFactory.getInstance('RSA');
      const longer = (format) => concat(keyFile(512, format), Uint8Array.of(5, 0));
      see('public', () => factory.generatePublic(new J.X509EncodedKeySpec(longer('spki'))).getEncoded());
      see('private', () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(longer('pkcs8'))).getEncoded());
    },
  };
}

function* wraps() {
  for (const name of ['AES/KW/PKCS5Padding', 'AES_256/KW/PKCS5Padding', 'AES/KW/NoPadding', 'AES/KWP/NoPadding']) {
    yield {
      id: name,
      run({ J, see, rng }) {
        const key = new J.SecretKeySpec(rng.bytes(32), 'AES');
        const ready = (opmode) => cipherFor(J, name, null, opmode, key);
        see('getBlockSize', () => cipherFor(J, name).getBlockSize());
        for (const length of [1, 7, 8, 9, 15, 16, 17, 24, 33]) {
          see('getOutputSize', () => ready(ENCRYPT).getOutputSize(length));
          const sealed = see('encrypt', () => ready(ENCRYPT).doFinal(rng.bytes(length)));
          if (!sealed) continue;
          see('decrypt', () => ready(DECRYPT).doFinal(sealed));
          see('changed', () => ready(DECRYPT).doFinal(flipBit(sealed, -1)));
          const wrapped = see('wrap', () => ready(WRAP).wrap(new J.SecretKeySpec(rng.bytes(length), 'AES')));
          if (wrapped) see('unwrap', () => ready(UNWRAP).unwrap(wrapped, 'AES', SECRET_KEY).getEncoded());
        }
        for (const count of [0, 1, 8, 9, 16, 17]) {
          const sealed = cipherFor(J, 'AESWrap', null, ENCRYPT, key).doFinal(new Uint8Array(24).fill(count));
          see(`padded with ${count}`, () => ready(DECRYPT).doFinal(sealed));
        }
      },
    };
  }
}

function* authenticatedCiphers() {
  yield {
    id: "GCM's parameters",
    run({ J, see }) {
      const encode = (source) => {
        const parameters = J.AlgorithmParameters.getInstance('GCM');
        parameters.init(source);
        return parameters.getEncoded();
      };
      for (const bits of [0, 64, 88, 96, 100, 104, 128, 136])
        see(bits, () => encode(new J.GCMParameterSpec(bits, hex('01'))));
      for (const text of ['3003040101', '300604010102010c', '3006040101020108', '3006040101020111'])
        see(text, () => encode(hex(text)));
    },
  };
  for (const name of ['ChaCha20', 'ChaCha20-Poly1305']) {
    yield {
      id: `${name} under one nonce`,
      run({ J, see, rng }) {
        const [key, nonce] = [new J.SecretKeySpec(rng.bytes(32), 'ChaCha20'), rng.bytes(12)];
        const spec = name === 'ChaCha20' ? new J.ChaCha20ParameterSpec(nonce, 7) : new J.IvParameterSpec(nonce);
        for (const length of [20, 20_000]) {
          const cipher = cipherFor(J, name, 'SunJCE', ENCRYPT, key, spec);
          const sealed = cipher.doFinal(rng.bytes(length));
          see('encrypt again', () => cipher.doFinal(sealed));
          see('turn', () => cipher.init(DECRYPT, key, spec));
          const receiver = cipherFor(J, name, 'SunJCE', DECRYPT, key, spec);
          for (const input of [sealed, sealed, flipBit(sealed, 0), sealed])
            see('decrypt', () => receiver.doFinal(input));
          see('start again', () => receiver.init(DECRYPT, key, spec));
          see('turn', () => receiver.init(ENCRYPT, key, spec));
        }
      },
    };
  }
}

function* passwords() {
  for (const name of [
    'PBEWithMD5AndDES',
    'PBEWithMD5AndTripleDES',
    'PBEWithSHA1AndDESede',
    'PBEWithHmacSHA256AndAES_128',
  ]) {
    yield {
      id: `${name}: the bytes of a password`,
      run({ J, see, rng }) {
        const [spec, factory] = [pbeSpec(J, rng), J.SecretKeyFactory.getInstance(name)];
        const use = (label, make) => {
          const key = see(label, make);
          if (!key) return;
          see('getEncoded', () => key.getEncoded());
          // Java 25 garbles the others.
          if (key.getEncoded().every((byte) => byte < 128))
            see('getKeySpec', () => factory.getKeySpec(key, J.PBEKeySpec).getPassword());
          see('translateKey', () => factory.translateKey(key).getEncoded());
          see('doFinal', () => cipherFor(J, name, null, ENCRYPT, key, spec).doFinal(new Uint8Array(1)));
          for (const mac of ['HmacPBESHA1', 'PBEWithHmacSHA1']) {
            const code = J.Mac.getInstance(mac);
            see(mac, () => (code.init(key, spec), code.doFinal()));
          }
        };
        for (const password of ['clé', '密码🔑', 'a\ud800', '\0', '\0\0', '\x7f']) {
          use(JSON.stringify(password), () => passwordKey(J, name, password));
        }
        for (const hex of ['c3a9', '41e9', 'f09f94', 'eda080', '0a']) {
          use(hex, () => new J.SecretKeySpec(Buffer.from(hex, 'hex'), name));
        }
      },
    };
    yield {
      id: `${name}: what init fills in`,
      run({ J, see, rng }) {
        const key = passwordKey(J, name, 'secret');
        const salted = passwordKey(J, 'PBKDF2WithHmacSHA1', 'secret', rng.bytes(8), 3, 128);
        const iv = new J.IvParameterSpec(rng.bytes(16));
        const cipher = cipherFor(J, name, 'SunJCE');
        const step = (label, opmode, given, spec = null) => {
          if (!see(label, () => (cipher.init(opmode, given, spec, seeded(J, rng)), true))) return;
          see('getParameters', () => cipher.getParameters().getEncoded());
        };
        step('decrypt first', DECRYPT, key);
        step('given', ENCRYPT, key, pbeSpec(J, rng));
        step('decrypt after it', DECRYPT, key);
        step('given', ENCRYPT, key, pbeSpec(J, rng));
        step('encrypt after it', ENCRYPT, key);
        step('no IV', ENCRYPT, key, new J.PBEParameterSpec(rng.bytes(8), 2));
        step('no count', ENCRYPT, key, new J.PBEParameterSpec(rng.bytes(8), 0, iv));
        step('an IV alone', ENCRYPT, key, iv);
        step('an IV alone, to decrypt', DECRYPT, key, iv);
        step('a key with a salt', ENCRYPT, salted);
      },
    };
  }
}

export default function* () {
  yield* names();
  yield* keys();
  yield* wraps();
  yield* authenticatedCiphers();
  yield* passwords();
}
