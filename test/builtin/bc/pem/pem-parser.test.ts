import { createPrivateKey } from 'node:crypto';
import { StringWriter } from 'jca-ts';
import { JcaPEMWriter, PEMKeyPair, PEMParser } from 'jca-ts/bc';
import { blocksIn, contentOf } from '../../../fixtures/key-files/blocks.js';

const traditional = blocksIn('plain.pem').filter((block) => /BEGIN \w+ PRIVATE KEY/.test(block));

test.each(traditional)("OpenSSL's traditional key %# is read as a pair, and written back as it came", (block) => {
  const pair = new PEMParser(block).readObject() as PEMKeyPair;
  expect(pair).toBeInstanceOf(PEMKeyPair);
  const read = createPrivateKey({
    key: Buffer.from(pair.getPrivateKeyInfo().getEncoded()),
    format: 'der',
    type: 'pkcs8',
  });
  expect(read.equals(createPrivateKey(block))).toBe(true);
  const sink = new StringWriter();
  new JcaPEMWriter(sink).writeObject(pair.getPrivateKeyInfo());
  expect(contentOf(`${sink}`)).toEqual(contentOf(block));
});

test.each([
  ['SM2 PRIVATE KEY', traditional.find((block) => block.includes('EC PRIVATE'))!, 'Use readPrivateKey'],
  ['TRUSTED CERTIFICATE', blocksIn('../certificates/ec.crt')[0], 'Use readCertificate'],
  ['NOTE', '-----BEGIN A-----\nAAAA\n-----END A-----\n', 'holds no key or certificate'],
])('a block labelled %s is refused with the way to read it', (label, block, advice) => {
  const relabelled = block.replace(/(BEGIN|END) [^-]+/g, `$1 ${label}`);
  expect(() => new PEMParser(relabelled).readObject()).toThrow(advice);
});
