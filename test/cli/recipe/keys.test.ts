import { constants, createPrivateKey, privateDecrypt } from 'node:crypto';
import fs from 'node:fs';
import { jcaTs } from '../run.js';

const key = createPrivateKey({ key: fs.readFileSync('test/fixtures/stores/main.pkcs8'), format: 'der', type: 'pkcs8' });
const encrypt = (options, password) =>
  jcaTs(`encrypt RSA/ECB/OAEPPadding --password-env PASSWORD --keystore ${options}`, {
    cwd: 'test/fixtures',
    env: { PASSWORD: password },
    input: 'message',
  });

test.each([
  ['stores/openssl-legacy-unicode-password.p12', 'pässwörd€'],
  ['key-files/camellia.p12', 'changeit'],
  ['key-files/keytool.uber --alias Main', 'changeit'],
])('opens %s with whichever provider can', (options, password) => {
  const { bytes } = encrypt(options, password);
  expect(`${privateDecrypt({ key, padding: constants.RSA_PKCS1_OAEP_PADDING }, bytes)}`).toBe('message');
});

test('reports a wrong password as that, though SUN refuses its characters', () => {
  expect(encrypt('key-files/aes-unicode-password.p12', 'faux-é').stderr).toMatch(/password is wrong/);
});
