import { described } from '../kem-steps.mjs';
import { EMPTY, utf8 } from '../steps.mjs';

function* cases() {
  for (const [name, size] of [
    ['HKDF-SHA256', 32],
    ['hkdf-sha384', 48],
    ['HKDF-SHA512', 64],
  ]) {
    yield {
      id: name,
      run({ J, see, rng }) {
        const kdf = J.KDF.getInstance(name);
        const key = (length, algorithm = 'Generic') => new J.SecretKeySpec(rng.bytes(length), algorithm);
        const extract = () => J.HKDFParameterSpec.ofExtract();
        see('nothing in', () => kdf.deriveData(extract().extractOnly()));
        see('no salt', () => kdf.deriveData(extract().addIKM(rng.bytes(5)).extractOnly()));
        see('a long salt', () => kdf.deriveData(extract().addSalt(rng.bytes(200)).thenExpand(EMPTY, 1)));
        const parts = extract()
          .addIKM(key(16, 'AES'))
          .addSalt(key(3))
          .addIKM(EMPTY)
          .addIKM(rng.bytes(9))
          .addSalt(rng.bytes(4));
        const before = parts.extractOnly();
        for (const length of [1, size, size + 1, 255 * size, 255 * size + 1]) {
          see(`${length} bytes`, () => kdf.deriveData(parts.thenExpand(utf8('info'), length)));
        }
        parts.addSalt(rng.bytes(1));
        see('a spec keeps what it was built of', () => described(kdf.deriveKey('AES', before)));
        for (const length of [1, size - 1, size, 300]) {
          see(`a PRK of ${length}`, () => kdf.deriveData(J.HKDFParameterSpec.expandOnly(key(length), null, 40)));
        }
        see('too long', () => kdf.deriveData(J.HKDFParameterSpec.expandOnly(key(size), null, 255 * size + 1)));
        see('names', () => `${kdf.getAlgorithm()} ${kdf.getProviderName()} ${kdf.getParameters()}`);
      },
    };
  }
  yield {
    id: 'what a KDF refuses',
    run({ J, see, rng }) {
      for (const name of ['HKDF', 'HKDF-SHA1', 'HKDFwithHmacSHA256', '', null])
        see(`${name}`, () => J.KDF.getInstance(name));
      for (const provider of ['SunJCE', 'SUN', 'Nobody', '']) {
        see(`from ${provider}`, () => J.KDF.getInstance('HKDF-SHA256', provider).getProviderName());
        see(`from ${provider}, no parameters`, () =>
          J.KDF.getInstance('HKDF-SHA256', null, provider).getProviderName(),
        );
      }
      const spec = J.HKDFParameterSpec.ofExtract().addIKM(rng.bytes(8)).thenExpand(null, 5);
      for (const kdf of [J.KDF.getInstance('HKDF-SHA256'), J.KDF.getInstance('HKDF-SHA256', 'SunJCE')]) {
        for (const algorithm of ['', null, 'AES', 'DES', 'no such cipher']) {
          see(`a key for ${algorithm}`, () => described(kdf.deriveKey(algorithm, spec)));
        }
        see('no spec', () => kdf.deriveData(null));
        see('no spec for a key', () => kdf.deriveKey('AES', null));
        see('another spec', () => kdf.deriveData(new J.IvParameterSpec(rng.bytes(8))));
      }
    },
  };
  yield {
    id: 'HKDFParameterSpec',
    run({ J, see, rng }) {
      const { HKDFParameterSpec: Spec } = J;
      const [key, info] = [new J.SecretKeySpec(rng.bytes(32), 'AES'), rng.bytes(4)];
      for (const length of [0, -1, 7]) {
        see(`expandOnly ${length}`, () => Spec.expandOnly(key, info, length).length());
        see(`thenExpand ${length}`, () => Spec.ofExtract().thenExpand(info, length).length());
      }
      see('no PRK', () => Spec.expandOnly(null, info, 1));
      see('no IKM', () => Spec.ofExtract().addIKM(null));
      see('no salt', () => Spec.ofExtract().addSalt(null));
      see('the PRK', () => described(Spec.expandOnly(key, info, 1).prk()));
      for (const given of [info, EMPTY, null]) {
        see('info', () => Spec.expandOnly(key, given, 1).info());
        see('info', () => Spec.ofExtract().thenExpand(given, 1).info());
      }
    },
  };
}

export default () => [...cases()].map((each) => ({ ...each, since: 25 }));
