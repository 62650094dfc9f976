// Triple DES, from NIST SP 800-67.
import { PASS_WORDS, expandPass, runPasses } from './des.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

const DESEDE: WordAlgorithm = {
  name: 'DESede',
  blockSize: 8,
  keySizes: { min: 16, max: 24, step: 8 },
  expandKey(key, forEncryption) {
    const schedule = new Int32Array(3 * PASS_WORDS);
    expandPass(key, 0, forEncryption, schedule, forEncryption ? 0 : 2);
    expandPass(key, 8, !forEncryption, schedule, 1);
    expandPass(key, 16 % key.length, forEncryption, schedule, forEncryption ? 2 : 0);
    return schedule;
  },
  encrypt: runPasses,
};

/**
 * Triple DES: 8-byte blocks, and three keys in 24 bytes or two in 16, of which the first also serves as the third.
 *
 * Unlike Java's, it does not extend `DESEngine`.
 */
export class DESedeEngine extends WordBlockCipher {
  constructor() {
    super(DESEDE);
  }
}
