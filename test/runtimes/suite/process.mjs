// The program for Node, Bun and Deno, which also have what jca-ts/node needs.
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { CipherInputStream } from 'jca-ts';
import { FileInputStream, createCipherTransform } from 'jca-ts/node';
import { gcm } from './platform-cases.mjs';
import { runSuite } from './suite.mjs';
import { DECRYPT, ENCRYPT, assertSame, sample } from './support.mjs';

const report = await runSuite({
  furtherCases: {
    async 'jca-ts/node'() {
      await pipeline([sample(100000)], createCipherTransform(gcm(ENCRYPT)), fs.createWriteStream('sealed.bin'));
      const stream = new CipherInputStream(new FileInputStream('sealed.bin'), gcm(DECRYPT));
      assertSame(stream.readAllBytes(), sample(100000));
      stream.close();
    },
  },
});
console.log(JSON.stringify(report));
