import { Security } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { explain } from '../../src/cli/explain.js';

Security.addProvider(new BouncyCastleProvider());

test.each([
  [
    'RSA/ECB/OAEPWithSHA-256AndMGF1Padding',
    /Provider +SunJCE.*MGF1 with SHA-1.*up to 190 bytes.*data +safe.*BC.*differs.*MGF1 with SHA-256/s,
  ],
  ['RSA', /PKCS1Padding.*padding-oracle.*BC.*NoPadding/s],
  ['AES', /AES\/ECB\/PKCS5Padding.*16, 24 or 32 bytes.*IV +none.*1 to 16 bytes longer.*not safe: ECB/s],
  ['AES/GCM/NoPadding', /draws 12 random.*tag of 128 bits.*then the tag.*data +safe.*BC.*IvParameterSpec or GCM/s],
  ['DESede/CBC/NoPadding', /Key +24 bytes.*multiple of 8 bytes.*blocks of 8 bytes.*BC.*Key +16 or 24 bytes/s],
  ['AES/CCM/NoPadding', /Provider +BC, once Security.addProvider.*7 to 13 bytes.*tag is short.*SunJCE does not offer/s],
  ['ECIESwithAES-CBC', /an EC public key.*draws 16 random.*IESParameterSpec.*86 to 101 bytes longer.*data +safe/s],
  ['PBEWithMD5AndDES', /derived from the password.*salt of 8 bytes, and 1024 iterations.*DES is broken/s],
])('%s', (transformation, expected) => {
  expect(explain(transformation, {})).toMatch(expected);
});

test('has a whole answer for every named cipher', () => {
  for (const provider of Security.getProviders()) {
    const ciphers = [...provider.getServices()].filter((each) => each.getType() === 'Cipher');
    for (const name of ciphers
      .map((each) => each.getAlgorithm())
      .filter((each) => !/^\d|_(192|256)|^\w+\/\w+$/.test(each))) {
      expect(explain(name, { provider: provider.getName() })).not.toMatch(/undefined|NaN| {2}bytes/);
    }
  }
});
