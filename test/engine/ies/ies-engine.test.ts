import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import * as L from 'jca-ts/lightweight';
import { sample } from '../../support.js';

test.each([false, true])("the provider's ECIES opens a message under a fresh key, compressed: %s", (compressed) => {
  const generator = new L.ECKeyPairGenerator();
  generator.init(
    new L.ECKeyGenerationParameters(new L.ECDomainParameters(L.SECNamedCurves.getByName('secp256r1')!), null),
  );
  const recipient = generator.generateKeyPair();
  const engine = new L.IESEngine(
    new L.ECDHBasicAgreement(),
    new L.KDF2BytesGenerator(new L.SHA1Digest()),
    new L.HMac(new L.SHA1Digest()),
  );
  const encoder = { getEncoded: (key) => key.getQ().getEncoded(compressed) };
  engine.init(
    recipient.getPublic(),
    new L.IESParameters(null, null, 128),
    new L.EphemeralKeyPairGenerator(generator, encoder),
  );
  const [sealed, again] = [0, 1].map(() => engine.processBlock(sample(40), 0, 40));
  expect(sealed).toHaveLength((compressed ? 33 : 65) + 40 + 20);
  expect(again).not.toEqual(sealed);

  const bc = new BouncyCastleProvider();
  const spec = new J.PKCS8EncodedKeySpec(
    L.PrivateKeyInfoFactory.createPrivateKeyInfo(recipient.getPrivate()).getEncoded(),
  );
  const cipher = J.Cipher.getInstance('ECIES', bc);
  cipher.init(J.Cipher.DECRYPT_MODE, J.KeyFactory.getInstance('EC', bc).generatePrivate(spec));
  expect(cipher.doFinal(sealed)).toEqual(sample(40));
});
