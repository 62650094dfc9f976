// Steps that the cases of BC's curves share. A seeded source must give BouncyCastle's very keys and signatures.
import { seeded } from './rsa-steps.mjs';

export const numberOf = (bytes) => BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);

/** A public and a private key. A text for `setting` is the name of a curve. */
export function generated({ J, rng }, algorithm, setting, provider = 'BC') {
  const generator = J.KeyPairGenerator.getInstance(algorithm, provider);
  generator.initialize(typeof setting === 'string' ? new J.ECGenParameterSpec(setting) : setting, seeded(J, rng));
  const pair = generator.generateKeyPair();
  return [pair.getPublic(), pair.getPrivate()];
}

/** The same pair, read again from its encodings. */
export function reread({ J }, algorithm, [open, secret], provider = 'BC') {
  const factory = J.KeyFactory.getInstance(algorithm, provider);
  return [
    factory.generatePublic(new J.X509EncodedKeySpec(open.getEncoded())),
    factory.generatePrivate(new J.PKCS8EncodedKeySpec(secret.getEncoded())),
  ];
}

export function verify({ J }, name, key, data, signature) {
  const verifier = J.Signature.getInstance(name, 'BC');
  verifier.initVerify(key);
  verifier.update(data);
  return verifier.verify(signature);
}

export function agreement({ J }, name, own, peer, params) {
  const agreed = J.KeyAgreement.getInstance(name, 'BC');
  agreed.init(...(params ? [own, params] : [own]));
  agreed.doPhase(peer, true);
  return agreed;
}

/** Shows the results of getters, of which a path such as `getParams.getName` calls several in turn. */
export function seeAll({ see }, object, ...paths) {
  for (const path of paths) see(path, () => path.split('.').reduce((holder, name) => holder[name](), object));
}
