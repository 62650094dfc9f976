// SunJCE's password-based ciphers and MACs, their parameters, and encrypted private keys.
import { seeded } from '../rsa-steps.mjs';
import { DECRYPT, ENCRYPT, SECRET_KEY, UNWRAP, WRAP, cipherFor, feed, hex, releaseOf } from '../steps.mjs';

const SHAS = ['SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512'];
const TRUNCATED = ['SHA512/224', 'SHA512/256'];
const PBES2 = SHAS.flatMap((digest) => [128, 256].map((bits) => `PBEWithHmac${digest}AndAES_${bits}`));
const PKCS12 = ['DESede', 'RC2_40', 'RC2_128', 'RC4_40', 'RC4_128'].map((tail) => `PBEWithSHA1And${tail}`);
const CIPHERS = ['PBEWithMD5AndDES', 'PBEWithMD5AndTripleDES', ...PKCS12, ...PBES2];
const ONE_OF_EACH_KIND = ['PBE', 'PBEWithMD5AndTripleDES', '1.2.840.113549.1.12.1.3', PKCS12[3], PBES2[5]];
const MACS = [
  ...[...SHAS, ...TRUNCATED].map((sha) => `HmacPBE${sha}`),
  ...[...SHAS, ...TRUNCATED].map((sha) => `PBEWithHmac${sha}`),
];
const sinceOf = (name) => (name.startsWith('PBEWithHmacSHA512/') ? 21 : 17);
/** From 21 on these draw a salt to decrypt, where they are given none. */
const drawsToDecrypt = (J, name) => /^1\.2|SHA1AndRC4/.test(name) && releaseOf(J) > 17;
/** Java 25 encodes decoded PBES2 parameters with HMAC-SHA1, whichever HMAC they named. */
const keepsHmac = (J) => releaseOf(J) < 25;
const PASSWORDS = ['secret', '', '\0', 'a pass phrase, with punctuation! '.repeat(5), 'pässwörd', 'line\n'];

const keyOf = (J, name, ...spec) => J.SecretKeyFactory.getInstance(name).generateSecret(new J.PBEKeySpec(...spec));
const specOf = (J, rng, saltSize = 8, count = 1 + rng.int(20), ivSize = 16) =>
  new J.PBEParameterSpec(rng.bytes(saltSize), count, ivSize ? new J.IvParameterSpec(rng.bytes(ivSize)) : null);

function parametersOf(J, name, source) {
  const parameters = J.AlgorithmParameters.getInstance(name);
  parameters.init(source);
  return parameters;
}

const otherKeys = (J, rng) => ({
  'another factory': keyOf(J, PBES2[0], 'secret'),
  PBKDF2: keyOf(J, 'PBKDF2WithHmacSHA1', 'pässwörd 密码', rng.bytes(8), 3, 128),
  'high bits': new J.SecretKeySpec(rng.bytes(9).fill(0xc1, 0, 1), 'pbe'),
  AES: new J.SecretKeySpec(rng.bytes(16), 'AES'),
});

const oddSpecs = (J, rng) => ({
  none: null,
  'an IV alone': new J.IvParameterSpec(rng.bytes(8)),
  'no IV': specOf(J, rng, 8, 2, 0),
  'short IV': specOf(J, rng, 8, 2, 8),
  'short salt': specOf(J, rng, 7),
  'long salt': specOf(J, rng, 65),
  'no iterations': specOf(J, rng, 8, 0),
  'negative count': specOf(J, rng, 8, -1),
});

const tagged =
  (tag) =>
  (...parts) =>
    tag + (parts.join('').length / 2).toString(16).padStart(2, '0') + parts.join('');
const [sequence, oid, octets] = ['30', '06', '04'].map(tagged);
const rsadsi = (arcs) => oid(`2a864886f70d${arcs}`);
const pbkdf2 = (...rest) => sequence(rsadsi('01050c'), sequence(octets('11'.repeat(8)), '020103', ...rest));
const aes = (arc) => sequence(oid(`6086480165030401${arc}`), octets('22'.repeat(16)));
const PBES2_ENCODINGS = {
  'defaults left out': sequence(pbkdf2(), aes('02')),
  'all spelled out': sequence(pbkdf2('020120', sequence(rsadsi('0209'), '0500')), aes('2a')),
  'no NULL': sequence(pbkdf2(sequence(rsadsi('020b'))), aes('2a')),
  'a key size that disagrees': sequence(pbkdf2('020118'), aes('02')),
  'wrapped again': sequence(rsadsi('01050d'), sequence(pbkdf2(), aes('02'))),
  'AES-192': sequence(pbkdf2(), aes('16')),
  'unknown HMAC': sequence(pbkdf2(sequence(rsadsi('0206'))), aes('02')),
  'HMAC with parameters': sequence(pbkdf2(sequence(rsadsi('0209'), '020101')), aes('02')),
  'a byte too many': `${sequence(pbkdf2(), aes('02'))}00`,
  PBES1: sequence(octets('11'), '020101'),
  empty: '',
};
const PRIVATE_KEYS = {
  RSA: sequence('020100', sequence(rsadsi('010101'), '0500'), octets('01')),
  EC: sequence('020100', sequence(oid('2a8648ce3d0201'), oid('2a8648ce3d030107')), octets('01')),
  Ed25519: sequence('020100', sequence(oid('2b6570')), octets('01')),
  'cut short': sequence('020100', sequence(oid('2a03'))),
};

