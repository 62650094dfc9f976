// IESEngine and its derivations, the factories that write keys, the digest classes and Strings.
import { EMPTY, flipBit, hex, utf8 } from '../steps.mjs';

const scalar = (rng) => BigInt(`0x${Buffer.from(rng.bytes(31)).toString('hex')}`);

function pairOn(L, domain, rng) {
  const d = scalar(rng);
  return [new L.ECPrivateKeyParameters(d, domain), new L.ECPublicKeyParameters(domain.getG().multiply(d), domain)];
}

function engineOf(L, kdf, cipher) {
  const parts = [new L.ECDHBasicAgreement(), new L[kdf](new L.SHA256Digest()), new L.HMac(new L.SHA1Digest())];
  return new L.IESEngine(...parts, ...(cipher ? [cipher] : []));
}

const CIPHERS = {
  'a mask': () => undefined,
  ECB: (L) => new L.PaddedBufferedBlockCipher(new L.AESEngine()),
  CBC: (L) => new L.PaddedBufferedBlockCipher(new L.CBCBlockCipher(new L.AESEngine())),
  CTR: (L) => new L.BufferedBlockCipher(new L.SICBlockCipher(new L.AESEngine())),
};

function* engines() {
  for (const kdf of ['KDF1BytesGenerator', 'KDF2BytesGenerator', 'ConcatenationKDFGenerator']) {
    yield {
      id: kdf,
      run({ L, see, rng }) {
        const [generator, output] = [new L[kdf](new L.SHA1Digest()), rng.bytes(50)];
        for (const info of [kdf.startsWith('KDF') ? null : EMPTY, rng.bytes(7)]) {
          generator.init(new L.KDFParameters(rng.bytes(32), info));
          for (const length of [0, 20, 45, 46])
            see(`${length} bytes`, () => generator.generateBytes(output, 5, length));
          see('output', () => output);
        }
      },
    };
    for (const [name, cipher] of Object.entries(CIPHERS)) {
      yield {
        id: `static keys with ${kdf} and ${name}`,
        run({ L, see, rng }) {
          const domain = new L.ECDomainParameters(L.SECNamedCurves.getByName('secp256r1'));
          const [[a, bigA], [b, bigB]] = [pairOn(L, domain, rng), pairOn(L, domain, rng)];
          const settings = new L.IESWithCipherParameters(rng.bytes(4), rng.bytes(3), 160, 256);
          const parameters = /^C/.test(name) ? new L.ParametersWithIV(settings, rng.bytes(16).fill(0, 8)) : settings;
          const [sender, recipient] = [engineOf(L, kdf, cipher(L)), engineOf(L, kdf, cipher(L))];
          sender.init(true, a, bigB, parameters);
          recipient.init(false, b, bigA, parameters);
          for (const message of [EMPTY, rng.bytes(16), rng.bytes(41)]) {
            const sealed = see('sealed', () => sender.processBlock(message, 0, message.length));
            for (const data of [sealed, flipBit(sealed, 3), sealed.subarray(0, 19)])
              see('opened', () => recipient.processBlock(data, 0, data.length));
          }
        },
      };
    }
  }
}

const CASES = {
  "the engine opens what the provider's ECIES sealed"({ L, peer, see, rng }) {
    const domain = new L.ECDomainParameters(L.SECNamedCurves.getByName('secp256k1'));
    const [secret, open] = pairOn(L, domain, rng);
    const encoded = L.SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(open).getEncoded();
    const cipher = peer.Cipher.getInstance('ECIES', 'BC');
    cipher.init(1, peer.KeyFactory.getInstance('EC', 'BC').generatePublic(new peer.X509EncodedKeySpec(encoded)));
    const sealed = cipher.doFinal(utf8('with a fresh key'));
    const engine = new L.IESEngine(
      new L.ECDHBasicAgreement(),
      new L.KDF2BytesGenerator(new L.SHA1Digest()),
      new L.HMac(new L.SHA1Digest()),
    );
    engine.init(secret, new L.IESParameters(null, null, 128), new L.ECIESPublicKeyParser(domain));
    for (const data of [sealed, flipBit(sealed, 9), sealed.subarray(1, 30), sealed.subarray(0, 70), EMPTY])
      see('opened', () => engine.processBlock(data, 0, data.length));
  },
  'keys to their structures'({ L, see, rng }) {
    const curve = L.SECNamedCurves.getByName('secp256r1');
    const named = new L.ECNamedDomainParameters(L.SECNamedCurves.getOID('secp256r1'), curve);
    const raw = { Ed25519: 32, Ed448: 57, X25519: 32, X448: 56 };
    const [p, q] = [(1n << 521n) - 1n, (1n << 607n) - 1n];
    const pairs = [
      ...[named, new L.ECDomainParameters(curve)].map((domain) => pairOn(L, domain, rng)),
      ...Object.entries(raw).map(([name, size]) => {
        const secret = new L[`${name}PrivateKeyParameters`](rng.bytes(size), 0);
        return [secret, secret.generatePublicKey()];
      }),
      [
        new L.RSAPrivateCrtKeyParameters(p * q, 65537n, 7n, p, q, 5n, 3n, 2n),
        new L.RSAKeyParameters(false, p * q, 65537n),
      ],
    ];
    for (const [secret, open] of pairs) {
      see('private', () => L.PrivateKeyInfoFactory.createPrivateKeyInfo(secret).getEncoded());
      see('public', () => L.SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(open).getEncoded());
    }
    see('wrong half', () => L.PrivateKeyInfoFactory.createPrivateKeyInfo(pairs[0][1]));
  },
  'digests as classes'({ B, see }) {
    const classes = {
      Keccak: ['Digest224', 'Digest256', 'Digest288', 'Digest384', 'Digest512'],
      SHA3: ['Digest224', 'Digest256', 'Digest384', 'Digest512'],
      Blake2b: ['Blake2b160', 'Blake2b256', 'Blake2b384', 'Blake2b512'],
      RIPEMD160: ['Digest'],
      SHA256: ['Digest'],
      SM3: ['Digest'],
    };
    for (const [family, names] of Object.entries(classes)) {
      for (const name of names) {
        const digest = new B[family][name]();
        see(digest.getAlgorithm(), () => digest.digest(utf8('abc')));
      }
    }
    for (const bits of [256, 100]) see('by size', () => new B.Keccak.DigestKeccak(bits).digest());
  },
  Strings({ L, see }) {
    for (const name of ['toByteArray', 'toUTF8ByteArray', 'toUpperCase', 'toLowerCase'])
      for (const text of ['', 'aZé中😀', 'a\ud83d']) see(name, () => L.Strings[name](text)?.length);
    for (const name of ['toByteArray', 'toUTF8ByteArray', 'toUpperCase', 'toLowerCase'])
      see(name, () => L.Strings[name]('aZéÉ中'));
    for (const name of ['fromByteArray', 'fromUTF8ByteArray'])
      for (const text of ['', '61c3a9', 'efbbbf61', 'efbfbd', 'c3', 'c080', 'eda080'])
        see(name, () => L.Strings[name](hex(text)));
  },
};

export default function* () {
  yield* engines();
  for (const [id, run] of Object.entries(CASES)) yield { id, bc: true, crosses: id.includes('provider'), run };
}
