import { generateKeyPairSync } from 'node:crypto';
import { nameOfOid, oidOfName } from '../../../src/format/key/algorithm-names.js';
import { KEY_KINDS } from '../../../src/format/key/kinds.js';
import { PBE_OIDS } from '../../../src/format/oids.js';

const forms = KEY_KINDS.flatMap(({ barePrivate, barePublic }) => [barePrivate, barePublic]);
const rsa = generateKeyPairSync('rsa', { modulusLength: 512 });

test.each([
  ['RSA PRIVATE KEY', rsa.privateKey, 'pkcs1', 'pkcs8'],
  ['RSA PUBLIC KEY', rsa.publicKey, 'pkcs1', 'spki'],
  ['EC PRIVATE KEY', generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey, 'sec1', 'pkcs8'],
] as const)('%s is wrapped and unwrapped as OpenSSL does it', (label, key, ...types) => {
  const form = forms.find((each) => each?.label === label)!;
  const [bare, info] = types.map((type) => new Uint8Array(key.export({ type, format: 'der' })));
  expect([form.toKeyInfo(bare), form.fromKeyInfo(info)]).toEqual([info, bare]);
});

test('each name leads back to an identifier that has it, in any letter case', () => {
  const names = [
    ...Object.keys(PBE_OIDS),
    ...KEY_KINDS.flatMap(({ keys }) => Object.values(keys).map(({ name }) => name)),
  ];
  expect(names.map((name) => nameOfOid(oidOfName(name.toLowerCase())!))).toEqual(names);
});
