// Further digests, MACs over ciphers, HKDF and the memory-hard derivations.
import { EMPTY, concat, lengthsAround, pieces, utf8 } from '../steps.mjs';

function finished(engine, size) {
  const output = new Uint8Array(size + 2);
  return [engine.doFinal(output, 1), output].join();
}

function feed(engine, data, rng) {
  for (const part of pieces(data, rng)) engine.update(concat(Uint8Array.of(9), part), 1, part.length);
}

const DIGESTS = {
  MD2Digest: () => [[]],
  MD4Digest: () => [[]],
  KeccakDigest: () => [[], [128], [224], [256], [384], [512], [160]],
  SHAKEDigest: () => [[], [256], [224]],
  Blake2bDigest: (rng) => blake2Arguments(rng, 64),
  Blake2sDigest: (rng) => blake2Arguments(rng, 32),
};

function blake2Arguments(rng, longest) {
  const [key, salt, personal] = [longest, longest / 4, longest / 4].map(rng.bytes);
  return [
    ...[0, 8, 12, 168, 8 * longest + 8].map((bits) => [bits]),
    ...[EMPTY, key, rng.bytes(longest + 1)].map((each) => [each]),
    [],
    [key.subarray(0, 5), 21, salt, personal],
    [null, longest, null, personal],
    [null, longest, salt.subarray(1), null],
    [null, longest + 1, null, null],
  ];
}

const overDes =
  (name) =>
  (L, ...args) =>
    new L[name](new L.DESEngine(), ...args);

/** Each with the size of its key, and of its IV. */
const MACS = {
  'CBC-MAC over DES': [overDes('CBCBlockCipherMac'), 8, 8],
  'CBC-MAC over AES': [(L, ...args) => new L.CBCBlockCipherMac(new L.AESEngine(), ...args), 16, 16],
  'algorithm 3 with two keys': [overDes('ISO9797Alg3Mac'), 16, 8],
  'algorithm 3 with three keys': [overDes('ISO9797Alg3Mac'), 24, 8],
};

const PADDED = 'WITHISO7816-4PADDING';
const WIDE = ['AES', 'ARIA', 'CAMELLIA', 'SEED', 'SERPENT', 'SM4', 'Twofish'];

/** The names of BC's MACs, by the sizes of their key and IV. */
const NAMED_MACS = [
  [8, 8, 'DESMAC', 'DES', 'DESMAC64', 'DES64', `DESMAC64${PADDED}`, `DES64${PADDED}`, `DESISO9797ALG1MAC${PADDED}`],
  [16, 8, 'DESEDEMAC', 'DESEDE', 'DESEDE64', `DESEDEMAC64${PADDED}`, `DESEDEISO9797ALG1${PADDED}`],
  [16, 8, 'ISO9797ALG3', 'DESWITHISO9797', 'DESISO9797MAC', `ISO9797ALG3${PADDED}`, `ISO9797ALG3MAC${PADDED}`],
  [16, 12, 'AESGMAC', ...WIDE.map((cipher) => `${cipher}-GMAC`)],
  [32, 16, 'POLY1305', 'POLY1305AES', ...WIDE.map((cipher) => `POLY1305-${cipher}`)],
  [200, 8, 'HMAC-MD2', 'HMAC/MD4', 'HMACKECCAK224', 'HMAC-KECCAK288'],
];

const NAMED_DIGESTS = {
  SUN: ['MD2', '1.2.840.113549.2.2', 'MD4', 'SHAKE128', 'SHAKE256-512', '2.16.840.1.101.3.4.2.11'],
  BC: [
    ...['md2', '1.2.840.113549.2.4', 'SHAKE128-256', 'SHAKE256', 'OID.2.16.840.1.101.3.4.2.12', 'KECCAK-128'],
    ...[224, 256, 288, 384, 512].map((bits) => `KECCAK-${bits}`),
    ...[160, 256, 384, 512].flatMap((bits) => [`BLAKE2B-${bits}`, `1.3.6.1.4.1.1722.12.2.1.${bits / 32}`]),
    ...[128, 160, 224, 256].flatMap((bits) => [`BLAKE2S-${bits}`, `1.3.6.1.4.1.1722.12.2.2.${bits / 32}`]),
  ],
};

function seeded(J) {
  const random = J.SecureRandom.getInstance('SHA1PRNG');
  random.setSeed(1);
  return random;
}

