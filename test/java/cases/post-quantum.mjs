// ML-KEM and ML-DSA. From a seeded source both sides draw the same keys, encapsulations and signatures.
import { exerciseKem } from '../kem-steps.mjs';
import { seeded } from '../rsa-steps.mjs';
import { EMPTY, concat, der, flipBit, hex, pieces, releaseOf } from '../steps.mjs';

const SETS = { 'ML-KEM': [512, 768, 1024], 'ML-DSA': [44, 65, 87] };
const setsOf = (family) => SETS[family].map((size) => `${family}-${size}`);
const familyOf = (name) => name.slice(0, 6).toUpperCase();
const settingOf = (name) => `jdk.${familyOf(name).replace('-', '').toLowerCase()}.pkcs8.encoding`;

function pairOf(J, name, random) {
  const generator = J.KeyPairGenerator.getInstance(familyOf(name));
  generator.initialize(new J.NamedParameterSpec(name), random);
  return generator.generateKeyPair();
}

/** Runs `action` while private keys are written in one of their three forms. */
function inForm(J, name, form, action) {
  J.Security.setProperty(settingOf(name), form);
  try {
    return action();
  } finally {
    J.Security.setProperty(settingOf(name), 'seed');
  }
}

/** Signs or decapsulates, so that the result depends on all of a private key. */
function use(J, key, rng) {
  if (key.getAlgorithm() === 'ML-DSA') {
    const signer = J.Signature.getInstance('ML-DSA');
    signer.initSign(key, seeded(J, rng));
    return signer.sign();
  }
  const receiver = J.KEM.getInstance('ML-KEM').newDecapsulator(key);
  return receiver.decapsulate(rng.bytes(receiver.encapsulationSize())).getEncoded();
}

function* keys(family) {
  const [small, middle] = setsOf(family);
  const stranger = family === 'ML-KEM' ? 'ML-DSA-44' : 'ML-KEM-512';
  yield {
    id: `${family} generators`,
    run({ J, see, rng }) {
      for (const name of [family, small.toLowerCase()]) {
        const generator = J.KeyPairGenerator.getInstance(name);
        const draw = (...args) => (generator.initialize(...args), generator.generateKeyPair().getPublic().getEncoded());
        see(
          name,
          () => `${generator.getProvider().getName()} ${generator.generateKeyPair().getPublic().getEncoded().length}`,
        );
        for (const set of [small.toLowerCase(), middle, family, stranger]) {
          see(set, () => draw(new J.NamedParameterSpec(set), seeded(J, rng)));
        }
        for (const size of [-1, 0, SETS[family][0]]) see(`size ${size}`, () => draw(size, seeded(J, rng)));
        see('another spec', () => draw(new J.IvParameterSpec(EMPTY)));
      }
    },
  };
  yield {
    id: `${family} factories`,
    run({ J, see, rng }) {
      const pairs = [small, middle, stranger].map((name) => pairOf(J, name, seeded(J, rng)));
      for (const factory of [family, small].map((name) => J.KeyFactory.getInstance(name))) {
        for (const key of pairs.flatMap((pair) => [pair.getPublic(), pair.getPrivate()])) {
          see('the key', () => `${key.getAlgorithm()} ${key.getFormat()}`);
          if (releaseOf(J) >= 25) see('getParams', () => key.getParams().getName());
          for (const Spec of [J.X509EncodedKeySpec, J.PKCS8EncodedKeySpec]) {
            see('generatePublic', () => factory.generatePublic(new Spec(key.getEncoded())).equals(key));
            see('generatePrivate', () => factory.generatePrivate(new Spec(key.getEncoded())).equals(key));
            see('getKeySpec', () => factory.getKeySpec(key, Spec).getEncoded());
          }
          see('as any encoding', () => factory.getKeySpec(key, J.EncodedKeySpec).getFormat());
          const raw = see('RAW', () => factory.getKeySpec(key, J.EncodedKeySpec));
          see('its bytes', () => raw?.getEncoded());
          if (raw)
            see('from RAW', () =>
              factory[key.getFormat() === 'X.509' ? 'generatePublic' : 'generatePrivate'](raw).equals(key),
            );
          see('as numbers', () => factory.getKeySpec(key, J.RSAPublicKeySpec));
          see('translateKey', () => factory.translateKey(key).getEncoded());
        }
        see('a secret key', () => factory.translateKey(new J.SecretKeySpec(rng.bytes(32), 'AES')));
      }
    },
  };
  for (const name of setsOf(family)) {
    yield {
      id: `${name} private keys in each form`,
      run({ J, see, rng }) {
        const factory = J.KeyFactory.getInstance(name);
        for (const form of ['seed', 'expandedKey', 'BOTH']) {
          const encoded = see(form, () =>
            inForm(J, name, form, () => pairOf(J, name, seeded(J, rng)).getPrivate().getEncoded()),
          );
          const key = factory.generatePrivate(new J.PKCS8EncodedKeySpec(encoded));
          see('getEncoded', () => key.getEncoded());
          see('use', () => use(J, key, rng));
          if (name !== small) continue;
          see('getKeySpec', () => factory.getKeySpec(key, J.PKCS8EncodedKeySpec).getEncoded());
          for (const other of ['seed', 'expandedkey', 'both', 'none']) {
            see(`as ${other}`, () => inForm(J, name, other, () => factory.translateKey(key).getEncoded()));
          }
        }
        see('an unknown form', () => inForm(J, name, 'none', () => pairOf(J, name, seeded(J, rng))));
      },
    };
  }
  yield {
    id: `${family} odd keys`,
    run({ J, see, rng }) {
      const factory = J.KeyFactory.getInstance(family);
      const pair = inForm(J, family, 'both', () => pairOf(J, small, seeded(J, rng)));
      const [spki, pkcs8] = [pair.getPublic().getEncoded(), pair.getPrivate().getEncoded()];
      const [oid, raw, seedSize] = [spki.subarray(6, 17), spki.subarray(22), pkcs8[29]];
      const [seed, expanded] = [pkcs8.subarray(30, 30 + seedSize), pkcs8.subarray(34 + seedSize)];
      const info = (key, parameters = EMPTY, version = '020100', ...rest) =>
        der(0x30, hex(version), der(0x30, oid, parameters), der(4, key), ...rest);
      const both = (...parts) => der(0x30, ...parts.map((part) => der(4, part)));
      const privateKeys = {
        'a bare seed': info(seed),
        'a seed in an octet string': info(der(4, seed)),
        'a short seed': info(der(0x80, seed.subarray(1))),
        'a bare expanded key': info(expanded),
        'a short expanded key': info(der(4, expanded.subarray(1))),
        'a changed start': info(der(4, flipBit(expanded, 0))),
        'a changed hash': info(der(4, flipBit(expanded, family === 'ML-KEM' ? -40 : 70))),
        'a changed end': info(der(4, flipBit(expanded, -1))),
        'halves that disagree': info(both(seed, flipBit(expanded, -1))),
        'a third part': info(both(seed, expanded, EMPTY)),
        'a byte after the seed': info(concat(der(0x80, seed), hex('00'))),
        NULL: info(der(0x80, seed), hex('0500')),
        parameters: info(der(0x80, seed), hex('020101')),
        attributes: info(der(0x80, seed), EMPTY, '020100', hex('a00b300906022a033103020107')),
        'its public key': info(der(0x80, seed), EMPTY, '020101', der(0x81, hex('00'), raw)),
        'version 3': info(der(0x80, seed), EMPTY, '020102'),
        'a byte after it': concat(info(der(0x80, seed)), hex('00')),
        nothing: info(EMPTY),
      };
      for (const [label, encoded] of Object.entries(privateKeys)) {
        const key = see(label, () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(encoded)));
        if (!key) continue;
        see('getEncoded', () => key.getEncoded());
        see('use', () => use(J, key, rng));
      }
      const subject = (key, parameters = EMPTY) => der(0x30, der(0x30, oid, parameters), der(3, hex('00'), key));
      const publicKeys = {
        short: subject(raw.subarray(1)),
        'all ones': subject(new Uint8Array(raw).fill(255)),
        NULL: subject(raw, hex('0500')),
        parameters: subject(raw, hex('020101')),
        'a byte after it': concat(spki, hex('00')),
      };
      for (const [label, encoded] of Object.entries(publicKeys)) {
        const key = see(label, () => factory.generatePublic(new J.X509EncodedKeySpec(encoded)));
        if (!key) continue;
        see('getEncoded', () => key.getEncoded());
        see('use', () =>
          family === 'ML-KEM'
            ? J.KEM.getInstance(family).newEncapsulator(key)
            : J.Signature.getInstance(family).initVerify(key),
        );
      }
    },
  };
}

