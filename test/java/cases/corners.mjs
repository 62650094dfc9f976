// Corners that OpenJDK's and BouncyCastle's own tests visit.
import { DECRYPT, EMPTY, ENCRYPT, SECRET_KEY, UNWRAP, WRAP, cipherFor, concat, flipBit } from '../steps.mjs';

function pbeParameters(J, rng) {
  const parameters = J.AlgorithmParameters.getInstance('PKCS12PBE', 'BC');
  parameters.init(new J.PBEParameterSpec(rng.bytes(8), 3));
  return parameters;
}

const PASSWORD_CIPHERS = [
  'PBEWithSHAAnd3-KeyTripleDES-CBC',
  'PBEWithSHA256And128BitAES-CBC-BC',
  'PBEWithSHAAnd40BitRC2-CBC',
  'PBEWithSHAAnd128BitRC4',
  'PBEWithMD5AndDES',
  'PBEWithSHA1AndRC2',
  'PBEWithMD5And128BitAES-CBC-OpenSSL',
];

const CASES = {
  'DESedeWrap tells the IV of the last key'({ J, see, rng }) {
    const key = new J.SecretKeySpec(rng.bytes(24), 'DESede');
    const wrap = () => cipherFor(J, 'DESedeWrap', 'SunJCE', WRAP, key, new J.IvParameterSpec(rng.bytes(8))).wrap(key);
    const cipher = cipherFor(J, 'DESedeWrap', 'SunJCE', UNWRAP, key);
    see('at first', () => cipher.getIV());
    for (const wrapped of [wrap(), wrap(), flipBit(wrap(), -1)]) {
      see('unwrap', () => cipher.unwrap(wrapped, 'DESede', SECRET_KEY).getEncoded());
      see('getIV', () => cipher.getIV());
      see('getParameters', () => cipher.getParameters().getEncoded());
    }
    see('after init', () => (cipher.init(UNWRAP, key), cipher.getIV()));
  },
  "BC's ciphers keep the AlgorithmParameters of init"({ J, see, rng }) {
    for (const name of PASSWORD_CIPHERS) {
      const key = J.SecretKeyFactory.getInstance(name, 'BC').generateSecret(new J.PBEKeySpec('pass'));
      const cipher = cipherFor(J, name, 'BC', ENCRYPT, key, pbeParameters(J, rng));
      const sealed = cipher.doFinal(rng.bytes(9));
      see(name, () => `${cipher.getParameters().getAlgorithm()} ${cipher.getParameters().getEncoded()}`);
      see('opened', () => cipherFor(J, name, 'BC', DECRYPT, key, cipher.getParameters()).doFinal(sealed));
    }
    const name = '1.2.840.113549.1.12.1.3';
    const parameters = J.AlgorithmParameters.getInstance(name, 'BC');
    parameters.init(new J.PBEParameterSpec(rng.bytes(8), 3));
    const cipher = cipherFor(J, name, 'BC', ENCRYPT, new J.PKCS12Key('pass'), parameters);
    see('in a key file', () =>
      new J.EncryptedPrivateKeyInfo(cipher.getParameters(), cipher.doFinal(EMPTY)).getEncoded(),
    );
  },
  "the formats of ChaCha20-Poly1305's parameters"({ J, see, rng }) {
    const encoded = concat(Uint8Array.of(4, 12), rng.bytes(12));
    const fresh = () => J.AlgorithmParameters.getInstance('ChaCha20-Poly1305', 'SunJCE');
    const filled = fresh();
    filled.init(encoded);
    for (const format of ['ASN.1', 'asn.1', 'DER', '', null]) {
      see(`init ${format}`, () => fresh().init(encoded, format));
      see('getEncoded', () => filled.getEncoded(format));
    }
  },
  RepeatedSecretKeySpec({ J, see, rng }) {
    const repeated = new J.RepeatedSecretKeySpec('AES');
    see('facts', () => `${repeated.getAlgorithm()} ${repeated.getFormat()}`);
    for (const mode of ['CBC/PKCS5', 'CTS/No', 'CTR/No', 'CFB8/No', 'OFB/No', 'GCM/No', 'CCM/No', 'EAX/No', 'OCB/No']) {
      const iv = () => new J.IvParameterSpec(rng.bytes(/GCM|CCM|OCB/.test(mode) ? 12 : 16));
      const cipher = cipherFor(J, `AES/${mode}Padding`, 'BC', ENCRYPT, new J.SecretKeySpec(rng.bytes(16), 'AES'), iv());
      let [spec, sealed] = [];
      for (const length of [20, 2000]) {
        cipher.update(rng.bytes(5));
        cipher.init(ENCRYPT, repeated, (spec = iv()));
        sealed = see(mode, () => cipher.doFinal(rng.bytes(length)));
      }
      see('the other way', () => (cipher.init(DECRYPT, repeated, spec), cipher.doFinal(sealed)));
      see(
        'a new key',
        () => (cipher.init(ENCRYPT, new J.SecretKeySpec(rng.bytes(16), 'AES'), iv()), cipher.doFinal(sealed)),
      );
    }
    see('without an IV', () =>
      cipherFor(J, 'AES', 'BC', ENCRYPT, new J.SecretKeySpec(rng.bytes(16), 'AES')).init(ENCRYPT, repeated),
    );
    for (const mode of ['CBC', 'GCM']) {
      see('at first', () =>
        cipherFor(J, `AES/${mode}/NoPadding`, 'BC', ENCRYPT, repeated, new J.IvParameterSpec(rng.bytes(16))),
      );
    }
  },
  PKCS12Key({ J, see, rng }) {
    const spec = new J.PBEParameterSpec(rng.bytes(8), 3);
    for (const args of [['päss€'], [''], ['', true], [null]]) {
      const key = new J.PKCS12Key(...args);
      see('facts', () => [key.getAlgorithm(), key.getFormat(), key.getPassword(), key.getEncoded()].join());
      for (const name of [...PASSWORD_CIPHERS, 'AES/CBC/PKCS5Padding']) {
        see(name, () => cipherFor(J, name, 'BC', ENCRYPT, key, spec).doFinal(rng.bytes(9)));
        see('without a salt', () => cipherFor(J, name, 'BC', ENCRYPT, key));
      }
      for (const name of ['HmacSHA1', 'HmacSHA224', 'HmacSHA512', 'HmacRIPEMD160', 'HmacMD5']) {
        const mac = J.Mac.getInstance(name, 'BC');
        see(name, () => (mac.init(key, spec), mac.doFinal(rng.bytes(9))));
      }
    }
  },
  'key generators by identifier'({ J, see }) {
    const aria = Array.from({ length: 46 }, (_, i) => `1.2.410.200046.1.1.${i + 1}`);
    const camellia = ['1.2', '1.3', '1.4', '1.5', '3.2', '3.3', '3.4'].map(
      (arcs) => `OID.1.2.392.200011.61.1.1.${arcs}`,
    );
    for (const identifier of [...aria, ...camellia]) {
      see(identifier, () => {
        const key = J.KeyGenerator.getInstance(identifier, 'BC').generateKey();
        return `${key.getAlgorithm()} ${key.getEncoded().length}`;
      });
    }
  },
};

export default function* () {
  for (const [id, run] of Object.entries(CASES)) yield { id, bc: true, run };
}