const CASES = {
  'digests by name'({ J, see, rng }) {
    for (const [provider, names] of Object.entries(NAMED_DIGESTS)) {
      for (const name of names) {
        see(`${provider} ${name}`, () => {
          const digest = J.MessageDigest.getInstance(name, provider);
          digest.update(rng.bytes(150));
          return [
            digest.getAlgorithm(),
            digest.getDigestLength(),
            digest.clone().digest(),
            digest.digest(EMPTY),
          ].join();
        });
      }
    }
  },
  'SHAKE of any length'({ L, see, rng }) {
    const [digest, output] = [new L.SHAKEDigest(256), new Uint8Array(400)];
    feed(digest, rng.bytes(300), rng);
    see('doOutput', () => [digest.doOutput(output, 0, 3), digest.doOutput(output, 3, 150), output].join());
    see('more input', () => digest.update(1));
    see('a copy', () => finished(new L.SHAKEDigest(digest), 64));
    see('doFinal', () => [digest.doFinal(output, 153, 200), output].join());
    see('afresh', () => finished(digest, 64));
  },
  'BLAKE2 after clearKey'({ L, see, rng }) {
    const digest = new L.Blake2bDigest(rng.bytes(9), 20, rng.bytes(16), null);
    digest.clearKey();
    digest.clearSalt();
    digest.reset();
    see('hash', () => finished(digest, 20));
  },
  'MD2 and MD4 with RSA'({ J, see, rng }) {
    const [p, q] = [2n ** 521n - 1n, 2n ** 127n - 1n];
    const key = J.KeyFactory.getInstance('RSA').generatePrivate(new J.RSAPrivateKeySpec(p * q, 65537n));
    for (const provider of ['SunRsaSign', 'BC']) {
      for (const name of ['MD2withRSA', '1.2.840.113549.1.1.2', 'MD4withRSA', '1.2.840.113549.1.1.3', 'MD2/RSA']) {
        see(`${provider} ${name}`, () => {
          const signature = J.Signature.getInstance(name, provider);
          signature.initSign(key);
          signature.update(rng.bytes(20));
          return signature.sign();
        });
      }
    }
  },
  'MACs by name'({ J, see, rng }) {
    for (const [keyLength, ivLength, ...names] of NAMED_MACS) {
      for (const name of names) {
        const key = new J.SecretKeySpec(rng.bytes(keyLength), 'any');
        const [iv, shortIv] = [ivLength, 5].map((length) => [new J.IvParameterSpec(rng.bytes(length))]);
        const shortKey = new J.SecretKeySpec(rng.bytes(5), 'any');
        for (const args of [[key], [key, ...iv], [key, ...shortIv], [shortKey], [shortKey, ...iv]]) {
          const mac = J.Mac.getInstance(name, 'BC');
          see(`${name} ${mac.getMacLength()}`, () => (mac.init(...args), mac.doFinal(rng.bytes(37))));
          see('again', () => mac.doFinal(EMPTY));
        }
        see('a key', () => {
          const generator = J.KeyGenerator.getInstance(name.replace(/^(DES|ISO).*/, 'AES'), 'BC');
          generator.init(seeded(J));
          const made = generator.generateKey();
          return [made.getAlgorithm(), made.getEncoded()].join();
        });
      }
    }
  },
  GMac({ L, see, rng }) {
    for (const bits of [32, 96, 128]) {
      const mac = new L.GMac(new L.GCMBlockCipher(new L.AESEngine()), bits);
      const key = new L.KeyParameter(rng.bytes(16));
      see(`${mac.getAlgorithmName()} ${mac.getMacSize()} without a nonce`, () => mac.init(key));
      for (const length of [0, 17, 70_000]) {
        const parameters = new L.ParametersWithIV(length === 17 ? null : key, rng.bytes(length ? 12 : 20));
        mac.init(parameters);
        feed(mac, rng.bytes(length), rng);
        see('code', () => finished(mac, bits / 8));
        see('once more', () => finished(mac, bits / 8));
        see('the same nonce', () => mac.init(parameters));
      }
    }
  },
  Poly1305({ L, see, rng }) {
    for (const key of [rng.bytes(32), new Uint8Array(32).fill(255)].map((bytes) => new L.KeyParameter(bytes))) {
      const [bare, withAes] = [new L.Poly1305(), new L.Poly1305(new L.AESEngine())];
      bare.init(key);
      withAes.init(new L.ParametersWithIV(key, rng.bytes(16)));
      for (const mac of [bare, withAes]) {
        for (const data of [...lengthsAround(16).map(rng.bytes), new Uint8Array(47).fill(255)]) {
          feed(mac, data, rng);
          see(`${mac.getAlgorithmName()} ${data.length}`, () => finished(mac, 16));
        }
      }
      see('a short output', () => bare.doFinal(new Uint8Array(16), 1));
    }
    see('a narrow cipher', () => new L.Poly1305(new L.DESEngine()));
  },
  HKDF({ L, see, rng }) {
    const { HKDFParameters } = L;
    const [material, salt, info] = [22, 200, 5].map(rng.bytes);
    for (const digest of [new L.SHA1Digest(), new L.SHA512Digest(), new L.Blake2sDigest()]) {
      const generator = new L.HKDFBytesGenerator(digest);
      for (const parameters of [
        new HKDFParameters(material, salt, info),
        new HKDFParameters(EMPTY, EMPTY, null),
        HKDFParameters.skipExtractParameters(material, info),
        HKDFParameters.defaultParameters(material),
      ]) {
        see('parameters', () =>
          ['getIKM', 'getSalt', 'getInfo', 'skipExtract'].map((name) => parameters[name]()).join('|'),
        );
        generator.init(parameters);
        for (const length of [0, 7, digest.getDigestSize() - 7, 130]) {
          const output = new Uint8Array(length + 1);
          see('bytes', () => [generator.generateBytes(output, 1, length), output].join());
        }
      }
      const rest = new Uint8Array(254 * digest.getDigestSize() - 130);
      see('to the end', () => (generator.generateBytes(rest, 0, rest.length), rest.slice(-9)));
      see('past the end', () => generator.generateBytes(rest, 0, 1));
    }
    see('no key material', () => new HKDFParameters(null, salt, info));
  },
  scrypt({ J, L, see, rng }) {
    const costs = [
      [2, 1, 1],
      [16, 3, 2],
      [64, 8, 1],
      [1, 8, 1],
      [12, 1, 1],
      [65536, 1, 1],
      [4, 0, 1],
      [4, 1, 0],
    ];
    for (const [cost, size] of [...costs.map((each) => [each, 77]), [[4, 1, 1], 0], [[4, 1, 1], 7]]) {
      see(`${cost} ${size}`, () => L.SCrypt.generate(rng.bytes(rng.int(3)), rng.bytes(rng.int(3)), ...cost, size));
      for (const [password, salt] of [
        ['päss', rng.bytes(8)],
        ['', EMPTY],
        ['a', null],
      ]) {
        if (size === 0 && password !== 'päss') continue;
        see('by name', () => {
          const factory = J.SecretKeyFactory.getInstance('1.3.6.1.4.1.11591.4.11', 'BC');
          const key = factory.generateSecret(new J.ScryptKeySpec(password, salt, ...cost, size));
          return [key.getAlgorithm(), key.getFormat(), key.getEncoded()].join();
        });
      }
    }
    see('another spec', () => J.SecretKeyFactory.getInstance('SCRYPT').generateSecret(new J.PBEKeySpec('a')));
  },
  Argon2({ L, see, rng }) {
    const derive = (builder, password, length) => {
      const [generator, output] = [new L.Argon2BytesGenerator(), new Uint8Array(length + 1)];
      generator.init(builder.build());
      return [generator.generateBytes(password, output, 1, length), output].join();
    };
    for (let i = 0; i < 24; i++) {
      const builder = new L.Argon2Parameters.Builder(i % 3)
        .withVersion(rng.pick([0x10, 0x13]))
        .withMemoryAsKB(rng.pick([1, 7, 16, 37, 64]))
        .withParallelism(rng.pick([1, 1, 2, 3, 3, 0]))
        .withIterations(rng.pick([1, 1, 2, 3, 3, 0]))
        .withSalt(rng.pick([null, rng.bytes(4), rng.bytes(16)]))
        .withSecret(rng.pick([null, rng.bytes(5)]))
        .withAdditional(rng.pick([null, rng.bytes(5)]));
      see(`case ${i}`, () => derive(builder, rng.pick([EMPTY, 'päss']), rng.pick([3, 4, 32, 64, 65, 96, 130])));
    }
    const builder = new L.Argon2Parameters.Builder();
    const getters = ['Type', 'Version', 'Memory', 'Lanes', 'Iterations', 'Salt'];
    see('defaults', () => getters.map((name) => builder.build()[`get${name}`]()).join());
    builder.withIterations(1).withMemoryPowOfTwo(10);
    see('more than one block of addresses', () => derive(builder, 'a', 8));
    builder.withMemoryAsKB(8);
    for (const name of ['ASCII', 'UTF8', 'PKCS12']) {
      see(name, () => derive(builder.withCharToByteConverter(L.PasswordConverter[name]), 'pä€', 8));
    }
  },
  bcrypt({ L: { BCrypt, OpenBSDBCrypt }, see, rng }) {
    const salt = rng.bytes(16);
    see('passwordToByteArray', () => BCrypt.passwordToByteArray('pä'));
    for (const length of [0, 5, 72, 73]) see(`${length} bytes`, () => BCrypt.generate(rng.bytes(length), salt, 4));
    for (const password of ['', 'é'.repeat(36), rng.bytes(71), rng.bytes(80)]) {
      see('a string', () => OpenBSDBCrypt.generate(password, salt, 4));
    }
    for (const generate of [BCrypt.generate, OpenBSDBCrypt.generate]) {
      for (const args of [
        [salt, 3],
        [salt, 32],
        [salt.subarray(1), 4],
        [null, 4],
      ])
        see('refused', () => generate(utf8('a'), ...args));
    }
    for (const version of ['2', '2a', '2x', '2z']) {
      const hash = see(version, () => OpenBSDBCrypt.generate(version, 'pä', salt, 4));
      if (hash) see('checked', () => ['pä', 'pa'].map((each) => OpenBSDBCrypt.checkPassword(hash, each)).join());
    }
    const hash = OpenBSDBCrypt.generate('pä', salt, 4);
    for (const [at, text] of [
      [0, 'x'],
      [1, '1'],
      [2, 'c'],
      [3, '.'],
      [4, 'x'],
      [5, '3'],
      [6, '.'],
      [9, '+'],
      [40, '+'],
      [59, ''],
    ]) {
      see(`changed at ${at}`, () => OpenBSDBCrypt.checkPassword(hash.slice(0, at) + text + hash.slice(at + 1), 'pä'));
    }
  },
};