function* encapsulations() {
  for (const name of setsOf('ML-KEM')) {
    yield {
      id: `${name} encapsulates`,
      run({ J, see, rng }) {
        const pair = pairOf(J, name, seeded(J, rng));
        for (const other of setsOf('ML-KEM')) {
          see(`to ${other}`, () => J.KEM.getInstance(other).newEncapsulator(pair.getPublic()));
          see(`by ${other}`, () => J.KEM.getInstance(other).newDecapsulator(pair.getPrivate()));
        }
        exerciseKem(J, 'ML-KEM', pair, { see, rng });
      },
    };
  }
}

function* signatures() {
  for (const name of setsOf('ML-DSA')) {
    yield {
      id: `${name} signs`,
      run({ J, see, rng }) {
        const pair = pairOf(J, name, seeded(J, rng));
        const [signature, data] = [J.Signature.getInstance('ML-DSA'), rng.bytes(300)];
        signature.initSign(pair.getPrivate(), seeded(J, rng));
        pieces(data, rng).forEach((piece) => signature.update(piece));
        const signed = see('sign', () => signature.sign());
        signature.initVerify(pair.getPublic());
        const others = {
          right: signed,
          changed: flipBit(signed, 0),
          'bad hints': new Uint8Array(signed).fill(255, -4),
          short: signed.subarray(1),
          long: concat(signed, hex('00')),
          'right again': signed,
        };
        for (const [label, each] of Object.entries(others))
          see(label, () => (signature.update(data), signature.verify(each)));
        for (let at = -1; at > -100; at -= 7) see(`hint ${at}`, () => signature.verify(flipBit(signed, at)));
        see('another message', () => signature.verify(signed));
        for (const other of setsOf('ML-DSA')) {
          see(`initSign of ${other}`, () => J.Signature.getInstance(other).initSign(pair.getPrivate()));
          see(`initVerify of ${other}`, () => J.Signature.getInstance(other).initVerify(pair.getPublic()));
        }
        see('no parameters', () => signature.setParameter(null));
        see('parameters', () => signature.setParameter(new J.NamedParameterSpec(name)));
        see('getParameters', () => signature.getParameters());
        see('a key of ML-KEM', () => signature.initVerify(pairOf(J, 'ML-KEM-512', seeded(J, rng)).getPublic()));
      },
    };
  }
}

export default function* () {
  yield* keys('ML-KEM');
  yield* keys('ML-DSA');
  yield* encapsulations();
  yield* signatures();
}
