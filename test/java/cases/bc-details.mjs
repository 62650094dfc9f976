// The BC provider off the beaten path: odd names, parameters and their encodings, short buffers, and every key wrap.
import { DECRYPT, EMPTY, ENCRYPT, SECRET_KEY, UNWRAP, WRAP, cipherFor, feed, flipBit } from '../steps.mjs';

const story = (id, run) => ({ id, bc: true, run });
const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));

function seeded(J, seed) {
  const random = J.SecureRandom.getInstance('SHA1PRNG');
  random.setSeed(seed);
  return random;
}

const STREAM_MODES = ['CFB', 'CFB8', 'CFB24', 'OFB', 'OFB16', 'CTR', 'SIC'];
const MODES = ['ECB', 'CBC', 'CTS', ...STREAM_MODES];
const UNKNOWN_MODES = ['CFB7', 'OFB136', 'CBC8', 'PCBC', 'NONE'];
const PADDINGS = [
  'NoPadding',
  'PKCS7Padding',
  'WithCTS',
  'X9.23Padding',
  'ISO10126-2Padding',
  'ISO9797-1Padding',
  'TBCPadding',
  'ZeroBytePadding',
  'NopePadding',
];

/** The transformations that BC is meant to refuse. They share a case, so that every other one gets to encrypt. */
const isRefused = (name, mode, padding) =>
  UNKNOWN_MODES.includes(mode) ||
  padding === 'NopePadding' ||
  (padding === 'WithCTS' && STREAM_MODES.includes(mode)) ||
  (name === 'DESede' && mode === 'SIC');

const BLOCK_CIPHERS =
  'AES ARIA Blowfish Camellia CAST5 DES DESede IDEA RC2 Rijndael SEED Serpent SM4 Twofish XTEA'.split(' ');
const WRAPS =
  'AESWrap AESKWP AESRFC5649Wrap ARIAWrap ARIAWrapPad CamelliaWrap SEEDWrap DESedeWrap RC2Wrap AESRFC3211Wrap DESedeRFC3211Wrap'.split(
    ' ',
  );
const OIDS = [
  '2.16.840.1.101.3.4.1.1/EAX/NoPadding',
  ...[1, 22, 43, 4].map((number) => `2.16.840.1.101.3.4.1.${number}`),
  ...[1, 7, 13, 4].map((number) => `1.2.410.200046.1.1.${number}`),
  ...[1, 2, 23, 44].map((number) => `1.3.6.1.4.1.11591.13.2.${number}`),
  '1.2.840.113549.3.7',
  'OID.1.2.840.113549.3.7',
  '1.2.410.200004.1.4',
  '1.2.392.200011.61.1.1.1.3',
  '1.3.6.1.4.1.3029.1.1.2',
];