function* ciphers() {
  for (const name of [
    ...CIPHERS,
    ...TRUNCATED.flatMap((sha) => [128, 256].map((bits) => `PBEWithHmac${sha}AndAES_${bits}`)),
  ]) {
    yield {
      id: `${name} passwords`,
      since: sinceOf(name),
      run(context) {
        const { J, see, rng } = context;
        for (const password of PASSWORDS) {
          const key = see('key', () => keyOf(J, name, password));
          if (!key) continue;
          const spec = specOf(J, rng);
          const sender = cipherFor(J, name, null, ENCRYPT, key, spec);
          see('getIV', () => sender.getIV());
          const encoded = see('getParameters', () => sender.getParameters().getEncoded());
          const sealed = feed(sender, rng.bytes(rng.int(50)), context);
          feed(cipherFor(J, name, null, DECRYPT, key, parametersOf(J, name, encoded)), sealed, context);
          see('wrong password', () => cipherFor(J, name, null, DECRYPT, keyOf(J, name, 'x'), spec).doFinal(sealed));
        }
      },
    };
  }
  for (const name of ONE_OF_EACH_KIND) {
    const show = (see, label, start) => {
      const cipher = see(label, start);
      if (!cipher) return;
      see('getIV', () => cipher.getIV());
      see('getParameters', () => cipher.getParameters().getEncoded());
    };
    yield {
      id: `${name} init`,
      run({ J, see, rng }) {
        const key = keyOf(J, name, 'secret');
        for (const opmode of [ENCRYPT, DECRYPT]) {
          for (const [label, spec] of Object.entries(oddSpecs(J, rng))) {
            show(see, label, () => cipherFor(J, name, null, opmode, key, spec, seeded(J, rng)));
          }
        }
        for (const [label, other] of Object.entries(otherKeys(J, rng))) {
          show(see, label, () => cipherFor(J, name, null, ENCRYPT, other, seeded(J, rng)));
          see(label, () => cipherFor(J, name, null, ENCRYPT, other, specOf(J, rng)).doFinal(rng.bytes(3)));
          if (!drawsToDecrypt(J, name)) see(label, () => cipherFor(J, name, null, DECRYPT, other));
        }
        const twinHalves = new J.PBEParameterSpec(hex('0102030401020304'), 2, new J.IvParameterSpec(rng.bytes(16)));
        see('a salt of equal halves', () => cipherFor(J, name, null, ENCRYPT, key, twinHalves).doFinal(rng.bytes(9)));
      },
    };
    yield {
      id: `${name} life cycle`,
      run({ J, see, rng }) {
        const [key, spec] = [keyOf(J, name, 'secret'), specOf(J, rng)];
        for (const tail of ['CBC/PKCS5Padding', 'ECB/PKCS5Padding', 'ECB/NoPadding', 'CBC/NoPadding']) {
          see(tail, () => cipherFor(J, `${name}/${tail}`, 'SunJCE'));
        }
        const cipher = cipherFor(J, name);
        see('getBlockSize', () => cipher.getBlockSize());
        see('getIV', () => cipher.getIV());
        see('default name', () => cipherFor(J, name).getParameters().getAlgorithm());
        see('default size', () => cipherFor(J, name).getParameters().getEncoded().length);
        cipher.init(WRAP, key, spec);
        const wrapped = see('wrap', () => cipher.wrap(new J.SecretKeySpec(rng.bytes(16), 'AES')));
        cipher.init(UNWRAP, key, spec);
        see('unwrap', () => cipher.unwrap(wrapped, 'AES', SECRET_KEY).getEncoded());
        see('unwrap a part', () => cipher.unwrap(wrapped.subarray(1), 'AES', SECRET_KEY).getEncoded());
        cipher.init(ENCRYPT, key, seeded(J, rng));
        see('what a second init keeps', () => cipher.getParameters().getEncoded());
        see('updateAAD', () => cipher.updateAAD(rng.bytes(1)));
        const sealed = see('doFinal', () => cipher.doFinal(rng.bytes(20)));
        see('doFinal again', () => cipher.doFinal(rng.bytes(20)));
        if (drawsToDecrypt(J, name)) return;
        see('decrypt with no parameters', () => cipher.init(DECRYPT, key));
        see('doFinal', () => cipher.doFinal(sealed));
      },
    };
  }
}

