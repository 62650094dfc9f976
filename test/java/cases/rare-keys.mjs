// Keys and signatures that are seldom met, and the settings and names that only old programs use.
import { torsionSignatures } from '../torsion.mjs';

const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));

function der(tag, ...parts) {
  const content = Buffer.concat(parts);
  const { length } = content;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return new Uint8Array(Buffer.concat([Uint8Array.of(tag, ...size), content]));
}

const sequence = (...parts) => der(0x30, ...parts);
const integer = (value) =>
  der(
    2,
    hex(
      value
        .toString(16)
        .replace(/^(?=.(..)*$)/, '0')
        .replace(/^(?=[89a-f])/, '00'),
    ),
  );

const publicKeyOf = (J, algorithm, provider, encoded) =>
  J.KeyFactory.getInstance(algorithm, provider).generatePublic(new J.X509EncodedKeySpec(encoded));
const privateKeyOf = (J, algorithm, provider, encoded) =>
  J.KeyFactory.getInstance(algorithm, provider).generatePrivate(new J.PKCS8EncodedKeySpec(encoded));

const RAW_CURVES = { X25519: ['6e', 32], X448: ['6f', 56], Ed25519: ['70', 32], Ed448: ['71', 57] };
const oidOf = (curve) => hex(`06032b65${RAW_CURVES[curve][0]}`);

function* cases() {
  for (const provider of ['SunEC', 'BC']) {
    for (const curve of ['Ed25519', 'Ed448']) {
      yield {
        id: `${provider}: ${curve} signatures with points of small order`,
        bc: true,
        run({ J, see }) {
          for (const { publicKey, message, signature } of torsionSignatures(curve)) {
            const verifier = J.Signature.getInstance(curve, provider);
            verifier.initVerify(publicKeyOf(J, curve, provider, publicKey));
            verifier.update(message);
            see('verify', () => verifier.verify(signature));
          }
        },
      };
    }
  }

  yield {
    id: "BC keeps a private key's attributes",
    bc: true,
    run({ J, see, rng }) {
      const attribute = (arc) => sequence(hex(`060a2a864886f70d010909${arc}`), der(0x31, der(0x0c, hex('6b6579'))));
      for (const [curve, [, size]] of Object.entries(RAW_CURVES)) {
        const start = [sequence(oidOf(curve)), der(4, der(4, rng.bytes(size)))];
        const wrongHalf = der(0x81, hex('00'), rng.bytes(size));
        for (const attributes of [der(0xa0), der(0xa0, attribute('14')), der(0xa0, attribute('15'), attribute('14'))]) {
          for (const [version, ...rest] of [[0n], [1n, wrongHalf], [1n]]) {
            const encoded = sequence(integer(version), ...start, attributes, ...rest);
            see(`${curve} ${version} ${rest.length} ${attributes.length}`, () =>
              privateKeyOf(J, curve, 'BC', encoded).getEncoded(),
            );
          }
        }
      }
    },
  };

  yield {
    id: "BC's password MACs",
    bc: true,
    run({ J, B, see, rng }) {
      const [parameters, message] = [new J.PBEParameterSpec(rng.bytes(8), 3), rng.bytes(20)];
      const keys = [new J.SecretKeySpec(rng.bytes(20), 'HmacSHA1')];
      const hmacs = (...digests) => digests.map((digest) => `PBEWithHmac${digest}`);
      const ofCiphers = ['SHAAnd128BitAES-CBC-BC', 'SHAAnd3-KeyTripleDES-CBC', 'SHAAnd40BitRC4', 'MD5AndRC2']
        .concat('MD5And256BitAES-CBC-OpenSSL')
        .map((tail) => `PBEWith${tail}`);
      for (const name of [...hmacs('SHA1', 'SHA', 'SHA256', 'SHA-256', 'RIPEMD160'), '1.3.14.3.2.26', ...ofCiphers]) {
        const factory = J.SecretKeyFactory.getInstance(name, 'BC');
        for (const salting of [[], [rng.bytes(8), 2, 96]]) {
          keys.push(factory.generateSecret(new J.PBEKeySpec('pässword', ...salting)));
        }
      }
      function macOf(name, key, spec) {
        const mac = J.Mac.getInstance(name, 'BC');
        mac.init(key, spec);
        return mac.doFinal(message);
      }
      for (const key of keys) {
        const label = see('getAlgorithm', () => key.getAlgorithm());
        see('getEncoded', () => key.getEncoded());
        for (const name of ['PBEWithHmacSHA1', 'HmacSHA256']) {
          for (const spec of [null, parameters]) see(`${name}, ${label}, ${!!spec}`, () => macOf(name, key, spec));
        }
      }
      for (const name of [
        ...hmacs('SHA', 'SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'RIPEMD160'),
        '1.3.14.3.2.26',
      ]) {
        for (const key of [keys[1], new B.PKCS12Key('pässword')]) see(name, () => macOf(name, key, parameters));
      }
    },
  };
}

export default () => [...cases()];
