import { DataReader } from '../../../src/format/store/data-streams.js';
import { readKey, readSealed, writeKey, writeSealed } from '../../../src/format/store/serialized-keys.js';
import { expectTypedErrors, mutationsOf } from '../../mutations.js';
import { fromHex, sample, toHex, utf8 } from '../../support.js';

const key = writeKey({ algorithm: 'AES', encoded: sample(16) });
const sealed = writeSealed({ parameters: sample(16), encrypted: sample(64) });
const unseal = (bytes) => readSealed(new DataReader(bytes));

test('mutated objects give a result or a typed error', () => {
  expectTypedErrors(mutationsOf([key]), 400, readKey);
  expectTypedErrors(mutationsOf([sealed]), 400, unseal);
});

test('an object of another class is refused', () => {
  const renamed = (bytes, name) => fromHex(toHex(bytes).replace(toHex(utf8(name)), toHex(utf8(name.toUpperCase()))));
  expect(() => unseal(renamed(sealed, 'SealedObject'))).toThrow('not one of');
  expect(() => readKey(renamed(key, 'Spec'))).toThrow('not one of');
});