function* digestCases() {
  for (const [name, argumentsOf] of Object.entries(DIGESTS)) {
    yield [
      name,
      ({ L, see, rng }) => {
        for (const args of argumentsOf(rng)) {
          const digest = see(`new ${args}`, () => new L[name](...args));
          if (!digest) continue;
          const [size, block] = [digest.getDigestSize(), digest.getByteLength()];
          see('facts', () => [digest.getAlgorithmName(), size, block].join());
          for (const length of [0, block - 1, block, 5000]) {
            feed(digest, rng.bytes(length), rng);
            const copy = new L[name](digest);
            see(`${length} bytes`, () => finished(digest, size));
            if (!name.startsWith('Blake')) see('a copy', () => (copy.update(-1), finished(copy, size)));
          }
        }
      },
    ];
  }
}

function* macCases() {
  for (const [id, [create, keyLength, ivLength]] of Object.entries(MACS)) {
    yield [
      id,
      ({ L, see, rng }) => {
        const paddings = ['ISO7816d4', 'PKCS7', 'TBC', 'ZeroByte'].map((name) => new L[`${name}Padding`]());
        for (const args of [[], [24], [64, null], [paddings[0]], ...paddings.map((padding) => [64, padding])]) {
          const mac = create(L, ...args);
          const key = new L.KeyParameter(rng.bytes(keyLength));
          for (const parameters of [key, new L.ParametersWithIV(key, rng.bytes(ivLength)), key]) {
            mac.init(parameters);
            for (const length of [0, 1, ivLength, 3 * ivLength + 5, 20 * ivLength]) {
              feed(mac, rng.bytes(length), rng);
              see(`${mac.getAlgorithmName()} ${length}`, () => finished(mac, mac.getMacSize()));
            }
          }
          see('a short IV', () => mac.init(new L.ParametersWithIV(key, rng.bytes(3))));
        }
        see('an odd size', () => create(L, 12));
      },
    ];
  }
}

export default function* () {
  for (const [id, run] of [...Object.entries(CASES), ...digestCases(), ...macCases()]) yield { id, bc: true, run };
}