function* macs() {
  for (const name of MACS) {
    yield {
      id: `Mac ${name}`,
      since: sinceOf(name),
      run({ J, see, rng }) {
        const mac = J.Mac.getInstance(name);
        const code = (...init) => (mac.init(...init), mac.update(rng.bytes(9)), mac.clone().doFinal());
        see('getMacLength', () => mac.getMacLength());
        for (const password of PASSWORDS) see('password', () => code(keyOf(J, 'PBE', password), specOf(J, rng)));
        for (const [label, spec] of Object.entries(oddSpecs(J, rng)))
          if (spec) see(label, () => code(keyOf(J, 'PBE', 'secret'), spec));
        for (const [label, key] of Object.entries(otherKeys(J, rng))) {
          see(`${label} alone`, () => code(key));
          see(label, () => code(key, specOf(J, rng)));
        }
      },
    };
  }
}

function* encodings() {
  for (const [label, encoded] of Object.entries(PBES2_ENCODINGS)) {
    yield {
      id: `PBES2 parameters: ${label}`,
      run({ J, see }) {
        see('as PBE', () => parametersOf(J, 'PBE', hex(encoded)).getEncoded());
        const parameters = parametersOf(J, 'PBES2', hex(encoded));
        see('toString', () => parameters.toString());
        if (keepsHmac(J)) see('getEncoded', () => parameters.getEncoded());
        see('IV', () => parameters.getParameterSpec(J.PBEParameterSpec).getParameterSpec().getIV());
        see('as an IvParameterSpec', () => parameters.getParameterSpec(J.IvParameterSpec));
      },
    };
  }
  yield {
    id: 'EncryptedPrivateKeyInfo constructors',
    run({ J, see, rng }) {
      const show = (label, ...args) => {
        const info = see(label, () => new J.EncryptedPrivateKeyInfo(...args));
        if (!info) return;
        for (const getter of ['getAlgName', 'getAlgParameters', 'getEncryptedData', 'getEncoded'])
          see(getter, () => info[getter]());
      };
      const names = [
        'pbewithmd5anddes',
        'PBEWithSHA1AndDES',
        'PBES2',
        'AES',
        'DES',
        'RSA',
        'OID.1.2.3',
        '1.x',
        '5.1',
        '',
      ];
      for (const name of [...CIPHERS, ...names]) show(name, name, rng.bytes(2));
      show('no data', 'AES', rng.bytes(0));
      show('null data', 'AES', null);
      show('AES parameters', parametersOf(J, 'AES', new J.IvParameterSpec(rng.bytes(16))), rng.bytes(2));
      show('empty parameters', J.AlgorithmParameters.getInstance(PKCS12[0]), rng.bytes(2));
      const identifiers = [oid('2a03'), `${oid('2a03')}020101`, `${rsadsi('010503')}020101`, `${rsadsi('010503')}0500`];
      for (const each of identifiers) show(each, hex(sequence(sequence(each), octets('01'))));
      show('a third field', hex(sequence(sequence(oid('2a03')), octets('01'), '0500')));
      show('nothing', hex(''));
    },
  };
  for (const name of ['PBEWithMD5AndDES', PKCS12[0], PBES2[5]]) {
    for (const [label, plain] of Object.entries(PRIVATE_KEYS)) {
      yield {
        id: `EncryptedPrivateKeyInfo ${name} ${label}`,
        // See keepsHmac. Java 25 also takes a PrivateKeyInfo that holds no key.
        until: PBES2.includes(name) || label === 'cut short' ? 21 : undefined,
        run({ J, see, rng }) {
          const key = keyOf(J, name, 'secret');
          const sender = cipherFor(J, name, null, ENCRYPT, key, specOf(J, rng));
          const parameters = parametersOf(
            J,
            PBES2.includes(name) ? 'PBES2' : name,
            sender.getParameters().getEncoded(),
          );
          const encoded = see('getEncoded', () =>
            new J.EncryptedPrivateKeyInfo(parameters, sender.doFinal(hex(plain))).getEncoded(),
          );
          const info = new J.EncryptedPrivateKeyInfo(encoded);
          const ready = () => cipherFor(J, name, null, DECRYPT, key, info.getAlgParameters());
          see('by cipher', () => info.getKeySpec(ready()).getEncoded());
          see('its algorithm', () => info.getKeySpec(ready()).getAlgorithm());
          see('by a cipher without init', () => info.getKeySpec(cipherFor(J, name)));
          see('by key', () => info.getKeySpec(key).getEncoded());
          see('by a wrong key', () => info.getKeySpec(keyOf(J, name, 'x')));
          for (const provider of ['SunJCE', 'SUN', 'nobody', '', null])
            see(provider, () => info.getKeySpec(key, provider));
        },
      };
    }
  }
}

export default function* () {
  for (const sha of TRUNCATED) {
    yield {
      id: `PBKDF2 over ${sha}`,
      since: 21,
      run: ({ J, see, rng }) =>
        see('key', () => keyOf(J, `PBKDF2WithHmac${sha}`, 'clé', rng.bytes(8), 9, 520).getEncoded()),
    };
  }
  yield* ciphers();
  yield* macs();
  yield* encodings();
}
