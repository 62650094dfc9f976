// The contract of ECIES and SM2, under every name.
import * as J from 'jca-ts';
import { IESParameterSpec } from 'jca-ts/bc';
import * as calls from '../../../../src/testing/calls.js';
import { expectTypedErrors, mutationsOf } from '../../../mutations.js';
import { onEveryBackend, sample } from '../../../support.js';
import { bc, pairOf, seeded } from './support.js';

const { ENCRYPT_MODE, DECRYPT_MODE } = J.Cipher;
const NAMES = [...bc.getServices()]
  .filter((service) => service.getType() === 'Cipher')
  .map((service) => service.getAlgorithm())
  .filter((name) => /^(ECIES|SM2)/.test(name));
const [small, standard] = ['secp160k1', 'secp256r1'].map((curve) => pairOf('EC', curve));
const plain = sample(37);

function started(name: string, opmode: number, pair = small) {
  const cipher = J.Cipher.getInstance(name, bc);
  const spec = new IESParameterSpec(sample(3), sample(4), 128, 192, sample(cipher.getBlockSize()));
  cipher.init(opmode, opmode === ENCRYPT_MODE ? pair.getPublic() : pair.getPrivate(), spec, seeded());
  return cipher;
}

test.each(NAMES)('%s opens what it sealed, within getOutputSize', (name) => {
  const sealed = calls.measuring(started(name, ENCRYPT_MODE), 'doFinal', plain);
  expect(calls.measuring(started(name, DECRYPT_MODE), 'doFinal', sealed)).toEqual(new Uint8Array(plain));
});

describe.each(['ECIES', 'ECIESwithAES-CBC', 'SM2'])('%s', (name) => {
  const sealed = started(name, ENCRYPT_MODE).doFinal(plain);

  test.each([calls.reusingArrays, calls.retrying, calls.buffering, calls.overlapping(0, false)])(
    'takes a message in pieces, in way %#',
    (call) => {
      const cipher = started(name, DECRYPT_MODE);
      expect(call(cipher, 'update', sealed.subarray(0, 50))).toHaveLength(0);
      expect(call(cipher, 'doFinal', sealed.subarray(50))).toEqual(new Uint8Array(plain));
    },
  );

  test('refuses any change with BadPaddingException, and then opens the next message', () => {
    const cipher = started(name, DECRYPT_MODE);
    for (let at = 0; at < sealed.length; at += 7) {
      cipher.update(sealed.map((byte, i) => byte ^ (i === at ? 0x40 : 0)));
      expect(() => cipher.doFinal()).toThrow(J.BadPaddingException);
      expect(() => cipher.doFinal(sealed.subarray(0, at))).toThrow(J.BadPaddingException);
    }
    expect(cipher.doFinal(sealed)).toEqual(new Uint8Array(plain));
  });

  const expected = started(name, ENCRYPT_MODE, standard).doFinal(plain);
  onEveryBackend(() => {
    test('gives the same bytes, also from the twin', async () => {
      expect(await started(name, ENCRYPT_MODE, standard).doFinalAsync(plain)).toEqual(expected);
    });
  });
});

test('damaged parameters of ECIES get a typed error', () => {
  const original = started('ECIESwithAES-CBC', ENCRYPT_MODE).getParameters()!.getEncoded();
  expectTypedErrors(mutationsOf([original]), 150, (bytes) => {
    const [parameters, cipher] = [
      J.AlgorithmParameters.getInstance('IES', bc),
      J.Cipher.getInstance('ECIESwithAES-CBC', bc),
    ];
    parameters.init(bytes);
    cipher.init(ENCRYPT_MODE, small.getPublic(), parameters);
    cipher.doFinal(plain);
  });
});
