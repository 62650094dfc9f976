// The group `rare-keys` of java/cases shows that these verdicts are Java's.
import { KeyFactory, Signature, X509EncodedKeySpec } from 'jca-ts';
import { generateKeyPairSync, sign } from 'node:crypto';
import * as noble from '../../../src/backend/noble.js';
import { torsionSignatures } from '../../java/torsion.mjs';
import { onEveryBackend, sample } from '../../support.js';

function verifier(name, { publicKey, message }) {
  const started = Signature.getInstance(name);
  started.initVerify(KeyFactory.getInstance(name).generatePublic(new X509EncodedKeySpec(publicKey)));
  started.update(message);
  return started;
}

describe.each(['Ed25519', 'Ed448'] as const)('%s', (name) => {
  const cases = torsionSignatures(name);

  onEveryBackend(() => {
    test('does not overlook a point of small order in R or in the key, and takes R at the identity', async () => {
      const expected = cases.map(({ holds }) => holds);
      expect(new Set(expected).size).toBe(2);
      expect(cases.map((each) => verifier(name, each).verify(each.signature))).toEqual(expected);
      expect(await Promise.all(cases.map((each) => verifier(name, each).verifyAsync(each.signature)))).toEqual(
        expected,
      );
    });
  });

  test('leaves honest signatures to the platform', () => {
    const curve = name.toLowerCase() as 'ed448';
    const portable = jest.spyOn(noble, curve);
    for (let i = 0; i < 16; i++) {
      const [pair, message] = [generateKeyPairSync(curve), sample(i)];
      const publicKey = pair.publicKey.export({ format: 'der', type: 'spki' });
      expect(verifier(name, { publicKey, message }).verify(sign(null, message, pair.privateKey))).toBe(true);
    }
    expect(portable).not.toHaveBeenCalled();
  });
});