export default function* () {
  for (const name of ['AES', 'DESede']) {
    yield story(`${name} with the modes and paddings that are refused`, ({ J, see }) => {
      for (const mode of [...MODES, ...UNKNOWN_MODES]) {
        for (const padding of PADDINGS.filter((each) => isRefused(name, mode, each)))
          see(`${mode}/${padding}`, () => J.Cipher.getInstance(`${name}/${mode}/${padding}`, 'BC'));
      }
    });
    for (const mode of MODES) {
      for (const padding of PADDINGS.filter((each) => !isRefused(name, mode, each))) {
        const transformation = `${name}/${mode}/${padding}`;
        yield story(`${transformation} with a drawn IV`, (context) => {
          const { J, see, rng } = context;
          const key = new J.SecretKeySpec(rng.bytes(16), 'any label');
          const sender = cipherFor(J, transformation, 'BC', ENCRYPT, key, seeded(J, rng.bytes(8)));
          see('getBlockSize', () => sender.getBlockSize());
          see('getIV', () => sender.getIV());
          for (const length of [48, 37]) {
            const sealed = feed(sender, rng.bytes(length), context);
            if (!sealed) return;
            feed(cipherFor(J, transformation, 'BC', DECRYPT, key, sender.getParameters()), sealed, context);
          }
        });
      }
    }
  }
  for (const transformation of [
    'AES',
    'AES/ECB/NoPadding',
    'AES/CBC/NoPadding',
    'AES/CTR/NoPadding',
    'DESede/CTR/NoPadding',
    'AES/OFB/NoPadding',
    'RC2/CBC/NoPadding',
    'Salsa20',
    'ChaCha/NONE/NoPadding',
    'ChaCha20/ECB/NoPadding',
    'RC4',
  ]) {
    yield story(`${transformation} with each kind of parameters`, ({ J, see, rng }) => {
      const key = new J.SecretKeySpec(rng.bytes(transformation.includes('20/') ? 32 : 16), 'AES');
      const specs = [0, 3, 4, 7, 8, 12, 16, 17].map((length) => new J.IvParameterSpec(rng.bytes(length)));
      specs.push(new J.GCMParameterSpec(128, rng.bytes(16)), new J.ChaCha20ParameterSpec(rng.bytes(12), 1));
      if (transformation.startsWith('RC2'))
        specs.push(new J.RC2ParameterSpec(40, rng.bytes(8)), new J.RC2ParameterSpec(40));
      for (const spec of [...specs, null]) {
        const cipher = see('init', () => cipherFor(J, transformation, 'BC', DECRYPT, key, spec));
        if (!cipher) continue;
        see('getIV', () => cipher.getIV());
        see('doFinal', () => cipher.doFinal(rng.bytes(32)));
        see('again', () => cipher.doFinal(rng.bytes(32)));
        see('updateAAD', () => cipher.updateAAD(rng.bytes(1)));
      }
    });
  }
  for (const name of [...BLOCK_CIPHERS, 'Salsa20', 'XSalsa20', 'ChaCha', 'ChaCha7539', 'ARC4']) {
    yield story(`${name} key sizes`, ({ J, see, rng }) => {
      for (const length of [1, 4, 7, 8, 9, 16, 20, 24, 32, 40, 57, 129]) {
        const key = new J.SecretKeySpec(rng.bytes(length), name);
        see(`${length}`, () =>
          cipherFor(J, name, 'BC', ENCRYPT, key, null, seeded(J, rng.bytes(4))).doFinal(rng.bytes(3)),
        );
        see('without parameters', () => cipherFor(J, name, 'BC', ENCRYPT, key));
      }
    });
    // BouncyCastle has no AlgorithmParameters of these names.
    if (name === 'ARC4' || name === 'ChaCha') continue;
    yield story(`${name} parameters`, ({ J, see, rng }) => {
      const blank = () => J.AlgorithmParameters.getInstance(name, 'BC');
      const parameters = blank();
      parameters.init(new J.IvParameterSpec(rng.bytes(8)));
      for (const format of [[], ['RAW'], ['ASN.1']]) {
        const encoded = see(`getEncoded(${format})`, () => parameters.getEncoded(...format));
        const copy = blank();
        copy.init(encoded, ...format);
        see('read back', () => copy.getParameterSpec(J.IvParameterSpec).getIV());
      }
      see('another spec', () => blank().init(new J.GCMParameterSpec(128, rng.bytes(12))));
      see('another format', () => blank().init(hex('0400'), 'XML'));
    });
  }
  for (const provider of ['SunJCE', 'BC']) {
    yield story(`a PBKDF2 key of ${provider} as it is, for AES`, ({ J, see, rng }) => {
      const factory = J.SecretKeyFactory.getInstance('PBKDF2WithHmacSHA256', provider);
      const key = factory.generateSecret(new J.PBEKeySpec('secret', rng.bytes(8), 3, 128));
      const spec = new J.IvParameterSpec(rng.bytes(16));
      for (const name of ['AES/CBC/PKCS5Padding', 'AES/GCM/NoPadding']) {
        // Java's SunJCE would zero BC's key while refusing it (docs/differences.md), so BC is named for that one.
        see(name, () => cipherFor(J, name, provider === 'BC' ? 'BC' : null, ENCRYPT, key, spec).doFinal(rng.bytes(5)));
      }
    });
  }
  yield story('a key factory moves on to BC after a success too, and stays there', ({ J, see, rng }) => {
    const factory = J.SecretKeyFactory.getInstance('PBEWithMD5AndDES');
    for (const password of ['plain', 'pässword', 'plain']) {
      see(password, () => factory.generateSecret(new J.PBEKeySpec(password, rng.bytes(8), 2)).getEncoded());
    }
  });
  for (const oid of OIDS) {
    yield story(oid, (context) => {
      const { J, rng } = context;
      const key = new J.SecretKeySpec(rng.bytes(16), 'AES');
      feed(cipherFor(J, oid, 'BC', ENCRYPT, key, seeded(J, rng.bytes(4))), rng.bytes(35), context);
    });
  }
  for (const tail of ['ECB/NoPadding', 'CBC/PKCS7Padding', 'CBC/WithCTS', 'CTR/NoPadding', 'CFB8/PKCS7Padding']) {
    yield story(`AES/${tail} with just too little room`, ({ J, see, rng }) => {
      const key = new J.SecretKeySpec(rng.bytes(16), 'AES');
      const spec = tail.startsWith('ECB') ? undefined : new J.IvParameterSpec(rng.bytes(16));
      let data = rng.bytes(80);
      for (const opmode of [ENCRYPT, DECRYPT]) {
        const cipher = cipherFor(J, `AES/${tail}`, 'BC', opmode, key, spec);
        const whole = cipher.doFinal(data);
        for (const [method, offset, length] of [
          ['update', 0, 50],
          ['doFinal', 50, data.length - 50],
        ]) {
          for (let room = 0; room < 100; room++) {
            const output = new Uint8Array(room);
            if (see(`${method} into ${room}`, () => output.slice(0, cipher[method](data, offset, length, output))))
              break;
          }
        }
        data = whole;
      }
    });
  }
  for (const name of WRAPS) {
    yield story(name, ({ J, see, rng }) => {
      const key = new J.SecretKeySpec(rng.bytes(16), 'AES');
      for (const length of [5, 8, 16, 24, 33]) {
        const sender = cipherFor(J, name, 'BC', WRAP, key, seeded(J, rng.bytes(4)));
        see('sizes', () => `${sender.getBlockSize()} ${sender.getOutputSize(length)}`);
        const iv = see('getIV', () => sender.getIV());
        const wrapped = see(`wrap ${length}`, () => sender.wrap(new J.SecretKeySpec(rng.bytes(length), 'AES')));
        if (!wrapped) continue;
        const spec = iv ? new J.IvParameterSpec(iv) : undefined;
        for (const bytes of [wrapped, flipBit(wrapped, -2), wrapped.subarray(16)].filter((each) => each.length > 8)) {
          see('unwrap', () =>
            cipherFor(J, name, 'BC', UNWRAP, key, spec).unwrap(bytes, 'AES', SECRET_KEY).getEncoded(),
          );
          const receiver = cipherFor(J, name, 'BC', DECRYPT, key, spec);
          see('update', () => receiver.update(bytes, 0, 5) ?? EMPTY);
          see('doFinal', () => receiver.doFinal(bytes, 5, bytes.length - 5));
        }
      }
      see('encrypt 5', () => cipherFor(J, name, 'BC', ENCRYPT, key, seeded(J, rng.bytes(4))).doFinal(rng.bytes(5)));
      for (const length of [4, 8])
        see('IV', () => cipherFor(J, name, 'BC', WRAP, key, new J.IvParameterSpec(rng.bytes(length))));
      see('with a mode', () => J.Cipher.getInstance(`${name}/ECB/NoPadding`, 'BC'));
    });
  }
  for (const name of ['RC4', 'ChaCha', 'ChaCha20', 'Salsa20', 'PBEWithSHAAnd128BitRC4']) {
    yield story(`${name}: spellings of no mode`, ({ J, see }) => {
      for (const mode of ['NONE', 'None', 'ECB', 'ecb', 'CBC'])
        see(mode, () => J.Cipher.getInstance(`${name}/${mode}/nopadding`, 'BC').getBlockSize());
    });
  }
  for (const name of ['RC4', 'ChaCha', 'Salsa20']) {
    yield story(`${name}: the key of a password`, ({ J, see, rng }) => {
      const password = new J.PBEKeySpec('password', rng.bytes(8), 3);
      for (const recipe of ['PBEWithSHAAnd128BitRC4', 'PBEWithSHA256And256BitAES-CBC-BC']) {
        const key = J.SecretKeyFactory.getInstance(recipe, 'BC').generateSecret(password);
        see(recipe, () => {
          const cipher = J.Cipher.getInstance(name, 'BC');
          cipher.init(ENCRYPT, key, new J.PBEParameterSpec(rng.bytes(8), 5), seeded(J, rng.bytes(4)));
          return cipher.doFinal(rng.bytes(9));
        });
      }
    });
    yield story(`${name}: the name of its parameters`, ({ J, see, rng }) => {
      const cipher = cipherFor(J, name, 'BC', ENCRYPT, new J.SecretKeySpec(rng.bytes(32), name));
      see('name', () => cipher.getParameters()?.getAlgorithm());
    });
  }
}
